package org.pcenter.ui.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.ui.internal.widgets.Numbers;

/**
 * An editable column of a table of places.
 *
 * @param parser turns a typed text into the value, or throws {@link BadCell}
 */
record PlaceColumn(
    Role role, String title, String tip, EAttribute feature, Function<String, Object> parser) {
  static List<PlaceColumn> of(Part part, boolean lonLat) {
    List<PlaceColumn> columns = new ArrayList<>();
    columns.add(
        new PlaceColumn(
            Role.ID,
            "Id",
            "The name by which matrices and reports know it",
            Literals.PLACE__ID,
            PlaceColumn::id));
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
    return columns;
  }

  private static void addDemandColumns(List<PlaceColumn> columns) {
    columns.add(
        new PlaceColumn(
            Role.ALPHA,
            "Alpha",
            "How many facilities it needs; empty for the scenario's number",
            Literals.DEMAND_POINT__ALPHA,
            text -> text.isEmpty() ? null : Numbers.whole(text, 1)));
    columns.add(
        new PlaceColumn(
            Role.WEIGHT,
            "Weight",
            "Its distance is multiplied by this, which changes the plan",
            Literals.DEMAND_POINT__WEIGHT,
            PlaceColumn::orOne));
    columns.add(
        new PlaceColumn(
            Role.POPULATION,
            "Population",
            "Counts in means and shares, and never changes the plan",
            Literals.DEMAND_POINT__POPULATION,
            PlaceColumn::orOne));
    columns.add(
        new PlaceColumn(
            Role.LOAD,
            "Load",
            "What it takes of a facility's capacity",
            Literals.DEMAND_POINT__LOAD,
            PlaceColumn::orOne));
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
              "Max",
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
  }

  String text(Place place) {
    return Numbers.show(place.eGet(feature));
  }

  boolean isNumeric() {
    return role != Role.ID && role != Role.STATUS;
  }

  Comparator<Place> order() {
    return isNumeric()
        ? Comparator.comparingDouble(
            place ->
                place.eGet(feature) instanceof Number number
                    ? number.doubleValue()
                    : Double.NEGATIVE_INFINITY)
        : Comparator.comparing(this::text, PlaceColumn::naturally);
  }

  /** Puts 9 before 10, where both texts are whole numbers. */
  private static int naturally(String a, String b) {
    int byDigits = Integer.compare(digits(a), digits(b));
    return byDigits != 0 ? byDigits : a.compareToIgnoreCase(b);
  }

  private static int digits(String text) {
    return text.chars().allMatch(Character::isDigit) ? text.length() : Integer.MAX_VALUE;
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
