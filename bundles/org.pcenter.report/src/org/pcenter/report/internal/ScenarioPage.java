package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.PlanDifference;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ScenarioRow;
import org.pcenter.planning.analysis.Spread;

/** The other choices in print: the study's scenarios, and the alternatives to the plan. */
final class ScenarioPage {
  private static final Map<String, String> STATUS =
      Map.of(
          "optimal",
          "proved",
          "feasible",
          "not proved",
          "infeasible",
          "no plan can be",
          "unknown",
          "none found");

  /** The alternatives leave the rest of a page to the trade-off curve. */
  private static final double ALTERNATIVES_HEIGHT = 300;

  private ScenarioPage() {}

  /** Prints today, then the report's own scenario, and then as many others as fit. */
  static void print(Book book, Printout out, Review review, ScenarioComparison comparison) {
    ScenarioRow own =
        comparison
            .entries()
            .get(Studies.of(review.scenario()).getScenarios().indexOf(review.scenario()))
            .row();
    List<ScenarioRow> rows = new ArrayList<>(comparison.rows());
    int first = rows.size() - comparison.entries().size();
    rows.remove(own);
    rows.add(first, own);
    Fields fields = new Fields();
    fields.add(Column.text("Scenario"), k -> rows.get(k).name());
    fields.add(Column.count("New"), k -> rows.get(k).built());
    fields.add(Column.printed("Worst case", review), k -> rows.get(k).radius());
    fields.add(Column.printed("Mean", review), k -> rows.get(k).mean());
    fields.add(Column.printed("90% within", review), k -> rows.get(k).percentile90());
    fields.addIf(
        comparison.hasStandards(),
        Column.percent("Within standard"),
        k -> rows.get(k).shareWithin());
    fields.add(
        new Column("Best plan?", "General"),
        k -> STATUS.getOrDefault(rows.get(k).status(), k < first ? "" : rows.get(k).status()));
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.text(
            "Figures are in "
                + review.unit()
                + ". "
                + comparison.note()
                + (rows.stream().anyMatch(row -> row.alpha() > 1)
                    ? " The worst case includes any backup, so it is larger where more is asked."
                    : ""),
            Look.NOTE,
            5));
    lines.addAll(
        new PrintedTable(fields)
            .marking(k -> k == first)
            .withRemarks(k -> remark(rows.get(k), review, k < first))
            .lines(rows.size(), Printout.PAGE - 40 - Line.height(lines), "Scenarios"));
    Bars bars = bars(rows, review.unit());
    boolean charted =
        bars.names().size() <= Bars.MOST
            && bars.areWorthDrawing()
            && Line.height(lines) + bars.height() < Printout.PAGE - 50;
    out.section(
        "The scenarios side by side", Line.height(lines) + (charted ? bars.height() + 10 : 0));
    out.add(lines);
    if (charted) {
      out.add(Line.gap(10));
      bars.print(book, out, Column.distance("To the nearest facility", review));
    }
  }

  /** Says what makes a row differ from the report's own, beyond its columns. */
  private static String remark(ScenarioRow row, Review review, boolean today) {
    return Stream.of(
            row.built() < row.p() ? "Up to " + row.p() + " new ones were allowed" : "",
            row.closes().isEmpty() ? "" : "Closes " + Words.list(row.closes()),
            row.moves().isEmpty() ? "" : "Moves " + Words.list(row.moves()),
            row.plainRadius() || today ? "" : row.aim(),
            row.alpha() > 1 ? "A point needs " + row.alpha() + " facilities" : "",
            row.where().equals("anywhere") ? "Builds anywhere" : "",
            row.unit().equals(review.unit())
                ? ""
                : row.unit().isEmpty() ? "The unit is not known" : "In " + row.unit(),
            row.standard().isEmpty()
                ? ""
                : review.hasStandard() && row.standard().equals(review.standard()) && !today
                    ? ""
                    : "Standard: " + row.standard())
        .filter(text -> !text.isEmpty())
        .map(text -> text + ".")
        .collect(Collectors.joining(" "));
  }

  /** Bars in other units, or for other inputs, would mislead. */
  private static Bars bars(List<ScenarioRow> all, String unit) {
    List<ScenarioRow> rows =
        all.stream()
            .filter(
                row -> row.unit().equals(unit) && !row.isOutOfDate() && Double.isFinite(row.mean()))
            .toList();
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("Mean", rows.stream().mapToDouble(ScenarioRow::mean).toArray());
    series.put("90% within", rows.stream().mapToDouble(ScenarioRow::percentile90).toArray());
    return new Bars(rows.stream().map(ScenarioRow::name).toList(), series);
  }

  /** Prints how each alternative differs from the plan, and what that costs. */
  static void printAlternatives(Printout out, Review review, Alternatives alternatives) {
    List<Review> plans =
        Stream.concat(
                Stream.of(review),
                alternatives.plans().stream().map(result -> new Review(review.scenario(), result)))
            .toList();
    ObjectiveWords words = review.words();
    IntFunction<Spread> nearest = k -> plans.get(k).statistics().orElseThrow().nearest();
    Fields fields = new Fields();
    fields.add(
        Column.text("Plan, with figures in " + review.unit()),
        k -> k == 0 ? "This report's" : "Alternative " + k);
    fields.add(
        words.isCoverage() ? Column.percent(words.title()) : Column.printed(words.title(), review),
        k -> words.figure(plans.get(k).result().cost()));
    fields.add(Column.printed("Mean to nearest", review), k -> nearest.apply(k).mean());
    fields.add(Column.printed("90% within", review), k -> nearest.apply(k).quantile(0.9));
    List<Line> lines = new ArrayList<>();
    if (!alternatives.message().isEmpty()) {
      lines.add(Line.text(alternatives.message(), Look.TEXT, 3));
    }
    if (plans.size() > 1) {
      lines.addAll(
          new PrintedTable(fields)
              .marking(k -> k == 0)
              .withRemarks(k -> PlanDifference.describe(review, plans.get(k)))
              .lines(plans.size(), ALTERNATIVES_HEIGHT - Line.height(lines), "Alternatives"));
    }
    out.section("Other plans that are as good, or nearly", Line.height(lines));
    out.add(lines);
  }
}
