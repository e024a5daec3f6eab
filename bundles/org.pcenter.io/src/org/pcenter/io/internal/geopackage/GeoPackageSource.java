package org.pcenter.io.internal.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.io.internal.content.Choices;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** One layer of a GeoPackage: features with their positions, or a plain table. */
public final class GeoPackageSource implements RowSource, GeometrySource {
  private final Content file;
  private final Choices choices;
  private final Layer layer;
  private final List<String> attributes;
  private final Optional<String> system;
  private final long count;
  private final List<String> warnings = new ArrayList<>();
  private boolean areas;

  /** Takes the user's layer, or else the only one that can be meant. */
  public static GeoPackageSource open(Content file, String wanted) throws IOException {
    return Database.ask(file, database -> new GeoPackageSource(file, wanted, database));
  }

  private GeoPackageSource(Content file, String wanted, Connection database)
      throws SQLException, IOException {
    this.file = file;
    List<Layer> layers = Layer.all(database);
    if (layers.isEmpty()) {
      throw new IOException("it is a GeoPackage with no layer of features and no table");
    }
    choices = new Choices(file.file(), "layer", names(layers));
    layer = wanted == null ? likeliest(layers, database) : layers.get(choices.find(wanted));
    attributes = layer.attributes(database);
    system = layer.coordinateSystem(database);
    count = layer.count(database, Limits.MATRIX_ENTRIES + 1L);
    if (count > Limits.MATRIX_ENTRIES) {
      throw Limits.exceeded(file.file().toString(), Limits.MATRIX_ENTRIES, rowNoun());
    }
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    String columns =
        Stream.concat(attributes.stream(), Stream.ofNullable(layer.geometry()))
            .map(Database::quote)
            .collect(Collectors.joining(", "));
    // Without NOT INDEXED, an index that has all the columns would change the order of the rows.
    String query = "SELECT " + columns + " FROM " + Database.quote(layer.name()) + " NOT INDEXED";
    Database.ask(
        file,
        database -> {
          try (Statement statement = database.createStatement();
              ResultSet rows = statement.executeQuery(query)) {
            boolean goOn = true;
            for (long number = 1; goOn && rows.next(); number++) {
              goOn = visitor.test(row(number, rows));
            }
            return goOn;
          }
        });
  }

  @Override
  public boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException {
    if (layer.geometry() == null) {
      return false;
    }
    String query =
        "SELECT "
            + Database.quote(layer.geometry())
            + " FROM "
            + Database.quote(layer.name())
            + " NOT INDEXED";
    return Database.ask(
        file,
        database -> {
          try (Statement statement = database.createStatement();
              ResultSet rows = statement.executeQuery(query)) {
            for (long number = 1; rows.next(); number++) {
              byte[] blob = rows.getBytes(1);
              visitor.accept(() -> GeometryBlob.decode(blob), number);
            }
            return true;
          }
        });
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(
        !layer.hasPlaces()
            ? attributes
            : Stream.concat(FeatureRow.POSITION.stream(), attributes.stream()).toList());
  }

  @Override
  public long mostRows() {
    return count;
  }

  @Override
  public String rowNoun() {
    return !layer.hasPlaces() ? "row" : "feature";
  }

  @Override
  public Optional<String> sheet() {
    return sheets().size() > 1 ? Optional.of(layer.name()) : Optional.empty();
  }

  @Override
  public List<String> sheets() {
    return choices.names();
  }

  @Override
  public Optional<String> coordinateSystem() {
    return system;
  }

  @Override
  public List<String> notes() {
    if (layer.geometry() != null && !layer.hasPlaces()) {
      return List.of("it holds lines, so only its attributes are read.");
    }
    return areas ? List.of(FeatureRow.CENTROIDS) : List.of();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  private Layer likeliest(List<Layer> layers, Connection database) throws SQLException {
    List<Layer> filled = new ArrayList<>();
    for (Layer candidate : layers) {
      if (candidate.count(database, 1) > 0) {
        filled.add(candidate);
      }
    }
    List<Layer> withPlaces = filled.stream().filter(Layer::hasPlaces).toList();
    List<Layer> likely = withPlaces.isEmpty() ? filled : withPlaces;
    if (likely.size() > 1) {
      throw choices.ask(names(filled));
    }
    Layer chosen = (likely.isEmpty() ? layers : likely).get(0);
    filled.remove(chosen);
    warnings.addAll(choices.passedOver(names(filled)));
    return chosen;
  }

  private Row row(long number, ResultSet rows) throws SQLException {
    int first = !layer.hasPlaces() ? 0 : FeatureRow.POSITION.size();
    FeatureRow row = new FeatureRow(number, first + attributes.size());
    for (int k = 0; k < attributes.size(); k++) {
      Object value = rows.getObject(k + 1);
      if (value instanceof Double real) {
        row.number(first + k, real);
      } else if (value instanceof Number whole) {
        row.number(first + k, whole.doubleValue(), whole.toString());
      } else if (value != null) {
        row.text(first + k, value instanceof String text ? text : "binary data");
      }
    }
    if (!layer.hasPlaces()) {
      return row.withoutPosition();
    }
    byte[] blob = rows.getBytes(attributes.size() + 1);
    return row.at(
        () -> {
          Geometry geometry = GeometryBlob.decode(blob);
          areas |= geometry != null && geometry.getDimension() == 2;
          return geometry;
        });
  }

  private static List<String> names(List<Layer> layers) {
    return layers.stream().map(Layer::name).toList();
  }
}
