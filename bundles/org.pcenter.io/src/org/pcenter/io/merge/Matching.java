package org.pcenter.io.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;

/**
 * Finds which places are the same. Ids decide, unless they only count rows: one row more would then
 * give every edit to a neighbour, so positions and names decide.
 */
final class Matching {
  /** The ids that the workbench gives to new places. A file may come to use them for others. */
  private static final Pattern MADE_UP_ID = Pattern.compile("[DSE]\\d+");

  private static final Pattern COUNTED_ID = Pattern.compile("E?\\d+");
  private static final Pattern ZEROS = Pattern.compile("^0+(?=\\d)");

  /** Positions that agree in six decimals are the same, however a program has written them. */
  private static final double STEPS = 1e6;

  /** Among fewer places, a ward or an owner may differ in each by chance. */
  private static final int LEAST_FOR_KEY = 20;

  private final List<Match> matches = new ArrayList<>();
  private final List<Place> unmatched;
  private final boolean byRowNumbers;

  /**
   * Matches the three versions.
   *
   * @param base null if the study has no record of them
   * @param wasNumbered whether the earlier ids are known to be row numbers
   * @param keyColumn as {@link #keyColumn} gives it
   */
  Matching(
      List<Place> base,
      List<? extends Place> mine,
      UpdatedFile file,
      boolean wasNumbered,
      List<Field> fields,
      int keyColumn) {
    link(base == null ? List.of() : base, mine);
    unmatched = new ArrayList<>(file.places());
    Predicate<Match> imported = match -> base == null || match.base != null;
    byRowNumbers = wasNumbered || file.isNumbered() || isRenumbered(file.places());
    boolean placed = file.places().stream().anyMatch(place -> spot(place) != null);
    if (byRowNumbers) {
      List<Field> given =
          fields.stream().filter(field -> field.given() && !field.name().equals(Field.ID)).toList();
      pair(
          imported,
          Match::earlier,
          place -> given.stream().map(field -> field.of(place)).toList(),
          !placed);
      if (keyColumn >= 0) {
        pair(imported, Match::earlier, place -> OtherColumns.cell(place, keyColumn), true);
      }
      pair(
          imported,
          Match::earlier,
          place -> spot(place) == null ? null : List.of(spot(place), place.getName()),
          false);
      pair(imported, Match::earlier, Matching::spot, false);
      pair(
          imported,
          Match::earlier,
          place -> place.getName().isEmpty() ? null : place.getName(),
          true);
      pair(match -> imported.test(match) && !placed, Match::earlier, Place::getId, false);
    } else {
      pair(imported, Match::earlier, Place::getId, false);
      pair(imported, Match::earlier, Matching::withoutZeros, true);
    }
    // The file may have caught up with what the planner added or renamed.
    pair(
        match -> !byRowNumbers || !COUNTED_ID.matcher(match.mine.getId()).matches(),
        match -> match.mine,
        Matching::ownId,
        false);
    pair(match -> true, match -> match.mine, Matching::spot, true);
    pair(match -> true, match -> match.base, Matching::spot, true);
    for (Place place : unmatched) {
      Match match = new Match();
      match.theirs = place;
      matches.add(match);
    }
  }

  /**
   * Returns the first other column that tells all places apart by text, as a postcode may, or -1.
   */
  static int keyColumn(List<Place> places, int columns) {
    return IntStream.range(0, places.size() < LEAST_FOR_KEY ? 0 : columns)
        .filter(
            column -> {
              Set<String> seen = new HashSet<>();
              return places.stream()
                  .map(place -> OtherColumns.cell(place, column))
                  .allMatch(text -> text.chars().anyMatch(Character::isLetter) && seen.add(text));
            })
        .findFirst()
        .orElse(-1);
  }

  /** Returns the study's places in their order, then those deleted from it, then the new ones. */
  List<Match> all() {
    return matches;
  }

  /** Returns whether the ids count rows, and so were not trusted. */
  boolean isByRowNumbers() {
    return byRowNumbers;
  }

