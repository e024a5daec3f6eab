package org.pcenter.io.internal.crs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the well-known text of a .prj file into a definition that Proj4J reads. */
final class WellKnownText {
  private static final String NUMBER = "\\s*,\\s*([-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?)";
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\"\\s*,\\s*\"?(\\d+)\"?]\\s*]\\s*$");
  private static final Pattern PARAMETER = Pattern.compile("PARAMETER\\[\"([^\"]+)\"" + NUMBER);
  private static final Pattern UNIT = Pattern.compile("UNIT\\[\"[^\"]*\"" + NUMBER);
  private static final Pattern SPHEROID =
      Pattern.compile("SPHEROID\\[\"[^\"]*\"" + NUMBER + NUMBER);

  /** Datums that lie within a metre or two of WGS 84. */
  private static final Pattern MODERN =
      Pattern.compile(
          "(?i)wgs_?(19)?84|etrs|european_terrestrial|nad_?(19)?83|north_american_(datum_)?1983|gda|geocentric|nzgd_?2000|rgf|sirgas|sweref|irenet|jgd");

  private static final Map<String, String> PROJECTIONS =
      Map.of(
          "transverse_mercator",
          "tmerc",
          "gauss_kruger",
          "tmerc",
          "lambert_conformal_conic",
          "lcc",
          "lambert_conformal_conic_2sp",
          "lcc",
          "albers",
          "aea",
          "albers_conic_equal_area",
          "aea",
          "lambert_azimuthal_equal_area",
          "laea",
          "mercator",
          "merc",
          "mercator_1sp",
          "merc");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "false_easting",
          "x_0",
          "false_northing",
          "y_0",
          "central_meridian",
          "lon_0",
          "longitude_of_center",
          "lon_0",
          "scale_factor",
          "k",
          "latitude_of_origin",
          "lat_0",
          "latitude_of_center",
          "lat_0",
          "standard_parallel_1",
          "lat_1",
          "standard_parallel_2",
          "lat_2");

  private WellKnownText() {}

  /** Returns an EPSG code or a PROJ string, or nothing if the text cannot be placed for certain. */
  static Optional<String> toDefinition(String text) {
    Matcher code = OWN_CODE.matcher(text);
    if (code.find()) {
      return Optional.of("EPSG:" + code.group(1));
    }
    if (text.contains("Mercator_Auxiliary_Sphere")) {
      return Optional.of("EPSG:3857");
    }
    if (text.contains("British_National_Grid")) {
      return Optional.of("EPSG:27700");
    }
    Matcher spheroid = SPHEROID.matcher(text);
    String shift = first("TOWGS84\\[([^]]+)]", text).replaceAll("\\s", "");
    boolean modern = MODERN.matcher(first("DATUM\\[\"([^\"]+)\"", text)).find();
    if (!spheroid.find()
        || (!modern && shift.isEmpty())
        || !first("PRIMEM\\[\"([^\"]+)\"", text).equalsIgnoreCase("Greenwich")) {
      return Optional.empty();
    }
    String earth =
        modern
            ? " +datum=WGS84"
            : " +a=" + spheroid.group(1) + " +rf=" + spheroid.group(2) + " +towgs84=" + shift;
    return text.startsWith("GEOGCS")
        ? Optional.of(modern ? "EPSG:4326" : "+proj=longlat" + earth)
        : projection(text).map(projection -> projection + earth);
  }

  private static Optional<String> projection(String text) {
    String method =
        PROJECTIONS.get(first("PROJECTION\\[\"([^\"]+)\"", text).toLowerCase(Locale.ROOT));
    List<Double> units =
        UNIT.matcher(text).results().map(unit -> Double.parseDouble(unit.group(1))).toList();
    if (method == null || units.size() < 2) {
      return Optional.empty();
    }
    double metres = units.get(units.size() - 1);
    StringBuilder definition = new StringBuilder("+proj=" + method + " +to_meter=" + metres);
    for (Matcher parameter = PARAMETER.matcher(text); parameter.find(); ) {
      String key = PARAMETERS.get(parameter.group(1).toLowerCase(Locale.ROOT));
      double value = Double.parseDouble(parameter.group(2));
      if (key == null || (method.equals("merc") && key.equals("lat_1") && value != 0)) {
        return Optional.empty();
      }
      // PROJ takes the false origin in metres, whatever the unit of the coordinates.
      definition
          .append(" +")
          .append(key)
          .append('=')
          .append(
              BigDecimal.valueOf(key.equals("x_0") || key.equals("y_0") ? value * metres : value)
                  .toPlainString());
    }
    return Optional.of(definition.toString());
  }

  private static String first(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }
}
