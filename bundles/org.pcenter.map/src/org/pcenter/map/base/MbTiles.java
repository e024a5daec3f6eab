package org.pcenter.map.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.model.FileFaults;
import org.sqlite.SQLiteConfig;

/** Raster tiles in an MBTiles file, which is only ever read. */
public final class MbTiles implements TileSource {
  private static final int DEEPEST = 24;

  private final Path file;
  private final String attribution;
  private final int leastZoom;
  private final int mostZoom;

  private MbTiles(Path file, Connection database) throws SQLException {
    this.file = file;
    try (Statement query = database.createStatement()) {
      try (ResultSet first = query.executeQuery("SELECT tile_data FROM tiles LIMIT 1")) {
        if (!first.next()) {
          throw new InputException(file + " has no tiles.");
        }
        TilePictures.decode(
            Objects.requireNonNullElse(first.getBytes(1), new byte[0]), file.toString());
      }
      // Apart, each of them is one look at the index.
      try (ResultSet zooms =
          query.executeQuery(
              "SELECT (SELECT min(zoom_level) FROM tiles), (SELECT max(zoom_level) FROM tiles)")) {
        zooms.next();
        leastZoom = Math.max(0, Math.min(DEEPEST, zooms.getInt(1)));
        mostZoom = Math.max(leastZoom, Math.min(DEEPEST, zooms.getInt(2)));
      }
      try (ResultSet credit =
          query.executeQuery(
              "SELECT value FROM metadata WHERE name = 'attribution' AND trim(value) <> ''")) {
        attribution =
            credit.next() ? plain(credit.getString(1)) : "Tiles from " + file.getFileName();
      }
    }
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it is missing or damaged, or holds no raster tiles
   */
  public static MbTiles open(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (!new String(in.readNBytes(15), StandardCharsets.ISO_8859_1).equals("SQLite format 3")) {
        throw new InputException(file + " is not an MBTiles file.");
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    try (Connection database = connect(file)) {
      return new MbTiles(file, database);
    } catch (SQLException e) {
      throw refusal(file, e);
    }
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String attribution() {
    return attribution;
  }

  @Override
  public int leastZoom() {
    return leastZoom;
  }

  @Override
  public int mostZoom() {
    return mostZoom;
  }

  @Override
  public boolean isRemote() {
    return false;
  }

  @Override
  public Optional<byte[]> read(int zoom, int column, int row) {
    try (Connection database = connect(file);
        PreparedStatement query =
            database.prepareStatement(
                "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row"
                    + " = ?")) {
      query.setInt(1, zoom);
      query.setInt(2, column);
      // The format counts rows from the south.
      query.setInt(3, (1 << zoom) - 1 - row);
      try (ResultSet found = query.executeQuery()) {
        return found.next() ? Optional.ofNullable(found.getBytes(1)) : Optional.empty();
      }
    } catch (SQLException e) {
      throw refusal(file, e);
    }
  }

  private static Connection connect(Path file) throws SQLException {
    SQLiteConfig settings = new SQLiteConfig();
    settings.setReadOnly(true);
    return settings.createConnection(
        "jdbc:sqlite:" + file.toUri().toASCIIString() + "?immutable=1");
  }

  /** The format allows HTML in the credit. */
  private static String plain(String html) {
    return html.replaceAll("<[^>]*>", "")
        .replaceAll("&copy;|&#169;|&#xA9;", "©")
        .replace("&nbsp;", " ")
        .replace("&mdash;", "—")
        .replace("&amp;", "&")
        .strip();
  }

  private static InputException refusal(Path file, SQLException fault) {
    String message = String.valueOf(fault.getMessage());
    return new InputException(
        file
            + (message.contains("no such ")
                ? " is an SQLite database, but not an MBTiles file."
                : message.contains("SQLITE_CORRUPT") || message.contains("SQLITE_NOTADB")
                    ? " is damaged or cut short."
                    : " cannot be read: " + message),
        fault);
  }
}
