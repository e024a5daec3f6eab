package org.pcenter.ui.internal.views;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;

/**
 * A table of places. While in front of its stack, it gives way to the one whose rows get selected.
 */
public final class PlacesView extends StudyView {
  private PlaceSelection seen;

  @Override
  void stateChanged(Optional<Session> session) {
    PlaceSelection before = seen;
    seen = session.map(Session::selection).orElse(null);
    if (before != null && seen != null && !seen.equals(before) && !seen.rows().isEmpty()) {
      giveWayTo(ViewKind.listing(seen.part()).id());
    }
  }

  private void giveWayTo(String id) {
    IWorkbenchPage page = getSite().getPage();
    if (!id.equals(getSite().getId()) && page.isPartVisible(this)) {
      IViewPart other = page.findView(id);
      IViewPart[] neighbours = page.getViewStack(this);
      if (other != null && neighbours != null && Arrays.asList(neighbours).contains(other)) {
        page.bringToTop(other);
      }
    }
  }
}
