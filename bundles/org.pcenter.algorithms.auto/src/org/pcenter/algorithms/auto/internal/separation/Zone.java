package org.pcenter.algorithms.auto.internal.separation;

import java.util.Arrays;

/**
 * A convex polygon that holds every position still left to a facility. It never changes: a cut
 * returns a smaller zone, the same one if it gains too little, or null if nothing is left.
 */
final class Zone {
  /** An arc across the whole zone is followed with about this many corners. */
  private static final double ARC_CORNERS = 8;

  /** A bite out of the zone counts if it takes this share of the area. */
  private static final double LEAST_BITE = 0.01;

  /** No cut is shallower than this share of the coordinates, or cutting might never end. */
  private static final double ROUNDING = 1e-13;

  // The centroid.
  final double x;
  final double y;

  /** The distance from the centroid to the farthest corner. */
  final double size;

  private final double[] xs;
  private final double[] ys;
  private final double area;

  private Zone(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    double twice = 0;
    double sumX = 0;
    double sumY = 0;
    for (int k = 2; k < xs.length; k++) {
      double ax = xs[k - 1] - xs[0];
      double ay = ys[k - 1] - ys[0];
      double bx = xs[k] - xs[0];
      double by = ys[k] - ys[0];
      double triangle = Math.abs(ax * by - ay * bx);
      twice += triangle;
      sumX += triangle * (ax + bx);
      sumY += triangle * (ay + by);
    }
    area = twice / 2;
    x = xs[0] + (twice > 0 ? sumX / (3 * twice) : 0);
    y = ys[0] + (twice > 0 ? sumY / (3 * twice) : 0);
    size = Math.sqrt(squared(farthest(x, y), x, y));
  }

  /** Returns a zone that holds a disc. */
  static Zone around(Disc disc) {
    double left = disc.x() - disc.radius();
    double right = disc.x() + disc.radius();
    double low = disc.y() - disc.radius();
    double high = disc.y() + disc.radius();
    return new Zone(new double[] {left, right, right, left}, new double[] {low, low, high, high})
        .within(disc);
  }

  int corners() {
    return xs.length;
  }

  boolean isWithin(Disc disc) {
    double beyond = disc.beyond(x, y);
    if (beyond > 0 || beyond < -size) {
      return beyond <= 0;
    }
    int corner = farthest(disc.x(), disc.y());
    return disc.holds(xs[corner], ys[corner]);
  }

  boolean misses(Disc disc) {
    double beyond = disc.beyond(x, y);
    if (beyond <= 0 || beyond > size) {
      return beyond > 0;
    }
    boolean inside = false;
    for (int k = 0, last = xs.length - 1; k < xs.length; last = k++) {
      double alongX = xs[k] - xs[last];
      double alongY = ys[k] - ys[last];
      double toX = disc.x() - xs[last];
      double toY = disc.y() - ys[last];
      double ahead = toX * alongX + toY * alongY;
      double square = alongX * alongX + alongY * alongY;
      double share = ahead <= 0 ? 0 : ahead >= square ? 1 : ahead / square;
      if (disc.holds(xs[last] + share * alongX, ys[last] + share * alongY)) {
        return false;
      }
      inside ^= ys[k] > disc.y() != ys[last] > disc.y() && toX < alongX * toY / alongY;
    }
    return !inside;
  }

  /** Cuts off what is outside a disc, along its tangents. */
  Zone within(Disc disc) {
    Zone zone = this;
    while (zone != null) {
      int corner = zone.farthest(disc.x(), disc.y());
      double distance = Math.sqrt(zone.squared(corner, disc.x(), disc.y()));
      double chord = 2 * Math.min(zone.size, disc.radius()) / ARC_CORNERS;
      if (distance - disc.radius()
          <= chord * chord / (8 * disc.radius()) + ROUNDING * disc.scale()) {
        break;
      }
      double outX = (zone.xs[corner] - disc.x()) / distance;
      double outY = (zone.ys[corner] - disc.y()) / distance;
      zone = zone.behind(disc.x(), disc.y(), outX, outY, disc.radius());
    }
    return zone;
  }

