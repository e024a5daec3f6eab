package org.pcenter.map.projection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Land;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.cover.Surface;
import org.pcenter.model.Lands;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Outline;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;

/**
 * A study's places on a flat map. Longitude and latitude are drawn in the azimuthal equidistant
 * projection about the middle of the demand, which keeps shapes and the scale true across a region.
 */
public final class ProjectedStudy {
  /** An edge of land that spans more degrees is drawn in parts, as the projection bends it. */
  private static final double STRAIGHT_DEGREES = 0.1;

  public final Scenario scenario;
  public final Study study;

  /** For each part, pairs of east and north; NaN for a place without coordinates. */
  public final Map<PlaceKind, double[]> positions = new EnumMap<>(PlaceKind.class);

  public final boolean[] needsBackup;
  public final boolean anyNeedsBackup;

  /** The hosts that are required or forbidden. */
  public final int[] ruledHosts;

  /** The listed sites on which the land allows no facility. */
  public final BitSet barredSites = new BitSet();

  /** Areas, and for each of them its rings. */
  public final List<List<double[]>> allowedLand;

  public final List<List<double[]>> forbiddenLand;

  public final List<double[]> outlines;
  public final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();
  public final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();
  private final Surface surface;
  private final Point origin;

  /** Projects a snapshot. */
  public ProjectedStudy(Scenario scenario) {
    this.scenario = scenario;
    study = Studies.of(scenario);
    surface = study.isGeographic() ? Surface.SPHERE : Surface.PLANE;
    origin = study.isGeographic() ? middle(study) : new Point(0, 0);
    for (PlaceKind part : PlaceKind.values()) {
      double[] at =
          part.of(study).stream()
              .flatMapToDouble(place -> Arrays.stream(project(Studies.location(place))))
              .toArray();
      positions.put(part, at);
      // Far-off existing facilities would shrink the area that matters to a dot.
      for (int k = 0;
          k < at.length && (part != PlaceKind.EXISTING || eastings.getCount() <= 1);
          k += 2) {
        if (!Double.isNaN(at[k])) {
          eastings.accept(at[k]);
          northings.accept(at[k + 1]);
        }
      }
    }
    needsBackup = new boolean[study.getDemand().size()];
    IntStream.range(0, needsBackup.length)
        .forEach(
            i ->
                needsBackup[i] =
                    Objects.requireNonNullElse(
                            study.getDemand().get(i).getAlpha(), scenario.getAlpha())
                        > 1);
    anyNeedsBackup = IntStream.range(0, needsBackup.length).anyMatch(i -> needsBackup[i]);
    List<? extends Host> hosts = Studies.hosts(scenario);
    ruledHosts =
        IntStream.range(0, hosts.size())
            .filter(row -> hosts.get(row).getStatus() != SiteStatus.CANDIDATE)
            .toArray();
    Land rules = Lands.of(scenario);
    allowedLand = rules.allowed().stream().map(this::rings).toList();
    forbiddenLand = rules.forbidden().stream().map(this::rings).toList();
    barSites(rules);
    outlines =
        study.getBackdrop().stream()
            .map(Outline::getCoordinates)
            .map(
                xy ->
                    IntStream.range(0, xy.length / 2)
                        .boxed()
                        .flatMapToDouble(
                            k -> Arrays.stream(project(Studies.point(xy[2 * k], xy[2 * k + 1]))))
                        .toArray())
            .toList();
  }

  /** Returns whether there is anything to draw. */
  public boolean hasCoordinates() {
    return eastings.getCount() > 0;
  }

  public double[] project(Point point) {
    double[] at = {Double.NaN, Double.NaN};
    if (point != null) {
      surface.offset(origin, point, at);
    }
    return at;
  }

  public Point unproject(double east, double north) {
    return surface.move(origin, east, north);
  }

  /**
   * Returns the outline of what lies within a distance of a place; none if a matrix measures it.
   */
  public double[] reachOutline(Point centre, double radius) {
    DistanceKind kind = scenario.getDistance();
    boolean round =
        kind == DistanceKind.EUCLIDEAN
            || kind == DistanceKind.ROUNDED
            || kind == DistanceKind.GREAT_CIRCLE;
    int corners = round ? 96 : kind == DistanceKind.MANHATTAN ? 4 : 0;
    double reach = radius / Studies.unitScale(scenario);
    Surface measured = kind == DistanceKind.GREAT_CIRCLE ? Surface.SPHERE : Surface.PLANE;
    return IntStream.range(0, corners)
        .mapToObj(
            k ->
                measured.move(
                    centre,
                    reach * Math.cos(2 * Math.PI * k / corners),
                    reach * Math.sin(2 * Math.PI * k / corners)))
        .flatMapToDouble(corner -> Arrays.stream(project(corner)))
        .toArray();
  }

  public String scaleUnit() {
    return study.isGeographic() ? "km" : study.getCoordinateUnit();
  }

  private void barSites(Land rules) {
    for (int row = 0; row < study.getSites().size(); row++) {
      Point at = Studies.location(study.getSites().get(row));
      barredSites.set(row, at != null && !rules.allows(at));
    }
  }

  private List<double[]> rings(Land.Polygon polygon) {
    return polygon.rings().stream()
        .map(
            ring ->
                IntStream.range(0, ring.size())
                    .mapToObj(k -> new Land.Edge(ring.get(k), ring.get((k + 1) % ring.size())))
                    .flatMap(this::corners)
                    .flatMapToDouble(corner -> Arrays.stream(project(corner)))
                    .toArray())
        .toList();
  }

  private Stream<Point> corners(Land.Edge edge) {
    int parts =
        study.isGeographic()
            ? 1 + (int) (Metric.EUCLIDEAN.distance(edge.from(), edge.to()) / STRAIGHT_DEGREES)
            : 1;
    return IntStream.range(0, parts).mapToObj(k -> edge.at((double) k / parts));
  }

  /** Averages unit vectors, which unlike longitudes do not jump at the date line. */
  private static Point middle(Study study) {
    double[] sum = new double[3];
    study.getDemand().stream()
        .map(Studies::location)
        .filter(Objects::nonNull)
        .forEach(
            point -> {
              sum[0] += Metric.cosLatitude(point.y()) * Math.cos(Math.toRadians(point.x()));
              sum[1] += Metric.cosLatitude(point.y()) * Math.sin(Math.toRadians(point.x()));
              sum[2] += Math.sin(Math.toRadians(point.y()));
            });
    return new Point(
        Math.toDegrees(Math.atan2(sum[1], sum[0])),
        Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
  }
}
