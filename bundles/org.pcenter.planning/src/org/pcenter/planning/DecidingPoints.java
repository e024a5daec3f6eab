package org.pcenter.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.HeadStart;

/**
 * The answer to "why can't it be better?": a few demand points that the new facilities cannot all
 * reach within any smaller radius, wherever they go. Anyone can check that with an integer solver.
 */
public final class DecidingPoints {
  /**
   * Finding the points for another algorithm's proof may take this part of its time, or a second.
   */
  private static final double EXTRA_TIME = 0.25;

  private DecidingPoints() {}

  /** Returns the indexes of a proved result's deciding points; none if it has no such proof. */
  public static List<Integer> of(SolveResult result) {
    List<Integer> points = result.effort().decidingPoints();
    return whyNone(result).isEmpty()
            && points.stream()
                .allMatch(point -> point >= 0 && point < result.problem().demand().size())
        ? points
        : List.of();
  }

  /** Says which rule keeps a covering model from proving a problem's answer, if one does. */
  public static Optional<String> obstacle(Problem problem) {
    if (!problem.objective().isPlainRadius()) {
      return Optional.of(
          "Only the radius for every point is decided by a few points; a share, coverage and the"
              + " mean depend on all.");
    }
    if (problem.hasCapacities()) {
      return Optional.of(
          "With capacities, every point's load counts, so no few points decide the radius.");
    }
    if (problem.closures().any()) {
      return Optional.of(
          "Where the solver chooses what to close, the proof covers each choice in turn, and is no"
              + " single covering model.");
    }
    return problem.isAnywhere()
            && (problem.minSeparation() > 0
                || problem.land().restricts()
                || problem.delayAnywhere() > 0)
        ? Optional.of(
            "A covering model cannot hold a separation, land or a delay for facilities that may go"
                + " anywhere.")
        : Optional.empty();
  }

  /** Says why a result can have no deciding points, if that is so. */
  public static Optional<String> whyNone(SolveResult result) {
    return obstacle(result.problem())
        .or(
            () ->
                result.status() == Status.OPTIMAL
                    ? Optional.empty()
                    : Optional.of("The radius is not proved."))
        .or(
            () ->
                result.cost() > 0 ? Optional.empty() : Optional.of("No radius is smaller than 0."));
  }

  /**
   * Returns a result with its deciding points. If its algorithm named none, {@code auto} proves the
   * radius again.
   *
   * @param insist whether that may take the whole time limit, and not just a part of the solve's
   *     time
   */
  public static SolveResult complete(
      SolveResult result,
      Plugins plugins,
      Settings settings,
      boolean insist,
      Cancellation cancellation) {
    if (whyNone(result).isPresent() || !of(result).isEmpty() || cancellation.isCancelled()) {
      return result;
    }
    double seconds =
        insist ? settings.timeLimit() : Math.max(1, EXTRA_TIME * result.effort().seconds());
    try (Planner auto =
        new Planner(
            plugins,
            new Settings(
                "auto",
                settings.coverSolver(),
                Map.of(),
                seconds,
                settings.threads(),
                settings.seed()))) {
      SolveResult again =
          auto.solve(
              result.problem(),
              HeadStart.of(
                  List.of(result.plan().orElseThrow().wholePlan()),
                  0,
                  result.effort().criticalPoints()),
              false,
              Progress.silent(cancellation));
      // A plug-in may be wrong, or solve a narrower problem; then these points say nothing of it.
      boolean agrees = Status.of(result.cost(), again.lowerBound()) == Status.OPTIMAL;
      return new SolveResult(
          result.problem(),
          result.plan(),
          result.lowerBound(),
          result.message(),
          result.failed(),
          result.effort().decidedBy(agrees ? of(again) : List.of()),
          result.doubt());
    }
  }
}
