package org.pcenter.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.Feature;

/** Draws small problems with random mixes of the rules, on awkward sets of points. */
public final class RandomProblems {
  private final Random random;
  private final Set<Feature> allowed;
  private final List<Feature> spaces;
  private final RandomQuestions questions;

  /** Prepares to draw problems that have no features but these. */
  public RandomProblems(long seed, Set<Feature> allowed) {
    random = new Random(seed);
    this.allowed = allowed;
    questions = new RandomQuestions(random, allowed);
    spaces =
        Stream.of(
                Feature.AT_SITES,
                Feature.AT_SITES,
                Feature.ANYWHERE_IN_PLANE,
                Feature.ANYWHERE_ON_SPHERE)
            .filter(allowed::contains)
            .toList();
    if (spaces.isEmpty()) {
      throw new InputException(
          "The algorithm supports no place for facilities: it needs AT_SITES or one of the ANYWHERE"
              + " features.");
    }
  }

  /** Returns a problem that is small enough for {@link ExhaustiveSearch}. */
  public Problem small() {
    return smallWith();
  }

  /** Returns a small problem with at least these features, which must be able to occur together. */
  public Problem smallWith(Feature... wanted) {
    if (!allowed.containsAll(List.of(wanted))) {
      throw new IllegalArgumentException("Not all are allowed: " + List.of(wanted));
    }
    while (true) {
      Problem problem = questions.askOf(draw());
      Set<Feature> features = Feature.of(problem);
      if (allowed.containsAll(features) && features.containsAll(List.of(wanted))) {
        return problem;
      }
    }
  }

  /**
   * Returns a small problem whose capacities some loads fill, or miss, by the last unit. Loads run
   * from 1 to 1e9 of a unit that is 1 or a decimal fraction. Needs sites and capacities.
   */
  public Problem tightlyLoaded() {
    while (true) {
      Problem problem = questions.askOf(drawTightlyLoaded());
      if (allowed.containsAll(Feature.of(problem))) {
        return problem;
      }
    }
  }

  /** Returns a plain problem on evenly scattered points, which is hard for its size. */
  public Problem scattered(int size, int p) {
    List<DemandPoint> demand =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new DemandPoint(
                        "D" + i,
                        new Point(10 * random.nextDouble(), 10 * random.nextDouble()),
                        1,
                        1,
                        1))
            .toList();
    Problem.Builder builder = Problem.builder(demand).p(p);
    if (spaces.get(0) == Feature.AT_SITES) {
      return builder
          .sites(
              demand.stream()
                  .map(point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
                  .toList())
          .build();
    }
    return builder
        .anywhere()
        .metric(spaces.get(0) == Feature.ANYWHERE_IN_PLANE ? Metric.EUCLIDEAN : Metric.GREAT_CIRCLE)
        .build();
  }

  private Problem drawTightlyLoaded() {
    Supplier<Point> places = () -> new Point(random.nextInt(100), random.nextInt(100));
    List<DemandPoint> points = demand(4 + random.nextInt(4), places);
    TightLoads loads = new TightLoads(random, points.size());
    List<DemandPoint> demand = new ArrayList<>();
    for (DemandPoint point : points) {
      demand.add(
          new DemandPoint(
              point.id(),
              point.location(),
              point.alpha(),
              point.weight(),
              loads.load(demand.size())));
    }
    int p = 2 + random.nextInt(2);
    int existing = uses(Feature.EXISTING_FACILITIES, 4) ? 1 : 0;
    double[] capacities = loads.capacities(demand, p + existing, p + existing + random.nextInt(3));
    int limit = uses(Feature.SITE_LIMITS, 1) && random.nextInt(4) > 0 ? 1 : Site.UNLIMITED;
    return Problem.builder(demand)
        .p(p)
        .existing(
            IntStream.range(0, existing)
                .mapToObj(k -> new ExistingFacility("E" + k, places.get(), capacities[k]))
                .toList())
        .sites(
            IntStream.range(existing, capacities.length)
                .mapToObj(
                    j ->
                        new Site(
                            "S" + j, places.get(), Site.Status.CANDIDATE, limit, capacities[j]))
                .toList())
        .build();
  }

  private Problem draw() {
    Feature space = spaces.get(random.nextInt(spaces.size()));
    boolean atSites = space == Feature.AT_SITES;
    boolean sphere = space == Feature.ANYWHERE_ON_SPHERE || (atSites && random.nextInt(6) == 0);
    boolean capacities = atSites && uses(Feature.CAPACITIES, 4);
    Supplier<Point> places = places(sphere);
    List<DemandPoint> demand = demand(1 + random.nextInt(atSites && !capacities ? 9 : 6), places);
    int p = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(atSites && !capacities ? 4 : 3);
    Problem.Builder builder =
        Problem.builder(demand)
            .p(p)
            .anywhere()
            .geographic(sphere)
            .metric(sphere ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN);
    List<Site> sites = atSites ? sites(demand, places, capacities) : List.of();
    int standing = uses(Feature.EXISTING_FACILITIES, 2) ? 1 + random.nextInt(2) : 0;
    if (standing > 0 && (uses(Feature.MOVES, 2) || uses(Feature.CLOSURES, 2))) {
      // More to choose from when some close, and fewer new ones to keep the search short.
      standing += capacities ? 1 : 2;
      builder.p(Math.max(0, p - 1));
    }
    List<ExistingFacility> existing = existing(sites, places, capacities, standing);
    builder.existing(existing);
    if (atSites) {
      builder.sites(sites);
      switch (sphere ? 0 : random.nextInt(5)) {
        case 1 -> builder.metric(Metric.ROUNDED);
        case 2 -> builder.metric(Metric.MANHATTAN);
        case 3 -> builder.table(table(demand.size(), sites.size(), existing.size()));
        default -> builder.geographic(sphere);
      }
    }
    return separated(builder, atSites, sphere, places);
  }

