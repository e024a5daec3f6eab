package org.pcenter.report.internal;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.model.study.Result;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Review;

/** The radius against p, from the scenario's saved sweep. */
public final class TradeOffSheet {

  private TradeOffSheet() {}

  /** Adds the sheet, if there is a sweep. */
  public static void write(Book book, Review review) {
    List<Result> steps =
        review.scenario().getTradeOff().stream()
            .sorted(Comparator.comparingInt(Result::getAlpha).thenComparingInt(Result::getP))
            .toList();
    if (steps.isEmpty()) {
      return;
    }
    String digest = Results.digest(review.scenario());
    Fields fields = new Fields();
    fields.add(Column.count("New facilities"), k -> steps.get(k).getP());
    fields.add(Column.count("Alpha"), k -> steps.get(k).getAlpha());
    fields.add(Column.distance("Radius", review), k -> steps.get(k).getRadius());
    fields.add(Column.distance("Lower bound", review), k -> steps.get(k).getLowerBound());
    fields.add(
        Column.percent("Gain on the row above"),
        k -> k == 0 ? null : gain(steps.get(k - 1), steps.get(k)));
    fields.add(
        Column.text("Status"),
        k ->
            steps.get(k).getInputDigest().equals(digest)
                ? steps.get(k).getStatus().getLiteral()
                : "out of date");
    Page page = book.page("Trade-off");
    page.widths(14, 12, 16, 16, 16, 14);
    fields.write(page, 0, steps.size());
    page.skip(1);
    Map<Integer, IntSummaryStatistics> rowsOfAlpha =
        IntStream.range(0, steps.size())
            .filter(k -> steps.get(k).getRadius() != null)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> steps.get(k).getAlpha(),
                    TreeMap::new,
                    Collectors.summarizingInt(k -> k + 1)));
    if (!rowsOfAlpha.isEmpty()) {
      Chart chart =
          new Chart(
              page, fields.size(), 20, false, "New facilities", "Radius (" + review.unit() + ")");
      rowsOfAlpha.forEach(
          (alpha, rows) ->
              chart.line(
                  "alpha = " + alpha,
                  new Chart.Rows(page, rows.getMin(), rows.getMax()),
                  0,
                  2,
                  Styles.series(alpha - 1),
                  6));
      chart.up.setMinimum(0);
      IntSummaryStatistics ps = steps.stream().mapToInt(Result::getP).summaryStatistics();
      if (ps.getMax() - ps.getMin() <= 15) {
        chart.across.setMajorUnit(1);
      }
      chart.plot();
    }
  }

  private static Double gain(Result before, Result after) {
    return before.getAlpha() != after.getAlpha()
            || before.getRadius() == null
            || after.getRadius() == null
        ? null
        : 1 - after.getRadius() / before.getRadius();
  }
}
