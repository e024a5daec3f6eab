package org.pcenter.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * The critical circles of a growing set of demand points in the plane: one around each point, one
 * on each pair as its diameter, and one through each triple with no obtuse angle. Without weights,
 * the optimal radius for those points is the radius of one of them. There are O(n³).
 */
public final class CriticalCircles {
  /** Radii that are closer than this, relatively, are one radius computed in two ways. */
  private static final double SAME = 1e-12;

  private final List<Point> points = new ArrayList<>();

  /**
   * A critical circle.
   *
   * @param anchor a point on it; the centre is given as an offset from that, to keep its digits
   */
  public record Circle(Point anchor, double east, double north, double radius) {
    /** Returns the centre. */
    public Point centre() {
      return new Point(anchor.x() + east, anchor.y() + north);
    }

    /** Returns whether a point is on or in the circle. */
    public boolean covers(Point point) {
      return Metric.EUCLIDEAN.distance(point.x() - anchor.x(), point.y() - anchor.y(), east, north)
          <= radius * (1 + 100 * SAME);
    }
  }

  /** Adds a point, and visits the circles below a radius that it brings. */
  public void add(Point point, double below, Consumer<Circle> visitor, Cancellation cancellation) {
    if (points.contains(point)) {
      return;
    }
    visitor.accept(new Circle(point, 0, 0, 0));
    List<Point> near =
        points.stream()
            .filter(other -> Metric.EUCLIDEAN.distance(point, other) / 2 < below)
            .toList();
    for (int b = 0; b < near.size(); b++) {
      cancellation.check();
      double bx = near.get(b).x() - point.x();
      double by = near.get(b).y() - point.y();
      double bb = bx * bx + by * by;
      visitor.accept(new Circle(point, bx / 2, by / 2, Math.sqrt(bb) / 2));
      for (int c = 0; c < b; c++) {
        double cx = near.get(c).x() - point.x();
        double cy = near.get(c).y() - point.y();
        double cc = cx * cx + cy * cy;
        double dot = bx * cx + by * cy;
        // A right angle's circle is that of its longest side.
        if (dot > 0 && dot < bb && dot < cc) {
          double determinant = 2 * (bx * cy - by * cx);
          double east = (bb * cy - cc * by) / determinant;
          double north = (cc * bx - bb * cx) / determinant;
          double radius = Math.sqrt(east * east + north * north);
          if (radius < below) {
            visitor.accept(new Circle(point, east, north, radius));
          }
        }
      }
    }
    points.add(point);
  }

  /** Returns the least value that counts as a larger radius than this one. */
  public static double above(double radius) {
    return Math.nextUp(radius * (1 + SAME));
  }
}
