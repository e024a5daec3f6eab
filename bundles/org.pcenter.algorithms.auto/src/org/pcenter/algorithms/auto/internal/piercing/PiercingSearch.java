package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.cover.Service;

/**
 * Weighted local search for positions that reach every point within a radius. A step takes a random
 * row that is short of cover, and moves a neighbour or the least useful facility to where it
 * reaches that row and the most weight besides. Rows that stay short gain weight. Rows that have
 * long been no trouble are dropped.
 */
final class PiercingSearch {
  /** For each level of cover, this many neighbours are tried. */
  private static final int NEIGHBOURS = 3;

  /** With more facilities than this, weights grow so fast that they need not last longer. */
  private static final int MOST_REMEMBERED = 400;

  /** The weight against a position that is too close to another facility. */
  private static final long CLASH = -(1L << 44);

  /** A row that has not been short for this many steps for each facility may be dropped. */
  private static final int RETENTION = 50;

  private static final long LASTING = Long.MAX_VALUE;

  final Seats seats;

  private final FlatMap map;
  private final KdTree points;
  private final SplittableRandom random;
  private final Placer placer;
  private final Move move = new Move();
  private final Discs discs = new Discs();
  private final long[] movedAt;

  /** For each row, the step at which it was last short. */
  private final long[] shortAt;

  private final int[] neighbours;
  private final double[] distances;

  private Piercing piercing;
  private Rows rows;
  private long step = 2;

  /** Weights are halved after this many steps. */
  private int memory;

  /** Takes the points, in the map's order, that stay rows for good. */
  PiercingSearch(
      FlatMap map, List<Facility> start, double radius, int[] lasting, SplittableRandom random) {
    this.map = map;
    this.random = random;
    points = map.points;
    seats = new Seats(map, start);
    placer = map.sites == null ? new RimPlacer() : new SitePlacer(map, seats);
    movedAt = new long[seats.count()];
    shortAt = new long[map.sizes.length];
    neighbours = new int[Math.min(seats.count(), NEIGHBOURS * map.mostAlpha)];
    distances = new double[neighbours.length];
    remember(RETENTION);
    piercing = new Piercing(map, seats, radius, null);
    rows = piercing.rows;
    for (int point : lasting) {
      piercing.addRow(point, 1);
      shortAt[point] = LASTING;
    }
  }

  /** Changes the radius, and keeps the positions and the rows. */
  void aimAt(double radius) {
    long done = piercing.work;
    piercing = new Piercing(map, seats, radius, rows);
    piercing.work += done;
    rows = piercing.rows;
    fillGaps(Integer.MAX_VALUE, false);
  }

  /** Lets weights last for about this many moves of each facility. */
  void remember(int moves) {
    memory = moves * Math.min(MOST_REMEMBERED, seats.count());
  }

  /** Returns about how many nanoseconds' worth of operations it has done. */
  long work() {
    return piercing.work;
  }

  long steps() {
    return step;
  }

  /**
   * Makes rows of the worst points of up to this many gaps in the cover, and returns them. If there
   * is none and no row is short, every point is reached.
   */
  int[] fillGaps(int most, boolean forGood) {
    int[] worst = piercing.worstInGaps(most);
    for (int point : worst) {
      piercing.addRow(point, 1);
      shortAt[point] = forGood ? LASTING : step;
    }
    return worst;
  }

  /** Takes up to this many steps, and returns whether no row is then short. */
  boolean run(int steps) {

    for (int k = 0; k < steps && rows.shortOfCover.size > 0; k++) {
      moveFor(rows.shortOfCover.items[random.nextInt(rows.shortOfCover.size)]);
      for (int at = 0; at < rows.shortOfCover.size; at++) {
        int row = rows.shortOfCover.items[at];
        rows.addWeight(row, 1);
        shortAt[row] = Math.max(shortAt[row], step);
      }
      piercing.work += 300 + 15L * rows.shortOfCover.size + 3L * seats.count();
      if (++step % memory == 0) {
        forget();
      }
    }
    return rows.shortOfCover.size == 0;
  }

  private void forget() {
    long stale = step - (long) RETENTION * seats.count();
    for (int k = 0; k < rows.all.size; k++) {
      int row = rows.all.items[k];
      int least = shortAt[row] > stale || rows.deficits[row] > 0 ? 1 : 0;
      rows.addWeight(row, Math.max(least, rows.weights[row] / 2) - rows.weights[row]);
    }
    rows.dropWeightless();
    piercing.work += 30L * rows.all.size;
  }

