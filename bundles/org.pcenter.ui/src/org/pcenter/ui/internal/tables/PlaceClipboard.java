package org.pcenter.ui.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.PastedCells;
import org.pcenter.model.study.Place;

/** Carries rows of places to and from a spreadsheet, as text with tabs. */
final class PlaceClipboard {
  private PlaceClipboard() {}

  /** Copies places under their column names. */
  static void copy(List<PlaceColumn> columns, List<Place> places) {
    String text =
        Stream.concat(
                Stream.of(columns.stream().map(PlaceClipboard::header)),
                places.stream().map(place -> columns.stream().map(column -> cell(column, place))))
            .map(cells -> cells.collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n", "", "\n"));
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Returns the clipboard's text, which is empty if it holds none. */
  static String text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.requireNonNullElse(text, "");
  }

  /** A column goes by the name that an import knows, where that is not its title. */
  private static String header(PlaceColumn column) {
    Role role = column.role();
    return role != null && role.isNamedBy(role.label()) && !role.isNamedBy(column.title())
        ? role.label()
        : quoted(column.title());
  }

  private static String cell(PlaceColumn column, Place place) {
    return column.isNumeric() ? column.text(place) : quoted(column.text(place));
  }

  /** A quotation mark at the start would swallow the cells up to the next. */
  private static String quoted(String text) {
    return text.startsWith("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : PastedCells.asText(text);
  }
}
