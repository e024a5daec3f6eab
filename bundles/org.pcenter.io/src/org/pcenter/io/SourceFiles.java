package org.pcenter.io;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pcenter.io.internal.places.OtherCells;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.ColumnRole;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** What a study remembers of how its files were read. */
public final class SourceFiles {
  private SourceFiles() {}

  /** Returns the record of a part's file. A study of format 1 has none. */
  public static Optional<SourceFile> find(Study study, Part part) {
    return study.getFiles().stream().filter(file -> file.getPart().equals(part.name())).findFirst();
  }

  /** Writes down how a part was read. */
  static void describe(SourceFile file, Part part, ImportRequest request, OpenTables tables) {
    Source source = request.sources.get(part);
    TableOptions options = source.options();
    file.setPart(part.name());
    file.setPath(storable(source.file().toAbsolutePath().normalize()));
    file.setSheet(storable(options.sheet()));
    file.setEncoding(storable(options.encoding()));
    file.setDecimalMark(storable(options.decimalMark()));
    file.setHeaderRow(options.headerRow());
    file.setCoordinateSystem(storable(request.coordinateSystem));
    if (part == Part.MATRIX || part == Part.NETWORK) {
      request.noRoute.forEach(code -> file.getNoRoute().add(storable(code)));
    }
    Columns columns = tables.columns(part);
    List<String> headings = OtherCells.headings(tables.get(part));
    for (Role role : part.roles()) {
      if (columns.has(role) || source.columns().containsKey(role)) {
        ColumnRole taken = StudyFactory.eINSTANCE.createColumnRole();
        taken.setRole(role.label());
        taken.setColumn(columns.has(role) ? headings.get(columns.of(role)) : "");
        taken.setChoice(
            source.columns().containsKey(role) ? storable(source.columns().get(role)) : null);
        file.getRoles().add(taken);
      }
    }
  }

  private static String storable(Object value) {
    return OtherColumns.storable(Objects.toString(value, ""));
  }
}
