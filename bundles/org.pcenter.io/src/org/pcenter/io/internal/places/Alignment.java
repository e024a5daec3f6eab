package org.pcenter.io.internal.places;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.table.BadRows;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;

/** Brings the coordinates of all files into one system, and refuses those that cannot belong. */
public final class Alignment {
  private static final double FAR_KM = 500;
  private static final int SAMPLE = 10_000;

  private final List<Layer> layers;
  private final BadRows badRows;
  private final List<String> notes;

  /** Takes the layers, the demand first. */
  public Alignment(List<Layer> all, BadRows badRows, List<String> notes) {
    layers = all.stream().filter(layer -> layer.system != null && !layer.places.isEmpty()).toList();
    this.badRows = badRows;
    this.notes = notes;
  }

  /**
   * Converts the new layers, and returns the system that all are then in.
   *
   * @param fallback the system of x and y where a file declares none; may be unknown
   * @param onSphere whether the user asked for great-circle distance
   */
  public CoordinateSystem align(CoordinateSystem fallback, boolean onSphere) {
    for (Layer layer : layers) {
      if (!layer.system.isKnown()) {
        boolean degrees =
            layer.isNew()
                && fitsDegrees(layer)
                && (layer.systemImplied || (onSphere && !fallback.isKnown()));
        layer.system = degrees ? CoordinateSystem.LON_LAT : fallback;
      }
    }
    CoordinateSystem target = target(onSphere);
    for (Layer layer : layers) {
      if (layer.isNew()) {
        convert(layer, target);
      }
    }
    if (target.equals(CoordinateSystem.LON_LAT)) {
      rejectSwapped();
    }
    layers.stream().skip(1).forEach(layer -> requireSameRegion(layer, target));
    return target;
  }

  private CoordinateSystem target(boolean onSphere) {
    Optional<Layer> placed = layers.stream().filter(layer -> layer.system.isKnown()).findFirst();
    for (Layer layer : layers) {
      if (!layer.system.isKnown() && placed.isPresent()) {
        adopt(layer, placed.get());
      }
    }
    Set<CoordinateSystem> systems =
        layers.stream().map(layer -> layer.system).collect(Collectors.toSet());
    CoordinateSystem first = layers.isEmpty() ? CoordinateSystem.UNKNOWN : layers.get(0).system;
    boolean stays = systems.size() <= 1 && first.isFlat() && !(onSphere && first.isKnown());
    return layers.stream()
        .filter(layer -> !layer.isNew())
        .map(layer -> layer.system)
        .findFirst()
        .orElse(stays ? first : CoordinateSystem.LON_LAT);
  }

  /** Takes undeclared coordinates to be in another file's system if they lie among its points. */
  private void adopt(Layer layer, Layer placed) {
    Box own = Box.of(layer);
    Box other = Box.of(placed);
    boolean degrees = placed.system.equals(CoordinateSystem.LON_LAT);
    double leeway = degrees ? 1 : 50_000;
    if (own.gapTo(other) > Math.max(leeway, other.diagonal()) || (degrees && !fitsDegrees(layer))) {
      throw new InputException(
          "The x and y of "
              + layer.name
              + " are in another coordinate system than "
              + placed.name
              + ", which is in "
              + (degrees ? "longitude and latitude" : placed.system.definition())
              + ". Say which system they are in (--crs EPSG:CODE).");
    }
    layer.system = placed.system;
    notes.add(
        layer.name
            + ": x and y are taken to be in the coordinate system of "
            + placed.name
            + " (--crs EPSG:CODE).");
  }

  private void convert(Layer layer, CoordinateSystem target) {
    if (layer.system.equals(CoordinateSystem.LON_LAT)) {
      layer.reject(badRows, Alignment::outsideDegrees);
    }
    if (layer.system.equals(target)) {
      return;
    }
    UnaryOperator<Point> conversion = layer.system.to(target);
    layer.reject(
        badRows,
        place -> {
          Point image = conversion.apply(Studies.location(place));
          if (image == null) {
            return "its coordinates lie outside " + layer.system.definition();
          }
          place.setX(image.x());
          place.setY(image.y());
          return null;
        });
    notes.add(
        layer.name
            + ": converted from "
            + layer.system.definition()
            + " to "
            + (target.equals(CoordinateSystem.LON_LAT)
                ? "longitude and latitude."
                : target.definition() + "."));
  }

