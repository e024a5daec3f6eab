package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * One solve with capacities. The problem without them gives a first bound and places to try. Branch
 * and bound on the {@link KnapsackBound} then decides the units, and an integer program shares out
 * the points. Where the gap lies in the packing of the loads, that program takes over the whole.
 */
final class CapacitatedSearch {
  /** The most pairs of point and unit for which the cover solver has the memory. */
  private static final long MOST_PAIRS = 500_000;

  /** Subgradient steps come in stages; over these, they shrink from the first size to the last. */
  private static final int ROOT_STAGES = 40;

  private static final int NODE_STAGES = 8;
  private static final int STEPS_A_STAGE = 15;
  private static final double LAST_STEP_AT_ROOT = 0.002;
  private static final double LAST_STEP_IN_NODE = 0.1;

  /** The tree goes on for as long as it halves the gap in this many nodes. */
  private static final int NODES_TO_HALVE = 400;

  /** An integer program for one choice of units counts as this many nodes. */
  private static final int NODES_A_PROGRAM = 20;

  private final Units units;
  private final Rules rules;
  private final Bounds bounds;
  private final SolveContext context;
  private final Monitor monitor;
  private final Relocation relocation;
  private final Node root;
  private double relaxedTotal;

  CapacitatedSearch(Problem problem, SolveContext context) {
    this.context = context;
    monitor = context.monitor();
    units = new Units(problem, context.monitor());
    rules = new Rules(units);
    bounds = new Bounds(units, context);
    relocation = new Relocation(rules, bounds, monitor);
    root = new Node(rules, rules.start());
  }

  Outcome run() {
    if (!rules.propagate(root.state)) {
      return new Feasibility(rules).explain(monitor);
    }
    SolveContext nested =
        new NestedContext(
            context,
            HeadStart.NONE,
            plan -> relocation.allocate(units.of(plan)),
            mean -> bounds.prove(mean * units.scale));
    Outcome relaxed =
        new MedianSearch(withoutCapacities(units.problem), nested, MedianSearch.Effort.ROOT).run();
    if (relaxed.plan().isEmpty()) {
      return relaxed;
    }
    relaxedTotal = relaxed.radius() * units.scale;
    if (!bounds.isSettled() && !search(units.of(relaxed.plan().get()))) {
      String remark =
          "With capacities, this many points and sites are too many for a proof."
              + " Merge points, or use fewer sites.";
      return bounds.hasPlan() ? bounds.outcome().withMessage(remark) : Outcome.unknown(remark);
    }
    return bounds.hasPlan() ? bounds.outcome() : new Feasibility(rules).explain(monitor);
  }

  private static Problem withoutCapacities(Problem problem) {
    double none = Double.POSITIVE_INFINITY;
    return problem.toBuilder()
        .sites(
            problem.sites().stream()
                .map(
                    it ->
                        new Site(
                            it.id(),
                            it.location(),
                            it.status(),
                            it.maxFacilities(),
                            none,
                            it.delay()))
                .toList())
        .existing(
            problem.existing().stream()
                .map(
                    it -> new ExistingFacility(it.id(), it.location(), none, it.delay(), it.kept()))
                .toList())
        .build();
  }