  /** A place keeps its row when the planner changes its id; one made by hand has none. */
  private void link(List<Place> base, List<? extends Place> mine) {
    for (Place place : mine) {
      Match match = new Match();
      match.mine = place;
      matches.add(match);
    }
    List<Place> free = new ArrayList<>(base);
    List<Function<Place, Object>> keys =
        List.of(
            place -> List.of(place.getRow(), place.getId()),
            place -> place.getRow() > 0 ? place.getRow() : null,
            place ->
                COUNTED_ID.matcher(place.getId()).matches()
                    ? Arrays.asList(place.getId(), spot(place))
                    : ownId(place));
    for (Function<Place, Object> key : keys) {
      join(
          matches.stream().filter(match -> match.base == null).toList(),
          match -> key.apply(match.mine),
          free,
          key,
          false,
          (match, place) -> match.base = place);
    }
    for (Place place : free) {
      Match match = new Match();
      match.base = place;
      matches.add(match);
    }
  }

  private void pair(
      Predicate<Match> eligible,
      Function<Match, Place> version,
      Function<Place, Object> key,
      boolean onlyUnique) {
    join(
        matches.stream()
            .filter(
                match ->
                    match.theirs == null && version.apply(match) != null && eligible.test(match))
            .toList(),
        match -> key.apply(version.apply(match)),
        unmatched,
        key,
        onlyUnique,
        (match, place) -> match.theirs = place);
  }

  /** Joins those with equal keys in their order, and takes them from the free places. */
  private static void join(
      List<Match> open,
      Function<Match, Object> keyOfMatch,
      List<Place> free,
      Function<Place, Object> keyOfPlace,
      boolean onlyUnique,
      BiConsumer<Match, Place> joined) {
    if (open.isEmpty() || free.isEmpty()) {
      return;
    }
    Map<Object, List<Place>> places = grouped(free, keyOfPlace);
    Set<Place> taken = new HashSet<>();
    grouped(open, keyOfMatch)
        .forEach(
            (key, group) -> {
              List<Place> others = places.getOrDefault(key, List.of());
              if (!onlyUnique || (group.size() == 1 && others.size() == 1)) {
                for (int k = 0; k < Math.min(group.size(), others.size()); k++) {
                  joined.accept(group.get(k), others.get(k));
                  taken.add(others.get(k));
                }
              }
            });
    free.removeIf(taken::contains);
  }

  private static <T> Map<Object, List<T>> grouped(List<T> items, Function<T, Object> keyOf) {
    Map<Object, List<T>> groups = new HashMap<>();
    for (T item : items) {
      Object key = keyOf.apply(item);
      if (key != null) {
        groups.computeIfAbsent(key, any -> new ArrayList<>(1)).add(item);
      }
    }
    return groups;
  }

  static boolean isCount(List<Place> places) {
    int first = !places.isEmpty() && places.get(0).getId().equals("0") ? 0 : 1;
    return IntStream.range(0, places.size())
        .allMatch(k -> places.get(k).getId().equals(String.valueOf(first + k)));
  }

  /** GIS programs count the rows anew in each export, in a column that looks like any id. */
  private boolean isRenumbered(List<Place> places) {
    if (!isCount(places)) {
      return false;
    }
    Map<Object, List<Place>> before =
        grouped(
            matches.stream()
                .map(Match::earlier)
                .filter(place -> COUNTED_ID.matcher(place.getId()).matches())
                .toList(),
            Matching::spot);
    Set<Object> pairs = new HashSet<>();
    places.forEach(place -> pairs.add(Arrays.asList(spot(place), place.getId())));
    Set<Object> spots = grouped(places, Matching::spot).keySet();
    return before.entrySet().stream()
        .anyMatch(
            entry ->
                spots.contains(entry.getKey())
                    && entry.getValue().stream()
                        .anyMatch(old -> !pairs.contains(List.of(entry.getKey(), old.getId()))));
  }

  /** A made-up id means the same place only at the same position. */
  private static Object ownId(Place place) {
    return MADE_UP_ID.matcher(place.getId()).matches()
        ? Arrays.asList(place.getId(), spot(place))
        : place.getId();
  }

  private static Object withoutZeros(Place place) {
    return ZEROS.matcher(place.getId()).replaceFirst("");
  }

  private static Object spot(Place place) {
    Point at = Studies.location(place);
    return at == null ? null : List.of(Math.round(STEPS * at.x()), Math.round(STEPS * at.y()));
  }
}
