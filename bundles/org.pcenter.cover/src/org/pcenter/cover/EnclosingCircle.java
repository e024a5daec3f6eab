package org.pcenter.cover;

import java.util.Arrays;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/**
 * The weighted one-center of some demand points: the place whose largest weighted distance to them
 * is least. It keeps the two or three points that fix the circle and brings in the worst other one
 * until none is outside, as in Elzinga and Hearn's method.
 *
 * <p>On the sphere it does so on a map that is true from the current centre, and redraws the map
 * until the centre rests. For points that span a hemisphere, that is only a local optimum.
 */
public final class EnclosingCircle {
  private static final int MOST_EXCHANGES = 100;
  private static final int MOST_MAPS = 30;

  private final double[] east;
  private final double[] north;
  private final double[] squaredWeights;

  // The circle so far: its centre, its squared weighted radius and the points that fix it.
  private double x;
  private double y;
  private double level;
  private int[] basis;

  private EnclosingCircle(int count) {
    east = new double[count];
    north = new double[count];
    squaredWeights = new double[count];
  }

  /** Returns the centre of one or more points, or {@code start} if no better place was found. */
  public static Point centre(Problem problem, int[] points, Point start) {
    Surface surface = Surface.of(problem);
    EnclosingCircle circle = new EnclosingCircle(points.length);
    Point best = start;
    double least = Double.POSITIVE_INFINITY;
    Point origin = start;
    for (int map = 0; map < MOST_MAPS; map++) {
      circle.draw(problem, points, origin);
      double reached = circle.level(circle.worstFrom(0, 0), 0, 0);
      if (reached >= least) {
        break;
      }
      least = reached;
      best = origin;
      circle.solve();
      if (circle.level >= least * (1 - 1e-14)) {
        break;
      }
      origin =
          circle.level == 0
              ? problem.demand().get(points[0]).location()
              : surface.move(origin, circle.x, circle.y);
    }
    return best;
  }

  private void draw(Problem problem, int[] points, Point origin) {
    Surface surface = Surface.of(problem);
    double[] offset = new double[2];
    for (int k = 0; k < points.length; k++) {
      DemandPoint point = problem.demand().get(points[k]);
      surface.offset(origin, point.location(), offset);
      east[k] = offset[0];
      north[k] = offset[1];
      squaredWeights[k] = point.weight() * point.weight();
    }
  }

  private void solve() {
    int first = worstFrom(0, 0);
    basis = new int[] {first};
    x = east[first];
    y = north[first];
    level = 0;
    for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
      int outside = worstFrom(x, y);
      if (level(outside, x, y) <= level * (1 + 1e-14)) {
        return;
      }
      int[] known = Arrays.copyOf(basis, basis.length + 1);
      known[basis.length] = outside;
      level = Double.POSITIVE_INFINITY;
      for (int a = 0; a < known.length - 1; a++) {
        tryPair(outside, known[a], known);
        for (int b = 0; b < a; b++) {
          tryTriple(outside, known[a], known[b], known);
        }
      }
    }
  }

  private void tryPair(int a, int b, int[] known) {
    double share = 1 / (1 + Math.sqrt(squaredWeights[a] / squaredWeights[b]));
    offer(
        east[a] + share * (east[b] - east[a]),
        north[a] + share * (north[b] - north[a]),
        known,
        a,
        b);
  }

  /**
   * With a as origin, a place at one level t from all three is u + t v, for a quadratic's root t.
   */
  private void tryTriple(int a, int b, int c, int[] known) {
    double bx = east[b] - east[a];
    double by = north[b] - north[a];
    double cx = east[c] - east[a];
    double cy = north[c] - north[a];
    double determinant = 2 * (bx * cy - by * cx);
    double bSquared = bx * bx + by * by;
    double cSquared = cx * cx + cy * cy;
    double bSlope = 1 / squaredWeights[a] - 1 / squaredWeights[b];
    double cSlope = 1 / squaredWeights[a] - 1 / squaredWeights[c];
    double ux = (bSquared * cy - cSquared * by) / determinant;
    double uy = (cSquared * bx - bSquared * cx) / determinant;
    double vx = (bSlope * cy - cSlope * by) / determinant;
    double vy = (cSlope * bx - bSlope * cx) / determinant;
    double linear = 1 / squaredWeights[a] - 2 * (ux * vx + uy * vy);
    double constant = ux * ux + uy * uy;
    double t =
        2 * constant / (linear + Math.sqrt(linear * linear - 4 * (vx * vx + vy * vy) * constant));
    offer(east[a] + ux + t * vx, north[a] + uy + t * vy, known, a, b, c);
  }

  /** Takes a centre if it is the best so far. One from collinear points is NaN, and never is. */
  private void offer(double atX, double atY, int[] known, int... fixing) {
    double worst = 0;
    for (int k : known) {
      worst = Math.max(worst, level(k, atX, atY));
    }
    if (worst < level) {
      level = worst;
      x = atX;
      y = atY;
      basis = fixing;
    }
  }

  private int worstFrom(double atX, double atY) {
    int worst = 0;
    double highest = -1;
    for (int k = 0; k < east.length; k++) {
      double reached = level(k, atX, atY);
      if (reached > highest) {
        highest = reached;
        worst = k;
      }
    }
    return worst;
  }

  private double level(int k, double atX, double atY) {
    double dx = east[k] - atX;
    double dy = north[k] - atY;
    return squaredWeights[k] * (dx * dx + dy * dy);
  }
}