  /** Cuts off what is surely too close to a facility in another zone. */
  Zone apartFrom(Zone other, Reach separation) {
    // Whatever is too close to all its corners is so to its centroid.
    if (misses(separation.around(other.x, other.y))) {
      return this;
    }
    Disc[] discs = new Disc[other.xs.length];
    Arrays.setAll(discs, k -> separation.around(other.xs[k], other.ys[k]));
    return outside(discs);
  }

  /** Returns the convex hull of what is not in all of some discs. */
  Zone outside(Disc... discs) {
    int count = xs.length;
    boolean[] lost = new boolean[count];
    int losses = 0;
    for (int k = 0; k < count; k++) {
      lost[k] = true;
      for (int at = 0; at < discs.length && lost[k]; at++) {
        lost[k] = discs[at].holds(xs[k], ys[k]);
      }
      losses += lost[k] ? 1 : 0;
    }
    if (losses == 0 || losses == count) {
      return losses == 0 ? this : null;
    }
    Outline kept = new Outline(2 * count);
    for (int k = 0, last = count - 1; k < count; last = k++) {
      if (lost[k] != lost[last]) {
        int from = lost[k] ? k : last;
        int to = lost[k] ? last : k;
        double share = 1;
        for (Disc disc : discs) {
          share = Math.min(share, disc.exit(xs[from], ys[from], xs[to], ys[to]));
        }
        kept.add(from, to, share);
      }
      if (!lost[k]) {
        kept.add(k, k, 0);
      }
    }
    Zone smaller = kept.zone();
    return smaller.area < area * (1 - LEAST_BITE) ? smaller : this;
  }

  /** Returns the part on one side of the line that halves the length of this or another zone. */
  Zone beside(Zone halved, boolean side) {
    int corner = halved.farthest(halved.x, halved.y);
    double sign = side ? 1 : -1;
    double outX = sign * (halved.xs[corner] - halved.x);
    double outY = sign * (halved.ys[corner] - halved.y);
    return behind(halved.x, halved.y, outX, outY, 0);
  }

  /** Keeps what lies at most so far from a position in a direction. */
  private Zone behind(double fromX, double fromY, double outX, double outY, double most) {
    int count = xs.length;
    Outline kept = new Outline(2 * count);
    double before = (xs[count - 1] - fromX) * outX + (ys[count - 1] - fromY) * outY - most;
    for (int k = 0, last = count - 1; k < count; last = k++) {
      double excess = (xs[k] - fromX) * outX + (ys[k] - fromY) * outY - most;
      if (excess > 0 != before > 0) {
        kept.add(last, k, before / (before - excess));
      }
      if (excess <= 0) {
        kept.add(k, k, 0);
      }
      before = excess;
    }
    return kept.zone();
  }

  private int farthest(double fromX, double fromY) {
    int farthest = 0;
    double most = 0;
    for (int k = 0; k < xs.length; k++) {
      double square = squared(k, fromX, fromY);
      if (square > most) {
        most = square;
        farthest = k;
      }
    }
    return farthest;
  }

  private double squared(int corner, double fromX, double fromY) {
    return (xs[corner] - fromX) * (xs[corner] - fromX)
        + (ys[corner] - fromY) * (ys[corner] - fromY);
  }

  /** Collects the corners of a smaller zone, which lie on this one's edges. */
  private final class Outline {
    private final double[] newXs;
    private final double[] newYs;
    private int count;

    Outline(int most) {
      newXs = new double[most];
      newYs = new double[most];
    }

    void add(int from, int to, double share) {
      newXs[count] = xs[from] + share * (xs[to] - xs[from]);
      newYs[count++] = ys[from] + share * (ys[to] - ys[from]);
    }

    Zone zone() {
      return count == 0 ? null : new Zone(Arrays.copyOf(newXs, count), Arrays.copyOf(newYs, count));
    }
  }
}
