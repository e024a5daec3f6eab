package org.pcenter.io.internal.places;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.crs.SamePlane;
import org.pcenter.io.table.BadRows;
import org.pcenter.model.Studies;

/** Brings the coordinates of all files into one system, and refuses those that cannot belong. */
public final class Alignment {
  /** A plane that is further from true scale is left. Continental maps stay just within this. */
  private static final double UNFAIR = 0.05;

  /** The sphere itself is up to half of this from true scale. */
  private static final double WORTH_A_WARNING = 0.012;

  private static final int SCALE_SAMPLE = 200;

  private final List<Layer> layers;
  private final BadRows badRows;
  private final ImportLog log;

  /** Takes the layers, the demand first. */
  public Alignment(List<Layer> all, ImportLog log) {
    layers = all.stream().filter(layer -> layer.system != null && !layer.places.isEmpty()).toList();
    this.log = log;
    badRows = log.badRows();
  }

  /**
   * Converts the new layers, and returns the system that all are then in.
   *
   * @param fallback the system of x and y where a file declares none that is known; may be unknown
   * @param onSphere whether the user asked for great-circle distance
   */
  public CoordinateSystem align(CoordinateSystem fallback, boolean onSphere) {
    if (layers.isEmpty()) {
      return CoordinateSystem.UNKNOWN;
    }
    new SystemChoice(layers, log.notes()).settle(fallback, onSphere);
    CoordinateSystem target = target(onSphere);
    List<Layer> incoming = layers.stream().filter(Layer::isNew).toList();
    incoming.forEach(layer -> requireReach(layer, target));
    if (layers.get(0).isNew()) {
      warnOfDoubts(target);
    }
    incoming.forEach(layer -> convert(layer, target));
    if (target.isGeographic()) {
      DegreeCheck.check(layers, badRows);
    }
    layers.stream().skip(1).forEach(layer -> requireSameRegion(layer, target));
    return target;
  }

  private CoordinateSystem target(boolean onSphere) {
    Optional<Layer> kept = layers.stream().filter(layer -> !layer.isNew()).findFirst();
    if (kept.isPresent()) {
      return kept.get().system;
    }
    Layer demand = layers.get(0);
    CoordinateSystem first = demand.system;
    if (first.equals(CoordinateSystem.UNKNOWN)) {
      return first;
    }
    Point middle = Extent.middle(Extent.sample(demand));
    if (!onSphere
        && first.isFlat()
        && layers.stream().allMatch(layer -> SamePlane.test(first, layer.system, middle))
        && distortion(demand) <= UNFAIR) {
      layers.forEach(layer -> layer.system = first);
      return first;
    }
    return first.degrees().orElse(CoordinateSystem.LON_LAT);
  }

  private void requireReach(Layer layer, CoordinateSystem target) {
    if (layer.system.reaches(target)) {
      return;
    }
    List<CoordinateSystem> inDoubt = SystemChoice.inDoubt(layers);
    Layer cause =
        layers.stream().filter(other -> inDoubt.contains(other.system)).findFirst().orElse(layer);
    throw new InputException(
        cause.name
            + ": "
            + cause.system.fault()
            + (layers.stream().allMatch(other -> other.system.equals(cause.system))
                ? ", so its points cannot be measured on the sphere. "
                : ", so its points cannot be combined with those in other systems. ")
            + (inDoubt.size() > 1
                ? "Convert the files to WGS 84 with a GIS program."
                : CoordinateSystem.CURE));
  }

  private void warnOfDoubts(CoordinateSystem target) {
    Layer demand = layers.get(0);
    if (!demand.system.isKnown() && !demand.system.equals(CoordinateSystem.UNKNOWN)) {
      log.warn(
          demand.part,
          demand.name
              + ": "
              + demand.system.fault()
              + (target.isGeographic()
                  ? ". Distances are right, but positions may be hundreds of metres from WGS 84."
                  : ". Distances are measured in its own plane."));
    }
    double distortion = demand.system.equals(target) ? distortion(demand) : 0;
    if (distortion > WORTH_A_WARNING) {
      log.warn(
          demand.part,
          demand.name
              + ": distances in the plane of "
              + target.name()
              + " are up to "
              + Math.round(100 * distortion)
              + "% off here. The sphere is truer (--distance great-circle).");
    }
  }

  /** Returns how far from true scale a layer's plane is, leaving out a few stray points. */
  private static double distortion(Layer layer) {
    List<Point> points = Extent.sample(layer);
    List<Point> few =
        IntStream.iterate(0, k -> k < points.size(), k -> k + points.size() / SCALE_SAMPLE + 1)
            .mapToObj(points::get)
            .toList();
    return few.isEmpty() ? 0 : Extent.quantile(few, layer.system::distortionAt, 0.9);
  }

  private void convert(Layer layer, CoordinateSystem target) {
    if (layer.system.equals(target)) {
      return;
    }
    boolean degrees = layer.system.isGeographic();
    if (layer.system.equals(CoordinateSystem.LON_LAT)) {
      DegreeCheck.checkAlone(layer, badRows);
    }
    UnaryOperator<Point> conversion = layer.system.to(target);
    layer.reject(
        badRows,
        place -> {
          Point image = conversion.apply(Studies.location(place));
          if (image == null) {
            // The check of degrees has better words for a pair that is no position.
            return degrees && target.isGeographic()
                ? null
                : "its coordinates lie outside " + layer.system.name();
          }
          place.setX(image.x());
          place.setY(image.y());
          return null;
        });
    log.note(
        layer.name
            + ": converted from "
            + layer.system.name()
            + " to "
            + (target.isGeographic() ? "longitude and latitude" : target.name())
            + ".");
  }

  private void requireSameRegion(Layer layer, CoordinateSystem target) {
    Layer demand = layers.get(0);
    if (Extent.sample(layer).isEmpty()
        || Extent.sample(demand).isEmpty()
        || (!layer.isNew() && !demand.isNew())) {
      return;
    }
    Extent own = Extent.of(layer);
    Extent other = Extent.of(demand);
    boolean degrees = target.isGeographic();
    double size = Math.max(own.diagonal(), other.diagonal());
    if (!degrees
        && Extent.fitsDegrees(layer) != Extent.fitsDegrees(demand)
        && own.gapTo(other) > Math.max(10_000, size)) {
      Layer angles = Extent.fitsDegrees(layer) ? layer : demand;
      throw new InputException(
          "The coordinates of "
              + layer.name
              + " and of "
              + demand.name
              + " plainly belong to different systems: one looks like degrees, and the other does"
              + " not. "
              + (angles.isNew()
                  ? "Give the degrees the roles lon and lat, and say which system x and y are in ("
                      + DegreeCheck.flags(angles, false)
                      + (target.isKnown() ? ")." : " --crs EPSG:CODE).")
                  : "Import the study's points again, with the roles lon and lat."));
    }
    if (size > 0
        && own.gapTo(other) > Math.max(degrees ? 5 : 0, 20 * size)
        && own.gapTo(other) < (degrees ? 300 : Double.MAX_VALUE)) {
      log.warn(
          layer.part,
          layer.name + ": these lie far from all demand points. Check their coordinates.");
    }
  }
}
