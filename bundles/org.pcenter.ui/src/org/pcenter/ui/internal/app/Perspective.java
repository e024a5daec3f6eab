package org.pcenter.ui.internal.app;

import java.util.Arrays;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.pcenter.ui.internal.views.ViewKind;

/**
 * The layout at first and after a reset: the form on the left, and the other views below the map.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.pcenter.ui.perspective";

  // In points: the form needs room for its labels, and a table for its first rows. The map gets the
  // rest.
  private static final float FORM_WIDTH = 270;
  private static final float VIEWS_HEIGHT = 190;
  private static final float BARS_HEIGHT = 80;

  /** A large screen gives the views more, and a small one cannot spare so much. */
  private static final float LEAST_SHARE_OF_WIDTH = 0.16f;

  private static final float LEAST_SHARE_OF_HEIGHT = 0.27f;
  private static final float MOST_SHARE = 0.34f;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    Point window = Advisor.firstSize();
    float form = share(FORM_WIDTH / window.x, LEAST_SHARE_OF_WIDTH);
    float views = share(VIEWS_HEIGHT / (window.y - BARS_HEIGHT), LEAST_SHARE_OF_HEIGHT);
    String map = layout.getEditorArea();
    layout
        .createFolder("org.pcenter.ui.left", IPageLayout.LEFT, form, map)
        .addView(ViewKind.SCENARIO.id());
    IFolderLayout below =
        layout.createFolder("org.pcenter.ui.below", IPageLayout.BOTTOM, 1 - views, map);
    Arrays.stream(ViewKind.values())
        .filter(kind -> kind != ViewKind.SCENARIO)
        .map(ViewKind::id)
        .forEach(below::addView);
  }

  private static float share(float wanted, float least) {
    return Math.max(least, Math.min(MOST_SHARE, wanted));
  }
}
