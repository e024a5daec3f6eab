package org.pcenter.io;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.places.OtherCells;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Table;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.ColumnRole;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.osm.Extract;

/** What a study remembers of how its files were read. */
final class SourceFiles {
  private SourceFiles() {}

  /** Completes a request with how the study's files were read before, as far as that still fits. */
  static void recall(Study study, ImportRequest request, ImportLog log) {
    for (Part part : request.recalled) {
      SourceFile file = SourceRecord.find(study, part).orElse(null);
      if (file == null || !request.sources.containsKey(part)) {
        continue;
      }
      request.source(
          part,
          withRoles(withOptions(request.sources.get(part), part, file, log), part, file, log));
      if (request.coordinateSystem == null && !file.getCoordinateSystem().isEmpty()) {
        request.coordinateSystem(file.getCoordinateSystem());
      }
      if (request.noRoute.isEmpty()) {
        request.noRoute(file.getNoRoute());
      }
    }
  }

  /** A sheet or a header row means nothing in a file of another kind. */
  private static Source withOptions(Source source, Part part, SourceFile file, ImportLog log) {
    if (!ending(file.getPath()).equals(ending(source.file().toString()))) {
      return source;
    }
    TableOptions said = source.options();
    Function<String, Source> withSheet =
        sheet ->
            new Source(
                source.file(),
                new TableOptions(
                    sheet,
                    said.encoding() == null
                            && Charset.availableCharsets().containsKey(file.getEncoding())
                        ? Charset.forName(file.getEncoding())
                        : said.encoding(),
                    said.decimalMark() == null && file.getDecimalMark().matches("[.,]")
                        ? Character.valueOf(file.getDecimalMark().charAt(0))
                        : said.decimalMark(),
                    said.headerRow() == 0 ? file.getHeaderRow() : said.headerRow()),
                source.columns());
    if (said.sheet() != null || file.getSheet().isEmpty()) {
      return withSheet.apply(said.sheet());
    }
    if (Extract.isExtract(source.file())
        || open(withSheet.apply(file.getSheet()), part).isPresent()) {
      return withSheet.apply(file.getSheet());
    }
    log.warn(
        part,
        part.aimFlags(
            source.file()
                + " has no table "
                + BadCell.quote(file.getSheet())
                + ", which was read last time. Check that the right one is read (--sheet NAME)."));
    return withSheet.apply(null);
  }

  private static Source withRoles(Source source, Part part, SourceFile file, ImportLog log) {
    boolean placed = source.columns().keySet().stream().anyMatch(Role::isPosition);
    Map<Role, ColumnRole> chosen = new EnumMap<>(Role.class);
    for (Role role : part.roles()) {
      file.getRoles().stream()
          .filter(taken -> taken.isChosen() && taken.getRole().equals(role.label()))
          .filter(any -> !source.columns().containsKey(role) && !(placed && role.isPosition()))
          .forEach(taken -> chosen.put(role, taken));
    }
    if (chosen.isEmpty() || Extract.isExtract(source.file())) {
      return source;
    }
    Map<Role, String> columns = new HashMap<>(source.columns());
    Map<Role, String> all = new HashMap<>(columns);
    chosen.forEach((role, taken) -> all.put(role, taken.getColumn()));
    // The names help to find the header. If there is none to find, the import says why.
    open(new Source(source.file(), source.options(), all), part)
        .ifPresent(
            table -> {
              List<String> headings =
                  OtherCells.headings(table).stream().map(Role::simplify).toList();
              chosen.forEach(
                  (role, taken) -> {
                    int column = OtherCells.headings(table).indexOf(taken.getColumn());
                    column =
                        column >= 0 ? column : headings.indexOf(Role.simplify(taken.getColumn()));
                    if (taken.getColumn().isEmpty()) {
                      columns.put(role, "");
                    } else if (column >= 0) {
                      String name = table.header().get(column);
                      columns.put(
                          role,
                          name.isEmpty() || Collections.frequency(table.header(), name) > 1
                              ? "#" + (column + 1)
                              : name);
                    } else {
                      log.warn(
                          part,
                          source.file()
                              + " has no column "
                              + BadCell.quote(taken.getColumn())
                              + ", which was "
                              + role.label()
                              + " last time. Choose its column "
                              + part.hint(role)
                              + ".");
                    }
                  });
            });
    return new Source(source.file(), source.options(), columns);
  }

  private static Optional<Table> open(Source source, Part part) {
    try {
      return Optional.of(source.open(part));
    } catch (InputException unfit) {
      return Optional.empty();
    }
  }

  private static String ending(String path) {
    return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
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
        taken.setChosen(source.columns().containsKey(role));
        file.getRoles().add(taken);
      }
    }
  }

  private static String storable(Object value) {
    return OtherColumns.storable(Objects.toString(value, ""));
  }
}
