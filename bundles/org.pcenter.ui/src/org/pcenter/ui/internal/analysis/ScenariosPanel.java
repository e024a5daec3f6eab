package org.pcenter.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ScenarioRow;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Listing;

/** The study's scenarios side by side, with the sites that they share. */
public final class ScenariosPanel extends AnalysisPanel {
  private final Listing scenarios;
  private final Listing sites;
  private int todayRows;

  /** Makes the panel. */
  public ScenariosPanel(Composite parent, Session session) {
    super(parent, session);
    runButton("Solve those without a current result", this::solveAll);
    scenarios = new Listing(content, "Scenarios");
    sites = new Listing(content, "Shared sites");

    whileInView(
        "Comparing scenarios",
        (assessment, progress) -> ScenarioComparison.of(assessment.scenario(), progress),
        this::show);
    scenarios.table.addListener(
        SWT.DefaultSelection,
        event -> {
          int index = scenarios.table.getSelectionIndex() - todayRows;
          if (index >= 0 && index < session.study().getScenarios().size()) {
            session.choose(session.study().getScenarios().get(index));
          }
        });
  }

  private static Function<ScenarioRow, String> distance(ToDoubleFunction<ScenarioRow> figure) {
    return row -> {
      double value = figure.applyAsDouble(row);
      return Double.isNaN(value)
          ? ""
          : Double.isInfinite(value)
              ? "not served"
              : (Words.rounded(value) + " " + row.unit()).strip();
    };
  }

  private void show(ScenarioComparison comparison) {
    boolean mixed = comparison.hasOtherObjectives();
    List<ScenarioRow> rows = comparison.rows();
    todayRows = rows.size() - comparison.entries().size();
    remark("Double-click a scenario to work on it. " + comparison.note());
    new Columns<ScenarioRow>()
        .add("Scenario", ScenarioRow::name)
        .add("#New", row -> row.built() + (row.built() < row.p() ? " of " + row.p() : ""))
        .addIf(
            rows.stream().anyMatch(row -> row.alpha() > 1),
            "#Facilities per point",
            row -> String.valueOf(row.alpha()))
        .addIf(mixed, "Aim", ScenarioRow::aim)
        .add(mixed ? "#Worst case" : "#Radius", distance(ScenarioRow::radius))
        .add("#Mean", distance(ScenarioRow::mean))
        .add("#90% within", distance(ScenarioRow::percentile90))
        .addIf(
            comparison.hasStandards(),
            "#Within the standard",
            row ->
                Double.isNaN(row.shareWithin())
                    ? ""
                    : ObjectiveWords.percent(row.shareWithin()) + " in " + row.standard())
        .add("Status", ScenarioRow::status)
        .addIf(
            rows.stream().anyMatch(row -> !row.closes().isEmpty()),
            "Closes",
            row -> Words.all(row.closes()))
        .addIf(
            rows.stream().anyMatch(row -> !row.moves().isEmpty()),
            "Moves",
            row -> Words.all(row.moves()))
        .show(scenarios, rows);
    sites.show(
        List.of("Shared site", "In"),
        comparison.places().stream().filter(place -> place.scenarios() > 1).toList(),
        place -> List.of(place.label(), Words.list(comparison.usersOf(place))));
  }

  private void solveAll() {
    List<Scenario> asked = List.copyOf(session.study().getScenarios());
    List<String> faults = new ArrayList<>();
    session.start(
        "Solving scenarios",
        (current, progress) -> {
          List<Scenario> all = Studies.of(current).getScenarios();
          Map<Integer, Result> results = new TreeMap<>();
          for (int k = 0; k < Math.min(all.size(), asked.size()) && !progress.isCancelled(); k++) {
            Scenario scenario = all.get(k);
            if (scenario.getResult() == null || Results.isOutOfDate(scenario)) {
              progress.onStep(scenario.getName(), k, all.size());
              try (Planner planner = StudyActions.planner(scenario)) {
                SolveResult result =
                    planner.solve(Problems.of(scenario, progress), progress::isCancelled);
                results.put(k, new Review(scenario, result).toModel());
                Optional.of(result)
                    .filter(SolveResult::failed)
                    .ifPresent(failed -> faults.add(scenario.getName() + ": " + failed.message()));
              } catch (InputException e) {
                faults.add(scenario.getName() + ": " + e.getMessage());
              }
            }
          }
          return results;
        },
        results -> {
          Edit edit = session.document().edit("Solve scenarios");
          results.forEach((k, result) -> edit.set(asked.get(k), Literals.SCENARIO__RESULT, result));
          edit.run();
          if (!faults.isEmpty()) {
            Dialogs.error(
                "Some scenarios were not solved", new InputException(String.join("\n", faults)));
          }
        });
  }
}
