package org.pcenter.ui.internal.form;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Widgets;

/** The list of scenarios, with the buttons that manage them. */
public final class ScenarioChooser {
  private ScenarioChooser() {}

  /** Adds the controls. */
  public static void create(Composite parent, Session session) {
    StudyActions actions = new StudyActions(session);
    Composite top = Widgets.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(8, 8, 2, 0)
        .spacing(4, 0)
        .applyTo(top);
    Widgets.wide(Widgets.label(top, "Scenario")).setFont(Widgets.font(0, true));
    ToolBar tools = new ToolBar(top, SWT.FLAT);
    tool(tools, "add", "Add a scenario", actions::addScenario);
    tool(tools, "duplicate", "Duplicate this scenario", actions::duplicateScenario);
    tool(tools, "rename", "Rename this scenario", actions::renameScenario);
    ToolItem delete = tool(tools, "delete", "Delete this scenario", actions::deleteScenario);
    Combo list = Widgets.choice(top, "Scenario", List.of());
    GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(list);
    list.addListener(
        SWT.Selection,
        event -> session.choose(session.study().getScenarios().get(list.getSelectionIndex())));
    session.on(
        Session.Topic.EDITED,
        () -> {
          String[] names =
              session.study().getScenarios().stream().map(Scenario::getName).toArray(String[]::new);
          if (!Arrays.equals(names, list.getItems())) {
            list.setItems(names);
          }
          list.select(session.study().getScenarios().indexOf(session.scenario()));
          list.setToolTipText(Widgets.literal(session.scenario().getName()));
          delete.setEnabled(actions.canDeleteScenario());
        });
  }

  private static ToolItem tool(ToolBar tools, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setImage(Widgets.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
