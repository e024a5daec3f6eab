package org.pcenter.ui.internal.tables;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Overrides;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Theme;
import org.pcenter.ui.internal.widgets.Widgets;

/** Lets a table show the scenario's values in place of the study's, marked, and edit either. */
final class ScenarioCells {
  private static final Color OVERRIDDEN = Theme.colour(0xffecb3, 0x66521a);

  private Overrides overrides;

  /** Adds the choice of where edits go to a table's bar. All tables and the map share it. */
  ScenarioCells(Composite bar, Session session, Part part) {
    Button only =
        Widgets.check(
            bar, "For this scenario only", session.isScenarioOnly(), session::setScenarioOnly);
    only.setToolTipText(
        "Changes to "
            + (part == Part.DEMAND
                ? "facilities per point, the standard and the status"
                : part == Part.SITES ? "the status" : "the coordinates")
            + " then leave the study and the other scenarios alone, and show in bold on yellow. The"
            + " other columns are always the study's.");
    session.on(Session.Topic.SCOPE, () -> only.setSelection(session.isScenarioOnly()));
  }

  /** Returns some columns with the values that a scenario sees. */
  List<PlaceColumn> seenBy(Scenario scenario, List<PlaceColumn> columns) {
    Overrides seen = Overrides.of(scenario);
    overrides = seen;
    return columns.stream()
        .map(
            column ->
                column.reading(
                    place ->
                        seen.overrides(place, column.feature())
                            ? seen.value(place, column.feature())
                            : column.reader().apply(place)))
        .toList();
  }

  /** Marks the cells of a row that the scenario overrides. */
  void mark(TableItem item, Place place, List<PlaceColumn> columns) {
    for (int k = 0; k < columns.size(); k++) {
      if (overrides.overrides(place, columns.get(k).feature())) {
        item.setFont(k, Widgets.font(0, true));
        item.setBackground(k, OVERRIDDEN);
        item.setForeground(k, Widgets.INK);
      }
    }
  }
}
