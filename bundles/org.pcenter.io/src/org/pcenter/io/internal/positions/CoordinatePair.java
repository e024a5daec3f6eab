package org.pcenter.io.internal.positions;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.pcenter.core.Point;
import org.pcenter.io.internal.geometry.Positions;
import org.pcenter.io.table.BadCell;

/**
 * Two coordinates from one cell.
 *
 * @param ordered whether the cell itself shows that the first is x or the longitude
 */
public record CoordinatePair(double first, double second, boolean ordered) {
  private static final String POINTED = "[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?";
  private static final String COMMAED = "[-+]?\\d+(?:,\\d+)?";
  private static final String FRACTION = "[-+]?\\d+\\.\\d+";

  /** Forms of a cell that holds nothing else; the first may end with a height. */
  private static final List<Pattern> PLAIN =
      List.of(
          Pattern.compile("(" + POINTED + ") ?[,;/| ] ?(" + POINTED + ")"),
          Pattern.compile("(" + FRACTION + ") ?[,; ] ?(" + FRACTION + ") ?[,; ] ?" + POINTED),
          Pattern.compile("(" + COMMAED + ")(?: ?[;/|] ?|, | )(" + COMMAED + ")"),
          Pattern.compile("([-+]?\\d{1,3},\\d{4,}),([-+]?\\d{1,3},\\d{4,})"));

  /** Among other words, house numbers and postcodes must not be taken for coordinates. */
  private static final List<Pattern> INSIDE =
      List.of(
          Pattern.compile("[(\\[] ?(" + POINTED + ") ?, ?(" + FRACTION + ") ?[)\\]]"),
          Pattern.compile(
              "(?<![\\w.+-])(" + FRACTION + ") ?[,;/| ] ?(" + FRACTION + ")(?![\\w]|\\.\\d)"));

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)\\b(lat|latitude|lon|lng|long|longitude)[\"']? ?[:=] ?[\"']?(" + POINTED + ")");
  private static final Pattern GEOJSON =
      Pattern.compile("[\"']coordinates[\"'] ?: ?\\[ ?(" + POINTED + ") ?, ?(" + POINTED + ")");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)\\b(?:MULTI)?(?:POINT|POLYGON|LINESTRING) ?(?:Z?M? ?)\\([("
              + " ]*[-+.\\d]+(?:e[-+]?\\d+)? [-+.\\d]");
  private static final Pattern SRID = Pattern.compile("(?i)^SRID=(\\d{4,6});");
  private static final int LONGEST_TEXT = 2000;

  /**
   * Reads a cell; returns nothing if it holds no pair.
   *
   * @throws BadCell if it holds one with a fault, or several
   */
  public static Optional<CoordinatePair> parse(String cell, int column) {
    Matcher shape = WKT.matcher(cell);
    if (shape.find()) {
      if (cell.substring(0, shape.start()).toUpperCase(Locale.ROOT).contains("COLLECTION")) {
        throw new BadCell(column, "it is a collection of shapes; give each a row of its own");
      }
      return Optional.of(ofShape(cell.substring(shape.start()), column));
    }
    if (cell.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    String text = Angle.tidy(cell);
    String bare = text.replaceAll("^(geo:|c?[(\\[]) ?| ?[)\\]]$", "");
    for (Pattern form : PLAIN) {
      Matcher numbers = form.matcher(bare);
      if (numbers.matches()) {
        return Optional.of(
            text.startsWith("geo:") ? of(numbers, false).turned() : of(numbers, false));
      }
    }
    return ofAngles(bare, column).or(() -> ofLabels(text)).or(() -> ofAddress(text, column));
  }

  /** Returns whether a cell holds well-known text. */
  public static boolean isShape(String cell) {
    return WKT.matcher(cell).find();
  }

  /** Returns the system that a cell declares in PostGIS's way. */
  public static Optional<String> declaredSystem(String cell) {
    Matcher code = SRID.matcher(cell);
    return code.find() ? Optional.of("EPSG:" + code.group(1)) : Optional.empty();
  }

  /** Returns whether the two could be a longitude and a latitude, in either order if it is open. */
  public boolean fitsDegrees() {
    return (Math.abs(first) <= 360 && Math.abs(second) <= 90)
        || (!ordered && Math.abs(first) <= 90 && Math.abs(second) <= 360);
  }

  private CoordinatePair turned() {
    return new CoordinatePair(/* first= */ second, /* second= */ first, true);
  }

  private static CoordinatePair of(MatchResult numbers, boolean ordered) {
    return new CoordinatePair(number(numbers.group(1)), number(numbers.group(2)), ordered);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  private static CoordinatePair ofShape(String text, int column) {
    try {

      Geometry shape = new WKTReader().read(text.substring(0, text.lastIndexOf(')') + 1));
      Point point = Positions.of(shape);
      return new CoordinatePair(point.x(), point.y(), true);
    } catch (ParseException | IllegalArgumentException e) {
      throw new BadCell(
          column,
          BadCell.quote(text)
              + " is not valid well-known text; a spreadsheet may have cut it short");
    }
  }

  /** Splits the text wherever both halves are angles; there must be one way only. */
  private static Optional<CoordinatePair> ofAngles(String text, int column) {
    if (text.length() > 80 || !text.matches(".*[°NSEW].*") || text.matches(".*\\p{L}{4}.*")) {
      return Optional.empty();
    }
    Set<CoordinatePair> readings = new HashSet<>();
    for (int k = 1; k < text.length(); k++) {
      char before = text.charAt(k - 1);
      boolean decimalComma =
          before == ','
              && k > 1
              && Character.isDigit(text.charAt(k - 2))
              && Character.isDigit(text.charAt(k));
      if (" ,;/NS".indexOf(before) >= 0 && !decimalComma) {
        Angle left = marked(text.substring(0, k).replaceAll("[ ,;/]+$", ""), column);
        Angle right = left == null ? null : marked(text.substring(k), column);
        if (right != null
            && left.isLatitude() == right.isLongitude()
            && left.isLongitude() == right.isLatitude()) {
          CoordinatePair pair =
              new CoordinatePair(left.degrees(), right.degrees(), left.isLongitude());
          readings.add(left.isLatitude() ? pair.turned() : pair);
        }
      }
    }
    return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
  }

  private static Angle marked(String text, int column) {
    try {
      return text.matches(".*[°NSEW].*") ? Angle.parse(text, column).orElse(null) : null;
    } catch (BadCell wrongSplit) {
      return null;
    }
  }

  private static Optional<CoordinatePair> ofLabels(String text) {
    Matcher geoJson = GEOJSON.matcher(text);
    if (geoJson.find()) {
      return Optional.of(of(geoJson, true));
    }
    List<MatchResult> found = LABELLED.matcher(text).results().toList();
    List<Boolean> latitude =
        found.stream().map(any -> any.group(1).toLowerCase(Locale.ROOT).startsWith("lat")).toList();
    if (found.size() != 2 || latitude.get(0).equals(latitude.get(1))) {
      return Optional.empty();
    }
    CoordinatePair pair =
        new CoordinatePair(number(found.get(0).group(2)), number(found.get(1).group(2)), true);
    return Optional.of(latitude.get(0) ? pair.turned() : pair);
  }

  private static Optional<CoordinatePair> ofAddress(String text, int column) {
    for (Pattern form : INSIDE) {
      List<CoordinatePair> found =
          form.matcher(text).results().map(numbers -> of(numbers, false)).distinct().toList();
      if (found.size() > 1) {
        throw new BadCell(column, BadCell.quote(text) + " has several pairs of coordinates");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }
}
