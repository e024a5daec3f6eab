package org.pcenter.ui.internal.session;

import java.util.List;
import java.util.Optional;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.ObjectiveWords;

/** How both bounds moved in a solve, with the measure that they are in. */
public record BoundsHistory(Measure measure, List<Bounds> moves) {
  /** Returns the course of a solve that has ended. */
  public static BoundsHistory of(SolveResult result, String unit) {
    return new BoundsHistory(Measure.of(result.problem(), unit), result.effort().history());
  }

  /** Returns the latest bounds in a sentence, once there is a plan. */
  public Optional<String> describe() {
    ObjectiveWords words = measure.words();
    return moves.stream()
        .reduce((first, second) -> second)
        .filter(last -> Double.isFinite(last.upper()))
        .map(
            last ->
                "The best plan so far has a "
                    + words.measure()
                    + " of "
                    + words.value(last.upper())
                    // A bound of 0 is known before any work, and says nothing.
                    + (last.lower() > 0 ? ", and " + words.bound(last.lower()) : "")
                    + ".");
  }
}
