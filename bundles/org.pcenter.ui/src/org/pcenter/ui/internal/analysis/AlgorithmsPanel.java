package org.pcenter.ui.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.model.Studies;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.AlgorithmComparison;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.BoundsHistory;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Theme;
import org.pcenter.ui.internal.widgets.Widgets;

/** Several algorithms on the scenario, with their bounds on one chart. */
public final class AlgorithmsPanel extends AnalysisPanel {
  private final Table choices;
  private final Listing listing;
  private final LineChart chart;
  private final Text limit;

  /** Makes the panel. */
  public AlgorithmsPanel(Composite parent, Session session) {
    super(parent, session);
    limit = Widgets.box(bar, "Seconds for each", "30", 44);
    runButton("Compare the ticked algorithms", this::run);
    choices = Widgets.named(new Table(content, SWT.CHECK | SWT.BORDER), "Algorithms to compare");
    listing = new Listing(content, "Runs");
    chart = new LineChart(content, "Their bounds show here.");

    session.on(Session.Topic.ALGORITHMS, this::listChoices);
    session.on(Session.Topic.ASSESSMENT, this::listChoices);
    session.on(Session.Topic.EDITED, () -> show(List.of(), ""));
    remark("Those in grey do not support this scenario's rules.");
  }

  private void listChoices() {
    Set<String> ticked =
        choices.getItemCount() == 0 ? Set.of(Plugins.DEFAULT_ALGORITHM) : Set.copyOf(ticked());
    Set<Feature> needed = session.assessment().map(Assessment::features).orElse(Set.of());
    choices.removeAll();
    session.algorithms().stream()
        .sorted(Comparator.comparing(info -> !info.features().containsAll(needed)))
        .forEach(
            info -> {
              TableItem item = new TableItem(choices, SWT.NONE);
              item.setText(info.plugin().id());
              item.setChecked(ticked.contains(info.plugin().id()));
              item.setForeground(
                  info.features().containsAll(needed) ? null : Theme.colour(0x868b92, 0x92979e));
            });
  }

  private List<String> ticked() {
    return Arrays.stream(choices.getItems())
        .filter(TableItem::getChecked)
        .map(TableItem::getText)
        .toList();
  }

  private void run() {
    double seconds = Numbers.atLeastZero(limit.getText().strip());
    List<String> ids = ticked();
    String unit = Studies.unit(session.scenario());
    session.start(
        "Comparing",
        (scenario, progress) -> {
          Settings own = Settings.of(scenario);
          Settings settings =
              new Settings(
                  own.algorithm(),
                  own.coverSolver(),
                  ids.contains(own.algorithm()) ? own.options() : Map.of(),
                  seconds,
                  own.threads(),
                  own.seed());
          return AlgorithmComparison.run(
              Plugins.installed(), settings, ids, Problems.of(scenario, progress), progress);
        },
        runs -> {
          session.showOwn();
          show(runs, unit);
          remark(
              runs.stream()
                  .map(
                      run ->
                          run.result()
                              .filter(SolveResult::failed)
                              .map(SolveResult::message)
                              .orElse(run.refusal()))
                  .filter(text -> !text.isEmpty())
                  .findFirst()
                  .orElse("Solid lines are the best plan, and dotted lines the proved bound."));
        });
  }

  private void show(List<AlgorithmComparison.Run> runs, String unit) {
    Optional<Measure> measure =
        runs.stream()
            .flatMap(run -> run.result().stream())
            .findFirst()
            .map(result -> Measure.of(result.problem(), unit));
    listing.show(
        List.of(
            "Algorithm",
            "#" + measure.map(any -> any.words().title()).orElse("Best plan"),
            "#Bound",
            "Status",
            "#Time",
            "#Steps",
            "#Subset"),
        runs,
        run ->
            run.result()
                .map(
                    result ->
                        List.of(
                            run.algorithm(),
                            measure.orElseThrow().cell(result.cost()),
                            measure.orElseThrow().cell(result.lowerBound()),
                            result.failed() ? "failed" : result.status().label(),
                            String.format(Locale.ROOT, "%.2f s", result.effort().seconds()),
                            Numbers.figure((double) result.effort().iterations()),
                            Numbers.figure(result.effort().largestSubset())))
                .orElse(List.of(run.algorithm(), "", "", "refused")));
    chart.show(
        "Seconds",
        measure.map(any -> any.words().isCoverage() ? "%" : unit).orElse(""),
        IntStream.range(0, runs.size())
            .boxed()
            .flatMap(
                k ->
                    runs.get(k).result().stream()
                        .flatMap(
                            result ->
                                boundLines(
                                    runs.get(k).algorithm(),
                                    "",
                                    Widgets.series(k),
                                    BoundsHistory.of(result, unit))
                                    .stream()))
            .toList());
  }
}
