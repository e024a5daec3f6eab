package org.pcenter.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The one perspective: nothing but the editor area. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.pcenter.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
  }
}
