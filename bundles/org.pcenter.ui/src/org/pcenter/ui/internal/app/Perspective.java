package org.pcenter.ui.internal.app;

import java.util.Arrays;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.pcenter.ui.internal.views.ViewKind;

/**
 * The layout at first and after a reset: the form on the left, and the other views below the map.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.pcenter.ui.perspective";

  // At 1366 by 768, these leave the form its labels and a table its first rows; the map gets the
  // rest.
  private static final float FORM_WIDTH = 0.205f;
  private static final float MAP_HEIGHT = 0.73f;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String map = layout.getEditorArea();
    layout
        .createFolder("org.pcenter.ui.left", IPageLayout.LEFT, FORM_WIDTH, map)
        .addView(ViewKind.SCENARIO.id());
    IFolderLayout below =
        layout.createFolder("org.pcenter.ui.below", IPageLayout.BOTTOM, MAP_HEIGHT, map);
    Arrays.stream(ViewKind.values())
        .filter(kind -> kind != ViewKind.SCENARIO)
        .map(ViewKind::id)
        .forEach(below::addView);
  }
}
