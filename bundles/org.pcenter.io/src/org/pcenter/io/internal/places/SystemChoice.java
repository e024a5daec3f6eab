package org.pcenter.io.internal.places;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.crs.CoordinateSystem;

/** Settles which system each layer is in: its file's, the user's, or that of the other files. */
final class SystemChoice {
  /** The user's system can stand in for a declared one if it is no further off than a datum is. */
  private static final double SAME_PROJECTION_METRES = 5000;

  private final List<Layer> layers;
  private final List<String> notes;

  SystemChoice(List<Layer> layers, List<String> notes) {
    this.layers = layers;
    this.notes = notes;
  }

  /** Gives each layer a system, which stays undeclared only if all others are too. */
  void settle(CoordinateSystem fallback, boolean onSphere) {
    boolean oneInDoubt = inDoubt(layers).size() <= 1;
    for (Layer layer : layers) {
      if (layer.system.equals(CoordinateSystem.UNKNOWN)) {
        boolean degrees =
            layer.isNew()
                && Extent.fitsDegrees(layer)
                && (layer.systemImplied || (onSphere && !fallback.isUnderstood()));
        layer.system = degrees ? CoordinateSystem.LON_LAT : fallback;
      } else if (fallback.isUnderstood()
          && !fallback.equals(layer.system)
          && (isMislabelled(layer) || (oneInDoubt && canStandIn(fallback, layer)))) {
        notes.add(
            layer.name
                + ": taken to be in "
                + fallback.name()
                + ", not in "
                + layer.system.name()
                + ".");
        layer.system = fallback;
      }
      requireKind(layer);
    }
    Optional<Layer> declared =
        layers.stream().filter(layer -> !layer.system.equals(CoordinateSystem.UNKNOWN)).findFirst();
    for (Layer layer : layers) {
      if (layer.system.equals(CoordinateSystem.UNKNOWN) && declared.isPresent()) {
        adopt(layer, declared.get());
      }
    }
  }

  /** Returns the different systems that are declared but not known. */
  static List<CoordinateSystem> inDoubt(List<Layer> layers) {
    return layers.stream()
        .map(layer -> layer.system)
        .filter(system -> !system.isKnown() && !system.equals(CoordinateSystem.UNKNOWN))
        .distinct()
        .toList();
  }

  /** The user's system may be meant for another file, so it must agree with what this one says. */
  private static boolean canStandIn(CoordinateSystem fallback, Layer layer) {
    CoordinateSystem own = layer.system;
    if (own.isKnown()) {
      return false;
    }
    if (own.degrees().isEmpty()) {
      return fallback.isGeographic() == (!own.isUnderstood() && Extent.fitsDegrees(layer));
    }
    return own.metresFrom(fallback, Extent.middle(Extent.sample(layer))) < SAME_PROJECTION_METRES;
  }

  private static boolean isMislabelled(Layer layer) {
    return layer.isNew()
        && layer.system.isGeographic()
        && Extent.sample(layer).stream().noneMatch(Extent::fitsDegrees);
  }

  /** Refuses a layer of which it is in doubt whether it holds degrees or lengths. */
  private static void requireKind(Layer layer) {
    if (isMislabelled(layer) && Extent.sample(layer).size() > 1) {
      throw new InputException(
          layer.name
              + ": the coordinates should be longitude and latitude, but are not degrees in any"
              + " row. Say which system they are in (--crs EPSG:CODE).");
    }
    if (layer.isNew()
        && !layer.system.isUnderstood()
        && !layer.system.equals(CoordinateSystem.UNKNOWN)
        && Extent.fitsDegrees(layer)) {
      throw new InputException(
          layer.name
              + ": "
              + layer.system.fault()
              + ", and the coordinates may be degrees. Say which system they are in; longitude and"
              + " latitude on a modern datum are EPSG:4326 (--crs EPSG:CODE).");
    }
  }

  /** Takes undeclared coordinates to be in another file's system if they lie among its points. */
  private void adopt(Layer layer, Layer declared) {
    Extent other = Extent.of(declared);
    boolean degrees = declared.system.isGeographic();
    double leeway = degrees ? 1 : 50_000;
    if (Extent.of(layer).gapTo(other) > Math.max(leeway, other.diagonal())
        || (degrees && !Extent.fitsDegrees(layer))) {
      throw new InputException(
          "The x and y of "
              + layer.name
              + " are in another coordinate system than "
              + declared.name
              + ", which is in "
              + declared.system.name()
              + ". Say which system they are in (--crs EPSG:CODE).");
    }
    layer.system = declared.system;
    notes.add(
        layer.name
            + ": x and y are taken to be in the coordinate system of "
            + declared.name
            + " (--crs EPSG:CODE).");
  }
}
