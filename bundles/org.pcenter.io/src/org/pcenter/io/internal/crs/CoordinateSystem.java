package org.pcenter.io.internal.crs;

import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;

/**
 * What a pair of coordinates means.
 *
 * @param definition an EPSG code or a PROJ string; empty for a plane that is not placed on Earth
 */
public record CoordinateSystem(String definition) {
  /** Longitude and latitude on WGS 84. */
  public static final CoordinateSystem LON_LAT = new CoordinateSystem("EPSG:4326");

  /** A plane with nothing known about it. */
  public static final CoordinateSystem UNKNOWN = new CoordinateSystem("");

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*\\b(EPSG|ESRI)\\b.*[:/ ])?(\\d{4,6})");

  /** Returns the system of a study's coordinates. */
  public static CoordinateSystem of(Study study) {
    return study.isGeographic() ? LON_LAT : new CoordinateSystem(study.getCoordinateSystem());
  }

  /** Returns the system that a file declares, or the unknown one if that cannot be worked out. */
  public static CoordinateSystem declared(String text, String file) {
    try {
      return text.contains("[")
          ? WellKnownText.toDefinition(text)
              .map(definition -> named(definition, file))
              .orElse(UNKNOWN)
          : named(text, file);
    } catch (NumberFormatException e) {
      return UNKNOWN;
    }
  }

  /**
   * Returns the system with an EPSG code, an OGC name or a PROJ string.
   *
   * @throws InputException naming the place, if there is none such
   */
  public static CoordinateSystem named(String name, String place) {
    Matcher code = CODE.matcher(name.strip());
    String definition =
        code.matches()
            ? Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT)
                + ":"
                + code.group(2)
            : name.strip();
    if (definition.matches("(?i).*CRS:?84|WGS ?84|EPSG:4326")) {
      return LON_LAT;
    }
    CoordinateSystem system = new CoordinateSystem(definition);
    try {
      system.resolve();
    } catch (RuntimeException e) {
      throw new InputException(
          place
              + ": the coordinate system "
              + BadCell.quote(name)
              + " is not known. Give an EPSG code such as EPSG:27700, or a PROJ string.",
          e);
    }
    return system;
  }

  /** Returns whether the coordinates can be placed on Earth. */
  public boolean isKnown() {
    return !definition.isEmpty();
  }

  /** Returns whether straight lines between the coordinates are fair distances. */
  public boolean isFlat() {
    // Mercator's metres are true at the equator only.
    return !isKnown()
        || (!equals(LON_LAT)
            && !resolve().isGeographic()
            && !resolve().getParameterString().contains("+proj=merc"));
  }

  /** Returns the unit of a flat system, or an empty text. */
  public String unit() {
    if (!isKnown()) {
      return "";
    }
    double perMetre = resolve().getProjection().getFromMetres();
    return perMetre == 1 ? "m" : Math.abs(perMetre - 3.2808) < 1e-3 ? "ft" : "";
  }

  /**
   * Returns the conversion to another known system. It gives null for a point that has no image.
   */
  public UnaryOperator<Point> to(CoordinateSystem target) {
    if (equals(target)) {
      return UnaryOperator.identity();
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(resolve(), target.resolve());
    return point -> {
      try {
        ProjCoordinate image =
            transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
        return Studies.point(image.x, image.y);
      } catch (RuntimeException outsideTheProjection) {
        return null;
      }
    };
  }

  private CoordinateReferenceSystem resolve() {
    CRSFactory factory = new CRSFactory();
    return definition.startsWith("+")
        ? factory.createFromParameters(null, definition)
        : factory.createFromName(definition);
  }
}
