package org.pcenter.map.projection;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Land;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.cover.Surface;
import org.pcenter.model.Lands;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.FacilityNames;

/** A scenario's places, land and backdrop on a flat map. */
public final class ProjectedStudy {
  /** An edge of land that spans more degrees is drawn in parts, as the projection bends it. */
  private static final double STRAIGHT_DEGREES = 0.1;

  private static final int CIRCLE_CORNERS = 180;

  public final Scenario scenario;
  public final Study study;
  public final Projection projection;

  /** For each kind, pairs of east and north; NaN for a place without coordinates. */
  public final Map<PlaceKind, double[]> positions = new EnumMap<>(PlaceKind.class);

  /** The demand points with an alpha of 2 or more. */
  public final BitSet needsBackup = new BitSet();

  /** The hosts that must get a facility. */
  public final BitSet required = new BitSet();

  /** The hosts that must not, barred sites included. */
  public final BitSet forbidden = new BitSet();

  /** Where the existing facilities stand today that the scenario puts elsewhere. */
  public final List<double[]> formerPositions;

  /** The listed sites on which the land allows no facility. */
  public final BitSet barredSites = new BitSet();

  public final List<Figure> allowedLand;
  public final List<Figure> forbiddenLand;

  /** The backdrop's outlines, in the study's order. */
  public final List<Figure> outlines;

  /** The extent of what the whole map shows. */
  public final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();

  public final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();

  /** About how far neighbouring demand points are apart, where there are any. */
  public final double spacing;

  private final FacilityNames names;

  /** Projects a snapshot. */
  public ProjectedStudy(Scenario scenario) {
    this.scenario = scenario;
    study = Studies.of(scenario);
    projection = Projection.of(study);
    names = FacilityNames.of(scenario);
    Overrides overrides = Overrides.of(scenario);
    formerPositions =
        overrides.moved().stream().map(Studies::location).map(projection::project).toList();
    for (PlaceKind kind : PlaceKind.values()) {
      positions.put(kind, projection.project(kind.of(study).stream().map(overrides::location)));
    }
    include(PlaceKind.DEMAND, Double.POSITIVE_INFINITY);
    include(PlaceKind.SITES, Double.POSITIVE_INFINITY);
    // Far-off existing facilities would shrink the area that matters to a dot.
    include(PlaceKind.EXISTING, eastings.getCount() <= 1 ? Double.POSITIVE_INFINITY : span());
    for (int i = 0; i < demandCount(); i++) {
      needsBackup.set(i, overrides.alpha(study.getDemand().get(i)) > 1);
    }
    spacing = spacing();
    Land land = Lands.of(scenario);
    allowedLand = land.allowed().stream().map(this::rings).toList();
    forbiddenLand = land.forbidden().stream().map(this::rings).toList();
    markHosts(land, overrides);
    outlines =
        study.getBackdrop().stream()
            .map(outline -> Figure.of(projection.project(outline.getCoordinates())))
            .toList();
  }

  /** Returns whether there is anything to draw. */
  public boolean hasCoordinates() {
    return eastings.getCount() > 0;
  }

  /** Returns the name of an existing facility, open or closed. */
  public String existingName(String id) {
    return names.existing(id);
  }

  public int demandCount() {
    return positions.get(PlaceKind.DEMAND).length / 2;
  }

  /** Returns the mean position of the places. */
  public Point middle() {
    return unproject(eastings.getAverage(), northings.getAverage());
  }

  /** Returns the longer side of the extent. */
  public double span() {
    return Math.max(eastings.getMax() - eastings.getMin(), northings.getMax() - northings.getMin());
  }

  /** Returns the list whose rows {@link #required} and {@link #forbidden} name. */
  public PlaceKind hosts() {
    return scenario.getPlacement() == Placement.SITES ? PlaceKind.SITES : PlaceKind.DEMAND;
  }

  public double[] project(Point point) {
    return projection.project(point);
  }

