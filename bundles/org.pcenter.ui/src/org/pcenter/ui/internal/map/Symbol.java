package org.pcenter.ui.internal.map;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.ui.internal.widgets.Widgets;

/** The markers on the map. Each has its own shape, so that none rests on colour alone. */
enum Symbol {
  NEW("New facility"),
  EXISTING("Existing facility"),
  SHARED("Several together"),
  FAILED("Failed or switched off"),
  CLOSED("Closed by the plan"),
  MOVED("Moved away by the plan"),
  CLOSED_OR_MOVED("Closed or moved away"),
  WORST("Sets the radius"),
  WORST_CASE("Worst served"),
  CANDIDATE("Candidate site"),
  REQUIRED("Required site"),
  FORBIDDEN("Forbidden site"),
  ALLOWED_LAND("Allowed land"),
  FORBIDDEN_LAND("Forbidden land"),
  SELECTED("Selected");

  final String label;

  Symbol(String label) {
    this.label = label;
  }

  static Symbol of(SiteStatus status) {
    return valueOf(status.name());
  }

  void draw(GC gc, int x, int y) {
    gc.setLineWidth(2);
    gc.setForeground(Widgets.WHITE);
    switch (this) {
      case NEW -> solid(gc, Widgets.VERMILION, x, y - 11, x + 10, y + 7, x - 10, y + 7);
      case EXISTING ->
          solid(gc, Widgets.INK, x - 7, y - 7, x + 7, y - 7, x + 7, y + 7, x - 7, y + 7);
      case SHARED -> ring(gc, Widgets.VERMILION, x, y, 13);
      case FAILED -> {
        solid(gc, Widgets.FAINT, x - 8, y - 8, x + 8, y - 8, x + 8, y + 8, x - 8, y + 8);
        cross(gc, Widgets.INK, x, y, 6);
      }
      case CLOSED, MOVED, CLOSED_OR_MOVED -> {
        gc.setForeground(Widgets.ERROR);
        solid(gc, Widgets.WHITE, x - 8, y - 8, x + 8, y - 8, x + 8, y + 8, x - 8, y + 8);
        cross(gc, Widgets.ERROR, x, y, 8);
      }
      case WORST, WORST_CASE -> ring(gc, Widgets.PURPLE, x, y, 8);
      case CANDIDATE -> {
        gc.setLineWidth(1);
        gc.setBackground(Widgets.WHITE);
        gc.fillRectangle(x - 3, y - 3, 7, 7);
        gc.setForeground(Widgets.INK);
        gc.drawRectangle(x - 3, y - 3, 7, 7);
      }
      case REQUIRED -> {
        gc.setForeground(Widgets.BLUE);
        gc.drawRectangle(x - 10, y - 10, 20, 20);
      }
      case FORBIDDEN -> cross(gc, Widgets.ERROR, x, y, 4);
      case ALLOWED_LAND, FORBIDDEN_LAND ->
          drawArea(gc, List.of(new int[] {x - 9, y - 6, x + 9, y - 6, x + 9, y + 6, x - 9, y + 6}));
      case SELECTED -> ring(gc, Widgets.BLUE, x, y, 11);
    }
  }

  /** Draws land of this kind, given its outline and its holes as pairs of x and y. */
  void drawArea(GC gc, List<int[]> rings) {
    Path path = new Path(gc.getDevice());
    for (int[] ring : rings) {
      path.moveTo(ring[0], ring[1]);
      for (int k = 2; k < ring.length; k += 2) {
        path.lineTo(ring[k], ring[k + 1]);
      }
      path.close();
    }
    Color colour = this == ALLOWED_LAND ? Widgets.BLUE : Widgets.ERROR;
    gc.setBackground(colour);
    gc.setForeground(colour);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    gc.setAlpha(this == ALLOWED_LAND ? 22 : 48);
    gc.fillPath(path);
    gc.setAlpha(255);
    gc.setLineWidth(1);
    gc.setLineStyle(this == ALLOWED_LAND ? SWT.LINE_DASH : SWT.LINE_SOLID);
    gc.drawPath(path);
    gc.setLineStyle(SWT.LINE_SOLID);
    path.dispose();
  }

  private static void solid(GC gc, Color colour, int... corners) {
    gc.setBackground(colour);
    gc.fillPolygon(corners);
    gc.drawPolygon(corners);
  }

  private static void ring(GC gc, Color colour, int x, int y, int radius) {
    gc.setForeground(colour);
    gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static void cross(GC gc, Color colour, int x, int y, int arm) {
    gc.setForeground(colour);
    gc.drawLine(x - arm, y - arm, x + arm, y + arm);
    gc.drawLine(x - arm, y + arm, x + arm, y - arm);
  }
}
