package org.pcenter.io.internal.geopackage;

import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.content.LocalFile;
import org.pcenter.io.table.Limits;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Opens an SQLite file for a moment, without writing to it or to its folder. */
final class Database {
  private static final String[] LOGS = {"-wal", "-journal"};

  /** An outline may be far longer than a row of text. */
  private static final int LONGEST_VALUE = 16 * Limits.ROW_LENGTH;

  private Database() {}

  /** Something to ask of a database. */
  interface Query<T> {
    T ask(Connection database) throws SQLException, IOException;
  }

  /**
   * Returns the answer. A file with a log beside it is still being edited, and the log has saved
   * changes; SQLite needs to write in order to apply those, so it gets a copy.
   */
  static <T> T ask(Content file, Query<T> query) throws IOException {
    boolean logged = hasLog(file);
    SQLiteConfig settings = new SQLiteConfig();
    settings.setReadOnly(!logged);
    try (LocalFile local = logged ? LocalFile.copyOf(file, LOGS) : file.onDisk();
        Connection database =
            settings.createConnection(address(local) + (logged ? "" : "?immutable=1"))) {
      ((SQLiteConnection) database).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
      return query.ask(database);
    } catch (SQLException e) {
      throw new IOException(explain(e), e);
    }
  }

  /** Returns a table's or a column's name as SQL. */
  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static boolean hasLog(Content file) throws IOException {
    for (String suffix : LOGS) {
      Content log = file.sibling(file.name() + suffix).orElse(null);
      if (log != null && log.size() > 0) {
        return true;
      }
    }
    return false;
  }

  /** SQLite takes a Windows share's server as part of the path, not as a host. */
  private static String address(LocalFile file) {
    URI uri = file.path().toUri();
    String server = uri.getRawAuthority() == null ? "" : "//" + uri.getRawAuthority();
    return "jdbc:sqlite:file://" + server + uri.getRawPath();
  }

  private static String explain(SQLException fault) {
    String message = String.valueOf(fault.getMessage());
    if (message.contains("no such table: gpkg_contents")) {
      return "it is an SQLite database, but not a GeoPackage; export the table as one, or as CSV";
    }
    if (message.contains("Error opening connection")) {
      return "SQLite cannot be started from the temporary folder "
          + System.getProperty("java.io.tmpdir")
          + "; export the layer as GeoJSON";
    }
    return message.contains("SQLITE_CORRUPT") || message.contains("SQLITE_NOTADB")
        ? "it is a GeoPackage that is damaged or cut short"
        : "it is not a readable GeoPackage (" + message + ")";
  }
}
