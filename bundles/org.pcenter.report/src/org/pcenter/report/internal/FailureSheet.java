package org.pcenter.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.Review;

/** What the loss of each facility, and of each shared site, would do. */
public final class FailureSheet {
  private static final int MOST_BARS = 40;

  private FailureSheet() {}

  /** Adds the sheet, with the worst loss first. */
  public static void write(Book book, Review review, Progress progress) {
    List<Failures.Loss> losses =
        review.failures().orElseThrow().all(progress).stream()
            .sorted(Failures.WORST_FIRST)
            .toList();
    LossWords words = new LossWords(review);
    Column nearest = Column.distance(words.radius() + " to the nearest facility left", review);
    boolean capacities = review.result().problem().hasCapacities();
    boolean byCost = !capacities && !review.result().problem().objective().isPlainRadius();
    Column leading =
        capacities
            ? Column.distance(words.radius() + " within capacities", review)
            : byCost
                ? Column.cost(review.words().title() + " by the nearest facility left", review)
                : nearest;
    IntToDoubleFunction figure =
        k ->
            byCost
                ? review.words().figure(losses.get(k).nearestCost())
                : losses.get(k).leadingRadius();
    double[] shortfalls =
        losses.stream()
            .mapToDouble(
                loss -> loss.capacity().map(Failures.WithinCapacity::shortfall).orElse(0.0))
            .toArray();
    Fields fields = new Fields();
    fields.add(Column.text("Lost"), k -> losses.get(k).name());
    fields.add(
        Column.text("What fails"),
        k -> losses.get(k).isWholeSite() ? "whole site" : "one facility");
    fields.addIf(capacities || byCost, leading, figure::applyAsDouble);
    fields.addIf(
        capacities, Column.amount("Load short", Arrays.stream(shortfalls)), k -> shortfalls[k]);
    fields.addIf(
        capacities, Column.text("Within capacities"), k -> losses.get(k).verdict(review::distance));
    fields.add(nearest, k -> losses.get(k).nearestRadius());
    fields.addIf(
        review.hasBackup() && !capacities,
        Column.cost(review.words().title() + " with full backup", review),
        k -> review.words().figure(losses.get(k).cost()));
    fields.add(Column.count("Points affected"), k -> losses.get(k).affected().size());
    fields.addIf(
        review.hasPopulation(),
        Column.amount(
            "Population affected", losses.stream().mapToDouble(Failures.Loss::affectedPopulation)),
        k -> losses.get(k).affectedPopulation());
    fields.add(Column.count(words.uncovered()), k -> losses.get(k).uncovered());
    Page page = book.page("Failures");
    fields.write(page, 0, losses.size());
    page.skip(1);
    page.paragraph(words.baseline() + method(capacities), book.styles.paragraph, fields.size());
    // A loss that leaves points unserved has no bar; those come first.
    int unserved =
        (int)
            IntStream.range(0, losses.size())
                .mapToDouble(figure)
                .filter(Double::isInfinite)
                .count();
    if (unserved < losses.size()) {
      Chart chart =
          new Chart(
              page,
              fields.size(),
              18,
              true,
              "Lost",
              byCost
                  ? Column.cost(review.words().title(), review).header()
                  : words.radius() + " (" + review.unit() + ")");
      chart.bars(
          leading.header(),
          new Chart.Rows(page, 1 + unserved, Math.min(losses.size(), unserved + MOST_BARS)),
          2,
          Styles.BLUE);
      chart.upFromZero(review.words().isCoverage());
      chart.plot();
    }
  }

  private static String method(boolean capacities) {
    return " A point is affected if it was assigned to a lost facility"
        + (capacities
            ? ". Any point may then be reassigned, whole and with its full alpha, within the"
                + " capacities that are left. The radius to the nearest facility left, and"
                + " the points beyond the plan's radius, take no account of whether a"
                + " facility is full."
            : "; it then turns to the nearest that are left.");
  }
}
