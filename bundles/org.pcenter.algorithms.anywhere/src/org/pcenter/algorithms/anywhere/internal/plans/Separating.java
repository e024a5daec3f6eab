package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** Makes a layout keep the minimum separation, and improves it by random steps that do too. */
public final class Separating {
  private static final int DIRECTIONS = 24;
  private static final int MOST_RINGS = 12;
  private static final int MOST_STEPS = 1500;
  private static final long EFFORT = 40_000_000;
  private static final double CLEAR = 1 + 1e-10;

  private final Setting setting;
  private final Problem problem;
  private final Space space;
  private final SplittableRandom random;

  /** A layout with what makes it better than another, in that order. */
  private record Rated(Layout layout, double excess, double cost) {
    static final Comparator<Rated> ORDER =
        Comparator.comparingDouble(Rated::excess).thenComparingDouble(Rated::cost);
  }

  public Separating(Setting setting, long seed) {
    this.setting = setting;
    problem = setting.problem();
    space = setting.space();
    random = new SplittableRandom(seed);
  }

  /** Moves each facility that is too near an earlier one aside, or leaves it out if it cannot. */
  public Layout separated(Layout start) {
    Layout layout = start;
    for (int k = 0; k < layout.places().size(); ) {
      Optional<Layout> clear = isClear(layout, k) ? Optional.of(layout) : movedAside(layout, k);
      if (clear.isPresent()) {
        layout = clear.get();
        k++;
      } else {
        List<Point> fewer = new ArrayList<>(layout.places());
        fewer.remove(k);
        layout = layout.at(fewer);
      }
    }
    return layout;
  }

  /** Shifts a facility, alone or with those around it, and keeps what is no worse. */
  public Layout improved(Layout start) {
    int count = start.places().size();
    long cost = (long) (problem.demand().size() + count) * (count + problem.existing().size());
    long steps = count == 0 ? 0 : Math.min(MOST_STEPS, EFFORT / cost);
    Rated current = rated(start);
    for (int step = 0; step < steps; step++) {
      setting.cancellation().check();
      Point centre = current.layout.places().get(random.nextInt(count));
      double around = random.nextBoolean() ? 0 : 1.5 * problem.minSeparation();
      double scale =
          problem.minSeparation() * Math.pow(10, 0.5 - 6 * random.nextDouble() * step / steps);
      double east = scale * random.nextGaussian();
      double north = scale * random.nextGaussian();
      Layout next =
          start.at(
              current.layout.places().stream()
                  .map(
                      place ->
                          problem.separation(centre, place) > around
                              ? place
                              : space.nearestAllowed(space.move(place, east, north)))
                  .toList());
      if (IntStream.range(0, count).allMatch(k -> isClear(next, k))) {
        Rated rated = rated(next);
        current = Rated.ORDER.compare(rated, current) <= 0 ? rated : current;
      }
    }
    return current.layout;
  }

  /**
   * Tries rings round the facility's place, ever wider, and takes the best of the first to serve.
   */
  private Optional<Layout> movedAside(Layout layout, int facility) {
    Point from = layout.places().get(facility);
    double turn = random.nextDouble();
    for (int ring = 0; ring < MOST_RINGS; ring++) {
      setting.cancellation().check();
      double distance = CLEAR * problem.minSeparation() * Math.pow(2, (ring - 2) / 2.0);
      Optional<Rated> found =
          IntStream.range(0, DIRECTIONS)
              .mapToDouble(k -> 2 * Math.PI * (k + turn) / DIRECTIONS)
              .mapToObj(a -> space.move(from, distance * Math.cos(a), distance * Math.sin(a)))
              .map(place -> layout.with(facility, space.nearestAllowed(place)))
              .filter(moved -> isClear(moved, facility))
              .map(this::rated)
              .min(Rated.ORDER);
      if (found.isPresent()) {
        return found.map(Rated::layout);
      }
    }
    return Optional.empty();
  }

  /** Returns whether a facility keeps its distance from the open existing and the earlier ones. */
  private boolean isClear(Layout layout, int facility) {
    Point place = layout.places().get(facility);
    return layout.places().subList(0, facility).stream().allMatch(other -> areApart(place, other))
        && IntStream.range(0, problem.existing().size())
            .allMatch(
                k ->
                    layout.closed().contains(k)
                        || areApart(place, problem.existing().get(k).location()));
  }

  private boolean areApart(Point a, Point b) {
    return problem.separation(a, b) >= problem.minSeparation();
  }

  private Rated rated(Layout layout) {
    Measurement measured = new Measurement(setting, layout);
    return new Rated(layout, measured.excess(), measured.cost());
  }
}
