package org.pcenter.algorithms.auto.internal.proving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Method.Slice;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.algorithms.auto.internal.sweep.FrontierSweep;
import org.pcenter.algorithms.auto.internal.sweep.RegionSweeps;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.algorithms.auto.internal.tree.BranchTree;
import org.pcenter.core.Cancellation;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/**
 * Settles one stage. Which method will do so is hard to foresee, so the sweep, the tree and the
 * cover solver race, and the one that settled the last stage gets most of the work.
 */
final class MethodRace {
  private static final long SLICE = 20_000_000;
  private static final int FAVOUR = 3;

  /** An easy proof finds a false cover as fast as the hunt for one. */
  private static final double HUNT_JOINS = 1e8;

  /** Where points need several facilities, the cuts between regions lose most of the waste. */
  private static final double BACKUP_REGIONS_SHARE = 0.2;

  private static final double HUNT_SHARE = 0.4;

  // Below this share of the best plan's radius, even a false cover is unlikely.
  private static final double FAR_BELOW = 0.985;
  private static final double FAR_HUNT_SHARE = 0.07;

  /** The cover solver seldom wins, so it sits out this much of the others' work. */
  private static final double SOLVER_JOINS = 2e11;

  /** Its groups of clashing sites bound a wide separation better than the tree does. */
  private static final double SOLVER_JOINS_UNDER_A_SEPARATION = 3e9;

  /** The regions' part of the sweeps' memory, when the whole map is swept too. */
  private static final double REGIONS_MEMORY = 0.25;

  /** The share of the heap for the tree's bases. */
  private static final double TREE_MEMORY = 0.15;

  final DecisionProblem stage;
  final double relaxation;

  private final Monitor monitor;
  private final boolean isFarBelowPlan;
  private final List<Entry> entries = new ArrayList<>();
  private long work;
  private Kind winner;
  private volatile boolean over;

  /** The methods, by the names that the option {@code proof} has for them. */
  enum Kind {
    SWEEP,
    REGIONS,
    TREE,
    ROWS,
    SOLVER
  }

  /** A method in the race. The one with the earliest clock goes next. */
  private static final class Entry {
    final Kind kind;
    final Method method;
    final Reduction problem;
    double share = 1;
    double clock;

    Entry(Kind kind, Method method, Reduction problem) {
      this.kind = kind;
      this.method = method;
      this.problem = problem;
    }
  }

  /** Lines up the methods that apply; {@code lastWinner} is null for the first proof. */
  MethodRace(
      SolveContext context,
      SharedState state,
      DecisionProblem stage,
      Reduction core,
      DualBound bound,
      IntegerSearch integerSearch,
      Kind lastWinner,
      Cancellation cancellation) {
    this.stage = stage;
    relaxation = bound.value();
    monitor = context.monitor();
    isFarBelowPlan = stage.radius < FAR_BELOW * state.top();
    String choice = context.option(ProofOptions.PROOF);
    long heap = Runtime.getRuntime().maxMemory();
    if (List.of("all", "sweep", "regions").contains(choice)) {
      long bytes = heap / 100 * Integer.parseInt(context.option(ProofOptions.SWEEP_MEMORY));
      stage
          .sweepPlan(core, bound, cancellation)
          .ifPresent(plan -> addSweeps(plan, core, bound, choice, bytes));
    }
    Reduction small =
        core.withoutImpliedRows(cancellation).withoutDominatedColumns(column -> true, cancellation);
    if ((choice.equals("all") || choice.equals("tree")) && DualSimplex.suits(small.problem())) {
      long bytes =
          (long) (heap * TREE_MEMORY) / context.threads() / (stage.clashes == null ? 1 : 2);
      BranchTree tree = new BranchTree(small.problem(), stage.openings.budget(), bytes);
      Entry entry = new Entry(Kind.TREE, tree, small);
      // Its first slice solves the relaxation again, and the sweep often needs less than that.
      entry.clock = entries.isEmpty() ? 0 : DualSimplex.workFor(small.problem());
      entries.add(entry);
      if (stage.clashes != null) {
        addSeparatingTree(stage.wholeCore(bound, cancellation), bytes);
      }
    }

    Reduction given = stage.clashes == null ? small : Reduction.none(stage.cover.problem());
    Entry solver = new Entry(Kind.SOLVER, integerSearch.on(stage, given.problem()), given);
    if (lastWinner != Kind.SOLVER) {
      double joins = stage.clashes == null ? SOLVER_JOINS : SOLVER_JOINS_UNDER_A_SEPARATION;
      solver.clock = choice.equals("all") ? joins / FAVOUR : Double.POSITIVE_INFINITY;
    }

    entries.add(solver);
    if (choice.equals("all") && state.hasMap() && entries.size() > 1) {
      Entry hunt = new Entry(Kind.ROWS, new RowHunt(state, stage, context.seed()), core);
      hunt.clock = HUNT_JOINS;
      entries.add(hunt);
    }
    favour(lastWinner);
  }

