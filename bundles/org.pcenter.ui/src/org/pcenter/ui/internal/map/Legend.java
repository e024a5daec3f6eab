package org.pcenter.ui.internal.map;

import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.pcenter.core.Objective;
import org.pcenter.core.Words;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.model.Studies;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Widgets;

/** The key to the map's colours and symbols, and its scale bar. */
final class Legend {
  static final int WIDTH = 196;
  private static final int ROW = 21;

  private final GC gc;
  private final ProjectedStudy projected;
  private final Viewport view;
  private final int left;
  private int y = 16;

  Legend(GC gc, ProjectedStudy projected, Viewport view) {
    this.gc = gc;
    this.projected = projected;
    this.view = view;
    left = view.width() - WIDTH - 8;
  }

  void paint(DisplayedPlan shown, Set<Symbol> used, boolean circles) {
    used.remove(Symbol.SELECTED);
    int outside = shown == null ? 0 : shown.shading().outsideCount();
    int rows =
        used.size()
            + (projected.anyNeedsBackup ? 1 : 0)
            + (shown == null ? 1 : 3)
            + (outside > 0 ? 1 : 0)
            + (circles ? 1 : 0);
    gc.setBackground(Widgets.WHITE);
    gc.setForeground(Widgets.FAINT);
    gc.setLineWidth(1);
    gc.fillRectangle(left, 8, WIDTH, rows * ROW + 12);
    gc.drawRectangle(left, 8, WIDTH, rows * ROW + 12);
    if (shown == null) {
      dot(MapPainter.PLAIN, false, "Demand point");
    } else {
      paintShades(shown);
    }
    if (outside > 0) {
      gc.setLineWidth(2);
      gc.setForeground(colour(MapPainter.OUTSIDE));
      gc.drawLine(left + 13, y + 8, left + 23, y + 8);
      gc.drawLine(left + 18, y + 3, left + 18, y + 13);
      text(outsideName(shown) + ": " + Words.rounded(outside), 38);
    }
    if (circles) {
      gc.setLineWidth(1);
      gc.setForeground(Widgets.VERMILION);
      gc.drawArc(left - 2, y + 4, 40, 40, 55, 70);
      text("Reach in " + end(shown), 38);
    }
    if (projected.anyNeedsBackup) {
      dot(MapPainter.PLAIN, true, "Needs 2 or more");
    }
    for (Symbol symbol : used) {
      symbol.draw(gc, left + 18, y + 8);
      text(symbol.label, 38);
    }
    paintScaleBar();
  }

  private void paintShades(DisplayedPlan shown) {
    text(
        !shown.failed().isEmpty()
            ? "To the nearest facility left"
            : projected.anyNeedsBackup && !shown.shading().isToNearest()
                ? "To the last facility needed"
                : "To the nearest facility",
        8);
    int step = (WIDTH - 16) / MapPainter.CLASSES;
    for (int k = 0; k < MapPainter.CLASSES; k++) {
      gc.setBackground(colour(MapPainter.SHADES[k]));
      gc.fillRectangle(left + 8 + k * step, y, step, 12);
    }
    y += 14;
    String end = end(shown);
    gc.drawString("0", left + 8, y, true);
    text(end, WIDTH - 8 - gc.textExtent(end).x);
    y += ROW - 14;
  }

  private String end(DisplayedPlan shown) {
    OptionalDouble scale = shown.shading().scale();
    return scale.isPresent()
        ? Words.rounded(scale.getAsDouble()) + " " + Studies.unit(projected.scenario)
        : "its own standard";
  }

  private static String outsideName(DisplayedPlan shown) {
    Objective objective = shown.plan().problem().objective();
    if (objective.allowsUnserved()) {
      return shown.failed().isEmpty() ? "Points outside" : "Out of reach";
    }
    return objective.isPlainRadius() && Double.isFinite(shown.plan().radius())
        ? "Beyond the radius"
        : "Not served";
  }

  private void paintScaleBar() {
    double length = LineChart.roundDown(140 / view.scale());
    int pixels = (int) Math.round(length * view.scale());
    int bottom = view.height() - 12;
    gc.setForeground(Widgets.INK);
    gc.setBackground(Widgets.WHITE);
    gc.setLineWidth(2);
    gc.drawPolyline(
        new int[] {12, bottom - 5, 12, bottom, 12 + pixels, bottom, 12 + pixels, bottom - 5});
    gc.drawString(
        (Words.rounded(length) + " " + projected.scaleUnit()).strip(), 18, bottom - 20, false);
  }

  private void dot(int rgb, boolean diamond, String label) {
    int x = left + 18;
    gc.setBackground(colour(rgb));
    if (diamond) {
      gc.fillPolygon(new int[] {x, y + 2, x + 6, y + 8, x, y + 14, x - 6, y + 8});
    } else {
      gc.fillOval(x - 4, y + 4, 9, 9);
    }
    text(label, 38);
  }

  private void text(String text, int indent) {
    gc.setForeground(Widgets.INK);
    gc.drawString(text, left + indent, y, true);
    y += ROW;
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
