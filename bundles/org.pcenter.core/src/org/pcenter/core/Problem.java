package org.pcenter.core;

import static org.pcenter.core.ProblemChecks.require;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * An immutable siting problem: place at most p new facilities so as to minimise the cost of its
 * {@link Objective}. By default that is the radius, the largest weighted distance from a demand
 * point to its alpha-th nearest facility.
 */
public final class Problem {
  private final List<DemandPoint> demand;
  private final List<Site> sites;
  private final List<ExistingFacility> existing;
  private final int p;
  private final boolean anywhere;
  private final double minSeparation;
  private final List<Facility> fixed;
  private final DoubleFunction<String> wording;
  private final double unitScale;
  private final Metric metric;
  private final DistanceTable table;
  private final boolean geographic;
  private final boolean capacitated;
  private final Objective objective;
  private final double maxRadius;
  private final double backupStandard;
  private final Closures closures;
  private final double delayAnywhere;
  private final Land land;
  private final double[] siteDelays;
  private final double totalPopulation;
  private final double[] demandCoordinates;
  private final double[] siteCoordinates;

  private Problem(Builder builder) {
    demand = builder.demand;
    sites = builder.sites;
    existing = builder.existing;
    p = builder.p;
    anywhere = builder.anywhere;
    minSeparation = builder.minSeparation;
    fixed = builder.fixed;
    wording = builder.wording;
    unitScale = builder.table == null ? builder.unitScale : 1;
    table = builder.table;
    metric = table == null ? builder.metric : null;
    geographic = metric == null ? builder.geographic : metric == Metric.GREAT_CIRCLE;
    capacitated =
        sites.stream().anyMatch(site -> Double.isFinite(site.capacity()))
            || existing.stream().anyMatch(facility -> Double.isFinite(facility.capacity()));
    require(
        !anywhere || !capacitated,
        "Capacities apply only where facilities go at sites or demand points");
    objective = builder.objective;
    maxRadius = builder.maxRadius;
    backupStandard = builder.backupStandard;
    closures = builder.closures;
    delayAnywhere = anywhere ? builder.delayAnywhere : 0;
    land = anywhere ? builder.land : Land.EVERYWHERE;
    siteDelays =
        sites.stream().anyMatch(site -> site.delay() > 0)
            ? sites.stream().mapToDouble(Site::delay).toArray()
            : null;
    totalPopulation = demand.stream().mapToDouble(DemandPoint::population).sum();
    require(!demand.isEmpty(), "There are no demand points");
    ProblemChecks.requireSoundQuestion(this);
    require(p >= 0, "p must be 0 or more");
    require(
        minSeparation >= 0 && Double.isFinite(minSeparation),
        "The minimum separation must be 0 or more");
    require(
        !anywhere || metric == Metric.EUCLIDEAN || metric == Metric.GREAT_CIRCLE,
        "Facilities can go anywhere only with Euclidean or great-circle distance");
    if (metric != null || minSeparation > 0) {
      ProblemChecks.requireLocations(
          this, metric != null ? "the distance" : "a minimum separation");
    }
    demandCoordinates = metric == null ? null : pack(demand, Problem::located);
    siteCoordinates = metric == null ? null : pack(sites, Site::location);
  }

  /** Starts a problem with Euclidean distance, p = 1, no sites and no existing facilities. */
  public static Builder builder(List<DemandPoint> demand) {
    return new Builder(demand);
  }

  /** Starts a variation of this problem. A distance table keeps its indexes. */
  public Builder toBuilder() {
    Builder builder = builder(demand).sites(sites).existing(existing).p(p);
    builder.anywhere = anywhere;
    builder.metric = metric;
    builder.table = table;
    builder.minSeparation = minSeparation;
    builder.fixed = fixed;

    return builder
        .geographic(geographic)
        .unit(unitScale, wording)
        .objective(objective)
        .maxRadius(maxRadius)
        .backupStandard(backupStandard)
        .closures(closures)
        .delayAnywhere(delayAnywhere)
        .land(land);
  }

  /** Returns this problem in its metric's own unit, which is how every algorithm gets it. */
  public Problem unscaled() {
    if (unitScale == 1) {
      return this;
    }
    Builder builder =
        Variations.dividedBy(this, unitScale).unit(1, own -> inWords(own * unitScale));
    builder.minSeparation = minSeparation / unitScale;

    return builder.build();
  }

  /** Returns how many of the user's units make one of the metric's; 1 for every algorithm. */
  public double unitScale() {
    return unitScale;
  }

