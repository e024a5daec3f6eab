package org.pcenter.report.internal;

import java.util.Arrays;
import java.util.List;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Failures;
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
    Column nearest = Column.distance("Radius to the nearest facility left", review);
    boolean capacities = review.result().problem().hasCapacities();
    Column leading = capacities ? Column.distance("Radius within capacities", review) : nearest;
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
    fields.addIf(capacities, leading, k -> losses.get(k).radius());
    fields.addIf(
        capacities, Column.amount("Load short", Arrays.stream(shortfalls)), k -> shortfalls[k]);
    fields.addIf(
        capacities, Column.text("Within capacities"), k -> losses.get(k).verdict(review::distance));
    fields.add(nearest, k -> losses.get(k).nearestRadius());
    fields.addIf(
        review.hasBackup() && !capacities,
        Column.distance("Radius with full backup", review),
        k -> losses.get(k).radius());
    fields.add(Column.count("Points affected"), k -> losses.get(k).affected().size());
    fields.addIf(
        review.hasPopulation(),
        Column.amount(
            "Population affected", losses.stream().mapToDouble(Failures.Loss::affectedPopulation)),
        k -> losses.get(k).affectedPopulation());
    fields.add(
        Column.count("Points left beyond the plan's radius"), k -> losses.get(k).uncovered());
    Page page = book.page("Failures");
    fields.write(page, 0, losses.size());
    page.skip(1);
    page.paragraph(
        "With every facility working, the radius is "
            + review.distance(review.result().radius())
            + ". A point is affected if it was assigned to a lost facility"
            + (capacities
                ? ". Any point may then be reassigned, whole and with its full alpha, within the"
                    + " capacities that are left. The radius to the nearest facility left, and"
                    + " the points beyond the plan's radius, take no account of whether a"
                    + " facility is full."
                : "; it then turns to the nearest that are left."),
        book.styles.paragraph,
        fields.size());
    // A loss that leaves points unserved has no bar; those come first.
    int unserved =
        (int) losses.stream().filter(loss -> Double.isInfinite(loss.leadingRadius())).count();
    if (unserved < losses.size()) {
      Chart chart =
          new Chart(page, fields.size(), 18, true, "Lost", "Radius (" + review.unit() + ")");
      chart.bars(
          leading.header(),
          new Chart.Rows(page, 1 + unserved, Math.min(losses.size(), unserved + MOST_BARS)),
          2,
          Styles.BLUE);
      chart.up.setMinimum(0);
      chart.plot();
    }
  }
}
