package org.pcenter.algorithms.auto.internal;

import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.sweep.FrontierSweep;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Reduction;

/**
 * Settles one cover problem. Which method will do so is hard to foresee, so the sweep, a beam, the
 * local search and the cover solver take turns, with twice the effort each round.
 */
final class Proof {
  private static final long FIRST_STATES = 200_000;
  private static final int FIRST_BEAM = 200;
  private static final long FIRST_NODES = 100;
  private static final long WIDEST_BEAM_EFFORT = 256;
  private static final long LONG_EFFORT = 8;

  /** With single cover the sweep nearly always wins, so the solver joins only at this effort. */
  private static final long SOLVER_JOINS_SINGLE_COVER = 64;

  private final Monitor monitor;
  private final Reduction core;
  private final SweepPlan plan;
  private final Clashes clashes;
  private final long solverJoins;
  private FrontierSweep sweep;

  /** Prepares a proof; {@code clashes} is null without a minimum separation. */
  Proof(SolveContext context, Reduction core, Optional<SweepPlan> sweepPlan, Clashes clashes) {
    monitor = context.monitor();
    this.core = core;
    this.clashes = clashes;
    String method = context.option(AutoAlgorithm.PROOF);
    plan = method.equals("solver") ? null : sweepPlan.orElse(null);
    long bytes =
        Runtime.getRuntime().maxMemory()
            / 100
            * Integer.parseInt(context.option(AutoAlgorithm.SWEEP_MEMORY));
    sweep = plan == null ? null : new FrontierSweep(plan, bytes);
    boolean single =
        IntStream.range(0, core.problem().rowCount())
            .allMatch(row -> core.problem().need(row) == 1);
    solverJoins = method.equals("sweep") ? Long.MAX_VALUE : single ? SOLVER_JOINS_SINGLE_COVER : 1;
  }

  /**
   * Returns a cover, or that there is none.
   *
   * @param search goes on with the local search for some effort
   * @param solver runs the integer search for some nodes
   */
  Verdict run(
      LongFunction<Verdict> search, LongFunction<Verdict> solver, Runnable beforeLongProof) {
    for (long effort = 1; ; effort = Math.min(2 * effort, 1L << 30)) {
      Verdict verdict = sweep(effort);
      if (verdict.isOpen() && sweep != null && clashes == null && effort <= WIDEST_BEAM_EFFORT) {
        boolean reversed = Long.numberOfTrailingZeros(effort) % 2 == 1;
        verdict =
            FrontierSweep.beam(plan, reversed, (int) (FIRST_BEAM * effort), monitor).restore(core);
      }
      if (verdict.isOpen()) {
        verdict = search.apply(effort);
      }
      if (verdict.isOpen() && (sweep == null || effort >= solverJoins)) {
        verdict = solver.apply(FIRST_NODES * effort);
      }
      if (!verdict.isOpen()) {
        return verdict;
      }
      if (effort == LONG_EFFORT) {
        beforeLongProof.run();
      }
    }
  }

  /** The sweep knows no separation: its proofs hold under one, but its covers may not. */
  private Verdict sweep(long effort) {
    if (sweep == null) {
      return Verdict.OPEN;
    }
    Verdict verdict = sweep.advance(FIRST_STATES * effort, monitor).restore(core);
    monitor.log("Sweep: " + sweep);
    if (sweep.isOutOfMemory()
        || (clashes != null && verdict.isFound() && clashes.among(verdict.columns()))) {
      sweep = null;
      return Verdict.OPEN;
    }
    return verdict;
  }
}
