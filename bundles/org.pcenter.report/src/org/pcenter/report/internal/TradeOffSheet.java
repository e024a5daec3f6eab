package org.pcenter.report.internal;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultStatus;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Review;

/** The objective against p, from the scenario's saved sweep, as a sheet and as a printed chart. */
record TradeOffSheet(Review review, List<Result> steps) {
  private static final double CHART_HEIGHT = 220;

  /**
   * Returns the curve, if it was drawn for the scenario's inputs as they are, its alpha included.
   */
  static Optional<TradeOffSheet> of(Review review) {
    Scenario scenario = review.scenario();
    String digest = scenario.getTradeOff().isEmpty() ? "" : Results.digest(scenario);
    List<Result> steps =
        scenario.getTradeOff().stream()
            .filter(step -> step.getInputDigest().equals(digest))
            .sorted(Comparator.comparingInt(Result::getAlpha).thenComparingInt(Result::getP))
            .toList();
    return steps.stream().anyMatch(step -> step.getAlpha() == scenario.getAlpha())
        ? Optional.of(new TradeOffSheet(review, steps))
        : Optional.empty();
  }

  /** Adds the sheet, and returns it. */
  Page write(Book book) {
    boolean shares = review.words().isCoverage();
    Fields fields = new Fields();
    fields.add(Column.count(added()), k -> steps.get(k).getP());
    fields.add(Column.count("Facilities per point"), k -> steps.get(k).getAlpha());
    fields.add(Column.cost(review.words().title(), review), this::figure);
    fields.add(
        Column.bound(review),
        k ->
            review
                .words()
                .figure(Objects.requireNonNullElse(steps.get(k).getLowerBound(), Double.NaN)));
    fields.add(
        Column.percent(shares ? "Further share covered" : "Gain on the row above"),
        k ->
            k == 0 || steps.get(k - 1).getAlpha() != steps.get(k).getAlpha()
                ? Double.NaN
                : gain(figure(k - 1), figure(k), shares));
    fields.addIf(
        !Studies.asksPlainRadius(review.scenario()),
        Column.distance("Worst case", review),
        k -> steps.get(k).getRadius());
    fields.addIf(
        steps.stream().anyMatch(step -> !step.getClosed().isEmpty()),
        Column.text("Closes"),
        k -> Words.all(steps.get(k).getClosed()));
    fields.add(Column.text("Status"), k -> steps.get(k).getStatus().getLiteral());
    Page page = book.page("Trade-off");
    page.widths(14, 12, 16, 16, 16, 14);
    fields.write(page, 0, steps.size());
    page.skip(1);
    if (varies()) {
      chart(page.sheet, page.reserve(fields.size(), 20), page);
    }
    return page;
  }

  /** Prints the curve of the sheet that {@link #write} gave. */
  void print(Printout out, Page data) {
    out.section("What more or fewer facilities would give", varies() ? CHART_HEIGHT + 60 : 60);
    long unproved =
        steps.stream().filter(step -> step.getStatus() == ResultStatus.FEASIBLE).count();
    out.add(
        Line.text(
            (varies()
                    ? "Each point is a plan of its own, whose sites need not be among the next"
                        + " one's."
                    : "The "
                        + review.words().measure()
                        + " is the same for each number of new facilities that was tried and gave a"
                        + " plan.")
                + (unproved > 0 ? " Of these plans, " + unproved + " may not be the best." : ""),
            Look.TEXT,
            3));
    if (varies()) {
      chart(out.sheet, out.reserve(CHART_HEIGHT), data);
    }
    out.add(Line.link("The figures are on the sheet Trade-off.", "Trade-off"));
  }

  private String added() {
    return "New facilities" + (review.scenario().getMoves() > 0 ? ", besides those that move" : "");
  }

  private double figure(int step) {
    Result result = steps.get(step);
    return review
        .words()
        .figure(
            Objects.requireNonNullElse(
                result.getCost(), Objects.requireNonNullElse(result.getRadius(), Double.NaN)));
  }

  private boolean varies() {
    return IntStream.range(0, steps.size())
            .mapToDouble(this::figure)
            .filter(Double::isFinite)
            .distinct()
            .count()
        > 1;
  }

  private void chart(Sheet sheet, XSSFClientAnchor place, Page data) {
    Map<Integer, IntSummaryStatistics> rowsOfAlpha =
        IntStream.range(0, steps.size())
            .filter(k -> Double.isFinite(figure(k)))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> steps.get(k).getAlpha(),
                    TreeMap::new,
                    Collectors.summarizingInt(k -> k + 1)));
    Chart chart =
        new Chart(
            sheet, place, false, added(), Column.cost(review.words().title(), review).header());
    rowsOfAlpha.forEach(
        (alpha, rows) ->
            chart.line(
                alpha + " per point",
                new Chart.Rows(data, rows.getMin(), rows.getMax()),
                0,
                2,
                Styles.series(alpha - 1),
                6));
    chart.upFromZero(review.words().isCoverage());
    IntSummaryStatistics ps = steps.stream().mapToInt(Result::getP).summaryStatistics();
    if (ps.getMax() - ps.getMin() <= 15) {
      chart.across.setMajorUnit(1);
    }
    chart.plot();
  }

  private static double gain(double before, double after, boolean shares) {
    double gain = shares ? after - before : 1 - after / before;
    return Double.isFinite(before) && Double.isFinite(gain) ? gain : Double.NaN;
  }
}
