package org.pcenter.ui.internal.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Panel;

/**
 * The panels that views have made for one study. They belong to the study and not to the views, so
 * what was typed or worked out in one outlasts a change of study, a closed view and a new layout.
 */
public final class StudyPanels {
  private final Session session;
  private final Composite storeroom;
  private final Map<String, Panel> panels = new HashMap<>();

  /** Keeps panels for as long as a composite that is never shown lives. */
  StudyPanels(Composite storeroom, Session session) {
    this.storeroom = storeroom;
    this.session = session;
    storeroom.addListener(
        SWT.Dispose, event -> panels.values().forEach(panel -> panel.control().dispose()));
  }

  /** Returns a view's panel, made now if there is none yet, inside that view. */
  public Panel lend(String viewId, Composite view, BiFunction<Composite, Session, Panel> maker) {
    if (!panels.containsKey(viewId)) {
      panels.put(viewId, session.join(() -> maker.apply(view, session)));
    }
    Panel panel = panels.get(viewId);
    panel.control().setParent(view);
    return panel;
  }

  /** Takes a panel out of a view that is closing. */
  public void takeBack(String viewId) {
    Panel panel = panels.get(viewId);
    if (panel != null && !storeroom.isDisposed() && !panel.control().isDisposed()) {
      panel.control().setParent(storeroom);
    }
  }
}
