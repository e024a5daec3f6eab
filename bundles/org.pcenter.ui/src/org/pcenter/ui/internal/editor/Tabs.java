package org.pcenter.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.pcenter.io.roles.Part;
import org.pcenter.ui.internal.analysis.AlgorithmsTab;
import org.pcenter.ui.internal.analysis.FailuresTab;
import org.pcenter.ui.internal.analysis.FewestTab;
import org.pcenter.ui.internal.analysis.ResultTab;
import org.pcenter.ui.internal.analysis.ScenariosTab;
import org.pcenter.ui.internal.analysis.TradeOffTab;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/** The tables and analyses below the map. */
public final class Tabs {
  private static final int RESULT = 0;
  private static final int PROBLEMS = 9;

  final ResultTab result;
  private final CTabFolder folder;
  private final Session session;
  private final Map<Part, PlaceTable> tables = new EnumMap<>(Part.class);
  private final Listing problems;
  private List<Assessment.Issue> issues = List.of();

  Tabs(SashForm parent, Session session, Runnable focusForm) {
    this.session = session;
    folder = Widgets.named(new CTabFolder(parent, SWT.BORDER | SWT.FLAT), "Tabs");
    folder.setTabHeight(26);
    folder.addListener(SWT.MouseDoubleClick, event -> toggleLarge());
    result = new ResultTab(folder, session);
    add("Result", result.control);
    for (Part part : Places.PARTS) {
      tables.put(part, new PlaceTable(folder, session, part));
      add(
          part == Part.DEMAND ? "Demand" : part == Part.SITES ? "Sites" : "Existing",
          tables.get(part).control);
    }
    add("Trade-off", new TradeOffTab(folder, session).control);
    add("Fewest", new FewestTab(folder, session).control);
    add("Failures", new FailuresTab(folder, session).control);
    add("Scenarios", new ScenariosTab(folder, session).control);
    add("Algorithms", new AlgorithmsTab(folder, session).control);
    problems = new Listing(folder, "Problems");
    add("Problems", problems.table);
    problems.table.addListener(
        SWT.DefaultSelection,
        event -> goTo(issues.get(problems.table.getSelectionIndex()), focusForm));
    session.on(Session.Topic.ASSESSMENT, this::listProblems);
    session.on(Session.Topic.SELECTION, this::followPicks);
    folder.setSelection(RESULT);
  }

  /** Lets the tabs take the map's room, or gives it back. */
  public void toggleLarge() {
    SashForm parent = (SashForm) folder.getParent();
    parent.setMaximizedControl(parent.getMaximizedControl() == null ? folder : null);
  }

  /** Brings a tab to the front, with the cursor in it. */
  public void open(int index) {
    folder.setSelection(index);
    folder.getItem(index).getControl().setFocus();
  }

  /** Lists the problems or, if there is just one, goes to its row. */
  void showProblems(Runnable focusForm) {
    open(PROBLEMS);
    if (issues.size() == 1) {
      goTo(issues.get(0), focusForm);
    }
  }

  private void goTo(Assessment.Issue issue, Runnable focusForm) {
    if (issue.part() == null) {
      focusForm.run();
    } else {
      folder.setSelection(1 + Places.PARTS.indexOf(issue.part()));
      tables.get(issue.part()).reveal(issue.row());
    }
  }

  /** While one table of places is in front, it gives way to the one whose rows are selected. */
  private void followPicks() {
    if (folder.getSelectionIndex() >= 1
        && folder.getSelectionIndex() <= Places.PARTS.size()
        && !session.selection().rows().isEmpty()) {
      folder.setSelection(1 + Places.PARTS.indexOf(session.selection().part()));
    }
  }

  private void listProblems() {
    issues = session.assessment().orElseThrow().issues();
    folder
        .getItem(PROBLEMS)
        .setText(issues.isEmpty() ? "Problems" : "Problems (" + issues.size() + ")");
    problems.show(
        List.of(
            issues.isEmpty()
                ? "There are no problems."
                : "Double-click a problem to go to its row."),
        issues,
        issue -> List.of(issue.message()));
  }

  private void add(String name, Control control) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(name);
    item.setControl(control);
  }
}