  public Point unproject(double east, double north) {
    return projection.unproject(east, north);
  }

  /** Returns the outline of what lies within a distance of a place, if coordinates tell that. */
  public Optional<Figure> reachOutline(Point centre, double radius) {
    DistanceKind kind = scenario.getDistance();
    int corners =
        switch (kind) {
          case EUCLIDEAN, ROUNDED, GREAT_CIRCLE -> CIRCLE_CORNERS;
          case MANHATTAN -> 4;
          default -> 0;
        };
    double reach = radius / Studies.unitScale(scenario);
    Surface measured = kind == DistanceKind.GREAT_CIRCLE ? Surface.SPHERE : Surface.PLANE;
    boolean wholeEarth = measured == Surface.SPHERE && reach >= Math.PI * Metric.EARTH_RADIUS_KM;
    return corners == 0 || centre == null || wholeEarth
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                projection.project(
                    IntStream.range(0, corners)
                        .mapToObj(
                            k ->
                                measured.move(
                                    centre,
                                    reach * Math.cos(2 * Math.PI * k / corners),
                                    reach * Math.sin(2 * Math.PI * k / corners))))));
  }

  public String scaleUnit() {
    return study.isGeographic() ? "km" : study.getCoordinateUnit();
  }

  /** Widens the extent to the places of a kind that are within a distance of its middle. */
  private void include(PlaceKind kind, double within) {
    double east = hasCoordinates() ? (eastings.getMin() + eastings.getMax()) / 2 : 0;
    double north = hasCoordinates() ? (northings.getMin() + northings.getMax()) / 2 : 0;
    double[] at = positions.get(kind);
    for (int k = 0; k < at.length; k += 2) {
      if (Math.max(Math.abs(at[k] - east), Math.abs(at[k + 1] - north)) <= within) {
        eastings.accept(at[k]);
        northings.accept(at[k + 1]);
      }
    }
  }

  /** Shares among the points the squares of a coarse grid that hold any. */
  private double spacing() {
    double[] at = positions.get(PlaceKind.DEMAND);
    int side = 1 + (int) (Math.sqrt(demandCount()) / 1.5);
    double square = span() / side;
    BitSet filled = new BitSet();
    for (int k = 0; k < at.length; k += 2) {
      filled.set(
          ((int) ((at[k] - eastings.getMin()) / square)) * (side + 1)
              + (int) ((at[k + 1] - northings.getMin()) / square));
    }
    return square > 0 && at.length > 0
        ? square * Math.sqrt(filled.cardinality() / (double) demandCount())
        : Double.POSITIVE_INFINITY;
  }

  private void markHosts(Land land, Overrides overrides) {
    for (int row = 0; row < study.getSites().size(); row++) {
      Point at = Studies.location(study.getSites().get(row));
      barredSites.set(row, at != null && !land.allows(at));
    }
    List<? extends Host> hosts = Studies.hosts(scenario);
    for (int row = 0; row < hosts.size(); row++) {
      SiteStatus status = overrides.status(hosts.get(row));

      required.set(row, status == SiteStatus.REQUIRED);
      forbidden.set(
          row,
          status == SiteStatus.FORBIDDEN || (hosts() == PlaceKind.SITES && barredSites.get(row)));
    }
  }

  private Figure rings(Land.Polygon polygon) {
    return new Figure(
        polygon.rings().stream()
            .map(
                ring ->
                    projection.project(
                        IntStream.range(0, ring.size())
                            .mapToObj(
                                k -> new Land.Edge(ring.get(k), ring.get((k + 1) % ring.size())))
                            .flatMap(this::corners)))
            .toList());
  }

  private Stream<Point> corners(Land.Edge edge) {
    int parts =
        study.isGeographic()
            ? 1 + (int) (Metric.EUCLIDEAN.distance(edge.from(), edge.to()) / STRAIGHT_DEGREES)
            : 1;
    return IntStream.range(0, parts).mapToObj(k -> edge.at((double) k / parts));
  }
}
