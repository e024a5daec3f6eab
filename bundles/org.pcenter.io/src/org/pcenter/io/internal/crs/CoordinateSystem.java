package org.pcenter.io.internal.crs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.Definition.Kind;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;

/**
 * What a pair of coordinates means. A system may be declared and yet not known, that is, not placed
 * on Earth: its points can then be measured among themselves, but not combined with others.
 */
public final class CoordinateSystem {
  /** Longitude and latitude on WGS 84. */
  public static final CoordinateSystem LON_LAT = new CoordinateSystem("EPSG:4326");

  /** A plane with nothing known about it. */
  public static final CoordinateSystem UNKNOWN = new CoordinateSystem("");

  /** What to do about a system that cannot be placed, as a sentence. */
  public static final String CURE =
      "Convert the file to WGS 84 with a GIS program, or give its system as another EPSG code or as"
          + " a PROJ string with +towgs84 (--crs SYSTEM).";

  /** The first code counts, as that of a compound system's plane does in an OGC name. */
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*?\\b(EPSG|ESRI)\\b[^,]*[:/# ])?(\\d{4,6})(?:\\+\\d+|,crs:.*)?");

  /** Among projections whose scale cannot be computed, those that are made for the whole world. */
  private static final Pattern WORLD_MAP =
      Pattern.compile(
          "(?i)(\\+proj=|(PROJECTION|METHOD)\\[\"|\\((world|sphere)"
              + " )(adams|aitoff|compact|craster|eck|equal.earth|eqearth|flat.polar|gall|geos|gnom|goode|"
              + "hammer|igh|interrupted|loxim|merc|mill|nat(ural.)?earth|ortho|patterson|peirce|quartic|times|van.?d|vertical|wag|win[kt])");

  private final String definition;
  private final Definition meaning;

  private CoordinateSystem(String definition) {
    this.definition = definition;
    meaning = Catalogue.read(definition);
  }

  /** Returns the system of a study's coordinates. */
  public static CoordinateSystem of(Study study) {
    String stored = study.getCoordinateSystem();
    return study.isGeographic() && stored.isEmpty() ? LON_LAT : new CoordinateSystem(stored);
  }

  /** Returns the system that a file declares, which may be one that is not known. */
  public static CoordinateSystem declared(String text, String file) {
    String plain = text.replaceAll("[\\s\\p{Cntrl}\\x{feff}]+", " ").strip();
    if (Catalogue.isWellKnownText(plain)) {
      return described(plain);
    }
    Matcher code = CODE.matcher(plain);
    if (plain.matches("(?i).*CRS:?84h?|WGS ?84")) {
      return LON_LAT;
    }
    return new CoordinateSystem(
        code.matches()
            ? Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT)
                + ":"
                + code.group(2)
            : plain);
  }

  /**
   * Returns the system with an EPSG code, an OGC name, a PROJ string or well-known text.
   *
   * @throws InputException naming the place, if there is none such
   */
  public static CoordinateSystem named(String name, String place) {
    CoordinateSystem system = declared(name, place);
    if (!system.isUnderstood()) {
      throw new InputException(
          place
              + ": the coordinate system "
              + BadCell.quote(name)
              + " is not known. Give an EPSG code such as EPSG:27700, a PROJ string, or the text of"
              + " a .prj file.");
    }
    return system;
  }

  /** Well-known text goes by its own code where that is known, and else by what it says. */
  private static CoordinateSystem described(String text) {
    CoordinateSystem system = new CoordinateSystem(text);
    try {
      WellKnownText parsed = new WellKnownText(text);
      if (parsed.isLocal()) {
        return UNKNOWN;
      }
      boolean ownShift = text.contains("TOWGS84") || text.contains("ABRIDGEDTRANSFORMATION");
      Optional<CoordinateSystem> coded =
          parsed.code().filter(Catalogue::isCode).map(CoordinateSystem::new);
      if (coded.isPresent()
          && coded.get().isKnown()
          && (!ownShift || !system.isKnown() || coded.get().meaning.datum().shifts().size() == 1)) {
        system = coded.get();
      }
    } catch (RuntimeException malformed) {
      return system;
    }
    return system.isLonLat() ? LON_LAT : system;
  }

  /** Makes this the system of a study's coordinates, which are in its degrees or in its plane. */
  public void storeIn(Study study) {
    study.setGeographic(isGeographic());
    study.setCoordinateSystem(equals(LON_LAT) ? "" : definition);
    study.setCoordinateUnit(unit());
  }

  /** Returns a code, a PROJ string or well-known text; empty if nothing is declared. */
  public String definition() {
    return definition;
  }

  /** Returns whether the definition is a code, such as EPSG:27700. */
  public boolean isCode() {
    return Catalogue.isCode(definition);
  }

  /** Returns what messages call the system. */
  public String name() {
    if (equals(LON_LAT)) {
      return "longitude and latitude";
    }
    return isCode() || definition.startsWith("+") ? meaning.name() : BadCell.quote(meaning.name());
  }

  /** Returns why a declared system is not known, as a clause that names it. */
  public String fault() {
    return "the coordinate system " + name() + " " + meaning.fault();
  }

  /** Returns whether the coordinates can be placed on Earth. */
  public boolean isKnown() {
    return meaning.isPlaced();
  }

  /** Returns whether it is known at least if the coordinates are angles or lengths. */
  public boolean isUnderstood() {
    return meaning.kind() != Kind.UNKNOWN;
  }

  /** Returns whether the coordinates are angles. */
  public boolean isGeographic() {
    return meaning.kind() == Kind.GEOGRAPHIC;
  }

