package org.pcenter.report.internal;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Review;

/** The objective against p, from the scenario's saved sweep. */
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
    String added =
        "New facilities" + (review.scenario().getMoves() > 0 ? ", besides those that move" : "");
    fields.add(Column.count(added), k -> steps.get(k).getP());
    fields.add(Column.count("Alpha"), k -> steps.get(k).getAlpha());
    // The costs of an earlier curve may be those of another objective; its worst cases still hold.
    boolean current = steps.stream().allMatch(step -> step.getInputDigest().equals(digest));
    boolean plain =
        current
            ? Studies.asksPlainRadius(review.scenario())
            : steps.stream().allMatch(step -> step.getCost() == null);
    boolean shares = current && review.words().isCoverage();
    Column worst = Column.distance(plain ? "Radius" : "Worst case", review);
    Column main = current ? Column.cost(review.words().title(), review) : worst;
    IntToDoubleFunction figure =
        k -> {
          Result step = steps.get(k);
          double radius = Objects.requireNonNullElse(step.getRadius(), Double.NaN);
          return current
              ? review.words().figure(Objects.requireNonNullElse(step.getCost(), radius))
              : radius;
        };
    fields.add(main, figure::applyAsDouble);
    fields.addIf(
        current,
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
                : gain(figure.applyAsDouble(k - 1), figure.applyAsDouble(k), shares));
    fields.addIf(current && !plain, worst, k -> steps.get(k).getRadius());
    fields.addIf(
        steps.stream().anyMatch(step -> !step.getClosed().isEmpty()),
        Column.text("Closes"),
        k -> Words.all(steps.get(k).getClosed()));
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
    chart(page, steps, fields.size(), added, main.header(), shares);
  }

  private static void chart(
      Page page, List<Result> steps, int columns, String across, String up, boolean shares) {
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
      Chart chart = new Chart(page, columns, 20, false, across, up);
      rowsOfAlpha.forEach(
          (alpha, rows) ->
              chart.line(
                  "alpha = " + alpha,
                  new Chart.Rows(page, rows.getMin(), rows.getMax()),
                  0,
                  2,
                  Styles.series(alpha - 1),
                  6));
      chart.upFromZero(shares);
      IntSummaryStatistics ps = steps.stream().mapToInt(Result::getP).summaryStatistics();
      if (ps.getMax() - ps.getMin() <= 15) {
        chart.across.setMajorUnit(1);
      }
      chart.plot();
    }
  }

  private static double gain(double before, double after, boolean shares) {
    double gain = shares ? after - before : 1 - after / before;
    return Double.isFinite(before) && Double.isFinite(gain) ? gain : Double.NaN;
  }
}
