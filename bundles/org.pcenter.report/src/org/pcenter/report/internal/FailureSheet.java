package org.pcenter.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.Review;

/** What the loss of each facility, and of each shared site, would do. */
final class FailureSheet {

  private FailureSheet() {}

  /** Adds the sheet. */
  static void write(Book book, Review review, List<Failures.Loss> losses) {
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
    fields.add(Column.text("Name"), k -> words.name(losses.get(k)));
    Page page = book.page("Failures");
    fields.write(page, 0, losses.size());
    page.skip(1);
    page.paragraph(words.baseline() + method(capacities), book.styles.paragraph, fields.size());
  }

  private static String method(boolean capacities) {
    return " A point is affected if it was assigned to a lost facility"
        + (capacities
            ? ". Any point may then be reassigned, whole and with all the facilities it needs,"
                + " within the capacities that are left. The radius to the nearest facility left,"
                + " and the points beyond the plan's radius, take no account of whether a"
                + " facility is full."
            : "; it then turns to the nearest that are left.");
  }
}
