package org.pcenter.ui.internal.map;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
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
      case SELECTED -> ring(gc, Widgets.BLUE, x, y, 11);
    }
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
