package org.pcenter.cover;

import java.util.function.IntFunction;
import org.pcenter.core.Facility;

/** The question whether some demand points can be served within a radius, as a cover problem. */
public final class RadiusCover {
  private final CoverProblem problem;
  private final int[] points;
  private final IntFunction<Facility> facilityOf;
  private final double sameBelow;

  RadiusCover(
      CoverProblem problem, int[] points, IntFunction<Facility> facilityOf, double sameBelow) {
    this.problem = problem;
    this.points = points;
    this.facilityOf = facilityOf;
    this.sameBelow = sameBelow;
  }

  /** Returns the cover problem. The minimum separation between its columns is not part of it. */
  public CoverProblem problem() {
    return problem;
  }

  /** Returns the demand point that a row stands for. */
  public int point(int row) {
    return points[row];
  }

  /** Returns a facility that reaches a column's rows. */
  public Facility facility(int column) {
    return facilityOf.apply(column);
  }

  /** Returns the lower bound on the radius that follows if there is no cover within the budget. */
  public double boundIfUncoverable() {
    return sameBelow;
  }
}
