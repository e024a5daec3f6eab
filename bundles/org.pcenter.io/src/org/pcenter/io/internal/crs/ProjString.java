package org.pcenter.io.internal.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.units.Angle;
import org.locationtech.proj4j.units.Units;
import org.pcenter.io.internal.crs.Datum.Shift;

/** Reads a PROJ string, such as {@code +proj=utm +zone=33 +datum=WGS84}. */
final class ProjString {
  private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon");
  private static final Set<String> SHAPE = Set.of("datum", "ellps", "a", "b", "rf", "f", "es", "R");
  private static final Set<String> ANGLES =
      Set.of("lat_0", "lat_1", "lat_2", "lat_ts", "lon_0", "lonc", "alpha", "gamma");
  private static final Set<String> NUMBERS = Set.of("x_0", "y_0", "k", "k_0", "h_0");

  /** Keys that are read by name, or that do not change a position in the plane. */
  private static final Set<String> OTHERS =
      Set.of(
          "proj",
          "zone",
          "south",
          "no_uoff",
          "axis",
          "units",
          "to_meter",
          "pm",
          "towgs84",
          "nadgrids",
          "title",
          "type",
          "no_defs",
          "wktext",
          "vunits",
          "geoidgrids");

  /** The geographic systems that PROJ's names of datums stand for. */
  private static final Map<String, String> DATUMS =
      Map.of(
          "WGS84",
          "EPSG:4326",
          "NAD83",
          "EPSG:4269",
          "NAD27",
          "EPSG:4267",
          "GGRS87",
          "EPSG:4121",
          "OSGB36",
          "EPSG:4277",
          "potsdam",
          "EPSG:4314",
          "carthage",
          "EPSG:4223",
          "hermannskogel",
          "EPSG:4312",
          "ire65",
          "EPSG:4299",
          "nzgd49",
          "EPSG:4272");

  private final Map<String, String> words = new HashMap<>();

  /** Splits a string. Reading it throws a RuntimeException if it makes no sense. */
  ProjString(String text) {
    for (String word : text.strip().split("\\s+", -1)) {
      String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
      words.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
  }

  /** Returns the system of a user's string, whose own shift holds. */
  Definition read(String name) {
    Ellipsoid shape = ellipsoid();
    String title = Names.key(words.getOrDefault("title", ""));
    if (words.containsKey("towgs84")) {
      return read(name, 1, new Datum(words.get("towgs84"), shape, List.of(shift(shape))));
    }
    return read(
        name,
        1,
        words.containsKey("datum")
            ? Datums.find(List.of(DATUMS.get(words.get("datum"))), shape, null)
            : title.isEmpty() ? Datum.withoutShift("", shape) : new Datum(title, shape, List.of()));
  }

  /**
   * Returns the system of a code, with its name in Proj4J's list, such as "ED50 / UTM zone 30N".
   */
  Definition readListed(String code, String title) {
    Ellipsoid shape = ellipsoid();
    if (words.get("proj").equals("krovak") && !title.contains("East North")) {
      words.put("axis", "swu");
    }
    String base = title.replaceFirst(" [/+] .*", "").replaceFirst("^GCS ", "");
    List<String> names =
        new ArrayList<>(
            List.of(base, code, DATUMS.getOrDefault(words.getOrDefault("datum", ""), "")));
    // ESRI's names do not mark where the datum's ends.
    for (int end = base.lastIndexOf(' ');
        code.startsWith("ESRI") && end > 0;
        end = base.lastIndexOf(' ', end - 1)) {
      names.add(base.substring(0, end));
    }
    return read(
        code + " (" + title + ")",
        Datums.isInGrads(base) ? 0.9 : 1,
        Datums.find(names, shape, words.containsKey("towgs84") ? shift(shape) : null));
  }

  private Definition read(String name, double degrees, Datum datum) {
    Definition base = Definition.geographic(name, degrees, meridian(), datum);
    String method = words.get("proj");
    if (GEOGRAPHIC.contains(method)) {
      return base;
    }
    Map<String, Double> terms = new HashMap<>();
    for (Map.Entry<String, String> word : words.entrySet()) {
      String key = word.getKey();
      if (ANGLES.contains(key)) {
        terms.put(key, angle(word.getValue()));
      } else if (NUMBERS.contains(key)) {
        terms.put(key.equals("k_0") ? "k" : key, Names.finite(word.getValue()));
      } else if (key.equals("no_uoff")) {
        terms.put(key, 1.0);
      } else if (!SHAPE.contains(key) && !OTHERS.contains(key)) {
        return base.projected(name, metres(), null);
      }
    }
    if (method.equals("utm")) {
      method = "tmerc";
      terms.put("lon_0", 6.0 * Integer.parseInt(words.get("zone")) - 183);
      terms.putAll(Map.of("k", 0.9996, "x_0", 5e5, "y_0", words.containsKey("south") ? 1e7 : 0));
    }
    String axes = words.getOrDefault("axis", "enu").replace("neu", "enu");
    return base.projected(name, metres(), MapProjection.of(method, terms, axes, datum.ellipsoid()));
  }

  private Shift shift(Ellipsoid shape) {
    return Datums.shift(Arrays.stream(words.get("towgs84").split(",", -1)), shape);
  }

  private double metres() {
    if (words.containsKey("to_meter")) {
      return Names.finite(words.get("to_meter"));
    }
    String unit = words.getOrDefault("units", "m");
    return Arrays.stream(Units.units)
        .filter(known -> known.abbreviation.equals(unit) || known.name.equals(unit))
        .findFirst()
        .orElseThrow()
        .value;
  }

  private Ellipsoid ellipsoid() {
    if (words.containsKey("R")) {
      return Datum.ellipsoid(Names.finite(words.get("R")), 0);
    }
    if (words.containsKey("a") && words.containsKey("rf")) {
      return Datum.ellipsoid(Names.finite(words.get("a")), Names.finite(words.get("rf")));
    }
    if (words.containsKey("a") && words.containsKey("b")) {
      double a = Names.finite(words.get("a"));
      double b = Names.finite(words.get("b"));
      return Datum.ellipsoid(a, a == b ? 0 : a / (a - b));
    }
    if (words.containsKey("datum")) {
      return new CRSFactory().getRegistry().getDatum(words.get("datum")).getEllipsoid();
    }
    return words.keySet().stream().anyMatch(SHAPE::contains)
        ? library(SHAPE).getDatum().getEllipsoid()
        : Ellipsoid.WGS84;
  }

  private double meridian() {
    String name = words.getOrDefault("pm", "greenwich");
    if (!name.matches("[a-z]+")) {
      return angle(name);
    }
    ProjCoordinate origin = new ProjCoordinate(0, 0);
    library(Set.of("pm")).getProjection().getPrimeMeridian().toGreenwich(origin);
    if (origin.x == 0 && !name.equals("greenwich")) {
      throw new IllegalArgumentException(name);
    }
    return Math.toDegrees(origin.x);
  }

  /** Lets Proj4J look up the names among some keys. */
  private CoordinateReferenceSystem library(Set<String> keys) {
    String chosen =
        keys.stream()
            .filter(words::containsKey)
            .map(key -> " +" + key + "=" + words.get(key))
            .collect(Collectors.joining());
    String shape = keys.contains("ellps") ? "" : " +ellps=WGS84";
    return new CRSFactory().createFromParameters(null, "+proj=longlat" + shape + chosen);
  }

  private static double angle(String text) {
    return text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? Names.finite(text) : Angle.parse(text);
  }
}
