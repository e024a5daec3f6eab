package org.pcenter.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;
import org.pcenter.model.study.AlgorithmOption;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Settings;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** How the scenario is solved. All but the time limit is folded away, as few planners need it. */
final class MethodRows {
  private final FormRows rows;
  private final Session session;
  private FormRows options;
  private Optional<AlgorithmInfo> optionsOf = Optional.empty();

  MethodRows(FormRows rows) {
    this.rows = rows;
    session = rows.session;
  }

  void add() {
    rows.heading("Method");
    rows.field("Time &limit (s)", "none", Literals.SCENARIO__TIME_LIMIT, Numbers::optional);
    rows.fold(
        "Ad&vanced",
        MethodRows::isUnusual,
        () -> {
          rows.choice(
              "Algorithm",
              scenario ->
                  names(
                      session.algorithms().stream().map(AlgorithmInfo::plugin),
                      scenario.getAlgorithm(),
                      Map.of()),
              Scenario::getAlgorithm,
              (edit, id) ->
                  edit.set(session.scenario(), Literals.SCENARIO__ALGORITHM, id)
                      .replace(session.scenario().getOptions(), List.of()));
          rows.onRefresh(this::followAlgorithm);
          options = rows.section();
          rows.choice(
              "Cover solver",
              scenario ->
                  names(
                      session.coverSolvers().stream(),
                      scenario.getCoverSolver(),
                      Map.of("", "Automatic")),
              Scenario::getCoverSolver,
              (edit, id) -> edit.set(session.scenario(), Literals.SCENARIO__COVER_SOLVER, id));
          rows.hint("The integer programming library that the algorithm may call on.");
        });
  }

  private static boolean isUnusual(Scenario scenario) {
    return !scenario.getAlgorithm().equals(Plugins.DEFAULT_ALGORITHM)
        || !scenario.getOptions().isEmpty()
        || !scenario.getCoverSolver().isEmpty();
  }

  /** Returns names by id, also of a plug-in that the scenario names but is not installed. */
  private static Map<String, String> names(
      Stream<? extends Plugin<?>> installed, String chosen, Map<String, String> first) {
    Map<String, String> names = new LinkedHashMap<>(first);
    installed.forEach(plugin -> names.putIfAbsent(plugin.id(), plugin.name()));
    names.putIfAbsent(chosen, chosen + " (not installed)");
    return names;
  }

  private void followAlgorithm(Scenario scenario) {
    Optional<AlgorithmInfo> chosen =
        session.algorithms().stream()
            .filter(info -> info.plugin().id().equals(scenario.getAlgorithm()))
            .findFirst();
    if (!chosen.equals(optionsOf)) {
      optionsOf = chosen;
      options.replace(() -> chosen.ifPresent(info -> info.parameters().forEach(this::addOption)));
    }
  }

  private void addOption(Parameter parameter) {
    Supplier<String> value =
        () ->
            Settings.of(session.scenario())
                .options()
                .getOrDefault(parameter.name(), parameter.defaultValue());
    if (parameter.choices().isEmpty()) {
      options.field(parameter.name(), value, text -> set(parameter, text));
    } else {
      Combo combo =
          Widgets.choice(
              FormRows.row(options.parent(), Widgets.literal(parameter.name())),
              parameter.name(),
              parameter.choices());
      combo.addListener(SWT.Selection, event -> set(parameter, combo.getText()));
      options.onRefresh(any -> combo.select(parameter.choices().indexOf(value.get())));
    }
    options.hint(Widgets.literal(parameter.description()));
  }

  private void set(Parameter parameter, String text) {
    if (!parameter.accepts(text)) {
      throw new BadCell(-1, "it must be " + parameter.range());
    }
    List<AlgorithmOption> now = session.scenario().getOptions();
    session
        .document()
        .edit("Set " + parameter.name())
        .replace(
            now,
            Stream.concat(
                    now.stream().filter(option -> !option.getKey().equals(parameter.name())),
                    Stream.of(Studies.option(parameter.name(), text)))
                .toList())
        .run(List.of(session.scenario(), parameter));
  }
}
