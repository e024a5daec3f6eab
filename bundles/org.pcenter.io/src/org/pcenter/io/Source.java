package org.pcenter.io;

import java.nio.file.Path;
import java.util.Map;
import org.pcenter.core.Cancellation;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.internal.guessing.AxisNames;
import org.pcenter.io.internal.guessing.RouteNames;
import org.pcenter.io.internal.osm.ExtractSource;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;
import org.pcenter.io.table.TableOptions;
import org.pcenter.osm.Extract;

/**
 * A file to import, with what the user has said about it.
 *
 * @param columns the column for a role, by name; an empty name keeps the role from being guessed
 */
public record Source(Path file, TableOptions options, Map<Role, String> columns) {
  /** Keeps its own copy of the columns. */
  public Source {
    columns = Map.copyOf(columns);
  }

  /** Returns a source about which everything is to be detected. */
  public static Source of(Path file) {
    return new Source(file, TableOptions.DETECT, Map.of());
  }

  /**
   * Opens the file as a table.
   *
   * @throws InputException if it cannot be read as one
   */
  public Table open(Part part) {
    return open(part, Cancellation.NEVER);
  }

  /** Opens the file as a table, which for an OpenStreetMap extract is a long step. */
  public Table open(Part part, Cancellation cancellation) {
    return new Table(
        file,
        Extract.isExtract(file)
            ? new ExtractSource(file, options.sheet(), part, cancellation)
            : Formats.rows(file, options),
        options,
        name ->
            part.roles().stream().anyMatch(role -> role.isNamedBy(name))
                || (part.roles().contains(Role.COST)
                    ? RouteNames.isKnown(name)
                    : AxisNames.isAxis(name))
                || (!name.isEmpty() && !Table.isNumber(name) && columns.containsValue(name)));
  }

  /** Returns this source with its first row as data, and these columns. */
  Source withoutHeader(Map<Role, String> byNumber) {
    return new Source(
        file,
        new TableOptions(
            options.sheet(), options.encoding(), options.decimalMark(), TableOptions.NO_HEADER),
        byNumber);
  }
}
