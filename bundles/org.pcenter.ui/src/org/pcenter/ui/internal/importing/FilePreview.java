package org.pcenter.ui.internal.importing;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;
import org.pcenter.io.table.TableOptions;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/** One file's first rows, with the role of each column and the way that the file is read. */
final class FilePreview {
  private static final int MOST_COLUMNS = 500;
  private static final int MOST_ROWS = 50;
  private static final int LEAST_ROWS_HEIGHT = 70;

  /** A window of this width has room for one more list across. */
  private static final int WIDE = 1050;

  private static final String NONE = "(none)";
  private static final String DETECT = "Detect";
  private static final List<String> ENCODINGS =
      List.of(
          DETECT,
          "UTF-8",
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "Shift_JIS",
          "GBK");

  final Scroller control;
  private final Part part;

  private final Consumer<Source> onChange;
  private final Map<Role, Combo> roles = new EnumMap<>(Role.class);
  private final Listing rows;
  private Combo sheet;
  private Combo encoding;
  private Combo decimal;
  private Combo headerRow;

  /** With what was recalled of the last import, once that is known. */
  private Source source;

  /** Makes the preview; the source is null for places from an extract, which leave no choice. */
  FilePreview(Composite parent, Part part, Source source, Consumer<Source> onChange) {
    this.part = part;
    this.source = source;
    this.onChange = onChange;
    control = new Scroller(parent, 4);
    if (source != null) {
      addChoices();
    }
    rows = new Listing(control.grid, "Preview");
    GridDataFactory.fillDefaults().grab(true, true).hint(40, LEAST_ROWS_HEIGHT).applyTo(rows.table);
  }

  private void addChoices() {
    int across = control.getShell().getSize().x >= WIDE ? 4 : 3;
    Composite grid = Widgets.wide(Widgets.grid(control.grid, 2 * across, 0));
    for (Role role : part.roles()) {
      Combo combo = combo(grid, title(role), List.of(NONE));
      combo.addListener(SWT.Selection, event -> chooseColumn(role, combo));
      roles.put(role, combo);
    }
    IntStream.range(0, Math.floorMod(-2 * roles.size(), 2 * across))
        .forEach(k -> Widgets.label(grid, ""));
    sheet = combo(grid, "Sheet or layer", List.of(DETECT));
    headerRow =
        combo(
            grid,
            "Names in row",
            Stream.concat(
                    Stream.of(DETECT, "No names"),
                    IntStream.rangeClosed(1, 30).mapToObj(String::valueOf))
                .toList());
    encoding = combo(grid, "Encoding", ENCODINGS);
    decimal = combo(grid, "Decimal mark", List.of(DETECT, "Point", "Comma"));
    List.of(sheet, headerRow, encoding, decimal)
        .forEach(
            combo ->
                combo.addListener(
                    SWT.Selection, event -> chooseOptions(combo == sheet || combo == headerRow)));
  }

  void show(StudyImport reading) {
    Table table = reading.table(part).orElse(null);
    roles.values().forEach(combo -> combo.setEnabled(table != null));
    if (source != null) {
      source = reading.source(part);
      showOptions(reading.sheets(part));
    }
    if (table == null) {
      rows.show(List.of(), 0, row -> List.of());
      return;
    }
    List<String> names =
        IntStream.range(0, Math.min(MOST_COLUMNS, table.header().size()))
            .mapToObj(table::columnName)
            .toList();
    String[] items = Stream.concat(Stream.of(NONE), names.stream()).toArray(String[]::new);
    roles.forEach(
        (role, combo) -> {
          if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
            combo.select(0);
          }
          reading.columns(part).ifPresent(columns -> combo.select(columns.of(role) + 1));
          combo.setToolTipText(Widgets.literal(combo.getText()));
        });

    rows.show(
        names.stream().map(name -> " " + name).toList(),
        table.sample().stream().limit(MOST_ROWS).toList(),
        row -> IntStream.range(0, names.size()).mapToObj(row::text).toList());
  }

  private void showOptions(List<String> sheets) {
    if (sheet.getItemCount() == 1) {
      sheets.forEach(sheet::add);
    }
    TableOptions options = source.options();
    select(sheet, options.sheet());
    sheet.setEnabled(sheet.getItemCount() > 2 || options.sheet() != null);
    select(encoding, options.encoding() == null ? null : options.encoding().name());
    select(
        decimal,
        options.decimalMark() == null ? null : options.decimalMark() == '.' ? "Point" : "Comma");
    select(
        headerRow,
        options.headerRow() == 0
            ? null
            : options.headerRow() < 0 ? "No names" : String.valueOf(options.headerRow()));
  }

  /** A choice that was made on the command line may not be in the list. */
  private static void select(Combo combo, String choice) {
    if (choice != null && combo.indexOf(choice) < 0) {
      combo.add(choice);
    }
    combo.select(choice == null ? 0 : combo.indexOf(choice));
  }

  private void chooseColumn(Role role, Combo combo) {
    Map<Role, String> columns = new HashMap<>(source.columns());
    boolean unique = Collections.frequency(List.of(combo.getItems()), combo.getText()) == 1;
    columns.put(
        role,
        combo.getSelectionIndex() == 0
            ? ""
            : unique ? combo.getText() : "#" + combo.getSelectionIndex());
    if (combo.getSelectionIndex() > 0) {
      // A place has one kind of coordinates.
      columns
          .keySet()
          .removeIf(
              other ->
                  role.isPosition()
                      && other.isPosition()
                      && other != role
                      && other != partner(role));
    }
    source = new Source(source.file(), source.options(), columns);
    onChange.accept(source);
  }

  private static Role partner(Role role) {
    return switch (role) {
      case X -> Role.Y;
      case Y -> Role.X;
      case LON -> Role.LAT;
      case LAT -> Role.LON;
      default -> role;
    };
  }

  private void chooseOptions(boolean otherColumns) {
    TableOptions options =
        new TableOptions(
            sheet.getSelectionIndex() == 0 ? null : sheet.getText(),
            encoding.getSelectionIndex() == 0 ? null : Charset.forName(encoding.getText()),
            decimal.getSelectionIndex() == 0
                ? null
                : Character.valueOf(".,".charAt(decimal.getSelectionIndex() - 1)),
            headerRow.getSelectionIndex() == 1
                ? TableOptions.NO_HEADER
                : headerRow.getSelectionIndex() == 0 ? 0 : Integer.parseInt(headerRow.getText()));
    source = new Source(source.file(), options, otherColumns ? Map.of() : source.columns());
    onChange.accept(source);
  }

  private Combo combo(Composite grid, String title, List<String> items) {
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(Widgets.label(grid, title));
    Combo combo = Widgets.wide(Widgets.choice(grid, part + " " + title, items));
    combo.select(0);
    return combo;
  }

  private static String title(Role role) {
    return switch (role) {
      case X, Y -> role.label();
      case LON -> "Longitude";
      case LAT -> "Latitude";
      case LAT_LON -> "Lat, lon in one";
      case LON_LAT -> "Lon, lat in one";
      case X_Y -> "x, y in one";
      case REVERSE_COST -> "Cost of the way back";
      case DELAY -> "Turnout delay";
      case ALPHA -> "Facilities per point";
      case MAX -> "Most per site";
      default -> role.name().charAt(0) + role.label().substring(1);
    };
  }
}