  private void moveFor(int row) {
    move.begin(points.x[row], points.y[row], piercing.squares[row]);
    discs.size = 0;
    long wanted = 0;
    for (int k = 0; k < rows.shortOfCover.size; k++) {
      int other = rows.shortOfCover.items[k];
      wanted += other == row ? 0 : addDisc(row, other);
    }
    int cheapest = findNeighbours(row);
    boolean tried = false;
    for (int k = 0; k < neighbours.length && distances[k] < Double.POSITIVE_INFINITY; k++) {

      weigh(row, neighbours[k], wanted);
      tried |= neighbours[k] == cheapest;
    }
    if (cheapest >= 0 && !tried) {
      weigh(row, cheapest, wanted);
    }
    if (move.gain > CLASH / 2) {
      placer.making(move);
      piercing.move(move.seat, move.x, move.y);
      movedAt[move.seat] = step;
    } else {
      placer.foundNoMove();
    }
  }

  /**
   * Lists the nearest seats that may move to a row, longest unmoved first; returns the cheapest.
   */
  private int findNeighbours(int row) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    long[] losses = rows.losses;
    int cheapest = -1;
    for (int seat = 0; seat < seats.count(); seat++) {
      double distance = points.squaredDistance(row, seats.x[seat], seats.y[seat]);
      if (distance > move.square && movedAt[seat] < step - 1) {
        Service.insertNearest(distances, neighbours, 0, distances.length, seat, distance);
        if (cheapest < 0
            || losses[seat] < losses[cheapest]
            || (losses[seat] == losses[cheapest] && movedAt[seat] < movedAt[cheapest])) {
          cheapest = seat;
        }
      }
    }
    for (int k = 0; k < neighbours.length && distances[k] < Double.POSITIVE_INFINITY; k++) {
      Service.insertNearest(distances, neighbours, 0, k + 1, neighbours[k], clear(k));
    }
    return cheapest;
  }

  /** Frees a place in the list of neighbours, and returns when its seat last moved. */
  private double clear(int k) {
    distances[k] = Double.POSITIVE_INFINITY;
    return (double) movedAt[neighbours[k]];
  }

  /** Tries a seat, when the discs are those of the short rows and have the wanted weight. */
  private void weigh(int row, int seat, long wanted) {
    int shared = discs.size;
    long most = wanted - rows.losses[seat];
    IntList held = rows.ofSeat[seat];
    for (int k = 0; k < held.size; k++) {
      most += rows.deficits[held.items[k]] == 0 ? addDisc(row, held.items[k]) : 0;
    }
    piercing.work += 8L * held.size;
    if (most > move.gain) {
      double stray = Math.sqrt(move.square);
      Point near =
          discs.size > shared
              ? new Point(seats.x[seat], seats.y[seat])
              : new Point(
                  move.centreX + stray * (random.nextDouble() - 0.5),
                  move.centreY + stray * (random.nextDouble() - 0.5));
      addKeepOut(seat);
      piercing.work += placer.improve(move, seat, -rows.losses[seat], discs, near);
    }
    discs.size = shared;
  }

  /** Adds the discs that a separation keeps a seat out of. At sites, the placer sees to that. */
  private void addKeepOut(int moving) {
    if (map.sites == null && map.openings.problem().minSeparation() > 0) {
      map.fixed.forEach(other -> addKeepOut(other.x(), other.y()));
      for (int seat = 0; seat < seats.count(); seat++) {
        if (seat != moving) {
          addKeepOut(seats.x[seat], seats.y[seat]);
        }
      }
    }
  }

  private void addKeepOut(double x, double y) {
    double apart = map.separationAt(x, y);
    double span = apart + Math.sqrt(move.square);
    if (KdTree.squared(x - move.centreX, y - move.centreY) < span * span) {
      discs.add(x, y, apart * apart, CLASH);
    }
  }

  /** Adds another row's disc if it meets this row's, and returns the weight added. */
  private long addDisc(int row, int other) {
    double span = piercing.radius * (map.sizes[row] + map.sizes[other]);
    if (points.squaredDistance(other, move.centreX, move.centreY) > span * span) {
      return 0;
    }
    discs.add(points.x[other], points.y[other], piercing.squares[other], rows.weights[other]);
    return rows.weights[other];
  }
}
