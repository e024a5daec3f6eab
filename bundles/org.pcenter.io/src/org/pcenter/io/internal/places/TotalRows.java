package org.pcenter.io.internal.places;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.study.Place;

/** Keeps one table's rows of totals out of its places. */
final class TotalRows {
  /** Each is compared with all the places, so past this many the label is taken for a name. */
  private static final int MOST_LABELLED = 500;

  private final Map<Place, String> labelled = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> doubtful = new ArrayList<>();

  /** Marks a place that may be a total. */
  void suspect(Place place, String label) {
    labelled.put(place, label);
  }

  boolean isSuspect(Place place) {
    return !labelled.isEmpty() && labelled.containsKey(place);
  }

  boolean hasRoom() {
    return labelled.size() < MOST_LABELLED;
  }

  /** Records a labelled row that is no place. */
  void leaveOut(long row, String label) {
    (Totals.isPlain(label) ? leftOut : doubtful).add(named(row, label));
  }

  /**
   * Removes the totals, and says so.
   *
   * @param hasDistances whether a place is one that the matrix or network knows, if there is one
   */
  void removeFrom(Layer layer, Predicate<Place> hasDistances, ImportLog log) {
    List<Place> places = layer.places;
    Set<Place> totals = labelled.isEmpty() ? new HashSet<>() : labelledTotals(places, hasDistances);
    totals.forEach(total -> leftOut.add(named(total.getRow(), labelled.get(total))));
    places.removeAll(totals);
    for (int end = 0; end < 2 && places.size() > 2; end++) {
      int k = end == 0 ? places.size() - 1 : 0;
      if (Totals.isPlainlySum(places.get(k), places.subList(end, places.size() - 1 + end))) {
        Place total = places.remove(k);
        doubtful.add(named(total.getRow(), total.getId()));
      }
    }
    if (!leftOut.isEmpty()) {
      log.note(layer.name + ": not used, as a total: " + Words.named("row", leftOut) + ".");
    }
    if (!doubtful.isEmpty()) {
      log.warn(
          layer.part,
          layer.name
              + ": not used, as it seems to be a total: "
              + Words.named("row", doubtful)
              + ". If it is a place, correct its coordinates.");
    }
    labelled.forEach(
        (place, label) -> {
          if (!totals.contains(place) && Totals.isPlain(label)) {
            log.warn(
                layer.part,
                layer.name
                    + ": row "
                    + named(place.getRow(), label)
                    + " is read as a place, as its figures are not the sums of the others. If it is"
                    + " a total, delete it.");
          }
        });
  }

  /** A total stands above or below its group, or is that of all. */
  private Set<Place> labelledTotals(List<Place> places, Predicate<Place> hasDistances) {
    List<Place> plain = places.stream().filter(place -> !labelled.containsKey(place)).toList();
    int[] at =
        IntStream.concat(
                IntStream.concat(
                    IntStream.of(-1),
                    IntStream.range(0, places.size())
                        .filter(k -> labelled.containsKey(places.get(k)))),
                IntStream.of(places.size()))
            .toArray();
    Set<Place> totals = new LinkedHashSet<>();
    for (int k = 1; k < at.length - 1; k++) {
      Place place = places.get(at[k]);
      boolean isPlain = Totals.isPlain(labelled.get(place));
      List<Place> others =
          isPlain
              ? places.stream()
                  .filter(
                      other -> other != place && !Totals.isPlain(labelled.getOrDefault(other, "")))
                  .toList()
              : plain;
      if ((isPlain && !hasDistances.test(place))
          || Stream.of(
                  places.subList(at[k - 1] + 1, at[k]),
                  places.subList(at[k] + 1, at[k + 1]),
                  others)
              .anyMatch(
                  group ->
                      (group.size() > 1
                              || !labelled.get(place).toLowerCase(Locale.ROOT).startsWith("all"))
                          && Totals.sumsUp(place, group, isPlain))) {
        totals.add(place);
      }
    }
    return totals;
  }

  private static String named(long row, String label) {
    return row + " (" + BadCell.quote(label) + ")";
  }
}
