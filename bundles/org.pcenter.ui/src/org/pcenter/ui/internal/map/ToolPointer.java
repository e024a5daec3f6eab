package org.pcenter.ui.internal.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * The cross of a {@link PointerTool}. While there is a tool, it gets the map's clicks and keys
 * first.
 */
final class ToolPointer {
  private static final int STEP = 20;
  private static final int FINE_STEP = 2;
  private static final int ARM = 12;
  private static final int MARGIN = 6;

  private final MapCanvas map;
  private PointerTool tool;
  private int x;
  private int y;

  ToolPointer(MapCanvas map) {
    this.map = map;
    map.addOverlay(this::paint);
  }

  boolean isActive() {
    return tool != null;
  }

  /**
   * Starts a tool with the cross at a position or, if that is null or out of view, in the middle.
   */
  void start(PointerTool started, Point position) {
    tool = started;
    Rectangle area = map.canvas.getClientArea();
    int[] middle = {area.width / 2, area.height / 2};
    int[] at = position == null ? middle : map.pixelOf(position);
    if (!area.contains(at[0], at[1])) {
      map.pan(middle[0] - at[0], middle[1] - at[1]);
      at = middle;
    }
    map.canvas.setFocus();
    moveTo(at[0], at[1]);
  }

  void end() {
    tool = null;
    map.canvas.redraw();
  }

  void moveTo(int right, int down) {
    x = right;
    y = down;
    map.canvas.redraw();
  }

  /** Returns the position at a pixel, without the digits that no pixel can tell. */
  Point positionAt(int right, int down) {
    Point at = map.positionAt(right, down);
    double pixel = Metric.EUCLIDEAN.distance(at, map.positionAt(right, down + 1));
    int decimals = pixel > 0 ? 1 - (int) Math.floor(Math.log10(pixel)) : 15;
    DoubleUnaryOperator round =
        value -> BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return new Point(round.applyAsDouble(at.x()), round.applyAsDouble(at.y()));
  }

  void take() {
    endIf(tool.take(positionAt(x, y)));
  }

  void finish() {
    endIf(tool.finish(positionAt(x, y)));
  }

  /** Moves the cross by steps of the arrow keys, and at the edge the map. */
  void step(int right, int down, boolean fine) {
    int step = fine ? FINE_STEP : STEP;
    if (map.canvas.getClientArea().contains(x + right * step, y + down * step)) {
      moveTo(x + right * step, y + down * step);
    } else {
      map.pan(-right * step, -down * step);
    }
  }

  /** Returns whether a key was the tool's. */
  boolean key(char character) {
    switch (character) {
      case ' ' -> take();
      case SWT.CR, SWT.LF -> finish();
      case SWT.ESC -> end();
      case SWT.BS -> {
        tool.back();
        map.canvas.redraw();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void endIf(boolean done) {
    tool = done ? null : tool;
    map.canvas.redraw();
  }

  private void paint(GC gc) {
    if (tool == null || !map.isReady()) {
      return;
    }
    int[] line =
        IntStream.concat(
                tool.trail().stream().map(map::pixelOf).flatMapToInt(Arrays::stream),
                IntStream.of(x, y))
            .toArray();
    gc.setAlpha(255);
    gc.setLineStyle(SWT.LINE_SOLID);
    // White beneath keeps it legible on any base map.
    stroke(gc, line, Widgets.WHITE, 5);
    stroke(gc, line, Widgets.VERMILION, 2);
    TextLayout hint = new TextLayout(gc.getDevice());
    hint.setFont(Widgets.font(0, false));
    hint.setText(tool.hint() + " Esc cancels.");
    hint.setWidth(Math.max(1, map.canvas.getClientArea().width - 2 * MARGIN));
    gc.setBackground(Widgets.INK);
    gc.setForeground(Widgets.PAPER);
    gc.fillRectangle(0, 0, map.canvas.getClientArea().width, hint.getBounds().height + MARGIN);
    hint.draw(gc, MARGIN, MARGIN / 2);
    hint.dispose();
  }

  private void stroke(GC gc, int[] line, Color colour, int width) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.drawPolygon(line);
    gc.drawLine(x - ARM, y, x + ARM, y);
    gc.drawLine(x, y - ARM, x, y + ARM);
  }
}
