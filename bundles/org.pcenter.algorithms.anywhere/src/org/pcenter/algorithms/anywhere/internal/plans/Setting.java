package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.geometry.Spot;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** A problem with what all steps of its search need. */
public final class Setting {
  private final Problem problem;
  private final Space space;
  private final Cancellation cancellation;
  private final int[] allPoints;
  private final Spot[] existing;
  private final long usefulCount;

  public Setting(Problem problem, Cancellation cancellation) {
    this.problem = problem;
    this.cancellation = cancellation;
    space = new Space(problem, cancellation);
    allPoints = IntStream.range(0, problem.demand().size()).toArray();
    existing =
        problem.existing().stream().map(it -> space.spot(it.location())).toArray(Spot[]::new);
    usefulCount =
        space.hasLand() ? problem.demand().stream().mapToLong(DemandPoint::alpha).sum() : 0;
  }

  public Problem problem() {
    return problem;
  }

  public Space space() {
    return space;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public DemandPoint point(int point) {
    return problem.demand().get(point);
  }

  /** Returns the numbers of all demand points. Nobody may change the array. */
  public int[] allPoints() {
    return allPoints;
  }

  /** Returns a layout with no new facility, which closes just as many as it must. */
  public Layout emptyLayout() {
    return new Layout(
        List.of(),
        IntStream.range(0, existing.length)
            .filter(k -> !problem.existing().get(k).kept())
            .limit(problem.closures().cuts())
            .boxed()
            .toList());
  }

  /** Returns how many new facilities a layout may have, and could have a use for. */
  public int room(Layout layout) {
    return (int)
        Math.min(
            usefulCount, (long) problem.p() + layout.closed().size() - problem.closures().cuts());
  }

  /** Returns whether a layout keeps to the land and to the numbers that may open and close. */
  public boolean admits(Layout layout) {
    int moved = layout.closed().size() - problem.closures().cuts();
    return moved >= 0
        && moved <= problem.closures().moves()
        && layout.places().size() <= room(layout)
        && layout.places().stream().allMatch(space::allows);
  }

  Spot existing(int facility) {
    return existing[facility];
  }

  Point landNear(int point) {
    return space.nearestAllowed(point(point).location());
  }
}
