package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pcenter.algorithms.anywhere.internal.geometry.OneCentre;
import org.pcenter.algorithms.anywhere.internal.geometry.OneCentre.Reach;
import org.pcenter.algorithms.anywhere.internal.geometry.Spot;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** Gives each point its nearest facilities and moves each to the centre of its points, in turn. */
public final class Recentring {
  // The rounds are fewer for many points, where each gains less and costs more.
  private static final int LEAST_ROUNDS = 4;
  private static final int MOST_ROUNDS = 40;
  private static final int EFFORT = 60_000;
  private static final double PROGRESS = 1 - 1e-12;

  /** A point with less reach than this part of its limit has the facility on top of it. */
  private static final double LEAST_REACH = 1e-13;

  private final Setting setting;
  private final Problem problem;

  /** A facility's duty to a point: to be within a fixed limit, and perhaps within the radius. */
  private record Duty(int point, double limit, boolean inRadius) {}

  public Recentring(Setting setting) {
    this.setting = setting;
    problem = setting.problem();
  }

  /** Adds the facilities that there is room for, each by the point that is then served worst. */
  public Layout filled(Layout start, int[] points) {
    if (start.places().size() >= setting.room(start)) {
      return start;
    }
    List<Point> places = new ArrayList<>(start.places());
    Measurement measured = new Measurement(setting, start, points);
    // A point that the land or a delay keeps worst must not get them all.
    int[] given = new int[points.length];
    while (places.size() < setting.room(start)) {
      int worst = -1;
      for (int row = 0; row < points.length; row++) {
        if (given[row] < setting.point(points[row]).alpha()
            && (worst < 0 || measured.weighted(row) > measured.weighted(worst))) {
          worst = row;
        }
      }
      if (worst < 0) {
        break;
      }
      given[worst]++;
      places.add(setting.landNear(points[worst]));
      measured.add(places.size() - 1, places.get(places.size() - 1));
    }
    return start.at(places);
  }

  /** Lowers the radius that reaches all of some points. */
  public Layout forRadius(Layout start, int[] points) {
    return lower(filled(start, points), points, Measurement::radius, Double.POSITIVE_INFINITY);
  }

  /** Lowers the radius for the problem's share, and keeps the rest within any largest radius. */
  public Layout forShare(Layout start) {
    return lower(start, setting.allPoints(), Measurement::cost, problem.maxRadius());
  }

  /** Moves facilities as far inside the standards that they meet as they can go. */
  public Layout forCoverage(Layout layout) {
    Measurement measured = new Measurement(setting, layout);
    List<List<Duty>> duties = noDuties(layout);
    for (int point : setting.allPoints()) {
      DemandPoint demand = setting.point(point);
      boolean covered = demand.population() > 0 && measured.isWithinStandard(point);
      double last =
          Double.isNaN(problem.backupStandard()) ? demand.standard() : problem.backupStandard();
      for (int rank = 0; rank < measured.ranks(point); rank++) {
        double limit = problem.maxRadius() / demand.weight();
        if (covered) {
          limit = Math.min(limit, rank == 0 ? Math.min(last, demand.standard()) : last);
        }
        assign(duties, measured.facility(point, rank), new Duty(point, limit, false));
      }
    }
    return centred(layout, duties);
  }

  private Layout lower(
      Layout start, int[] points, ToDoubleFunction<Measurement> radiusOf, double cap) {
    Layout layout = start;
    Measurement measured = new Measurement(setting, layout, points);
    double radius = radiusOf.applyAsDouble(measured);
    int rounds = Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, EFFORT / points.length));
    for (int round = 0; round < rounds && Double.isFinite(radius); round++) {
      List<List<Duty>> duties = noDuties(layout);
      for (int row = 0; row < points.length; row++) {
        double limit = cap / setting.point(points[row]).weight();
        Duty duty = new Duty(points[row], limit, measured.weighted(row) <= radius);
        for (int rank = 0; rank < measured.ranks(row); rank++) {
          assign(duties, measured.facility(row, rank), duty);
        }
      }
      layout = centred(layout, duties);
      measured = new Measurement(setting, layout, points);
      double before = radius;
      radius = radiusOf.applyAsDouble(measured);
      if (radius >= before * PROGRESS) {
        break;
      }
    }
    return layout;
  }

  private Layout centred(Layout layout, List<List<Duty>> duties) {
    List<Point> places = new ArrayList<>();
    for (int k = 0; k < duties.size(); k++) {
      setting.cancellation().check();
      places.add(centre(duties.get(k), layout.places().get(k)));
    }
    return layout.at(places);
  }

  /**
   * Each point's reach is taken at the radius that the facility has now. With a delay or a fixed
   * limit, reaches do not shrink in step with the radius, so it takes further rounds to settle.
   */
  private Point centre(List<Duty> duties, Point start) {
    Spot spot = setting.space().spot(start);
    double delay = problem.delayAnywhere();
    double radius = 0;
    for (Duty duty : duties) {
      if (duty.inRadius) {
        double distance = delay + setting.space().distance(spot, setting.space().spot(duty.point));
        radius = Math.max(radius, setting.point(duty.point).weight() * distance);
      }
    }
    List<Reach> reaches = new ArrayList<>();
    for (Duty duty : duties) {
      DemandPoint point = setting.point(duty.point);
      double limit = duty.inRadius ? Math.min(duty.limit, radius / point.weight()) : duty.limit;
      if (limit - delay <= limit * LEAST_REACH) {
        return start;
      }
      reaches.add(new Reach(point.location(), setting.space().spot(duty.point), limit - delay));
    }
    return reaches.isEmpty() ? start : OneCentre.of(setting.space(), reaches, start);
  }

  private static List<List<Duty>> noDuties(Layout layout) {
    return layout.places().stream().<List<Duty>>map(place -> new ArrayList<>()).toList();
  }

  private static void assign(List<List<Duty>> duties, int facility, Duty duty) {
    if (facility != Measurement.NOT_NEW && (duty.inRadius || Double.isFinite(duty.limit))) {
      duties.get(facility).add(duty);
    }
  }
}
