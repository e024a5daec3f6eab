package org.pcenter.ui.internal.importing;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_ROWS = 50;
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

  final Composite control;
  private final Part part;
  private final Supplier<Source> source;
  private final Consumer<Source> onChange;
  private final Map<Role, Combo> roles = new EnumMap<>(Role.class);
  private final Combo sheet;
  private final Combo encoding;
  private final Combo decimal;
  private final Combo headerRow;
  private final Listing rows;

  FilePreview(Composite parent, Part part, Supplier<Source> source, Consumer<Source> onChange) {
    this.part = part;
    this.source = source;
    this.onChange = onChange;
    control = Widgets.grid(parent, 1, 4);
    Composite grid = Widgets.wide(Widgets.grid(control, 8, 0));
    for (Role role : part.roles()) {
      Combo combo = combo(grid, title(role), List.of(NONE));
      combo.addListener(SWT.Selection, event -> chooseColumn(role, combo));
      roles.put(role, combo);
    }
    IntStream.range(0, Math.floorMod(-2 * roles.size(), 8)).forEach(k -> Widgets.label(grid, ""));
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
    rows = new Listing(control, "Preview");
    Widgets.filling(rows.table);
  }

  void show(StudyImport reading) {
    Table table = reading.table(part).orElse(null);
    roles.values().forEach(combo -> combo.setEnabled(table != null));
    if (sheet.getItemCount() == 1) {
      reading.sheets(part).forEach(sheet::add);
    }
    sheet.setEnabled(sheet.getItemCount() > 2);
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
        });

    rows.show(
        names.stream().map(name -> " " + name).toList(),
        table.sample().stream().limit(MOST_ROWS).toList(),
        row -> IntStream.range(0, names.size()).mapToObj(row::text).toList());
  }

  private void chooseColumn(Role role, Combo combo) {
    Map<Role, String> columns = new HashMap<>(source.get().columns());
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
    onChange.accept(new Source(source.get().file(), source.get().options(), columns));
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
                : Math.max(0, headerRow.getSelectionIndex() - 1));
    onChange.accept(
        new Source(source.get().file(), options, otherColumns ? Map.of() : source.get().columns()));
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
