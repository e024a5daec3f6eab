package org.pcenter.ui.internal.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Plugin;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Widgets;

/** The list of cover solvers, which also shows one that the scenario names but is not installed. */
final class SolverChoice {
  private final Session session;
  private final Combo combo;

  /** For each entry, its id; empty for the product's own choice. */
  private List<String> ids = List.of();

  SolverChoice(Composite parent, Session session) {
    this.session = session;
    Widgets.label(parent, "Cover solver");
    combo = Widgets.wide(Widgets.choice(parent, "Cover solver", List.of()));
    combo.addListener(
        SWT.Selection,
        event ->
            session
                .document()
                .edit("Choose cover solver")
                .set(
                    session.scenario(),
                    Literals.SCENARIO__COVER_SOLVER,
                    ids.get(combo.getSelectionIndex()))
                .run());
  }

  void refresh() {
    String chosen = session.scenario().getCoverSolver();
    Map<String, String> names = new LinkedHashMap<>(Map.of("", "Automatic"));
    for (Plugin<CoverSolver> plugin : session.coverSolvers()) {
      names.putIfAbsent(plugin.id(), plugin.name());
    }
    names.putIfAbsent(chosen, chosen + " (not installed)");
    ids = List.copyOf(names.keySet());
    String[] items = names.values().toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(ids.indexOf(chosen));
  }
}
