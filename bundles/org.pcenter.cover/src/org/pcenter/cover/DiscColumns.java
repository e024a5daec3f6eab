package org.pcenter.cover;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/**
 * Columns for facilities that may go anywhere. A row is reached from a disc around it, and discs
 * with a common point have one on the rim of one of them. So a walk round each rim, noting where it
 * enters and leaves the other discs, meets every largest set of rows that one facility can reach.
 *
 * <p>The other discs are widened a little, so that rounding can add a column but never lose one,
 * and all geometry is relative to the row in hand, so that large coordinates cost no digits.
 */
final class DiscColumns {
  private static final double WIDENING = 1 + 1e-10;

  // An event packs, from the top: a direction, whether it leaves a disc, and that disc's row.
  private static final int ROW_BITS = 21;
  private static final long LEAVES = 1L << ROW_BITS;
  private static final int DIRECTION_SHIFT = ROW_BITS + 1;

  private final Surface surface;
  private final int[] points;
  private final double radius;
  private final Point[] centres;
  private final double[] reach;
  private final ColumnPool pool = new ColumnPool();
  private final long[] events;
  private int eventCount;
  private final int[] inside;
  private final int[] indexInside;
  private int insideCount;
  private final double[] offset = new double[2];

  /** For each candidate column, an event's direction with the row whose rim it is on. */
  private long[] witnesses = new long[256];

  DiscColumns(Problem problem, int[] points, double radius) {
    if (points.length >= LEAVES) {
      throw new IllegalArgumentException("Too many rows: " + points.length);
    }
    surface = Surface.of(problem);
    this.points = points;
    this.radius = radius;
    centres = new Point[points.length];
    reach = new double[points.length];
    for (int row = 0; row < points.length; row++) {
      DemandPoint point = problem.demand().get(points[row]);
      centres[row] = point.location();
      reach[row] = Math.min(radius / point.weight(), surface.farthest());
    }
    events = new long[2 * points.length];
    inside = new int[points.length];
    indexInside = new int[points.length];
  }

  RadiusCover cover(int[] needs, Cancellation cancellation) {
    for (int row = 0; row < points.length; row++) {
      cancellation.check();
      collectEvents(row);
      walkRim(row);
    }
    int[] kept = pool.undominated(needs, column -> true, cancellation);
    return new RadiusCover(
        pool.toProblem(needs, kept), points, column -> witness(kept[column]), Math.nextUp(radius));
  }

  private void collectEvents(int row) {
    eventCount = 0;
    insideCount = 0;
    enter(row);
    for (int other = 0; other < points.length; other++) {
      double otherReach = reach[other] * WIDENING;
      if (other == row
          || surface.isSurelyBeyond(
              centres[row], centres[other], (reach[row] + otherReach) * WIDENING)) {
        continue;
      }
      surface.offset(centres[row], centres[other], offset);
      double apart = Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1]);
      double haversine = surface.rimInside(reach[row], otherReach, apart);
      if (haversine >= 1) {
        enter(other);
      } else if (haversine >= 0) {
        addArc(other, offset[0] / apart, offset[1] / apart, haversine);
      }
    }
  }

  private void addArc(int other, double east, double north, double haversine) {
    double cos = 1 - 2 * haversine;
    double sin = 2 * Math.sqrt(haversine * (1 - haversine));
    long from = PseudoAngle.steps(east * cos + north * sin, north * cos - east * sin);
    long to = PseudoAngle.steps(east * cos - north * sin, north * cos + east * sin) + 1;
    // Rounding can swap the ends of an arc that is nearly nothing, or nearly the whole rim.
    if (haversine > 1 - 1e-15) {
      enter(other);
      return;
    }
    if (to < from) {
      enter(other);
    }
    events[eventCount++] = (from << DIRECTION_SHIFT) | other;
    events[eventCount++] = (to << DIRECTION_SHIFT) | LEAVES | other;
  }

  private void walkRim(int row) {
    if (eventCount == 0) {
      addColumn(row, 0);
      return;
    }
    Arrays.sort(events, 0, eventCount);
    long previous = events[eventCount - 1];
    for (int k = 0; k < eventCount; k++) {
      int other = (int) (events[k] & (LEAVES - 1));
      if ((events[k] & LEAVES) == 0) {
        enter(other);
      } else {
        if ((previous & LEAVES) == 0) {
          addColumn(row, previous >>> DIRECTION_SHIFT);
        }
        leave(other);
      }
      previous = events[k];
    }
  }

  private void enter(int row) {
    indexInside[row] = insideCount;
    inside[insideCount++] = row;
  }

  private void leave(int row) {
    int last = inside[--insideCount];
    inside[indexInside[row]] = last;
    indexInside[last] = indexInside[row];
  }

  private void addColumn(int row, long direction) {
    if (pool.count() == witnesses.length) {
      witnesses = Arrays.copyOf(witnesses, 2 * witnesses.length);
    }
    witnesses[pool.count()] = (direction << DIRECTION_SHIFT) | row;
    pool.add(inside, insideCount, Site.UNLIMITED);
  }

  private Facility witness(int candidate) {
    int row = (int) (witnesses[candidate] & (LEAVES - 1));
    double quarters = PseudoAngle.quarters(witnesses[candidate] >>> DIRECTION_SHIFT);
    double east = PseudoAngle.east(quarters);
    double north = PseudoAngle.north(quarters);
    double scale = reach[row] / Math.hypot(east, north);
    return Facility.at(surface.move(centres[row], east * scale, north * scale));
  }
}