  /** Settles the bounds; returns false if that needs a program that is too large. */
  private boolean search(int[] relaxedPlan) {
    int most = Arrays.stream(units.alpha).max().orElseThrow();
    long length = Math.max(MOST_PAIRS / units.points, 4L * most * units.count / rules.budget);
    root.lists =
        NeighbourScan.list(
            units,
            Rules.notClosed(root.state),
            i -> Double.POSITIVE_INFINITY,
            (int) Math.min(units.count, Math.max(length, Relocation.PLACES_TRIED)),
            context);
    root.startFrom(units, relaxedPlan, context);
    PriorityQueue<Node> waiting = new PriorityQueue<>(Node.LOWEST_FIRST);
    if (tighten(root, true)) {
      waiting.add(root);
    }
    double boundBefore = root.bound;
    // Without a plan, no bound ends a branch.
    int work = bounds.hasPlan() ? 0 : NODES_TO_HALVE;
    while (!waiting.isEmpty() && !bounds.isSettled()) {
      bounds.prove(waiting.element().bound);
      if (work >= NODES_TO_HALVE) {
        boolean halved = bounds.upper() - bounds.lower() < (bounds.upper() - boundBefore) / 2;
        if (!halved && solveProgram(root.copy())) {
          break;
        }
        boundBefore = bounds.lower();
        work = 0;
      }
      Node node = waiting.remove();
      int[] free = Rules.select(node.state, Rules.FREE);
      if (free.length > 0) {
        int unit = Order.falling(free, u -> node.shares[u] * (1.1 - node.shares[u]))[0];
        Stream.of(node.child(unit, Rules.OPEN), node.child(unit, Rules.CLOSED))
            .filter(child -> tighten(child, false))
            .forEach(waiting::add);
      } else if (tighten(node, true) && !solveProgram(node)) {
        return false;
      }
      work += free.length > 0 ? 2 : NODES_A_PROGRAM;
    }
    if (!bounds.isSettled()) {
      bounds.finish();
    }
    return true;
  }

  /** Raises a node's bound and looks for plans; returns false if no better one is left in it. */
  private boolean tighten(Node node, boolean thoroughly) {
    monitor.beganIteration(units.points);
    if (bounds.rulesOut(node.bound) || !rules.propagate(node.state)) {
      return false;
    }
    KnapsackBound knapsacks = new KnapsackBound(rules, node);
    int stages = thoroughly ? ROOT_STAGES : NODE_STAGES;
    double last = thoroughly ? LAST_STEP_AT_ROOT : LAST_STEP_IN_NODE;
    for (int stage = 1; stage <= stages; stage++) {
      double share = Math.pow(last, (double) stage / stages);
      for (int step = 0; step < STEPS_A_STAGE; step++) {
        knapsacks.evaluate();
        node.raiseBound(knapsacks.bound.value);
        double cutoff = bounds.cutoff(node.lists.whole);
        if (knapsacks.bound.value > cutoff
            || bounds.isSettled()
            || (knapsacks.bound.fix(node.state, cutoff) && !rules.propagate(node.state))) {
          return false;
        }
        double target =
            Math.min(
                bounds.upper() + (bounds.upper() - root.estimate) / 4,
                1.1 * Math.max(relaxedTotal, node.estimate));
        knapsacks.step(share * Math.max(0, target - knapsacks.bound.value));
      }
      if (node == root) {
        bounds.prove(root.bound);
      }
      if (node == root || stage == stages) {
        Selection.greedy(rules, node.state, unit -> node.shares[unit])
            .ifPresent(selection -> relocation.improve(selection, root.lists));
      }
    }
    return true;
  }

  /**
   * Finds the best plan of a node on the pairs that its bound leaves; false if they are too many.
   */
  private boolean solveProgram(Node node) {
    KnapsackBound knapsacks = new KnapsackBound(rules, node);
    knapsacks.evaluate();
    double slack = bounds.cutoff(node.lists.whole) - knapsacks.bound.value;
    AssignmentModel.Pairs pairs = (i, unit, cost) -> knapsacks.costOfUsing(i, unit, cost) <= slack;
    int[] live = Rules.notClosed(node.state);
    long count = 0;
    for (int i = 0; i < units.points; i++) {
      monitor.check();
      for (int unit : live) {
        double cost = units.cost(i, unit);
        count += Double.isFinite(cost) && pairs.allows(i, unit, cost) ? 1 : 0;
      }
      if (count > MOST_PAIRS) {
        return false;
      }
    }
    AssignmentModel.solve(rules, node.state, pairs, bounds, context);
    return true;
  }
}
