package org.pcenter.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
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
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.Statistics;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Listing;

/** The study's scenarios side by side, with the sites that they share. */
public final class ScenariosPanel extends AnalysisPanel {
  private final Listing scenarios;
  private final Listing sites;

  /** Makes the panel. */
  public ScenariosPanel(Composite parent, Session session) {
    super(parent, session);
    runButton("Solve those without a current result", this::solveAll);
    scenarios = new Listing(content, "Scenarios");
    sites = new Listing(content, "Shared sites");
    content.setWeights(66, 34);
    whileInView(
        "Comparing scenarios",
        (assessment, progress) -> {
          ScenarioComparison comparison =
              ScenarioComparison.of(Studies.of(assessment.scenario()), progress);
          return Map.entry(
              comparison, comparison.entries().stream().map(ScenariosPanel::cells).toList());
        },
        this::show);
    scenarios.table.addListener(
        SWT.DefaultSelection,
        event ->
            session.study().getScenarios().stream()
                .skip(scenarios.table.getSelectionIndex())
                .findFirst()
                .ifPresent(session::choose));
    remark("Double-click a scenario to work on it.");
  }

  private static List<String> cells(ScenarioComparison.Entry entry) {
    Optional<Statistics> statistics = entry.review().flatMap(Review::statistics);
    Function<Function<Statistics, Double>, String> figure =
        measure ->
            statistics
                .map(measure)
                .map(entry.review().isPresent() ? entry.review().get()::distance : String::valueOf)
                .orElse("");
    return List.of(
        entry.scenario().getName(),
        String.valueOf(entry.scenario().getP()),
        figure.apply(Statistics::radius),
        figure.apply(it -> it.nearest().mean()),
        figure.apply(it -> it.nearest().quantile(0.9)),
        entry.status(),
        Words.all(Studies.closedIds(entry.scenario())));
  }

  private void show(Map.Entry<ScenarioComparison, List<List<String>>> compared) {
    ScenarioComparison comparison = compared.getKey();
    scenarios.show(
        List.of(
            "Scenario",
            "#New",
            "#Radius",
            "#Mean",
            "#90% within",
            "Status",
            comparison.entries().stream().allMatch(entry -> entry.scenario().getClosed().isEmpty())
                ? ""
                : "Closes"),
        compared.getValue(),
        row -> row);
    sites.show(
        List.of("Shared site", "In"),
        comparison.places().stream().filter(place -> place.scenarios() > 1).toList(),
        place -> List.of(place.name(), Words.list(comparison.usersOf(place))));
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
                results.put(
                    k, Results.toModel(result, scenario.getAlpha(), Results.digest(scenario)));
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