  public List<DemandPoint> demand() {
    return demand;
  }

  /** Returns where new facilities may go; empty if they may go anywhere. */
  public List<Site> sites() {
    return sites;
  }

  public List<ExistingFacility> existing() {
    return existing;
  }

  /** Returns the most new facilities that a plan may have. */
  public int p() {
    return p;
  }

  /** Returns whether new facilities may stand anywhere in the plane or on the sphere. */
  public boolean isAnywhere() {
    return anywhere;
  }

  /** Returns how far a new facility must stand from every other facility; 0 for no such rule. */
  public double minSeparation() {
    return minSeparation;
  }

  /** Returns the new facilities that every plan must have; none for every algorithm. */
  public List<Facility> fixed() {
    return fixed;
  }

  /**
   * Returns the metric, or nothing if distances are looked up. At sites, delays make them so: the
   * coordinates then no longer tell the distance.
   */
  public Optional<Metric> metric() {
    return Optional.ofNullable(metric).filter(any -> anywhere || !hasDelays());
  }

  /** Returns the metric of the way alone, to which any delay is added; nothing for a table. */
  public Optional<Metric> travelMetric() {
    return Optional.ofNullable(metric);
  }

  /** Returns a distance of this problem in the user's unit, for messages. */
  public String inWords(double distance) {
    return wording.apply(distance);
  }

  public Objective objective() {
    return objective;
  }

  /** Returns the weighted distance that no point may exceed; infinite for no such rule. */
  public double maxRadius() {
    return maxRadius;
  }

  /** Returns the standard for a point's last facility, if its own is for the nearest; else NaN. */
  public double backupStandard() {
    return backupStandard;
  }

  public Closures closures() {
    return closures;
  }

  /** Returns the delay of a new facility that may stand anywhere. */
  public double delayAnywhere() {
    return delayAnywhere;
  }

  /** Returns the land for facilities that may stand anywhere. At sites, their status says it. */
  public Land land() {
    return land;
  }

  /** Returns whether any facility has a turnout time. */
  public boolean hasDelays() {
    return siteDelays != null
        || delayAnywhere > 0
        || existing.stream().anyMatch(facility -> facility.delay() > 0);
  }

  public double totalPopulation() {
    return totalPopulation;
  }

  /** Returns what a plan's cost and a proved bound on it amount to; either may be infinite. */
  public Status status(double cost, double lowerBound) {
    return objective.kind() == Objective.Kind.COVERAGE && Double.isFinite(cost)
        ? lowerBound >= cost - objective.tolerance(cost, totalPopulation)
            ? Status.OPTIMAL
            : Status.FEASIBLE
        : Status.of(cost, lowerBound);
  }

  /**
   * Returns the problem that is left once some existing facilities have closed: without them, with
   * a further new facility for each that moves, and with nothing more to close.
   */
  public Problem without(Collection<Integer> closed) {
    return closed.isEmpty() && !closures.any() ? this : Variations.without(this, table, closed);
  }

  /** Returns whether a capacity applies. The radius is then to the assigned facilities. */
  public boolean hasCapacities() {
    return capacitated;
  }

  /** Returns whether coordinates are measured as longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns the unweighted distance with the site's delay; infinite if there is no route. */
  public double distanceToSite(int point, int site) {
    double way =
        table != null
            ? table.toSite(point, site)
            : measure(point, siteCoordinates[2 * site], siteCoordinates[2 * site + 1]);
    return siteDelays == null ? way : way + siteDelays[site];
  }

  /** Returns the unweighted distance with the facility's delay; infinite if there is no route. */
  public double distanceToExisting(int point, int facility) {
    ExistingFacility open = existing.get(facility);
    return open.delay()
        + (table != null
            ? table.toExisting(point, facility)
            : measure(point, open.location().x(), open.location().y()));
  }

  /** Returns the unweighted distance with the facility's delay; infinite if there is no route. */
  public double distance(int point, Facility facility) {
    return anywhere
        ? delayAnywhere + measure(point, facility.location().x(), facility.location().y())
        : distanceToSite(point, facility.site());
  }

  /** Returns the distance that the minimum separation limits: always as the crow flies. */
  public double separation(Point a, Point b) {
    return unitScale * (geographic ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN).distance(a, b);
  }

  private double measure(int point, double x, double y) {
    return unitScale
        * metric.distance(demandCoordinates[2 * point], demandCoordinates[2 * point + 1], x, y);
  }

