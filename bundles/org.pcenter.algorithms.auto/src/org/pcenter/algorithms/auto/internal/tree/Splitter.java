package org.pcenter.algorithms.auto.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.core.Cancellation;

/**
 * Chooses the column whose split raises the relaxation most on both sides. A column with little
 * history is tried out for a few pivots.
 */
final class Splitter {
  private static final double WHOLE = 1e-6;
  private static final double LEAST_GAIN = 1e-4;
  private static final int TRIAL_PIVOTS = 25;
  private static final int MOST_FRUITLESS_TRIALS = 8;

  private final Gains gains;
  private final IntFunction<int[]> rivalsOf;
  private final DualSimplex trial;
  private final double cutoff;

  private record Candidate(Branch easier, double score) {}

  Splitter(Gains gains, IntFunction<int[]> rivalsOf, DualSimplex trial, double cutoff) {
    this.rivalsOf = rivalsOf;
    this.gains = gains;
    this.trial = trial;
    this.cutoff = cutoff;
  }

  /**
   * Returns the more promising side of the best split, or null for a whole solution without rivals.
   */
  Branch choose(DualSimplex node, Branch parent, Cancellation cancellation) {
    Candidate best = null;
    int fruitless = 0;
    for (Candidate guess : candidates(node, parent)) {
      Branch branch = guess.easier;
      Candidate candidate =
          gains.isTrusted(branch.column())
              ? guess
              : rate(
                  branch,
                  tryOut(node, branch, cancellation),
                  tryOut(node, branch.opposite(), cancellation));
      if (best == null || candidate.score > best.score) {
        best = candidate;
        fruitless = 0;
      }
      if (fruitless++ == MOST_FRUITLESS_TRIALS || Double.isInfinite(best.score)) {
        break;
      }
    }
    return best == null ? partRivals(node.shares(), parent) : best.easier;
  }

  /** Splits on a chosen column that has a chosen rival: one of the two goes on either side. */
  private Branch partRivals(double[] shares, Branch parent) {
    for (int column = 0; column < shares.length; column++) {
      if (shares[column] > 0.5
          && Arrays.stream(rivalsOf.apply(column)).anyMatch(rival -> shares[rival] > 0.5)) {
        return new Branch(parent, column, 0.5, 1, true, rivalsOf.apply(column));
      }
    }
    return null;
  }

  private List<Candidate> candidates(DualSimplex node, Branch parent) {
    double[] shares = node.shares();
    double[] reaches = node.reaches();
    List<Candidate> candidates = new ArrayList<>();
    for (int column = 0; column < shares.length; column++) {
      if (Math.abs(shares[column] - Math.rint(shares[column])) > WHOLE) {
        Branch up =
            new Branch(
                parent, column, shares[column], reaches[column], true, rivalsOf.apply(column));
        candidates.add(rate(up, gains.expect(up), gains.expect(up.opposite())));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
    return candidates;
  }

  /** Returns the gain, which is infinite if the branch is cut off. */
  private double tryOut(DualSimplex node, Branch branch, Cancellation cancellation) {
    trial.copyFrom(node);
    branch.apply(trial);
    trial.solve(cutoff, TRIAL_PIVOTS, cancellation);
    gains.note(branch, Math.min(cutoff, trial.objective()) - node.objective());
    return trial.objective() > cutoff
        ? Double.POSITIVE_INFINITY
        : trial.objective() - node.objective();
  }

  private static Candidate rate(Branch branch, double gain, double oppositeGain) {
    return new Candidate(
        gain <= oppositeGain ? branch : branch.opposite(),
        Math.max(LEAST_GAIN, gain) * Math.max(LEAST_GAIN, oppositeGain));
  }
}
