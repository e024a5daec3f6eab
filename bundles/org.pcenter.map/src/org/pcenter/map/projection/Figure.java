package org.pcenter.map.projection;

import java.awt.geom.Path2D;
import java.util.List;

/** Projected lines or rings, with the box around them. */
public final class Figure {
  /** A corner this near the one before it, in pixels, is not drawn. */
  private static final double FINEST = 0.6;

  /** How far beyond a line its stroke may reach, in pixels. */
  private static final double STROKE = 6;

  private final List<double[]> parts;
  private double west = Double.POSITIVE_INFINITY;
  private double south = Double.POSITIVE_INFINITY;
  private double east = Double.NEGATIVE_INFINITY;
  private double north = Double.NEGATIVE_INFINITY;

  /** Takes parts, each as pairs of east and north. */
  public Figure(List<double[]> parts) {
    this.parts = parts;
    for (double[] part : parts) {
      for (int k = 0; k < part.length; k += 2) {
        west = Math.min(west, part[k]);
        east = Math.max(east, part[k]);
        south = Math.min(south, part[k + 1]);
        north = Math.max(north, part[k + 1]);
      }
    }
  }

  public static Figure of(double[] pairs) {
    return new Figure(List.of(pairs));
  }

  /** Returns those of some lines that a view may show, as one path in its pixels. */
  public static Path2D lines(List<Figure> figures, Viewport view) {
    Path2D path = new Path2D.Double();
    for (Figure figure : figures) {
      if (figure.touches(view)) {
        figure.trace(path, view, false);
      }
    }
    return path;
  }

  public List<double[]> parts() {
    return parts;
  }

  /** Returns the longer side of the box. */
  public double size() {
    return Math.max(east - west, north - south);
  }

  /** Returns whether a view may show some of it. */
  public boolean touches(Viewport view) {
    return view.x(east) >= -STROKE
        && view.x(west) <= view.width() + STROKE
        && view.y(south) >= -STROKE
        && view.y(north) <= view.height() + STROKE;
  }

  /** Returns it as an area in a view's pixels; a ring inside another is a hole. */
  public Path2D area(Viewport view) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    trace(path, view, true);
    return path;
  }

  private void trace(Path2D path, Viewport view, boolean closed) {
    for (double[] part : parts) {
      double lastX = view.x(part[0]);
      double lastY = view.y(part[1]);
      path.moveTo(lastX, lastY);
      for (int k = 2; k < part.length; k += 2) {
        double x = view.x(part[k]);
        double y = view.y(part[k + 1]);
        if (k == part.length - 2 || Math.abs(x - lastX) + Math.abs(y - lastY) > FINEST) {
          path.lineTo(x, y);
          lastX = x;
          lastY = y;
        }
      }
      if (closed) {
        path.closePath();
      }
    }
  }
}
