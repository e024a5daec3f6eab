package org.pcenter.ui.internal.commands;

import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.views.ProblemsView;
import org.pcenter.ui.internal.views.ViewKind;

/** Arranges the window, and moves between its parts. */
public final class WindowHandler extends GroupHandler {
  private static final int LEAST_DETACHED_HEIGHT = 400;
  private static final int DETACHED_OFFSET = 30;

  @Override
  void run(String command) {
    switch (command) {
      case "showProblems" -> ProblemsView.show();
      case "listOutside" ->
          ViewKind.DEMAND
              .open()
              .panel()
              .map(PlaceTable.class::cast)
              .ifPresent(PlaceTable::listOutside);
      case "nextStudy" -> showNextStudy();
      case "nextView" -> step(1);
      case "previousView" -> step(-1);
      case "closeView" ->
          Editors.page().ifPresent(page -> page.hideView((IViewPart) page.getActivePart()));
      case "detachView" -> detachView();
      case "resetLayout" -> resetLayout();
      default -> throw unknown(command);
    }
  }

  private static void showNextStudy() {
    List<StudyEditor> all = Editors.all();
    Editors.page().orElseThrow().activate(all.get((all.indexOf(editor()) + 1) % all.size()));
  }

  /**
   * Goes through the open views in the order of their tabs, with the map between the last and the
   * first.
   */
  private static void step(int by) {
    IWorkbenchPage page = Editors.page().orElseThrow();
    List<ViewKind> open =
        Arrays.stream(ViewKind.values())
            .filter(kind -> page.findViewReference(kind.id()) != null)
            .toList();
    int here =
        open.stream().map(ViewKind::id).toList().indexOf(page.getActivePartReference().getId());
    int next = Math.floorMod((here < 0 ? open.size() : here) + by, open.size() + 1);
    if (next == open.size()) {
      page.activate(editor());
    } else {
      open.get(next).open();
    }
  }

  /** Gives the active view a window of its own, a little aside from where it was. */
  private static void detachView() {
    IWorkbenchPart view = Editors.page().orElseThrow().getActivePart();
    MPart part = view.getSite().getService(MPart.class);
    Control control = (Control) part.getWidget();
    Rectangle place = control.getDisplay().map(control.getParent(), null, control.getBounds());
    int height = Math.max(place.height, LEAST_DETACHED_HEIGHT);
    view.getSite()
        .getService(EModelService.class)
        .detach(
            part.getCurSharedRef(),
            Math.max(0, place.x - DETACHED_OFFSET),
            Math.max(0, place.y + place.height - height - DETACHED_OFFSET),
            place.width,
            height);
  }

  private static void resetLayout() {
    Editors.page().orElseThrow().resetPerspective();
    ProblemsView.startCounting();
  }
}
