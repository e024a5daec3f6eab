package org.pcenter.report.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.InputException;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;

/** Each demand point with its alpha facilities, streamed, on as many sheets as it takes. */
public final class AssignmentSheets {
  /** The rows of an Excel sheet. */
  public static final int EXCEL_ROWS = 1_048_576;

  /** The pairs of columns that fit beside the others. */
  private static final int MOST_RANKS = 8000;

  private AssignmentSheets() {}

  /** Adds the sheets. */
  public static void write(
      Book book, Review review, CheckedPlan plan, int rowsPerSheet, Progress progress) {
    List<DemandPoint> demand = plan.problem().demand();
    Fields fields = new Fields();
    fields.add(Column.text("Demand point"), i -> demand.get(i).id());
    fields.addPosition(review, demand.size(), i -> demand.get(i).location());
    fields.add(Column.count("Alpha"), i -> demand.get(i).alpha());
    fields.addIf(
        review.hasWeights(),
        Column.amount("Weight", demand.stream().mapToDouble(DemandPoint::weight)),
        i -> demand.get(i).weight());
    fields.addIf(
        review.hasPopulation(),
        Column.amount(
            "Population", IntStream.range(0, demand.size()).mapToDouble(review::population)),
        review::population);
    fields.addIf(
        plan.problem().hasCapacities(),
        Column.amount("Load", demand.stream().mapToDouble(DemandPoint::load)),
        i -> demand.get(i).load());
    int ranks = IntStream.range(0, demand.size()).map(plan::assignedCount).max().orElse(0);
    if (ranks > MOST_RANKS) {
      throw new InputException(
          "An alpha of "
              + ranks
              + " needs more columns than a workbook has; export the plan as CSV.");
    }
    IntStream.range(0, ranks)
        .forEach(
            rank -> {
              String number = ranks == 1 ? "" : " " + (rank + 1);
              fields.add(
                  Column.text("Facility" + number),
                  i ->
                      rank < plan.assignedCount(i)
                          ? plan.facilities().get(plan.assignedFacility(i, rank)).id()
                          : null);
              fields.add(
                  Column.distance("Distance" + number, review),
                  i -> rank < plan.assignedCount(i) ? plan.assignedDistance(i, rank) : null);
            });
    fields.addIf(
        review.hasWeights(),
        Column.distance("Weighted distance", review),
        i -> demand.get(i).weight() * plan.coverDistance(i));
    BitSet worst = new BitSet();
    review.statistics().orElseThrow().worstPoints().forEach(worst::set);
    fields.add(Column.text("Sets the radius"), i -> worst.get(i) ? "yes" : null);
    int perSheet = rowsPerSheet - 1;
    int sheets = (demand.size() + perSheet - 1) / perSheet;
    for (int sheet = 0; sheet < sheets; sheet++) {
      progress.onStep("Assignments", sheet, sheets);
      fields.write(
          book.streamedPage(sheet == 0 ? "Assignments" : "Assignments " + (sheet + 1)),
          sheet * perSheet,
          Math.min(demand.size(), (sheet + 1) * perSheet),
          true,
          progress);
    }
  }
}
