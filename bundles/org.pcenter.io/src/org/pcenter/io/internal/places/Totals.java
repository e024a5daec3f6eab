package org.pcenter.io.internal.places;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.pcenter.io.table.Row;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Place;

/**
 * Finds the rows that sum others up. A name alone is not enough, as Total also runs petrol
 * stations: the figures have to agree.
 */
final class Totals {
  private static final Set<String> WORDS =
      Set.of(
          "total",
          "totals",
          "subtotal",
          "sum",
          "summe",
          "zwischensumme",
          "gesamt",
          "gesamtsumme",
          "gesamtergebnis",
          "ergebnis",
          "insgesamt",
          "totale",
          "totaal",
          "totalt",
          "totaux",
          "totales",
          "suma",
          "soma",
          "razem",
          "celkem",
          "toplam",
          "итого",
          "всего",
          "合计",
          "总计",
          "合計",
          "総計",
          "總計",
          "計",
          "합계",
          "all",
          "overall",
          "average",
          "mean");
  private static final int LABEL_COLUMNS = 3;
  private static final int LONGEST_LABEL = 60;

  /** Figures are rounded before they are shown, so their sums agree only nearly. */
  private static final double ROUNDING = 2e-3;

  private static final List<ToDoubleFunction<Place>> AXES = List.of(Place::getX, Place::getY);

  private Totals() {}

  /** Returns a row's cell that calls it a total, if it has one. */
  static Optional<String> label(Row row, int idColumn) {
    for (int k = 0; k <= LABEL_COLUMNS; k++) {
      String text = row.text(k == LABEL_COLUMNS ? idColumn : k);
      if (!text.isEmpty() && text.length() <= LONGEST_LABEL && Character.isLetter(text.charAt(0))) {
        String bare = bare(text);
        int space = bare.indexOf(' ');
        if (space < 0
            ? WORDS.contains(bare)
            : WORDS.contains(bare.substring(0, space))
                || WORDS.contains(bare.substring(bare.lastIndexOf(' ') + 1))) {
          return Optional.of(text);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether a label says total and nothing else. */
  static boolean isPlain(String label) {
    return WORDS.contains(
        bare(label).replaceFirst("^(grand|sub) ", "").replaceFirst(" (general|général)$", ""));
  }

  /** Returns whether a labelled place is the sum or the mean of a group of others. */
  static boolean sumsUp(Place place, List<Place> group, boolean plain) {
    if (group.isEmpty()) {
      return false;
    }
    boolean several = group.size() > 1;
    if (place instanceof DemandPoint point
        && several
        && point.getPopulation() != 1
        && isNear(
            point.getPopulation(),
            group.stream().mapToDouble(other -> ((DemandPoint) other).getPopulation()).sum(),
            ROUNDING)) {
      return true;
    }
    return place.getX() != null
        && (hasSummedPosition(place, group, several ? ROUNDING : 0)
            || (plain
                && ((place.getX() == 0 && place.getY() == 0)
                    || (several && hasMeanPosition(place, group)))));
  }

  /**
   * Returns whether a place without a label can only be a sum: no place lies just there by chance.
   */
  static boolean isPlainlySum(Place place, List<Place> others) {
    if (place.getX() == null || others.size() < 2 || !hasSummedPosition(place, others, 1e-6)) {
      return false;
    }
    return AXES.stream()
        .anyMatch(
            axis -> {
              DoubleSummaryStatistics range = others.stream().mapToDouble(axis).summaryStatistics();
              double offset = Math.max(range.getMin(), -range.getMax());
              return offset > 5 * (range.getMax() - range.getMin())
                  && (offset > 1000 || range.getMin() % 1 != 0);
            });
  }

  private static boolean hasSummedPosition(Place place, List<Place> group, double tolerance) {
    return AXES.stream()
        .allMatch(
            axis ->
                isNear(
                    axis.applyAsDouble(place), group.stream().mapToDouble(axis).sum(), tolerance));
  }

  private static boolean hasMeanPosition(Place place, List<Place> group) {
    return AXES.stream()
        .allMatch(
            axis -> {
              DoubleSummaryStatistics range = group.stream().mapToDouble(axis).summaryStatistics();
              return Math.abs(axis.applyAsDouble(place) - range.getAverage())
                  <= (range.getMax() - range.getMin()) / 50;
            });
  }

  private static boolean isNear(double value, double sum, double tolerance) {
    return Math.abs(value - sum) <= tolerance * Math.abs(sum);
  }

  private static String bare(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replace('-', ' ');
    return lower.endsWith(":") ? lower.substring(0, lower.length() - 1).strip() : lower;
  }
}
