package org.pcenter.report.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.InputException;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.planning.DecidingPoints;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;

/** Each demand point with its alpha facilities, streamed, on as many sheets as it takes. */
public final class AssignmentSheets {
  /** The rows of an Excel sheet. */
  public static final int EXCEL_ROWS = 1_048_576;

  /** The pairs of columns that fit beside the others. */
  private static final int MOST_RANKS = 8000;

  private AssignmentSheets() {}

  /** Adds the sheets: first those of the points that a share or coverage leaves outside, if any. */
  static void write(
      Book book, Review review, CheckedPlan plan, int rowsPerSheet, Progress progress) {
    Fields fields = new Fields();
    addPoint(fields, review, plan);
    addFacilities(fields, review, plan);
    addVerdicts(fields, review, plan);
    List<Integer> outside =
        review.outside().stream()
            .sorted(Comparator.comparingDouble(point -> -plan.coverDistance(point)))
            .toList();
    for (Map.Entry<String, List<Integer>> some :
        List.of(
            Map.entry("Outside", outside),
            Map.entry("Deciding points", DecidingPoints.of(review.result())))) {
      Fields own = fields.only(some.getValue());
      addNames(own, review, plan, some.getValue()::get);
      write(book, some.getKey(), own, some.getValue().size(), rowsPerSheet, progress);
    }
    fields.addIf(!outside.isEmpty(), Column.text("Outside"), i -> plan.isOutside(i) ? "yes" : null);
    addNames(fields, review, plan, i -> i);
    write(book, "Assignments", fields, plan.problem().demand().size(), rowsPerSheet, progress);
  }

  private static void write(
      Book book, String name, Fields fields, int rows, int rowsPerSheet, Progress progress) {
    int perSheet = rowsPerSheet - 1;
    int sheets = (rows + perSheet - 1) / perSheet;
    for (int sheet = 0; sheet < sheets; sheet++) {
      progress.onStep(name, sheet, sheets);
      fields.write(
          book.streamedPage(sheet == 0 ? name : name + " " + (sheet + 1)),
          sheet * perSheet,
          Math.min(rows, (sheet + 1) * perSheet),
          true,
          progress);
    }
  }

  /** Adds what helps a reader after the columns that scripts know. */
  private static void addNames(
      Fields fields, Review review, CheckedPlan plan, IntUnaryOperator point) {
    Study study = Studies.of(review.scenario());
    IntFunction<Place> place = row -> study.getDemand().get(point.applyAsInt(row));
    fields.addIf(
        study.getDemand().stream().anyMatch(it -> !it.getName().isEmpty()),
        Column.text("Name"),
        row -> place.apply(row).getName());
    fields.addIf(
        IntStream.range(0, plan.facilities().size())
            .anyMatch(f -> !review.names().name(f).equals(plan.facilities().get(f).id())),
        Column.text("Served first by"),
        row ->
            plan.assignedCount(point.applyAsInt(row)) == 0
                ? null
                : review.names().name(plan.assignedFacility(point.applyAsInt(row), 0)));
    review
        .gains()
        .ifPresent(
            gains -> {
              fields.add(
                  Column.distance("Nearest today", review),
                  row -> gains.before(point.applyAsInt(row)));
              fields.add(
                  Column.distance("Change in nearest", review).signed(),
                  row -> {
                    double change = gains.change(point.applyAsInt(row));
                    return change == Double.NEGATIVE_INFINITY ? "now served" : (Object) change;
                  });
            });
    fields.addOtherColumns(List.of(OtherColumns.ofDemand(study)), place);
  }

  private static void addPoint(Fields fields, Review review, CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    fields.add(Column.text("Demand point"), i -> demand.get(i).id());
    fields.addPosition(review, demand.size(), i -> demand.get(i).location());
    // Named as an import knows it, since this sheet can be read as demand.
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
    fields.addIf(
        demand.stream().anyMatch(point -> !Double.isNaN(point.standard())),
        Column.distance("Standard", review),
        i -> demand.get(i).standard());
  }

  private static void addFacilities(Fields fields, Review review, CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    // One more than a point has shows that it lacks some.
    int ranks =
        IntStream.range(0, demand.size())
            .map(i -> Math.min(demand.get(i).alpha(), plan.assignedCount(i) + 1))
            .max()
            .orElse(0);
    if (ranks > MOST_RANKS) {
      throw new InputException(
          ranks
              + " facilities per point need more columns than a workbook has; export the plan as"
              + " CSV.");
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
                  i ->
                      rank < plan.assignedCount(i)
                          ? plan.assignedDistance(i, rank)
                          : rank < demand.get(i).alpha() ? Double.POSITIVE_INFINITY : Double.NaN);
            });
  }

  private static void addVerdicts(Fields fields, Review review, CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    fields.addIf(
        review.hasWeights(),
        Column.distance("Weighted distance", review),
        i -> demand.get(i).weight() * plan.coverDistance(i));
    BitSet worst = new BitSet();
    review.statistics().orElseThrow().worstPoints().forEach(worst::set);
    fields.add(Column.text(worstName(review)), i -> worst.get(i) ? "yes" : null);
    // For coverage, being outside says the same.
    fields.addIf(
        !review.words().isCoverage()
            && demand.stream().anyMatch(point -> !Double.isNaN(point.standard())),
        Column.text("Within standard"),
        i ->
            Double.isNaN(demand.get(i).standard())
                ? null
                : plan.isWithinStandard(i) ? "yes" : "no");
  }

  /**
   * Returns what the worst served points are called, which set the radius only if it is for all.
   */
  private static String worstName(Review review) {
    return review.result().problem().objective().isPlainRadius()
        ? "Sets the radius"
        : "Worst served";
  }
}
