package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Gains;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Spread;
import org.pcenter.planning.analysis.Statistics;

/** How near the demand is, how many gain and lose by how much, and whom each facility serves. */
final class ChangePages {
  private static final int CURVE_STEPS = 100;
  private static final double CURVE_HEIGHT = 230;
  private static final double LEAST_CURVE_HEIGHT = 120;
  private static final int BANDS = 4;

  private ChangePages() {}

  /** Returns the gains and losses, if there are any. */
  static Optional<Gains> gains(Review review) {
    return review.gains().filter(gains -> gains.betterOff() + gains.worseOff() > 0);
  }

  /** Prints the section, with the table of figures unless the first page has it. */
  static void print(Book book, Printout out, Review review, boolean figuresShown) {
    List<Line> lines = new ArrayList<>(figuresShown ? List.of() : FirstPage.figures(review));
    gains(review).ifPresent(gains -> lines.addAll(bands(review, gains)));
    lines.addAll(
        Line.heading(
            "How much of the demand is within each "
                + review.words().quantity()
                + " of its nearest facility"));
    out.section(
        review.today().isPresent() ? "The change from today" : "How well the plan serves",
        Line.height(lines) + CURVE_HEIGHT);
    out.add(lines);
    curve(book, out, review);
  }

  /** Lists every facility with whom it serves, where the first page has not said it all. */
  static void printFacilities(Printout out, Review review, CheckedPlan plan) {
    Map<String, Double> today = review.servedFirstToday();
    if (today.isEmpty() && !plan.problem().hasCapacities() && plan.facilities().size() <= 10) {
      return;
    }
    record Listed(String name, String kind, double today, double plan, double full) {}
    List<Listed> listed = new ArrayList<>();
    review
        .closed()
        .forEach(
            id ->
                listed.add(
                    new Listed(
                        review.names().describeExisting(id),
                        "closed",
                        today.getOrDefault(id, Double.NaN),
                        Double.NaN,
                        Double.NaN)));
    double[] served = review.servedFirst(plan);
    IntStream.range(0, served.length)
        .boxed()
        .sorted(
            Comparator.comparing((Integer f) -> plan.facilities().get(f).existing())
                .reversed()
                .thenComparingDouble(f -> -served[f]))
        .forEach(
            f -> {
              OpenFacility open = plan.facilities().get(f);
              listed.add(
                  new Listed(
                      review.names().describe(f),
                      open.existing() ? "existing" : "new",
                      open.existing() ? today.getOrDefault(open.id(), Double.NaN) : Double.NaN,
                      served[f],
                      Double.isFinite(open.capacity())
                          ? plan.load(f) / open.capacity()
                          : Double.NaN));
            });
    String who = review.hasPopulation() ? "Population" : "Points";
    Fields fields = new Fields();
    fields.add(Column.text("Facility"), k -> listed.get(k).name());
    fields.add(Column.text(""), k -> listed.get(k).kind());
    fields.addIf(
        !today.isEmpty(), Column.people(who + " today", review), k -> listed.get(k).today());
    fields.add(Column.people(who + " in the plan", review), k -> listed.get(k).plan());
    fields.addIf(
        plan.problem().hasCapacities(), Column.percent("Capacity used"), k -> listed.get(k).full());
    List<Line> lines =
        new PrintedTable(fields).lines(listed.size(), Printout.PAGE - 40, "Facilities");
    out.section("Whom each facility serves first", Line.height(lines));
    out.add(lines);
  }

  private static List<Line> bands(Review review, Gains gains) {
    record Band(String name, double population) {}
    double step = roundUp(gains.largestChange() / BANDS);
    List<Band> bands = new ArrayList<>();
    bands.add(
        new Band(
            "Reached, and not today",
            gains.population(change -> change == Double.NEGATIVE_INFINITY)));
    for (int k = -BANDS; k <= BANDS; k++) {
      int band = k;
      int size = Math.abs(k);
      bands.add(
          new Band(
              k == 0
                  ? "No change"
                  : (size == 1 ? "Up" : Words.number((size - 1) * step))
                      + " to "
                      + review.distance(size * step)
                      + (k < 0 ? " nearer" : " farther"),
              gains.population(
                  change ->
                      Double.isFinite(change)
                          && Math.signum(change)
                                  * Math.min(BANDS, Math.ceil(Math.abs(change) / step))
                              == band)));
    }
    bands.add(
        new Band(
            "No longer reached", gains.population(change -> change == Double.POSITIVE_INFINITY)));
    bands.removeIf(band -> band.population() == 0);
    Fields fields = new Fields();
    fields.add(Column.text("The nearest facility, against today"), k -> bands.get(k).name());
    fields.add(
        Column.people(review.hasPopulation() ? "Population" : "Points", review),
        k -> bands.get(k).population());
    fields.add(
        Column.percent("Share"),
        k -> bands.get(k).population() / review.result().problem().totalPopulation());
    List<Line> lines = new ArrayList<>(Line.heading("Who gains and who loses"));
    lines.addAll(new PrintedTable(fields).lines(bands.size(), Printout.PAGE, "Assignments"));
    if (review.hasStandard()) {
      DoubleFunction<String> some =
          amount -> amount == 0 ? "nobody" : review.words().people(amount);
      lines.add(
          Line.text(
              "The plan brings "
                  + some.apply(gains.enteringStandard())
                  + " within the standard, and leaves "
                  + some.apply(gains.leavingStandard())
                  + " outside that is within it today.",
              Look.TEXT,
              2));
    }
    return lines;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least a value; 1 for 0. */
  private static double roundUp(double value) {
    double power = value > 0 ? Math.pow(10, Math.floor(Math.log10(value))) : 1;
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(round -> round >= value)
        .findFirst()
        .orElse(10 * power);
  }

  private static void curve(Book book, Printout out, Review review) {
    Spread plan = review.statistics().orElseThrow().nearest();
    Optional<Spread> today = review.today().map(Statistics::nearest);
    double end =
        Stream.concat(Stream.of(plan), today.stream())
            .mapToDouble(Spread::largestServed)
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    Page data = book.chartData();
    Column distance =
        Column.distance(review.words().quantity().equals("time") ? "Time" : "Distance", review);
    data.table(
        List.of(
            distance, Column.percent("Share within, plan"), Column.percent("Share within, today")),
        false);
    Chart.Rows rows = new Chart.Rows(data, data.nextRow(), data.nextRow() + CURVE_STEPS);
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double within = end * step / CURVE_STEPS;
      data.row(
          List.of(
              within,
              plan.shareWithin(within),
              today.map(spread -> spread.shareWithin(within)).orElse(Double.NaN)));
    }
    data.skip(1);
    Chart chart =
        new Chart(
            out.sheet,
            out.reserve(Math.max(LEAST_CURVE_HEIGHT, Math.min(CURVE_HEIGHT, out.room()))),
            false,
            distance.header(),
            "Share of demand");
    chart.line("Plan", rows, 0, 1, Styles.BLUE, 0);
    today.ifPresent(spread -> chart.line("Today", rows, 0, 2, Styles.ORANGE, 0));
    chart.upFromZero(true);
    chart.across.setNumberFormat("General");
    chart.plot();
  }
}
