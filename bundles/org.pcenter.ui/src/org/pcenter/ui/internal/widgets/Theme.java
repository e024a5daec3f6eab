package org.pcenter.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;

/** Chooses colours by whether the desktop's theme was light or dark at the start. */
public final class Theme {
  private static volatile boolean dark;

  private Theme() {}

  /** Notes the theme. It must come before the first use of {@link Widgets}. */
  public static void detect(Display display) {
    dark = display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB().getHSB()[2] < 0.5;
  }

  /** Returns one of two colours, each given as 0xRRGGBB. */
  public static Color colour(int inLight, int inDark) {
    int rgb = dark ? inDark : inLight;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
