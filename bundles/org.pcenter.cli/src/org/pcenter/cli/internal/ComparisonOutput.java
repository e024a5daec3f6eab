package org.pcenter.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ScenarioRow;

/** A study's scenarios side by side, as JSON and as text. */
final class ComparisonOutput {
  private ComparisonOutput() {}

  /** Writes the fields into the open object. Today is no scenario, so it stands beside them. */
  static void json(JsonOutput out, ScenarioComparison comparison) {
    comparison
        .today()
        .ifPresent(
            today ->
                out.name("today")
                    .object(
                        () -> {
                          Review review = today.review();
                          out.field("measuredAs", review.scenario().getName())
                              .field("alpha", today.row().alpha())
                              .field("unit", review.unit())
                              .field("radius", today.row().radius())
                              .statistics("statistics", review, review.today().orElseThrow());
                        }));
    out.name("scenarios").array(comparison.entries(), entry -> entry(out, entry));
    out.name("sites")
        .array(
            comparison.places(),
            place ->
                out.field("site", place.name())
                    .field("name", place.label())
                    .position(place.location())
                    .texts("scenarios", comparison.usersOf(place)));
  }

  private static void entry(JsonOutput out, ScenarioComparison.Entry entry) {
    ScenarioRow row = entry.row();
    out.field("name", row.name()).field("p", row.p()).field("alpha", row.alpha());
    entry
        .review()
        .ifPresentOrElse(
            review ->
                out.field("outOfDate", review.isOutOfDate())
                    .result(review, review.result().status()),
            () ->
                out.field("status", Status.UNKNOWN.label())
                    .field("radius", Double.NaN)
                    .field("message", row.status()));
  }

  static void text(PrintWriter out, ScenarioComparison comparison) {
    boolean mixed = comparison.hasOtherObjectives();
    TextTable table =
        new TextTable(
            "Scenario",
            "p",
            "Facilities per point",
            "Objective",
            mixed ? "Worst case" : "Radius",
            "Mean to nearest",
            "90% within",
            "Unit",
            "Standard",
            "Within it (%)",
            "Status",
            "Closes",
            "Moves");
    for (ScenarioRow row : comparison.rows()) {
      table.add(
          row.name(),
          row.p(),
          row.alpha(),
          mixed ? row.aim() : null,
          row.radius(),
          row.mean(),
          row.percentile90(),
          row.unit(),
          row.standard(),
          comparison.hasStandards() ? TextTable.percent(row.shareWithin()) : null,
          row.status(),
          Words.all(row.closes()),
          Words.all(row.moves()));
    }
    table.print(out);
    out.println(TextOutput.wrap(comparison.note(), ""));
    List<ScenarioComparison.SharedPlace> shared =
        comparison.places().stream().filter(place -> place.scenarios() > 1).toList();
    out.println();
    out.println(shared.isEmpty() ? "The scenarios share no site." : "Shared sites:");
    shared.forEach(
        place -> out.println("  " + place.label() + ": " + Words.list(comparison.usersOf(place))));
    comparison.entries().stream()
        .flatMap(entry -> entry.review().stream())
        .filter(review -> !review.isOutOfDate() && !review.areas().isEmpty())
        .forEach(
            review -> {
              out.printf("%nScenario \"%s\":", review.scenario().getName());
              TextOutput.areas(out, review);
            });
  }
}
