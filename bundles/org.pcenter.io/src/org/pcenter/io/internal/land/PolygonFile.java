package org.pcenter.io.internal.land;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.internal.geometry.DateLine;
import org.pcenter.io.internal.geometry.Geometries;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.FileFaults;

/** The polygons of a file, in its own coordinates: its geometries, or a table's well-known text. */
public final class PolygonFile {
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=(\\d+);)?((?:MULTI|CURVE|GEOMETRY)?(?:POLYGON|SURFACE|COLLECTION|POINT|LINESTRING)"
              + " ?Z?M? ?\\()");

  private final Path file;
  private final RowSource source;
  private final List<Feature> features = new ArrayList<>();
  private final List<String> withoutPolygon = new ArrayList<>();
  private String system;

  private record Feature(long number, List<Geometry> polygons) {}

  /**
   * Reads a file.
   *
   * @param layer null to take the only one that can be meant
   * @throws InputException if it has no polygon, or one that cannot be read
   */
  public PolygonFile(Path file, String layer) {
    this.file = file;
    source = Formats.rows(file, new TableOptions(layer, null, null, 0));
    system = source.coordinateSystem().orElse(null);
    try {
      if (!(source instanceof GeometrySource shapes && shapes.readGeometries(this::add))) {
        source.read(this::addText);
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    if (features.isEmpty()) {
      throw new InputException(
          name() + " has no polygons. Land must be areas; give points or lines a buffer first.");
    }
  }

  /** Returns the file, with the layer if it has several. */
  public String name() {
    return file + source.sheet().map(layer -> ", layer " + layer).orElse("");
  }

  public Optional<String> coordinateSystem() {
    return Optional.ofNullable(system);
  }

  /** Returns whether every corner could be a longitude and a latitude. */
  public boolean fitsDegrees() {
    return features.stream()
        .flatMap(feature -> feature.polygons.stream())
        .flatMap(polygon -> Arrays.stream(polygon.getCoordinates()))
        .allMatch(corner -> Math.abs(corner.x) <= 360 && Math.abs(corner.y) <= 90);
  }

  /**
   * Returns the polygons.
   *
   * @param degrees whether they are in degrees, and so may cross the date line
   * @throws InputException if one is broken
   */
  public List<Geometry> polygons(boolean degrees) {
    for (Feature feature : features) {
      if (degrees) {
        DateLine.join(feature.polygons);
      }
      feature.polygons.forEach(polygon -> requireValid(polygon, feature.number));
    }
    return features.stream().flatMap(feature -> feature.polygons.stream()).toList();
  }

  /** Returns what was passed over. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    if (!withoutPolygon.isEmpty()) {
      warnings.add(
          "only polygons are land, so this is not used: "
              + Words.named(source.rowNoun(), withoutPolygon)
              + ".");
    }
    return warnings.stream().map(warning -> name() + ": " + warning).toList();
  }

  private void add(Supplier<Geometry> supplier, long number) {
    List<Geometry> polygons = new ArrayList<>();
    try {
      Optional.ofNullable(supplier.get())
          .ifPresent(it -> PolygonExtracter.getPolygons(it, polygons));
    } catch (BadCell bad) {
      throw new InputException(place(number) + ": " + bad.getMessage() + ".", bad);
    }
    polygons.removeIf(Geometry::isEmpty);
    if (polygons.isEmpty()) {
      withoutPolygon.add(String.valueOf(number));
    } else {
      features.add(new Feature(number, polygons));
    }
  }

  /** Rows before the first shape are titles and column names. */
  private boolean addText(Row row) {
    List<String> shapes =
        IntStream.range(0, row.width())
            .mapToObj(row::text)
            .filter(text -> WKT.matcher(text).lookingAt())
            .toList();
    if (!shapes.isEmpty() || (row.width() > 0 && !features.isEmpty())) {
      add(
          () -> Geometries.FACTORY.buildGeometry(shapes.stream().map(this::parse).toList()),
          row.number());
    }
    return true;
  }

  private Geometry parse(String text) {
    Matcher start = WKT.matcher(text);
    if (start.lookingAt() && start.group(1) != null) {
      String named = "EPSG:" + start.group(1);
      if (system != null && !system.equals(named)) {
        throw new BadCell(-1, "it is in " + named + ", unlike the rows before it");
      }
      system = named;
    }
    try {
      WKTReader reader = new WKTReader(Geometries.FACTORY);
      reader.setFixStructure(true);
      return reader.read(text.substring(start.start(2)));
    } catch (ParseException | IllegalArgumentException e) {
      throw new BadCell(
          -1,
          BadCell.quote(text)
              + " is not a polygon in well-known text; it may lack its quotes, or a spreadsheet"
              + " may have cut it short");
    }
  }

  private void requireValid(Geometry polygon, long number) {
    IsValidOp check = new IsValidOp(polygon);
    check.setSelfTouchingRingFormingHoleValid(true);
    TopologyValidationError fault = check.getValidationError();
    // Holes that cut an area in two leave no doubt about what is inside.
    if (fault == null || fault.getErrorType() == TopologyValidationError.DISCONNECTED_INTERIOR) {
      return;
    }
    Coordinate at = fault.getCoordinate();
    throw new InputException(
        place(number)
            + ": "
            + switch (fault.getErrorType()) {
              case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside its polygon";
              case TopologyValidationError.NESTED_HOLES -> "a hole lies in another hole";
              case TopologyValidationError.TOO_FEW_POINTS -> "a ring has fewer than 3 corners";
              case TopologyValidationError.INVALID_COORDINATE -> "a corner is not a number";
              default -> "the polygon's outline crosses or retraces itself";
            }
            + (at.isValid() ? " at " + Words.number(at.x) + ", " + Words.number(at.y) : "")
            + ". Repair it, as with Fix Geometries in QGIS.");
  }

  /** Returns a feature's place for a message, with its name if it has one. */
  private String place(long number) {
    int column =
        source.header().orElse(List.of()).stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList()
            .indexOf("name");
    StringBuilder called = new StringBuilder();
    try {
      source.read(
          row -> {
            if (row.number() == number && !row.text(column).isEmpty()) {
              called.append(" (").append(BadCell.quote(row.text(column))).append(')');
            }
            return row.number() < number;
          });
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    return name() + ", " + source.rowNoun() + " " + number + called;
  }
}
