package org.pcenter.algorithms.anywhere.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Disc;
import org.pcenter.algorithms.anywhere.internal.geometry.OneCentre;
import org.pcenter.algorithms.anywhere.internal.geometry.Position;
import org.pcenter.algorithms.anywhere.internal.geometry.Positions;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.geometry.Spot;
import org.pcenter.algorithms.anywhere.internal.plans.Layout;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.HeadStart;

/**
 * A question about facilities anywhere, asked at the {@link Positions} of its discs. A site's
 * distance is the least limit whose disc holds it, so no rounding can make the question harder than
 * it is anywhere, and a bound for it holds there too.
 */
final class SiteProblem {
  private final Setting setting;
  private final Problem whole;
  private final int[] points;
  private final List<Disc> discs = new ArrayList<>();
  private final double[] limits;
  private final int[] firstDisc;
  private List<Position> positions;
  private Problem problem;

  private SiteProblem(Setting setting, int[] points) {
    this.setting = setting;
    this.points = points;
    whole = setting.problem();
    limits = new double[3 * points.length];
    firstDisc = new int[points.length + 1];
  }

  /** Returns a problem whose radius can be 0 just if some points can all be within a radius. */
  static SiteProblem reaching(Setting setting, int[] points, double radius) {
    SiteProblem sites = new SiteProblem(setting, points);
    List<DemandPoint> rows = new ArrayList<>();
    double[] widened = new double[points.length];
    for (int row = 0; row < points.length; row++) {
      DemandPoint point = setting.point(points[row]);
      rows.add(new DemandPoint(point.id(), point.location(), point.alpha(), 1, 0));
      widened[row] = radius / point.weight() * Space.WIDENING;
      sites.addDisc(row, radius / point.weight(), point.alpha());
      sites.firstDisc[row + 1] = sites.discs.size();
    }
    sites.problem =
        sites
            .start(rows)
            .table(
                new DistanceTable() {
                  @Override
                  public double toSite(int row, int site) {
                    return sites.toSite(row, site) <= widened[row] ? 0 : 1;
                  }

                  @Override
                  public double toExisting(int row, int facility) {
                    return sites.toExisting(row, facility) <= widened[row] ? 0 : 1;
                  }
                })
            .build();
    return sites;
  }

  /**
   * Returns the problem of the most coverage, under the whole problem's largest radius.
   *
   * @param rows for each of the points, what stands there, with its population and standard
   */
  static SiteProblem covering(
      Setting setting, int[] points, List<DemandPoint> rows, double backupStandard) {
    SiteProblem sites = new SiteProblem(setting, points);
    double cap = setting.problem().maxRadius();
    boolean backup = !Double.isNaN(backupStandard);
    for (int row = 0; row < points.length; row++) {
      DemandPoint point = rows.get(row);
      if (point.population() > 0) {
        sites.addDisc(row, point.standard(), backup ? 1 : point.alpha());
        if (backup) {
          sites.addDisc(row, backupStandard, point.alpha());
        }
      }
      if (Double.isFinite(cap)) {
        sites.addDisc(row, cap / point.weight(), point.alpha());
      }
      sites.firstDisc[row + 1] = sites.discs.size();
    }
    sites.problem =
        sites
            .start(rows)
            .objective(Objective.COVERAGE)
            .backupStandard(backupStandard)
            .maxRadius(cap)
            .table(
                new DistanceTable() {
                  @Override
                  public double toSite(int row, int site) {
                    return sites.toSite(row, site);
                  }

                  @Override
                  public double toExisting(int row, int facility) {
                    return sites.toExisting(row, facility);
                  }
                })
            .build();
    return sites;
  }

  Problem problem() {
    return problem;
  }

  /** Returns a plan of this problem as one of the whole. */
  Layout layout(Plan plan) {
    return new Layout(
        plan.facilities().stream()
            .filter(facility -> !positions.isEmpty())
            .map(facility -> OneCentre.of(setting.space(), positions.get(facility.site()), discs))
            .toList(),
        plan.closed());
  }

  /** Returns a start with each facility of a layout at the site that has most of its discs. */
  HeadStart startFrom(Layout layout) {
    if (layout == null || positions.isEmpty()) {
      return HeadStart.NONE;
    }
    List<Facility> facilities =
        layout.places().stream()
            .limit((long) problem.p() + layout.closed().size() - whole.closures().cuts())
            .map(place -> Facility.atSite(problem, siteLike(setting.space().spot(place))))
            .toList();
    return HeadStart.of(List.of(Plan.of(facilities).closing(layout.closed())), 0, List.of());
  }

  private int siteLike(Spot spot) {
    setting.cancellation().check();
    int[] own = IntStream.range(0, discs.size()).filter(k -> discs.get(k).holds(spot)).toArray();
    int best = 0;
    int fewest = own.length;
    for (int site = 0; site < positions.size() && fewest > 0; site++) {
      BitSet held = positions.get(site).discs();
      int lost = 0;
      for (int k = 0; k < own.length && lost < fewest; k++) {
        lost += held.get(own[k]) ? 0 : 1;
      }
      best = lost < fewest ? site : best;
      fewest = Math.min(fewest, lost);
    }
    return best;
  }

  /** Adds a disc, unless facilities that never close meet the need already. */
  private void addDisc(int row, double limit, int need) {
    long met =
        IntStream.range(0, whole.existing().size())
            .filter(k -> !whole.closures().any() || whole.existing().get(k).kept())
            .filter(k -> toExisting(row, k) <= limit)
            .count();
    if (met < need) {
      limits[discs.size()] = Math.min(limit, Double.MAX_VALUE / 2);
      setting.space().disc(points[row], limit).ifPresent(discs::add);
    }
  }

  private Problem.Builder start(List<DemandPoint> rows) {
    positions = Positions.of(setting.space(), discs, setting.cancellation());
    List<Site> sites = new ArrayList<>();
    // Where no position reaches anything, one site that does not either keeps the problem usual.
    for (int k = 0; k < Math.max(1, positions.size()); k++) {
      sites.add(
          new Site(
              "position " + k,
              positions.isEmpty() ? rows.get(0).location() : positions.get(k).place(),
              Site.Status.CANDIDATE,
              Site.UNLIMITED));
    }
    List<ExistingFacility> existing = new ArrayList<>();
    for (ExistingFacility it : whole.existing()) {
      existing.add(
          new ExistingFacility(
              "existing " + existing.size(), it.location(), it.capacity(), 0, it.kept()));
    }
    return Problem.builder(rows)
        .sites(sites)
        .existing(existing)
        .closures(whole.closures())
        .geographic(whole.isGeographic())
        .p((int) Math.min(whole.p(), rows.stream().mapToLong(DemandPoint::alpha).sum()));
  }

  private double toSite(int row, int site) {
    double least = Double.POSITIVE_INFINITY;
    for (int disc = firstDisc[row]; disc < firstDisc[row + 1] && !positions.isEmpty(); disc++) {
      if (limits[disc] < least && positions.get(site).discs().get(disc)) {
        least = limits[disc];
      }
    }
    return least;
  }

  private double toExisting(int row, int facility) {
    return whole.distanceToExisting(points[row], facility);
  }
}
