package org.pcenter.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.io.internal.content.Choices;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.io.table.RawRow;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/**
 * The table that is meant among the files of a zip file. Each is a layer, and a sheet or layer
 * inside one of several is named as in "towns.xlsx/North".
 */
final class ZippedTables implements RowSource, GeometrySource {
  private static final Set<String> TABLES =
      Set.of(
          "csv", "tsv", "xlsx", "xlsm", "xls", "ods", "fods", "geojson", "gpkg", "kml", "kmz",
          "shp", "zip", "gz");

  /** These are as often descriptions as tables. */
  private static final Set<String> PERHAPS_TABLES = Set.of("txt", "json", "dat", "tab", "psv", "");

  private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\.[^./]|~\\$)");
  private static final Pattern README =
      Pattern.compile(
          "(?i)(^|[/_ -])(read[-_ ]?me[^/]*|(licen[cs]e|copying|liesmich|lisez[-_ ]?moi|leeme"
              + "|metadata|datapackage)(\\.\\w+)?)$");

  private final Choices choices;
  private final String name;
  private final RowSource table;
  private final List<String> passedOver;

  /** Opens one file in the zip file. */
  interface Opener {
    RowSource open(Content entry, String sheet) throws IOException;
  }

  private ZippedTables(Choices choices, String name, RowSource table, List<String> others) {
    this.choices = choices;
    this.name = name;
    this.table = table;
    passedOver = choices.passedOver(others);
  }

  /** Returns the files that are not a file system's own. */
  static List<Content> withoutLitter(List<Content> entries) {
    return entries.stream().filter(entry -> !LITTER.matcher(entry.name()).find()).toList();
  }

  /** Opens the user's table, or else the only one that can be meant. */
  static RowSource open(List<Content> entries, String wanted, Opener opener) throws IOException {
    List<Content> tables =
        where(
            withoutLitter(entries),
            entry ->
                (TABLES.contains(entry.ending()) || PERHAPS_TABLES.contains(entry.ending()))
                    && !README.matcher(entry.name()).find());
    if (tables.isEmpty()) {
      throw new IOException(
          "it is a zip file with no table in it that can be read; export the data as CSV, xlsx or"
              + " GeoPackage");
    }
    Choices choices = new Choices(tables.get(0).file(), "layer", names(tables));
    Content entry;
    String sheet = null;
    if (wanted == null) {
      entry = likeliest(tables, choices);
    } else {
      List<Content> named = where(tables, table -> isCalled(table, wanted));
      List<Content> holding = where(tables, table -> wanted.startsWith(table.name() + "/"));
      if (!holding.isEmpty()) {
        entry = holding.get(0);
        sheet = wanted.substring(entry.name().length() + 1);
      } else if (tables.size() == 1) {
        return openOnly(tables.get(0), wanted, !named.isEmpty(), opener);
      } else if (named.size() > 1 && choices.named(wanted).isEmpty()) {
        throw choices.ask(names(named));
      } else {
        entry = named.size() == 1 ? named.get(0) : tables.get(choices.find(wanted));
      }
    }
    if (tables.size() == 1) {
      return opener.open(entry, sheet);
    }
    String name = entry.name();
    List<String> others =
        wanted == null ? names(where(tables, table -> !table.name().equals(name))) : List.of();
    try {
      return new ZippedTables(choices, name, opener.open(entry, sheet), others);
    } catch (ChoiceNeededException inner) {
      Choices all = new Choices(choices.file(), "layer", expand(choices, name, inner.choices()));
      throw all.ask(all.names().stream().filter(path -> path.startsWith(name + "/")).toList());
    }
  }

  /** The name may be that of the only file, or of a sheet in it, or both. */
  private static RowSource openOnly(Content entry, String wanted, boolean namesEntry, Opener opener)
      throws IOException {
    try {
      return opener.open(entry, wanted);
    } catch (ChoiceNeededException noSuchSheet) {
      if (!namesEntry) {
        throw noSuchSheet;
      }
      return opener.open(entry, null);
    }
  }

  /** A lone shapefile is what a download is about, whatever tables describe it. */
  private static Content likeliest(List<Content> tables, Choices choices) {
    List<Content> shapefiles = where(tables, table -> table.ending().equals("shp"));
    List<Content> sure = where(tables, table -> TABLES.contains(table.ending()));
    List<Content> likely = shapefiles.size() == 1 ? shapefiles : sure.isEmpty() ? tables : sure;
    if (likely.size() > 1) {
      throw choices.ask(choices.names());
    }
    return likely.get(0);
  }

  private static boolean isCalled(Content entry, String wanted) {
    String path = entry.name();
    return Stream.of(path, path.substring(path.lastIndexOf('/') + 1))
        .flatMap(full -> Stream.of(full, full.replaceFirst("\\.[^./]*$", "")))
        .anyMatch(form -> Choices.same(form, wanted));
  }

  private static List<String> expand(Choices choices, String name, List<String> sheets) {
    List<String> names = new ArrayList<>(choices.names());
    names.addAll(
        names.indexOf(name) + 1, sheets.stream().map(sheet -> name + "/" + sheet).toList());
    return names;
  }

  private static List<Content> where(List<Content> entries, Predicate<Content> test) {
    return entries.stream().filter(test).toList();
  }

  private static List<String> names(List<Content> entries) {
    return entries.stream().map(Content::name).toList();
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    table.read(visitor);
  }

  @Override
  public void read(Predicate<Row> visitor, Predicate<RawRow> shortcut) throws IOException {
    table.read(visitor, shortcut);
  }

  @Override
  public boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException {
    return table instanceof GeometrySource shapes && shapes.readGeometries(visitor);
  }

  @Override
  public Optional<List<String>> header() {
    return table.header();
  }

  @Override
  public long mostRows() {
    return table.mostRows();
  }

  @Override
  public String rowNoun() {
    return table.rowNoun();
  }

  @Override
  public Optional<String> sheet() {
    return Optional.of(name + table.sheet().map(sheet -> "/" + sheet).orElse(""));
  }

  @Override
  public List<String> sheets() {
    return table.sheets().size() > 1 ? expand(choices, name, table.sheets()) : choices.names();
  }

  @Override
  public Optional<String> coordinateSystem() {
    return table.coordinateSystem();
  }

  @Override
  public Optional<String> bareMatrixUnit() {
    return table.bareMatrixUnit();
  }

  @Override
  public boolean splitsText() {
    return table.splitsText();
  }

  @Override
  public boolean suggestsDecimalComma() {
    return table.suggestsDecimalComma();
  }

  @Override
  public List<String> notes() {
    return table.notes().stream().map(this::withPath).toList();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(passedOver.stream(), table.warnings().stream().map(this::withPath))
        .toList();
  }

  private String withPath(String message) {
    return message.replaceFirst(
        "\\(--(sheet|layer) NAME\\)", Matcher.quoteReplacement("(--layer " + name + "/NAME)"));
  }
}
