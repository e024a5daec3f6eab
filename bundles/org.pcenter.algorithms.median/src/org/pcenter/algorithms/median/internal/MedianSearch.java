package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/** One solve without capacities: a first plan, the bound at the root, and then the tree. */
final class MedianSearch {
  /** How many pairs of point and unit are measured for the first plan. */
  private static final long FIRST_PAIRS = 1_000_000;

  /** The sample grows by this factor for as long as it stays that many times below the whole. */
  private static final int SAMPLE_GROWTH = 6;

  /** The first lists go this far beyond a point's first spare facility in the first plan. */
  private static final double FIRST_REACH = 1.2;

  /** The rounds over which progress is judged at the root. */
  private static final int ROOT_PATIENCE = 10;

  /** How often the lists are made again, to reach as far as the risen prices need. */
  private static final int MOST_RELISTINGS = 8;

  /**
   * After this many nodes, the plan is good enough to show whether the points fall into regions.
   */
  private static final int NODES_BEFORE_REGIONS = 100;

  /** How far a solve goes. */
  enum Effort {
    /** To the root's bound. */
    ROOT,
    /** To a proof by the tree. */
    TREE,
    /** To a proof by the tree or by regions. */
    ALL
  }

  private final Effort effort;
  private final Units units;
  private final Rules rules;
  private final Bounds bounds;
  private final SolveContext context;
  private final Monitor monitor;
  private final NodeSolver solver;
  private final byte[] state;

  MedianSearch(Problem problem, SolveContext context, Effort effort) {
    this.effort = effort;
    this.context = context;
    monitor = context.monitor();
    units = new Units(problem, context.monitor());
    rules = new Rules(units);
    bounds = new Bounds(units, context);
    solver = new NodeSolver(rules, bounds, monitor);
    state = rules.start();
  }

  Outcome run() {
    Feasibility feasibility = new Feasibility(rules);
    if (!rules.propagate(state)) {
      return feasibility.explain(monitor);
    }
    findFirstPlan();
    if (!bounds.hasPlan()) {
      Optional<int[]> any = feasibility.findPlan(state, context);
      if (any.isEmpty()) {
        return feasibility.explain(monitor);
      }
      bounds.accept(units.plan(any.get()));
    }
    if (!bounds.isSettled()) {
      Node root = startRoot();
      if (!solveRoot(root)) {
        bounds.finish();
      } else if (effort != Effort.ROOT) {
        branch(root);
      }
    }
    return bounds.outcome();
  }

  /** Improves a random plan by swaps among growing samples of the units. */
  private void findFirstPlan() {
    double[] luck = new Random(context.seed()).doubles(units.count).toArray();
    Optional<Selection> start =
        bounds.hasPlan()
            ? Optional.of(new Selection(rules, units.of(bounds.plan())))
            : Selection.greedy(rules, state, unit -> luck[unit]);
    if (start.isEmpty()) {
      return;
    }
    Selection selection = start.get();
    bounds.offer(selection.open());
    int length = (int) Math.max(FIRST_PAIRS / units.points, 32);
    int longest = Math.min(units.count / SAMPLE_GROWTH, NeighbourScan.longestList(units));
    do {
      double share = Math.max(length, 3.0 * rules.budget) / units.count;
      int[] sample =
          Arrays.stream(Rules.notClosed(state))
              .filter(
                  unit ->
                      selection.isOpen[unit] || units.isExisting(unit) || 1 - luck[unit] < share)
              .toArray();
      Neighbours lists =
          NeighbourScan.list(units, sample, i -> Double.POSITIVE_INFINITY, length, context);
      new SwapSearch(rules, bounds, monitor).improve(selection, lists, state);
      length *= SAMPLE_GROWTH;
    } while (length <= longest && length > 3L * rules.budget);
  }

  private Node startRoot() {
    Node root = new Node(rules, state);
    int[] open = units.of(bounds.plan());
    double[] spare = root.startFrom(units, open, context);
    list(root, i -> FIRST_REACH * spare[i]);
    new SwapSearch(rules, bounds, monitor).improve(new Selection(rules, open), root.lists, state);
    return root;
  }

  /** Returns false if no better plan is left. */
  private boolean solveRoot(Node root) {
    for (int relistings = 0; relistings < MOST_RELISTINGS; relistings++) {
      double gap;
      do {
        gap = bounds.upper() - root.estimate;
        if (!solver.tighten(root, ROOT_PATIENCE, 2 * ROOT_PATIENCE)) {
          return false;
        }

        solver.round(root);
        log(root);
      } while (bounds.upper() - root.estimate < (1 - NodeSolver.LEAST_PROGRESS) * gap);
      double slack = solver.slack(root);
      double before = root.estimate;
      list(root, i -> root.prices[i] + slack);
      if (!solver.tighten(root, ROOT_PATIENCE, 2 * ROOT_PATIENCE)) {
        return false;
      }
      if (root.estimate - before < NodeSolver.LEAST_PROGRESS * (bounds.upper() - before)) {
        break;
      }
    }
    return true;
  }

  private void list(Node root, IntToDoubleFunction reach) {
    root.lists = null;
    root.lists = NeighbourScan.list(units, Rules.notClosed(state), reach, units.count, context);
    root.freeInLists = Integer.MAX_VALUE;
  }

  private void branch(Node root) {
    BranchAndBound tree = new BranchAndBound(rules, bounds, monitor, root);
    for (long nodes = NODES_BEFORE_REGIONS; !bounds.isOptimal(); nodes *= 4) {
      tree.search(nodes, context.threads());
      log("The tree had " + Words.count(tree.nodes(), "node") + ".");
      if (effort == Effort.ALL && !bounds.isOptimal()) {
        // The better plans from the tree shorten the lists.
        Node again = root.copy();
        if (solver.tighten(again, ROOT_PATIENCE, ROOT_PATIENCE)) {
          Decomposition.of(rules, again, Math.max(0, solver.slack(again)))
              .ifPresent(regions -> regions.solve(bounds, context));
        } else {
          bounds.finish();
        }
      }
    }
  }

  /** The figures of a part or a relaxation of the user's problem would mislead. */
  private void log(String line) {
    if (effort == Effort.ALL) {
      monitor.log(line);
    }
  }

  private void log(Node root) {
    monitor.beganIteration(root.lists.points.length);
    log(
        "The mean is from "
            + Words.number(root.bound / units.scale)
            + " to "
            + Words.number(bounds.upper() / units.scale)
            + ", with "
            + Words.count(Rules.select(state, Rules.FREE).length, "place")
            + " undecided.");
  }
}