  private Problem separated(
      Problem.Builder builder, boolean atSites, boolean sphere, Supplier<Point> places) {
    if (uses(
        atSites ? Feature.SEPARATION_AT_SITES : Feature.SEPARATION_ANYWHERE, atSites ? 4 : 12)) {
      builder.minSeparation(
          (sphere ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN).distance(places.get(), places.get())
              / (1 + random.nextInt(2)));
    }
    return builder.build();
  }

  private List<DemandPoint> demand(int size, Supplier<Point> places) {
    int alpha = uses(Feature.ALPHA, 2) ? 2 + random.nextInt(4) / 3 : 1;
    boolean perPoint = alpha > 1 && uses(Feature.ALPHA_PER_POINT, 2);
    boolean weights = uses(Feature.WEIGHTS, 3);
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new DemandPoint(
                    "D" + i,
                    places.get(),
                    perPoint ? 1 + random.nextInt(alpha) : alpha,
                    weights ? (1 + random.nextInt(8)) / 2.0 : 1,
                    random.nextInt(6)))
        .toList();
  }

  private List<Site> sites(List<DemandPoint> demand, Supplier<Point> places, boolean capacities) {
    boolean atDemand = random.nextBoolean();
    boolean limits = uses(Feature.SITE_LIMITS, 2);
    boolean required = uses(Feature.REQUIRED_SITES, 4);
    boolean forbidden = uses(Feature.FORBIDDEN_SITES, 3);
    List<Site> sites = new ArrayList<>();
    for (int j = atDemand ? demand.size() - 1 : random.nextInt(7); j >= 0; j--) {
      int luck = random.nextInt(5);
      Site.Status status =
          required && luck == 0
              ? Site.Status.REQUIRED
              : forbidden && luck == 1 ? Site.Status.FORBIDDEN : Site.Status.CANDIDATE;
      sites.add(
          new Site(
              "S" + j,
              atDemand ? demand.get(j).location() : places.get(),
              status,
              limits ? 1 + random.nextInt(4) / 3 : Site.UNLIMITED,
              capacity(capacities)));
    }
    return sites;
  }

  private List<ExistingFacility> existing(
      List<Site> sites, Supplier<Point> places, boolean capacities, int count) {
    List<ExistingFacility> existing = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      boolean atSite = k < sites.size() && random.nextBoolean();
      existing.add(
          new ExistingFacility(
              atSite ? sites.get(k).id() : "E" + k,
              atSite ? sites.get(k).location() : places.get(),
              capacity(capacities)));
    }
    return existing;
  }

  private double capacity(boolean limited) {
    return limited && random.nextInt(8) > 0 ? 3 + random.nextInt(10) : Double.POSITIVE_INFINITY;
  }

  /** An asymmetric table, with some pairs unreachable. */
  private DistanceTable table(int points, int sites, int existing) {
    int unreachable = random.nextInt(4);
    double[] values =
        random
            .ints((long) points * (sites + existing), 0, 20)
            .mapToDouble(value -> value < 3 * unreachable ? Double.POSITIVE_INFINITY : 19 - value)
            .toArray();
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return values[site * points + point];
      }

      @Override
      public double toExisting(int point, int facility) {
        return toSite(point, sites + facility);
      }
    };
  }

  /** Scattered, repeated, collinear or cocircular; far from the origin, or across the date line. */
  private Supplier<Point> places(boolean sphere) {
    int pattern = random.nextInt(4);
    int frame = random.nextInt(4);
    return () -> {
      int k = random.nextInt(12);
      int[] circle = {5, 4, 3, 0, -3, -4, -5, -4, -3, 0, 3, 4};
      Point point =
          switch (pattern) {
            case 0 -> new Point(10 * random.nextDouble() - 5, 10 * random.nextDouble() - 5);
            case 1 -> new Point(k % 4, k % 3);
            case 2 -> new Point(k - 6, 0.5 * (k - 6));
            default -> new Point(circle[k], circle[(k + 9) % 12]);
          };
      if (!sphere) {
        return frame == 0 ? new Point(point.x() + 4_500_000, point.y() + 7_200_000) : point;
      }
      return switch (frame) {
        case 0 -> new Point(Math.IEEEremainder(point.x() + 180, 360), point.y() - 17);
        case 1 -> new Point(30 * point.x(), 84 + point.y());
        case 2 -> new Point(point.x() / 100 - 2, point.y() / 100 + 53);
        default -> new Point(4 * point.x(), 4 * point.y());
      };
    };
  }

  private boolean uses(Feature feature, int oneIn) {
    return allowed.contains(feature) && random.nextInt(oneIn) == 0;
  }
}
