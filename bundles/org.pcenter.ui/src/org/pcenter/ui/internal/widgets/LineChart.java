package org.pcenter.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Words;

/** A chart of lines over two scales, whose points can be clicked. */
public final class LineChart {
  private static final int NEAR = 14;

  public final Canvas canvas;
  private final String emptyText;
  private String across = "";
  private String up = "";
  private List<Line> lines = List.of();
  private double[] marked;
  private Rectangle plot = new Rectangle(0, 0, 1, 1);
  private Scale xs;
  private Scale ys;

  /** How a line is drawn. Steps hold each value until the next. */
  public enum Style {
    PLAIN,
    DOTS,
    STEPS,
    DASHED_STEPS
  }

  /** A named line through pairs of x and y. Those that are not finite are left out. */
  public record Line(String name, Color colour, Style style, List<double[]> points) {
    /** Keeps the finite points. */
    public Line {
      points = points.stream().filter(point -> Double.isFinite(point[0] + point[1])).toList();
    }
  }

  /** Makes a chart that shows a text for as long as it has no points. */
  public LineChart(Composite parent, String emptyText) {
    this.emptyText = emptyText;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER | SWT.NO_FOCUS);
    canvas.setBackground(Widgets.PAPER);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Replaces the lines. */
  public void show(String acrossTitle, String upTitle, List<Line> content) {
    across = acrossTitle;
    up = upTitle;
    lines = content.stream().filter(line -> !line.points().isEmpty()).toList();
    mark(null);
  }

  /** Rings a point, or none. */
  public void mark(double[] point) {
    marked = point;
    canvas.redraw();
  }

  /** Tells of a click near one of the points that were given. */
  public void onClick(Consumer<double[]> listener) {
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          ToDoubleFunction<double[]> distance =
              point -> Math.hypot(x(point[0]) - event.x, y(point[1]) - event.y);
          lines.stream()
              .flatMap(line -> line.points().stream())
              .filter(point -> xs != null && distance.applyAsDouble(point) < NEAR)
              .min(Comparator.comparingDouble(distance))
              .ifPresent(listener);
        });
  }

  /** Returns 1, 2 or 5 times a power of ten: the largest that is not above a value. */
  public static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setFont(Widgets.font(-1, false));
    gc.setForeground(Widgets.MUTED);
    if (lines.isEmpty()) {
      paintEmpty(gc, area);
      return;
    }
    int text = gc.getFontMetrics().getHeight();
    xs = Scale.over(lines, 0, area.width / 90);
    ys = Scale.over(lines, 1, area.height / 50);
    int left = gc.textExtent(Words.rounded(ys.high())).x + 18;
    int top = paintLegend(gc, area.width, text) + 8;
    plot = new Rectangle(left, top, area.width - left - 20, area.height - top - 2 * text - 8);
    gc.setForeground(Widgets.MUTED);
    gc.drawText(
        across, plot.x + (plot.width - gc.textExtent(across).x) / 2, area.height - text - 2, true);
    xs.ticks()
        .forEach(
            tick ->
                paintTick(gc, Words.rounded(tick), x(tick), plot.y, x(tick), plot.y + plot.height));
    ys.ticks()
        .forEach(
            tick ->
                paintTick(gc, Words.rounded(tick), plot.x, y(tick), plot.x + plot.width, y(tick)));
    lines.forEach(line -> paintLine(gc, line));
    if (marked != null) {
      gc.setForeground(Widgets.INK);
      gc.drawOval(x(marked[0]) - 8, y(marked[1]) - 8, 16, 16);
    }
  }

  private void paintEmpty(GC gc, Rectangle area) {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(gc.getFont());
    layout.setText(emptyText);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(1, area.width));
    layout.draw(gc, 0, (area.height - layout.getBounds().height) / 2);
    layout.dispose();
  }

  /** Returns the height that the scale's title and the legend take. */
  private int paintLegend(GC gc, int width, int text) {
    gc.drawText(up, 6, 3, true);
    int start = gc.textExtent(up).x + 24;
    int x = start;
    int y = 3;
    for (Line line : lines.stream().filter(any -> !any.name().isEmpty()).toList()) {
      int length = gc.textExtent(line.name()).x + 40;
      if (x > start && x + length > width) {
        x = start;
        y += text;
      }
      pen(gc, line);
      gc.drawLine(x, y + text / 2, x + 20, y + text / 2);
      gc.setForeground(Widgets.INK);
      gc.drawText(line.name(), x + 25, y, true);
      x += length;
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    return y + text;
  }

  private static void paintTick(GC gc, String label, int x1, int y1, int x2, int y2) {
    gc.setForeground(Widgets.FAINT);
    gc.drawLine(x1, y1, x2, y2);
    gc.setForeground(Widgets.MUTED);
    int width = gc.textExtent(label).x;
    gc.drawText(
        label,
        x1 == x2 ? x1 - width / 2 : x1 - width - 6,
        x1 == x2 ? y2 + 3 : y1 - gc.textExtent(label).y / 2,
        true);
  }

  private void paintLine(GC gc, Line line) {
    pen(gc, line);
    gc.setBackground(line.colour());
    IntStream.Builder path = IntStream.builder();
    double[] previous = null;
    for (double[] point : line.points()) {
      if (previous != null && (line.style() == Style.STEPS || line.style() == Style.DASHED_STEPS)) {
        path.add(x(point[0])).add(y(previous[1]));
      }
      path.add(x(point[0])).add(y(point[1]));
      if (line.style() == Style.DOTS) {
        gc.fillOval(x(point[0]) - 4, y(point[1]) - 4, 9, 9);
      }
      previous = point;
    }
    gc.drawPolyline(path.build().toArray());
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private static void pen(GC gc, Line line) {
    gc.setForeground(line.colour());
    gc.setLineWidth(2);
    gc.setLineStyle(line.style() == Style.DASHED_STEPS ? SWT.LINE_DOT : SWT.LINE_SOLID);
  }

  private int x(double value) {
    return plot.x + (int) Math.round(plot.width * xs.share(value));
  }

  private int y(double value) {
    return plot.y + plot.height - (int) Math.round(plot.height * ys.share(value));
  }

  /** A scale from 0 to a round number. */
  private record Scale(double high, double step) {
    static Scale over(List<Line> lines, int axis, int ticks) {
      double most =
          lines.stream()
              .flatMap(line -> line.points().stream())
              .mapToDouble(point -> point[axis])
              .filter(value -> value > 0)
              .max()
              .orElse(1);
      boolean whole =
          lines.stream()
              .flatMap(line -> line.points().stream())
              .allMatch(point -> point[axis] == Math.rint(point[axis]));
      double step = Math.max(whole ? 1 : 0, roundDown(1.6 * most / Math.max(2, ticks)));
      return new Scale(step * Math.ceil(most / step), step);
    }

    DoubleStream ticks() {
      return IntStream.rangeClosed(0, (int) Math.round(high / step)).mapToDouble(k -> k * step);
    }

    double share(double value) {
      return value / high;
    }
  }
}