  private static String outsideDegrees(Place place) {
    double lon = place.getX();
    double lat = place.getY();
    if (Math.abs(lat) > 90 || lon < -180 || lon > 360) {
      boolean swapped = Math.abs(lon) <= 90 && Math.abs(lat) <= 360;
      return "longitude "
          + Words.number(lon)
          + " and latitude "
          + Words.number(lat)
          + (swapped ? " seem to be swapped: a latitude is from -90 to 90" : " are not degrees");
    }
    place.setX(lon > 180 ? lon - 360 : lon);
    return null;
  }

  /** Rejects a place that is far from the demand, but would be among it with the two exchanged. */
  private void rejectSwapped() {
    List<Point> demand = layers.isEmpty() ? List.of() : sample(layers.get(0));
    if (demand.isEmpty()) {
      return;
    }
    Point middle = new Point(quantile(demand, Point::x, 0.5), quantile(demand, Point::y, 0.5));
    double spread = quantile(demand, point -> Metric.GREAT_CIRCLE.distance(point, middle), 0.6);
    for (Layer layer : layers.stream().filter(Layer::isNew).toList()) {
      layer.reject(
          badRows,
          place -> {
            double apart =
                Metric.GREAT_CIRCLE.distance(place.getX(), place.getY(), middle.x(), middle.y());
            boolean swapped =
                apart > Math.max(FAR_KM, 20 * spread)
                    && Math.abs(place.getX()) <= 90
                    && Metric.GREAT_CIRCLE.distance(
                            place.getY(), place.getX(), middle.x(), middle.y())
                        < Math.max(FAR_KM / 5, 4 * spread);
            return swapped
                ? "longitude "
                    + Words.number(place.getX())
                    + " and latitude "
                    + Words.number(place.getY())
                    + " seem to be swapped: they are "
                    + Math.round(apart)
                    + " km from the demand"
                : null;
          });
    }
  }

  private void requireSameRegion(Layer layer, CoordinateSystem target) {
    Layer demand = layers.get(0);
    if (sample(layer).isEmpty()
        || sample(demand).isEmpty()
        || (!layer.isNew() && !demand.isNew())) {
      return;
    }
    Box own = Box.of(layer);
    Box other = Box.of(demand);
    boolean degrees = target.equals(CoordinateSystem.LON_LAT);
    double size = Math.max(own.diagonal(), other.diagonal());
    if (!degrees
        && fitsDegrees(layer) != fitsDegrees(demand)
        && own.gapTo(other) > Math.max(10_000, size)) {
      throw new InputException(
          "The coordinates of "
              + layer.name
              + " and of "
              + demand.name
              + " plainly belong to different systems: one looks like degrees, and the other does"
              + " not. Give the degrees the roles lon and lat, and say which system x and y are in"
              + " (--crs EPSG:CODE).");
    }
    if (size > 0
        && own.gapTo(other) > Math.max(degrees ? 5 : 0, 20 * size)
        && own.gapTo(other) < (degrees ? 300 : Double.MAX_VALUE)) {
      notes.add(layer.name + ": these lie far from all demand points. Check their coordinates.");
    }
  }

  private static boolean fitsDegrees(Layer layer) {
    List<Point> points = sample(layer);
    return 2
            * points.stream()
                .filter(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 180)
                .count()
        > points.size();
  }

  private static List<Point> sample(Layer layer) {
    int step = layer.places.size() / SAMPLE + 1;
    return IntStream.iterate(0, k -> k < layer.places.size(), k -> k + step)
        .mapToObj(k -> Studies.location(layer.places.get(k)))
        .filter(Objects::nonNull)
        .toList();
  }

  private static double quantile(
      List<Point> points, ToDoubleFunction<Point> measure, double share) {
    return points.stream().mapToDouble(measure).sorted().toArray()[(int) (share * points.size())];
  }

  private record Box(double west, double south, double east, double north) {
    static Box of(Layer layer) {
      List<Point> points = sample(layer);
      DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
      return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    double diagonal() {
      return Math.hypot(east - west, north - south);
    }

    double gapTo(Box other) {
      return Math.hypot(
          Math.max(0, Math.max(west - other.east, other.west - east)),
          Math.max(0, Math.max(south - other.north, other.south - north)));
    }
  }
}
