package org.pcenter.io;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.io.table.Table;

/** The tables of one import, each with the roles of its columns once those are settled. */
final class OpenTables {
  private final ImportRequest request;
  private final ImportLog log;
  private final Map<Part, List<String>> choices = new EnumMap<>(Part.class);
  private final Map<Part, Table> tables = new EnumMap<>(Part.class);
  private final Map<Part, Columns> columns = new EnumMap<>(Part.class);

  OpenTables(ImportRequest request, ImportLog log) {
    this.request = request;
    this.log = log;
  }

  void open(Part part) {
    try {
      tables.put(part, request.sources.get(part).open(part, request.cancellation));
    } catch (InputException e) {
      if (e instanceof ChoiceNeededException open) {
        choices.put(part, open.choices());
      }
      throw new InputException(part.aimFlags(e.getMessage()), e);
    }
  }

  /**
   * Returns the sheets or layers of a part's file, also if it could not be read without a choice.
   */
  List<String> sheets(Part part) {
    return has(part) ? get(part).sheets() : choices.getOrDefault(part, List.of());
  }

  boolean has(Part part) {
    return tables.containsKey(part);
  }

  /** Returns a part's table, or null. */
  Table get(Part part) {
    return tables.get(part);
  }

  /** Returns a part's roles, or null. */
  Columns columns(Part part) {
    return columns.get(part);
  }

  /**
   * Settles a part's roles. If they show that the first row is data, the table is opened again
   * without a header, so that the row is not lost.
   */
  Columns settle(
      Part part,
      BiFunction<Table, Map<Role, String>, Columns> guess,
      BiPredicate<Table, Columns> headerIsData) {
    Source source = request.sources.get(part);
    columns.put(part, guess.apply(get(part), source.columns()));
    boolean isData = headerIsData.test(get(part), columns(part));
    if (isData && source.options().headerRow() > 0) {
      log.warn(
          part,
          get(part).name()
              + ": row "
              + source.options().headerRow()
              + " is taken for column names, as asked, but looks like data. If it is, say that"
              + " there are no names ("
              + part.noHeaderFlag()
              + ").");
    } else if (isData) {
      Source headless = source.withoutHeader(columns(part).byNumber());
      tables.put(part, headless.open(part));
      columns.put(part, guess.apply(get(part), headless.columns()));
      log.note(
          get(part).name()
              + ": its first row is data, so it is read without column names ("
              + part.noHeaderFlag()
              + ").");
    }
    return columns(part);
  }
}