  /** Returns whether this is a plane that is meant for measuring, as Mercator's is not. */
  public boolean isFlat() {
    if (meaning.projection() == null) {
      return !isGeographic() && !WORLD_MAP.matcher(definition + meaning.name()).find();
    }
    return !meaning.projection().method().equals("merc");
  }

  /** Returns the share by which short lines at a point are too long or short at worst, or 0. */
  public double distortionAt(Point point) {
    Point at = meaning.projection() == null ? null : meaning.toDegrees(point);
    double worst = 0;
    for (int bearing = 0; at != null && bearing < 180; bearing += 45) {
      double step = 100 / meaning.unit();
      double angle = Math.toRadians(bearing);
      Point next =
          meaning.toDegrees(
              new Point(point.x() + step * Math.sin(angle), point.y() + step * Math.cos(angle)));
      if (next != null) {
        worst = Math.max(worst, Math.abs(0.1 / Metric.GREAT_CIRCLE.distance(at, next) - 1));
      }
    }
    return worst;
  }

  /** Returns the unit of a plane, or an empty text. */
  public String unit() {
    double metres = isGeographic() ? 0 : meaning.unit();
    return metres == 1 ? "m" : Math.abs(metres - 0.3048) < 1e-4 ? "ft" : "";
  }

  /**
   * Returns the longitude and latitude nearest to WGS 84 that the coordinates convert to: those on
   * their own datum if its shift is not known, and none if their projection is not.
   */
  public Optional<CoordinateSystem> degrees() {
    if (isKnown() || !meaning.hasDegrees()) {
      return isKnown() ? Optional.of(LON_LAT) : Optional.empty();
    }
    Ellipsoid shape = meaning.datum().ellipsoid();
    String title = meaning.datum().name().isEmpty() ? "" : " +title=" + meaning.datum().name();
    return Optional.of(
        new CoordinateSystem("+proj=longlat +a=" + shape.getA() + " +b=" + shape.getB() + title));
  }

  /** Returns whether {@link #to} can convert to another system. */
  public boolean reaches(CoordinateSystem target) {
    return equals(target) || (isKnown() && target.isKnown()) || sharesDatumWith(target);
  }

  /**
   * Returns the conversion to a system that this reaches. It gives null where there is no image.
   */
  public UnaryOperator<Point> to(CoordinateSystem target) {
    if (equals(target)) {
      return UnaryOperator.identity();
    }
    boolean shifts = isKnown() && target.isKnown();
    return point -> {
      Point degrees = meaning.toDegrees(point);
      if (degrees != null && shifts) {
        degrees = target.meaning.datum().fromWgs84(meaning.datum().toWgs84(degrees));
      }
      Point image = degrees == null ? null : target.meaning.fromDegrees(degrees);
      return image == null ? null : Studies.point(image.x(), image.y());
    };
  }

  /**
   * Returns how far apart two systems put the same coordinates, in metres. Datums are left out
   * unless both are known. It is infinite if they cannot be compared.
   */
  public double metresFrom(CoordinateSystem other, Point point) {
    if (!meaning.hasDegrees() || !other.meaning.hasDegrees()) {
      return Double.POSITIVE_INFINITY;
    }
    boolean shifts = isKnown() && other.isKnown();
    Point one = shifts ? to(LON_LAT).apply(point) : meaning.toDegrees(point);
    Point two = shifts ? other.to(LON_LAT).apply(point) : other.meaning.toDegrees(point);
    return one == null || two == null
        ? Double.POSITIVE_INFINITY
        : 1000 * Metric.GREAT_CIRCLE.distance(one, two);
  }

  /**
   * Returns the conversion into this system, a study's, from a plan or backdrop. One that declares
   * no system is read as the study's own GeoJSON is written, or as its x and y if it is no degrees.
   *
   * @throws InputException if the file's system does not reach this one
   */
  public UnaryOperator<Point> from(Optional<String> declared, String file) {
    if (declared.isEmpty()) {
      UnaryOperator<Point> conversion = undoing(degrees().orElse(this));
      return point ->
          Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90 ? conversion.apply(point) : point;
    }
    CoordinateSystem own = declared(declared.get(), file);
    if (own.reaches(this)) {
      return undoing(own);
    }
    if (equals(UNKNOWN) && own.isFlat()) {
      return UnaryOperator.identity();
    }
    throw new InputException(
        file
            + " is in another coordinate system than the study, and "
            + (equals(UNKNOWN) ? "the study's is not known" : isKnown() ? own.fault() : fault())
            + ". Save the file in the study's system.");
  }

  /** Returns the conversion into this system from a plan's columns of longitude and latitude. */
  public UnaryOperator<Point> fromDegrees(String file) {
    return from(Optional.of(degrees().orElse(LON_LAT).definition), file);
  }

  /** A conversion there and back loses millimetres, and an exported plan must meet its sites. */
  private UnaryOperator<Point> undoing(CoordinateSystem other) {
    UnaryOperator<Point> back = other.to(this);
    UnaryOperator<Point> there = to(other);
    return point -> {
      Point rough = back.apply(point);
      Point again = Optional.ofNullable(rough).map(there).map(back).orElse(rough);
      return rough == null ? null : new Point(2 * rough.x() - again.x(), 2 * rough.y() - again.y());
    };
  }

  private boolean sharesDatumWith(CoordinateSystem other) {
    return meaning.hasDegrees()
        && other.meaning.hasDegrees()
        && meaning.datum().isSameAs(other.meaning.datum());
  }

  private boolean isLonLat() {
    return isGeographic()
        && meaning.unit() == 1
        && meaning.meridian() == 0
        && meaning.datum().shifts().equals(List.of(Datum.Shift.NONE));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CoordinateSystem system && definition.equals(system.definition);
  }

  @Override
  public int hashCode() {
    return definition.hashCode();
  }

  @Override
  public String toString() {
    return definition;
  }
}
