package org.pcenter.io.internal.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A table that a GeoPackage lists as its content.
 *
 * @param geometry the column with the geometries; null in a table of attributes
 * @param type the geometries' declared type
 */
record Layer(String name, String geometry, String type, int systemId) {
  /** Lists the features and attributes, without tiles and the tables in which QGIS keeps styles. */
  static List<Layer> all(Connection database) throws SQLException {
    List<Layer> layers = new ArrayList<>();
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT table_name, lower(data_type) = 'features' FROM gpkg_contents"
                    + " WHERE lower(data_type) IN ('features', 'attributes', 'aspatial')"
                    + " AND table_name NOT IN ('layer_styles', 'qgis_projects', 'ogr_empty_table')"
                    + " AND lower(table_name) IN (SELECT lower(name) FROM sqlite_master)"
                    + " ORDER BY rowid LIMIT 10000")) {
      while (rows.next()) {
        String name = rows.getString(1);
        layers.add(rows.getBoolean(2) ? features(database, name) : new Layer(name, null, "", 0));
      }
    }
    return layers;
  }

  /** Returns whether it has geometries that can be places. */
  boolean hasPlaces() {
    return geometry != null && !type.matches("(?i).*(STRING|CURVE)");
  }

  /** Counts the rows, up to a limit: a view may have no end. */
  long count(Connection database, long limit) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT count(*) FROM (SELECT 1 FROM %s LIMIT %s)"
                    .formatted(Database.quote(name), limit))) {
      return rows.next() ? rows.getLong(1) : 0;
    }
  }

  /** Returns the columns other than the geometry. */
  List<String> attributes(Connection database) throws SQLException {
    List<String> names = new ArrayList<>();
    try (PreparedStatement statement =
        database.prepareStatement("SELECT name, pk FROM pragma_table_xinfo(?)")) {
      statement.setString(1, name);
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          String column = rows.getString(1);
          // The format demands a row number, which would pass for a site or an id in a matrix.
          boolean added = geometry == null && rows.getBoolean(2) && column.equalsIgnoreCase("fid");
          if (!added && !column.equalsIgnoreCase(geometry)) {
            names.add(column);
          }
        }
      }
    }
    return names;
  }

  /** Returns the declared system as well-known text, or as a code where the text lacks that. */
  Optional<String> coordinateSystem(Connection database) throws SQLException {
    if (geometry == null) {
      return Optional.empty();
    }
    try (PreparedStatement statement =
        database.prepareStatement("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      statement.setInt(1, systemId);
      try (ResultSet row = statement.executeQuery()) {
        if (!row.next()) {
          return Optional.empty();
        }
        String text = "";
        // An extension adds a second column, for systems that only newer text can describe.
        for (int k = 1; k <= row.getMetaData().getColumnCount() && !text.contains("["); k++) {
          boolean defines = row.getMetaData().getColumnName(k).startsWith("definition");
          text = defines ? Objects.toString(row.getString(k), "") : "";
        }
        int code = row.getInt("organization_coordsys_id");
        if ("EPSG".equalsIgnoreCase(row.getString("organization"))
            && code > 0
            && !text.contains("\"" + code + "\"")) {
          return Optional.of("EPSG:" + code);
        }
        return text.contains("[") && !text.contains("\"Undefined")
            ? Optional.of(text)
            : Optional.empty();
      }
    }
  }

  private static Layer features(Connection database, String name) throws SQLException {
    try (PreparedStatement statement =
        database.prepareStatement(
            "SELECT column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns"
                + " WHERE lower(table_name) = lower(?)")) {
      statement.setString(1, name);
      try (ResultSet row = statement.executeQuery()) {
        return row.next()
            ? new Layer(name, row.getString(1), String.valueOf(row.getString(2)), row.getInt(3))
            : new Layer(name, null, "", 0);
      }
    }
  }
}
