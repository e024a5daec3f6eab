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
import org.pcenter.ui.internal.widgets.Columns;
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
    content.setWeights(74, 26);
    whileInView(
        "Comparing scenarios",
        (assessment, progress) -> {
          ScenarioComparison comparison =
              ScenarioComparison.of(Studies.of(assessment.scenario()), progress);
          // Worked out here, so that the UI thread finds them ready.
          comparison.entries().forEach(entry -> entry.review().ifPresent(Review::statistics));
          return comparison;
        },
        this::show);
    scenarios.table.addListener(
        SWT.DefaultSelection,
        event ->
            session.study().getScenarios().stream()
                .skip(scenarios.table.getSelectionIndex())
                .findFirst()
                .ifPresent(session::choose));
    remark(
        "Double-click a scenario to work on it. The mean and the 90% are to the nearest facility.");
  }

  private static Function<ScenarioComparison.Entry, String> distance(
      Function<Statistics, Double> figure) {
    return entry ->
        entry
            .review()
            .flatMap(review -> review.statistics().map(figure).map(review::distance))
            .orElse("");
  }

  private void show(ScenarioComparison comparison) {
    boolean mixed = comparison.hasOtherObjectives();
    new Columns<ScenarioComparison.Entry>()
        .add("Scenario", entry -> entry.scenario().getName())
        .add("#New", entry -> String.valueOf(entry.newFacilities()))
        .addIf(mixed, "Aim", ScenarioComparison.Entry::objective)
        .add(mixed ? "#Worst case" : "#Radius", distance(Statistics::radius))
        .add("#Mean", distance(it -> it.nearest().mean()))
        .add("#90% within", distance(it -> it.nearest().quantile(0.9)))
        .add("Status", ScenarioComparison.Entry::status)
        .addIf(
            comparison.entries().stream().anyMatch(entry -> !entry.closed().isEmpty()),
            "Closes",
            entry -> Words.all(entry.closed()))
        .show(scenarios, comparison.entries());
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
