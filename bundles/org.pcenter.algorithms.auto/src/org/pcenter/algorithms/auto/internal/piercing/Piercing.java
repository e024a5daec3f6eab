package org.pcenter.algorithms.auto.internal.piercing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Which points the seats reach at one radius, kept up to date as they move. */
final class Piercing {
  /** Farther from every place than any disc reaches. */
  private static final double NOWHERE = 1e150;

  /** Gaps are looked for in nodes that are at most this share of a disc's radius wide. */
  private static final double GAP_SIZE = 0.7;

  /** At most about this many of a gap's points are measured to find its worst. */
  private static final int GAP_SAMPLE = 32;

  final Rows rows;

  /** For each point, the square of its disc's radius. */
  final double[] squares;

  final double radius;
  long work;

  private final FlatMap map;
  private final KdTree points;
  private final Seats seats;

  // The move in hand.
  private int moving;
  private double oldX;
  private double oldY;

  private record Gap(int worst, double reach) {}

  /** Counts the cover at a radius, and takes over the rows of another radius unless null. */
  Piercing(FlatMap map, Seats seats, double radius, Rows earlier) {
    this.map = map;
    this.seats = seats;
    this.radius = radius;
    points = map.points;
    squares = new double[map.sizes.length];
    rows = new Rows(squares.length, seats.count());
    for (int point = 0; point < squares.length; point++) {
      squares[point] = squared(radius * map.sizes[point]);
      rows.deficits[point] = map.need(point, radius);
    }
    // The rows come before the seats, so that each seat finds its own in the tree.
    for (int k = 0; earlier != null && k < earlier.all.size; k++) {
      rows.add(earlier.all.items[k], earlier.weights[earlier.all.items[k]], new IntList());
    }
    oldX = NOWHERE;
    oldY = NOWHERE;
    for (moving = 0; moving < seats.count(); moving++) {
      shift(KdTree.ROOT);
    }
    work += 10L * squares.length;
  }

  void move(int seat, double x, double y) {
    moving = seat;
    oldX = seats.x[seat];
    oldY = seats.y[seat];
    seats.x[seat] = x;
    seats.y[seat] = y;
    shift(KdTree.ROOT);
  }

  void addRow(int point, int weight) {
    IntList reaching = new IntList();
    for (int seat = 0; seat < seats.count(); seat++) {
      if (reaches(seat, point)) {
        reaching.add(seat);
      }
    }
    rows.add(point, weight, reaching);
    work += 50 + seats.count();
  }

  boolean reaches(int seat, int point) {
    return points.squaredDistance(point, seats.x[seat], seats.y[seat]) <= squares[point];
  }

  /** Returns the worst point of each gap in the cover that has no row, up to this many. */
  int[] worstInGaps(int most) {
    work += squares.length / 2;
    List<Gap> gaps = new ArrayList<>();
    findGaps(KdTree.ROOT, IntStream.range(0, seats.count()).toArray(), gaps);
    gaps.sort(Comparator.comparingDouble(Gap::reach).reversed());
    return gaps.stream().limit(most).mapToInt(Gap::worst).toArray();
  }

  private void findGaps(int node, int[] around, List<Gap> gaps) {
    int first = points.from[node];
    while (first < points.to[node] && rows.deficits[first] <= 0) {
      first++;
    }
    if (first == points.to[node]) {
      return;
    }
    int[] near = seats.near(node, around);
    work += 100 + 10L * around.length;
    if (node < points.firstLeaf
        && points.halfSpan(node) > GAP_SIZE * radius * map.leastSizes[node]) {
      findGaps(2 * node, near, gaps);
      findGaps(2 * node + 1, near, gaps);
      return;
    }
    IntList gap = new IntList();
    for (int point = first; point < points.to[node]; point++) {
      if (rows.deficits[point] > 0) {
        if (rows.weights[point] > 0) {
          return;
        }
        gap.add(point);
      }
    }
    int worst = first;
    double most = 0;
    for (int k = 0; k < gap.size; k += 1 + gap.size / GAP_SAMPLE) {
      double reach = seats.reach(gap.items[k], near);
      worst = reach > most ? gap.items[k] : worst;
      most = Math.max(most, reach);
      work += 20 + 5L * near.length;
    }
    gaps.add(new Gap(worst, most));
  }

  /** Visits the points that only the old or only the new position reaches. */
  private void shift(int node) {
    double x = seats.x[moving];
    double y = seats.y[moving];
    double most = squared(radius * map.mostSizes[node]);
    double least = squared(radius * map.leastSizes[node]);
    work += 12;
    if ((points.leastSquared(node, oldX, oldY) > most && points.leastSquared(node, x, y) > most)
        || (points.mostSquared(node, oldX, oldY) < least
            && points.mostSquared(node, x, y) < least)) {
      return;
    }
    if (2 * node < points.firstLeaf) {
      shift(2 * node);
      shift(2 * node + 1);
      return;
    }
    work += 5L * (points.to[node] - points.from[node]);
    for (int point = points.from[node]; point < points.to[node]; point++) {
      boolean before = points.squaredDistance(point, oldX, oldY) <= squares[point];
      if (before != points.squaredDistance(point, x, y) <= squares[point]) {
        if (before) {
          rows.leave(point, moving);
        } else {
          rows.enter(point, moving);
        }
      }
    }
  }

  private static double squared(double value) {
    return value * value;
  }
}