  private void addSweeps(
      SweepPlan plan, Reduction core, DualBound bound, String choice, long bytes) {
    boolean cut =
        choice.equals("all")
            ? RegionSweeps.suits(stage.openings.budget())
            : choice.equals("regions");
    boolean whole = !choice.equals("regions");
    long forRegions = !cut ? 0 : whole ? (long) (REGIONS_MEMORY * bytes) : bytes;
    if (whole) {
      entries.add(new Entry(Kind.SWEEP, new FrontierSweep(plan, bytes - forRegions), core));
    }
    if (cut) {
      entries.add(
          new Entry(
              Kind.REGIONS, new RegionSweeps(plan, stage.sharesOf(core, bound), forRegions), core));
    }
  }

  private void addSeparatingTree(Reduction whole, long bytes) {
    if (DualSimplex.suits(whole.problem())) {
      BranchTree tree =
          new BranchTree(
              whole.problem(), stage.openings.budget(), stage.clashes.rivalsIn(whole), bytes);
      entries.add(new Entry(Kind.TREE, tree, whole));
    }
  }

  /** Gives one method the larger share from now on, or none for null. */
  synchronized void favour(Kind favourite) {
    // The tree grows much faster than the sweep with what the relaxation lacks.
    boolean isBackup =
        IntStream.range(0, stage.reduced.problem().rowCount())
            .anyMatch(row -> stage.reduced.problem().need(row) > 1);
    double lacking = stage.openings.budget() - relaxation;
    for (Entry entry : entries) {
      double usual =
          switch (entry.kind) {
            case TREE -> 1 / Math.min(8, Math.max(1, 2 * lacking * lacking));
            case ROWS -> isFarBelowPlan ? FAR_HUNT_SHARE : HUNT_SHARE;
            case REGIONS -> isBackup ? BACKUP_REGIONS_SHARE : 1;
            default -> 1;
          };
      entry.share = usual * (entry.kind == favourite ? FAVOUR : 1);
    }
  }

  /** Gives a slice to the next method that has something to do for this thread. */
  Slice advance(Cancellation cancellation) {
    for (Entry entry : inTurn()) {
      try {
        Slice slice = entry.method.advance(SLICE, cancellation);
        if (slice.work() > 0) {
          return new Slice(account(entry, slice), slice.work());
        }
      } catch (IntegerSearch.NoAnswer failure) {
        putLast(entry, failure);
      }
    }
    return Slice.IDLE;
  }

  /** A cover solver that cannot run ends the search only once no other method is left. */
  private synchronized void putLast(Entry solver, IntegerSearch.NoAnswer failure) {
    if (entries.size() == 1) {
      throw new CoverSolverException(failure.getCause().getMessage(), failure);
    }
    solver.clock = Double.POSITIVE_INFINITY;
  }

  /** Stops the threads that are still at it. */
  synchronized void end() {
    over = true;
    entries.stream()
        .filter(entry -> entry.kind != Kind.SOLVER || entry.kind == winner)
        .forEach(entry -> monitor.log(entry.method.toString()));
  }

  boolean isOver() {
    return over;
  }

  synchronized long work() {
    return work;
  }

  synchronized Kind winner() {
    return winner;
  }

  private synchronized List<Entry> inTurn() {
    List<Entry> order = new ArrayList<>(entries);
    order.sort(Comparator.comparingDouble(entry -> entry.clock));
    // A thread with nothing to do should not start the solver early, as that cannot be paused.
    double first = order.get(0).clock;
    order.removeIf(entry -> entry.kind == Kind.SOLVER && entry.clock > first);
    return order;
  }

  private synchronized Verdict account(Entry entry, Slice slice) {
    work += slice.work();
    entry.clock += slice.work() / entry.share;
    Verdict verdict = slice.verdict().restore(entry.problem);
    // The sweep and the first tree ignore a separation: their proofs hold, their covers may not.
    boolean clashing =
        verdict.isFound() && stage.clashes != null && stage.clashes.among(verdict.columns());
    if (clashing || entry.method.hasGivenUp()) {
      if (entries.remove(entry)) {
        monitor.log(entry.method.toString());
      }
      // The hunt never ends by itself, and must not keep the cover solver waiting.
      if (entries.stream()
          .allMatch(other -> other.kind == Kind.ROWS || other.kind == Kind.SOLVER)) {
        entries.removeIf(other -> other.kind == Kind.ROWS);
      }
      return Verdict.OPEN;
    }
    winner = verdict.isOpen() || entry.kind == Kind.ROWS ? winner : entry.kind;
    return verdict;
  }
}
