package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pcenter.core.Objective;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Review.Figure;

/** Chooses and names the figures that suit a result, with today's beside the plan's. */
record FigureTable(Review review) {
  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Objective objective = review.result().problem().objective();
    String weighted = review.hasWeights() ? " (weighted)" : "";
    if (objective.hasShare()) {
      figures.add(
          figure(
              review.words().title() + weighted,
              Words.number(100 * objective.share()) + "% are within this",
              false,
              Statistics::cost));
    } else if (objective.equals(Objective.MEAN) && review.hasBackup()) {
      figures.add(
          figure(
              "Mean " + review.words().quantity() + " to the facilities needed",
              "The average, backup included",
              false,
              Statistics::cost));
    }
    figures.add(
        figure(
            (objective.isPlainRadius() ? "Radius" : "Worst case") + weighted,
            "The worst-served point" + (review.hasBackup() ? ", backup included" : ""),
            false,
            Statistics::radius));
    boolean two = review.hasBackup() || !Double.isNaN(review.result().problem().backupStandard());
    addSpread(figures, review.hasBackup() ? " to the nearest facility" : "", Statistics::nearest);
    addShare(
        figures,
        review.standard() + (two ? " of the nearest facility" : ""),
        Statistics::nearestWithin,
        !two);
    if (review.hasBackup()) {
      addSpread(figures, " to the last facility needed", Statistics::cover);
    }
    if (two) {
      addShare(
          figures,
          Double.isNaN(review.result().problem().backupStandard())
              ? review.standard() + " of the last facility needed"
              : "both standards",
          Statistics::coverWithin,
          true);
    }
    return figures;
  }

  private void addSpread(List<Figure> figures, String to, Function<Statistics, Spread> spread) {
    figures.add(
        figure(
            "Mean " + review.words().quantity() + to,
            "The average over everybody",
            false,
            it -> spread.apply(it).mean()));
    figures.add(
        figure(
            "Median " + review.words().quantity() + to,
            "Half are within this",
            false,
            it -> spread.apply(it).quantile(0.5)));
    figures.add(
        figure(
            "90th percentile" + to,
            "Nine in ten are within this",
            false,
            it -> spread.apply(it).quantile(0.9)));
  }

  /** Coverage comes first where it is the objective. */
  private void addShare(
      List<Figure> figures, String within, Function<Statistics, Double> share, boolean isCoverage) {
    if (review.hasStandard()) {
      figures.add(
          isCoverage && review.words().isCoverage() ? 0 : figures.size(),
          figure(
              "Share within " + within,
              review.today().isPresent() && review.statistics().isPresent()
                  ? "The change is in percentage points"
                  : "Those who meet the standard",
              true,
              share));
    }
  }

  private Figure figure(
      String name, String meaning, boolean share, Function<Statistics, Double> measure) {
    return new Figure(
        name,
        meaning,
        share,
        review.today().map(measure).orElse(Double.NaN),
        review.statistics().map(measure).orElse(Double.NaN));
  }
}
