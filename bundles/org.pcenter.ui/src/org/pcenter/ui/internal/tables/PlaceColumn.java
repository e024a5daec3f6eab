package org.pcenter.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.FacilityFates;
import org.pcenter.ui.internal.widgets.Numbers;

/**
 * An editable column of a table of places.
 *
 * @param role null for a file's other columns, and for that of kept facilities
 * @param feature null for those too
 * @param cell the index among the other columns, or -1
 * @param parser turns a typed text into the value, or throws {@link BadCell}
 */
record PlaceColumn(
    Role role,
    String title,
    String tip,
    EAttribute feature,
    int cell,
    Function<Place, Object> reader,
    Function<String, Object> parser) {
  /** A comma before three digits may part thousands, and leaves the text as text. */
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d+(\\.\\d+|,(?!\\d{3}$)\\d+)?");

  private PlaceColumn(
      Role role, String title, String tip, EAttribute feature, Function<String, Object> parser) {
    this(role, title, tip, feature, -1, place -> place.eGet(feature), parser);
  }

  /** Returns the columns of a part, as a scenario has them. */
  static List<PlaceColumn> of(Part part, Scenario scenario) {
    boolean lonLat = Studies.of(scenario).isGeographic();
    List<PlaceColumn> columns = new ArrayList<>();
    columns.add(
        new PlaceColumn(
            Role.ID,
            "Id",
            "What matrices and updated files know it by",
            Literals.PLACE__ID,
            PlaceColumn::id));
    columns.add(
        new PlaceColumn(
            Role.NAME,
            "Name",
            "What the map and the report call it",
            Literals.PLACE__NAME,
            OtherColumns::storable));
    columns.add(
        new PlaceColumn(
            lonLat ? Role.LON : Role.X,
            lonLat ? "Longitude" : "x",
            null,
            Literals.PLACE__X,
            text -> text.isEmpty() ? null : Numbers.any(text)));
    columns.add(
        new PlaceColumn(
            lonLat ? Role.LAT : Role.Y,
            lonLat ? "Latitude" : "y",
            null,
            Literals.PLACE__Y,
            text -> text.isEmpty() ? null : Numbers.any(text)));
    if (part == Part.DEMAND) {
      addDemandColumns(columns);
    }
    addSiteColumns(columns, part);
    if (part == Part.EXISTING) {
      // By id, as the table reads both the study and its snapshots.
      Set<String> kept = scenario.getKept().stream().map(Place::getId).collect(Collectors.toSet());
      columns.add(
          new PlaceColumn(
              null,
              "Keep",
              "With yes, this scenario neither moves nor closes it",
              null,
              -1,
              place -> kept.contains(place.getId()) ? "yes" : "",
              PlaceColumn::yes));
    }
    List<String> others = SourceRecord.otherColumns(Studies.of(scenario), part);
    List<PlaceColumn> own = List.copyOf(columns);
    for (int k = 0; k < others.size(); k++) {
      String name = others.get(k);
      columns.add(other(named(name, own).isPresent() ? name + " in the file" : name, k));
    }
    return columns;
  }

  /** Returns one of the columns without a role. */
  static PlaceColumn other(String title, int cell) {
    return new PlaceColumn(
        null,
        title,
        "Text from the file, which the solver does not use",
        null,
        cell,
        place -> OtherColumns.cell(place, cell),
        OtherColumns::storable);
  }

  /** Returns the column that has a title, or else the one whose role is called so. */
  static Optional<PlaceColumn> named(String name, List<PlaceColumn> columns) {
    return Stream.concat(
            columns.stream().filter(column -> column.title.equalsIgnoreCase(name.strip())),
            columns.stream().filter(column -> column.role != null && column.role.isNamedBy(name)))
        .findFirst();
  }

  private static void addDemandColumns(List<PlaceColumn> columns) {
    columns.add(
        new PlaceColumn(
            Role.ALPHA,
            "Facilities per point",
            "How many facilities it needs; empty for the scenario's number",
            Literals.DEMAND_POINT__ALPHA,
            text -> text.isEmpty() ? null : Numbers.whole(text, 1)));
    columns.add(
        new PlaceColumn(
            Role.WEIGHT,
            "Weight",
            "In a radius, its distance is multiplied by this",
            Literals.DEMAND_POINT__WEIGHT,
            PlaceColumn::orOne));
    columns.add(
        new PlaceColumn(
            Role.POPULATION,
            "Population",
            "Counts in shares, coverage and means, and never in the radius for everyone",
            Literals.DEMAND_POINT__POPULATION,
            PlaceColumn::orOne));
    columns.add(
        new PlaceColumn(
            Role.LOAD,
            "Load",
            "What it takes of a facility's capacity",
            Literals.DEMAND_POINT__LOAD,
            PlaceColumn::orOne));
    columns.add(
        new PlaceColumn(
            Role.STANDARD,
            "Standard",
            "The distance within which it counts as covered; empty for the scenario's",
            Literals.DEMAND_POINT__STANDARD,
            Numbers::optional));
  }

  private static void addSiteColumns(List<PlaceColumn> columns, Part part) {
    if (part != Part.EXISTING) {
      columns.add(
          new PlaceColumn(
              Role.STATUS,
              "Status",
              "As a site: candidate, required or forbidden",
              Literals.HOST__STATUS,
              PlaceColumn::status));
      columns.add(
          new PlaceColumn(
              Role.MAX,
              "Most per site",
              "As a site: the most facilities; empty for the scenario's number",
              Literals.HOST__MAX_FACILITIES,
              text -> Numbers.limit(text, 0)));
    }
    columns.add(
        new PlaceColumn(
            Role.CAPACITY,
            "Capacity",
            "The most load on a facility here; empty for the scenario's",
            Literals.PLACE__CAPACITY,
            text ->
                text.isEmpty()
                    ? null
                    : text.equalsIgnoreCase("unlimited")
                        ? Double.POSITIVE_INFINITY
                        : Numbers.atLeastZero(text)));
    columns.add(
        new PlaceColumn(
            Role.DELAY,
            "Turnout delay",
            "Added to every distance from a facility here; empty for the scenario's",
            Literals.PLACE__DELAY,
            Numbers::optional));
  }

  PlaceColumn reading(Function<Place, Object> other) {
    return new PlaceColumn(role, title, tip, feature, cell, other, parser);
  }

  /** Adds a place's new value to an edit or, for the column of kept facilities, to the fates. */
  void write(Place place, Object value, Edit edit, FacilityFates fates) {
    if (cell >= 0) {
      if (!value.equals(reader.apply(place))) {
        // Later, as the same edit may change another of its cells.
        edit.then(
            changes ->
                changes.set(
                    place,
                    Literals.PLACE__CELLS,
                    OtherColumns.with(place.getCells(), cell, (String) value)));
      }
    } else if (feature == null) {
      fates.keep(place, (Boolean) value);
    } else {
      edit.set(place, feature, value);
    }
  }

  String text(Place place) {
    return Numbers.show(reader.apply(place));
  }

  boolean isNumeric() {
    return role != null && role != Role.ID && role != Role.NAME && role != Role.STATUS;
  }

  /** Returns a place's value as a number, also where that is text; NaN if it is none. */
  double number(Place place) {
    Object value = reader.apply(place);
    if (value instanceof String text && PLAIN_NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static String id(String text) {
    if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
      throw new BadCell(-1, "an id cannot be empty or hold control characters");
    }
    return text;
  }

  private static Double orOne(String text) {
    return text.isEmpty() ? 1 : Numbers.atLeastZero(text);
  }

  private static Boolean yes(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "1", "true" -> true;
      case "", "no", "n", "0", "false" -> false;
      default -> throw new BadCell(-1, BadCell.quote(text) + " is not yes or no");
    };
  }

  /** The first letters are enough. */
  private static SiteStatus status(String text) {
    return SiteStatus.VALUES.stream()
        .filter(status -> status.getLiteral().startsWith(text.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadCell(-1, BadCell.quote(text) + " is not candidate, required or forbidden"));
  }
}
