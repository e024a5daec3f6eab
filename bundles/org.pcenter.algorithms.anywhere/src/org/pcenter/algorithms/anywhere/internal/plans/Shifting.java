package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Disc;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.geometry.Spot;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/**
 * Local search for coverage and for a share. It lifts a facility, or a few neighbours where points
 * need several, and tries random places for the most population that then depends on them. A share
 * is treated as coverage at the radius in hand: to cover more than is needed lowers that radius.
 */
public final class Shifting {
  // More of each finds better plans for large problems, and delays their bounds.
  private static final int TRIES = 120;
  private static final int MOST_SWEEPS = 25;
  private static final long EFFORT_A_DESCENT = 150_000_000;
  private static final double PROGRESS = 0.999;
  private static final double PROMISING = 0.998;
  private static final int FEW_POINTS = 1000;

  private final Setting setting;
  private final Problem problem;
  private final Space space;
  private final Best best;
  private final Recentring recentring;
  private final SplittableRandom random;
  private final int largestAlpha;
  private long work;

  /** What it is worth to have the lifted facilities in a disc. */
  private record Gain(Disc disc, double worth) {}

  public Shifting(Setting setting, Best best, long seed) {
    this.setting = setting;
    this.best = best;
    problem = setting.problem();
    space = setting.space();
    recentring = new Recentring(setting);
    random = new SplittableRandom(seed);
    largestAlpha = problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElseThrow();
  }

  /** Improves a layout until it rests, and offers the result. */
  public void descend(Layout start) {
    Layout layout = recentring.filled(start, setting.allPoints());
    long end = work + EFFORT_A_DESCENT;
    Measurement measured = new Measurement(setting, layout);
    double cost = measured.cost();
    for (int sweep = 0; sweep < MOST_SWEEPS && work < end && !best.isSettled(); sweep++) {
      IntToDoubleFunction standard = standards(cost);
      for (int k = 0; k < layout.places().size() && work < end; k++) {
        layout = shifted(layout, k, 1, standard);
        if (largestAlpha > 1) {
          layout = shifted(layout, k, largestAlpha, standard);
        }
      }
      double before = cost;
      double excess = measured.excess();
      measured = new Measurement(setting, layout);
      cost = measured.cost();
      if (cost >= before * PROGRESS && measured.excess() >= excess) {
        break;
      }
    }
    // Centring gains little where there are many points, and takes long there.
    if (cost * PROMISING <= best.cost() || problem.demand().size() <= FEW_POINTS) {
      centreAndOffer(layout);
    }
  }

  /** Descends again and again from the best layout with a facility thrown to a random point. */
  public void kick(int times, long effort) {
    long end = work + effort;
    for (int k = 0; k < times && work < end && best.layout() != null && !best.isSettled(); k++) {
      Layout layout = best.layout();
      if (!layout.places().isEmpty()) {
        Point place = setting.landNear(random.nextInt(problem.demand().size()));
        descend(layout.with(random.nextInt(layout.places().size()), place));
      }
    }
  }

  /** Offers a layout with its facilities at the centres of their points. */
  public void centreAndOffer(Layout layout) {
    best.offer(
        problem.objective().hasShare()
            ? recentring.forShare(layout)
            : recentring.forCoverage(layout));
    best.offer(layout);
  }

  private IntToDoubleFunction standards(double radius) {
    if (!problem.objective().hasShare()) {
      return point -> setting.point(point).standard();
    }
    return point -> radius / setting.point(point).weight();
  }

  /** Returns the layout with a facility and its neighbours at one better place, or unchanged. */
  private Layout shifted(Layout layout, int facility, int count, IntToDoubleFunction standard) {
    Point from = layout.places().get(facility);
    List<Point> others = new ArrayList<>(layout.places());
    List<Integer> lifted =
        IntStream.range(0, others.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> problem.separation(from, others.get(k))))
            .limit(count)
            .toList();
    lifted.stream().sorted(Comparator.reverseOrder()).forEach(k -> others.remove((int) k));
    Measurement without = new Measurement(setting, layout.at(others));
    List<Gain> gains = gains(without, lifted.size(), standard);
    work += (long) problem.demand().size() * (others.size() + problem.existing().size() + 10);
    if (gains.isEmpty()) {
      return layout;
    }
    Point place = bestPlace(gains, from);
    Layout next = layout;
    for (int k : lifted) {
      next = next.with(k, place);
    }
    return count == 1 || loss(next, standard) < loss(layout, standard) ? next : layout;
  }

  private double loss(Layout layout, IntToDoubleFunction standard) {
    return gains(new Measurement(setting, layout), Integer.MAX_VALUE, standard).stream()
        .mapToDouble(Gain::worth)
        .sum();
  }

  /** Returns where some more facilities would cover a point, or keep it within the cap. */
  private List<Gain> gains(Measurement measured, int count, IntToDoubleFunction standardOf) {
    List<Gain> gains = new ArrayList<>();
    double backup = problem.objective().hasShare() ? Double.NaN : problem.backupStandard();
    for (int point : setting.allPoints()) {
      DemandPoint demand = setting.point(point);
      double standard = standardOf.applyAsDouble(point);
      double last = Double.isNaN(backup) ? standard : backup;
      int missing = measured.missing(point, last);
      boolean firstIsLate = !PlanChecker.isWithin(measured.distance(point, 0), standard);
      if ((missing > 0 || firstIsLate) && missing <= count) {
        double limit = missing == 0 ? standard : firstIsLate ? Math.min(standard, last) : last;
        space.disc(point, limit).ifPresent(disc -> gains.add(new Gain(disc, demand.population())));
      }
      double cap = problem.maxRadius() / demand.weight();
      if (Double.isFinite(cap) && measured.missing(point, cap) > 0) {
        space.disc(point, cap).ifPresent(it -> gains.add(new Gain(it, problem.totalPopulation())));
      }
    }
    return gains;
  }

  private Point bestPlace(List<Gain> gains, Point start) {
    Point place = start;
    double most = worth(gains, start);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      setting.cancellation().check();
      Disc disc = gains.get(random.nextInt(gains.size())).disc;
      double step = disc.chord() * Math.pow(10, -0.3 - 2 * random.nextDouble());
      Point tried =
          attempt < TRIES / 6
              ? disc.location()
              : space.move(place, step * random.nextGaussian(), step * random.nextGaussian());
      if (worth(gains, tried) > most) {
        Point allowed = space.nearestAllowed(tried);
        double worth = worth(gains, allowed);
        place = worth > most ? allowed : place;
        most = Math.max(most, worth);
      }
    }
    return place;
  }

  private double worth(List<Gain> gains, Point place) {
    Spot spot = space.spot(place);
    double sum = 0;
    for (Gain gain : gains) {
      sum += gain.disc.holds(spot) ? gain.worth : 0;
    }
    work += gains.size();
    return sum;
  }
}
