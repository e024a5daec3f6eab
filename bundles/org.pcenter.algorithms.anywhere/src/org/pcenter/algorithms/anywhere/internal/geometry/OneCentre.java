package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.EnclosingCircle;

/**
 * The allowed place that uses the least part of any point's reach. That part is convex, so the
 * place is the best of all if that is allowed, and else on the boundary. It is sought for a few
 * points, and the worst other one is brought in until there is none.
 */
public final class OneCentre {
  private static final int MOST_POINTS = 40;
  private static final double NO_WORSE = 1 + 1e-13;

  private final Space space;
  private final List<Reach> few = new ArrayList<>();

  /** How far from a demand point a facility may be; above 0. */
  public record Reach(Point location, Spot spot, double distance) {}

  private OneCentre(Space space) {
    this.space = space;
  }

  /**
   * Returns the centre of one or more points, or the start, an allowed place, if that is as good.
   */
  public static Point of(Space space, List<Reach> all, Point start) {
    OneCentre search = new OneCentre(space);
    Point best = start;
    double least = Double.POSITIVE_INFINITY;
    Point place = start;
    while (search.few.size() < MOST_POINTS) {
      Spot spot = space.spot(place);
      Reach worst = all.get(0);
      double used = -1;
      for (Reach reach : all) {
        double part = space.distance(spot, reach.spot) / reach.distance;
        if (part > used) {
          used = part;
          worst = reach;
        }
      }
      if (used < least) {
        least = used;
        best = place;
      }
      if (used <= search.used(spot, 0) * NO_WORSE) {
        break;
      }
      search.few.add(worst);
      place = search.centreOfFew(best);
    }
    return best;
  }

  /** Returns the place that is deepest in a position's discs, where rounding cannot leave one. */
  public static Point of(Space space, Position position, List<Disc> discs) {
    List<Reach> reaches =
        position.discs().stream()
            .mapToObj(discs::get)
            .map(disc -> new Reach(disc.location(), disc.centre(), space.arc(disc.chord())))
            .toList();
    return reaches.stream().anyMatch(reach -> reach.distance == 0)
        ? position.place()
        : of(space, reaches, position.place());
  }

  private Point centreOfFew(Point known) {
    double unit = few.get(0).distance;
    Problem weighted =
        Problem.builder(
                few.stream()
                    .map(reach -> new DemandPoint("", reach.location, 1, unit / reach.distance, 0))
                    .toList())
            .metric(space.isSphere() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN)
            .build();
    Point free = EnclosingCircle.centre(weighted, IntStream.range(0, few.size()).toArray(), known);
    return space.allows(free)
        ? free
        : space
            .boundary()
            .flatMap(boundary -> boundary.least(this::used, used(space.spot(known), 0)))
            .orElse(known);
  }

  private double used(Spot spot, double margin) {
    double most = 0;
    for (Reach reach : few) {
      most = Math.max(most, space.arc(spot.chordTo(reach.spot) - margin) / reach.distance);
    }
    return most;
  }
}