  private static Point located(DemandPoint point) {
    if (point.location() == null) {
      throw new IllegalArgumentException(
          "Demand point " + point.id() + " has no coordinates, which the distance needs");
    }
    return point.location();
  }

  private static <T> double[] pack(List<T> places, Function<T, Point> locationOf) {
    double[] packed = new double[2 * places.size()];
    for (int i = 0; i < places.size(); i++) {
      Point location = locationOf.apply(places.get(i));
      packed[2 * i] = location.x();
      packed[2 * i + 1] = location.y();
    }
    return packed;
  }

  /** Collects the parts of a problem. */
  public static final class Builder {
    private List<DemandPoint> demand;
    private List<Site> sites = List.of();
    private List<ExistingFacility> existing = List.of();
    private int p = 1;
    private boolean anywhere;
    private double minSeparation;
    private List<Facility> fixed = List.of();
    private DoubleFunction<String> wording = Words::number;
    private double unitScale = 1;
    private Objective objective = Objective.RADIUS;
    private double maxRadius = Double.POSITIVE_INFINITY;
    private double backupStandard = Double.NaN;
    private Closures closures = Closures.NONE;
    private double delayAnywhere;
    private Land land = Land.EVERYWHERE;
    private Metric metric = Metric.EUCLIDEAN;
    private DistanceTable table;
    private boolean geographic;

    private Builder(List<DemandPoint> demand) {
      this.demand = List.copyOf(demand);
    }

    /** Replaces the demand points. */
    public Builder demand(List<DemandPoint> points) {
      demand = List.copyOf(points);
      return this;
    }

    /** Allows new facilities at these sites only. */
    public Builder sites(List<Site> allowed) {
      sites = List.copyOf(allowed);
      anywhere = false;
      return this;
    }

    Builder replaceSites(List<Site> same) {
      return anywhere ? this : sites(same);
    }

    /** Allows new facilities anywhere. */
    public Builder anywhere() {
      sites = List.of();
      anywhere = true;
      return this;
    }

    /** Sets the facilities that are open already. */
    public Builder existing(List<ExistingFacility> open) {
      existing = List.copyOf(open);
      return this;
    }

    /** Sets the most new facilities that a plan may have. */
    public Builder p(int newFacilities) {
      p = newFacilities;
      return this;
    }

    /** Sets the new facilities that every plan must have. They count toward p. */
    public Builder fixed(List<Facility> facilities) {
      fixed = List.copyOf(facilities);
      return this;
    }

    /** Sets how far a new facility must stand from every other facility. */
    public Builder minSeparation(double distance) {
      minSeparation = distance;

      return this;
    }

    /** Sets how many of the user's units make one of the metric's, and how a distance reads. */
    public Builder unit(double factor, DoubleFunction<String> inWords) {
      wording = inWords;
      unitScale = factor;
      return this;
    }

    /** Sets what makes a plan best. */
    public Builder objective(Objective chosen) {
      objective = Objects.requireNonNull(chosen);
      return this;
    }

    /** Sets the weighted distance that no point may exceed; infinite for none. */
    public Builder maxRadius(double distance) {
      maxRadius = distance;
      return this;
    }

    /** Sets the standard for a point's last facility; NaN for none. */
    public Builder backupStandard(double distance) {
      backupStandard = distance;
      return this;
    }

    /** Sets how many existing facilities move or close. */
    public Builder closures(Closures allowed) {
      closures = Objects.requireNonNull(allowed);
      return this;
    }

    /** Sets the delay of new facilities that may stand anywhere. */
    public Builder delayAnywhere(double delay) {
      delayAnywhere = delay;
      return this;
    }

    /** Sets the land for new facilities that may stand anywhere. */
    public Builder land(Land open) {
      land = Objects.requireNonNull(open);
      return this;
    }

    /** Measures distances on the coordinates. */
    public Builder metric(Metric chosen) {
      metric = Objects.requireNonNull(chosen);
      table = null;
      return this;
    }

    /** Looks distances up. */
    public Builder table(DistanceTable distances) {
      table = Objects.requireNonNull(distances);
      return this;
    }

    /**
     * Says whether coordinates are longitude and latitude. A metric, if one is used, decides that.
     */
    public Builder geographic(boolean lonLat) {
      geographic = lonLat;
      return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException with a message for the user, if the parts do not fit
     */
    public Problem build() {
      return new Problem(this);
    }
  }
}
