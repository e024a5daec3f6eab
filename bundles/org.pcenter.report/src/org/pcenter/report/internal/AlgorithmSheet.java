package org.pcenter.report.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.pcenter.core.Words;
import org.pcenter.model.LocalPaths;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.AlgorithmComparison;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;

/** Several algorithms' results on one scenario, with their bounds over time on one chart. */
public final class AlgorithmSheet {
  private AlgorithmSheet() {}

  /** Adds the sheet; the review is of any one of the runs. */
  public static void write(Book book, Review review, List<AlgorithmComparison.Run> runs) {
    Function<Function<SolveResult, Object>, IntFunction<Object>> of =
        figure -> k -> runs.get(k).result().map(figure).orElse(null);
    Fields fields = new Fields();
    fields.add(Column.text("Algorithm"), k -> runs.get(k).algorithm());
    ObjectiveWords words = review.words();
    Column cost = Column.cost(words.title(), review);
    fields.add(cost, of.apply(result -> words.figure(result.cost())));
    fields.add(Column.bound(review), of.apply(result -> words.figure(result.lowerBound())));
    fields.add(new Column("Seconds", "0.000"), of.apply(result -> result.effort().seconds()));
    fields.add(Column.count("Iterations"), of.apply(result -> result.effort().iterations()));
    fields.add(Column.count("Largest subset"), of.apply(result -> result.effort().largestSubset()));
    fields.add(
        Column.text("Status"),
        k -> runs.get(k).result().map(result -> result.status().label()).orElse("refused"));
    fields.addIf(
        review.result().problem().closures().any(),
        Column.text("Closes"),
        of.apply(result -> Words.all(new Review(review.scenario(), result).closed())));
    Page page = book.page("Algorithms");
    fields.write(page, 0, runs.size());
    page.skip(1);
    review
        .sentences()
        .closures()
        .filter(any -> !review.result().problem().closures().any())
        .ifPresent(closures -> page.paragraph(closures, book.styles.paragraph, fields.size()));
    review
        .warnings()
        .forEach(
            warning ->
                page.paragraph(LocalPaths.removed(warning), book.styles.warning, fields.size()));
    runs.stream()
        .filter(run -> run.result().isEmpty())
        .forEach(
            run ->
                page.paragraph(
                    LocalPaths.removed(run.refusal()), book.styles.paragraph, fields.size()));
    Chart chart =
        new Chart(page.sheet, page.reserve(fields.size(), 24), false, "Seconds", cost.header());
    Page data = book.chartData();
    data.table(
        List.of(Column.text("Curve"), new Column("Seconds", "0.000"), Column.cost("Bound", review)),
        true);
    for (int k = 0; k < runs.size(); k++) {
      List<Bounds> history =
          runs.get(k).result().map(result -> result.effort().history()).orElse(List.of());
      curve(
          chart,
          data,
          runs.get(k).algorithm() + ", best plan",
          history,
          bounds -> words.figure(bounds.upper()),
          Styles.series(k),
          4);
      curve(
          chart,
          data,
          runs.get(k).algorithm() + (words.isCoverage() ? ", upper bound" : ", lower bound"),
          history,
          bounds -> words.figure(bounds.lower()),
          Styles.series(k),
          0);
    }
    chart.plot();
  }

  private static void curve(
      Chart chart,
      Page data,
      String name,
      List<Bounds> history,
      ToDoubleFunction<Bounds> bound,
      int colour,
      int dotSize) {
    int first = data.nextRow();
    history.stream()
        .filter(bounds -> Double.isFinite(bound.applyAsDouble(bounds)))
        .forEach(bounds -> data.row(List.of(name, bounds.seconds(), bound.applyAsDouble(bounds))));
    if (data.nextRow() > first) {
      chart.line(name, new Chart.Rows(data, first, data.nextRow() - 1), 1, 2, colour, dotSize);
    }
  }
}
