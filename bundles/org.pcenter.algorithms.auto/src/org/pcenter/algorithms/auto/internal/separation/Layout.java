package org.pcenter.algorithms.auto.internal.separation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/**
 * One node of the search: the seats of the facilities that some row has called for. The others are
 * spare, and may still go anywhere. It shares its seats with its parent until it changes them.
 */
final class Layout {
  /** The blame for each duty of a seat whose zone runs out; a row that fails itself gets 1. */
  private static final double DUTY_BLAME = 0.3;

  /** How much chance may count when rows are chosen to seat spare facilities. */
  private static final double NOISE = 0.3;

  final Seat[] seats;
  int count;

  /** Once it has failed, the choices that are to blame. */
  long conflict;

  private final RowPool pool;
  private final RowDiscs rows;
  private final Cancellation cancellation;
  private final BitSet owned = new BitSet();
  private final BitSet changed = new BitSet();

  /** The cause of all its seats being there. */
  private long seated;

  Layout(RowPool pool, RowDiscs rows, Cancellation cancellation) {
    this.pool = pool;
    this.rows = rows;
    this.cancellation = cancellation;
    seats = new Seat[pool.openings.budget()];
  }

  int spare() {
    return seats.length - count;
  }

  List<Point> centroids() {
    return Arrays.stream(seats, 0, count).map(seat -> new Point(seat.zone.x, seat.zone.y)).toList();
  }

  /** Seats a spare facility in a disc. */
  void seatIn(Disc disc) {
    seats[count] = new Seat(Zone.around(disc), seated, count);
    change(count++);
  }

  /** Returns the child in which a choice is taken, with a cause of its own. */
  Layout taking(Choice choice, boolean side, long cause) {
    Layout child = new Layout(pool, rows, cancellation);
    System.arraycopy(seats, 0, child.seats, 0, count);
    child.count = count;
    child.seated = seated;
    Seat seat = child.change(choice.seat());
    seat.twins = -1 - choice.seat();
    if (choice.row() == Choice.HALVES) {
      seat.shrinkTo(seat.zone.beside(seat.zone, side), cause);
    } else {
      seat.oblige(choice.row(), cause);
    }
    return child;
  }

  /** Notes that a choice has failed, as it would for the seat's twins. */
  void refuse(Choice choice, boolean side, long cause) {
    Zone halved = seats[choice.seat()].zone;
    for (int twin = 0; twin < count; twin++) {
      if (seats[twin].twins == seats[choice.seat()].twins) {
        Seat seat = change(twin);
        if (choice.row() == Choice.HALVES) {
          seat.shrinkTo(seat.zone.beside(halved, !side), cause);
        } else {
          seat.ban(choice.row(), cause);
        }
      }
    }
  }

  /** Returns a seat that may be changed, and has it looked at again. */
  private Seat change(int seat) {
    if (!owned.get(seat) || seats[seat].ties.length < rows.count) {
      seats[seat] = seats[seat].copy(rows.count);
      owned.set(seat);
    }
    changed.set(seat);
    return seats[seat];
  }

  /** Draws all conclusions, and returns whether a plan may still exist. */
  boolean propagate() {
    for (int seat = 0; seat < count; seat++) {
      if (seats[seat].ties.length < rows.count) {
        change(seat);
      }
    }
    do {
      while (!changed.isEmpty()) {
        if (!settle(changed.nextSetBit(0))) {
          return false;
        }
      }
      if (!countCover()) {
        return false;
      }
    } while (!changed.isEmpty());
    return true;
  }

  private boolean settle(int seat) {
    Seat own = seats[seat];
    changed.clear(seat);
    cancellation.check();
    int last = seat;
    for (int other = 0; other < count && own.zone != null; other++) {
      if (other != seat && seats[other].zone != null) {
        own.shrinkTo(own.zone.apartFrom(seats[other].zone, rows.separation), seats[other].cause);
        last = own.zone == null ? other : seat;
      }
    }
    own.tighten(rows);
    pool.work += 600 + 30L * (rows.count + count + rows.keptOut.size());
    if (own.zone == null) {
      conflict = own.cause;
      IntStream.of(seat, last).distinct().forEach(this::blameDuties);
      return false;
    }
    pool.work += 2L * own.zone.corners() * own.zone.corners();
    for (int other = 0; other < count; other++) {
      Zone zone = seats[other].zone;
      Zone smaller =
          other == seat || zone == null ? zone : zone.apartFrom(own.zone, rows.separation);
      if (smaller != zone) {
        change(other).shrinkTo(smaller, own.cause);
      }
    }
    return true;
  }

  private void blameDuties(int seat) {
    byte[] ties = seats[seat].ties;
    for (int row = 0; row < ties.length; row++) {
      pool.failures[rows.points[row]] += ties[row] == Seat.DUTY ? DUTY_BLAME : 0;
    }
  }

  /** Gives a row to all that can reach it if it needs them all, or else seats spare facilities. */
  private boolean countCover() {
    int spare = spare();
    int[] lacking = Arrays.copyOf(rows.needs, rows.count);
    for (int seat = 0; seat < count; seat++) {
      byte[] ties = seats[seat].ties;
      for (int row = 0; row < lacking.length; row++) {
        lacking[row] -= ties[row] < Seat.BAN ? 1 : 0;
      }
    }
    pool.work += (long) count * rows.count;
    for (int row = 0; row < lacking.length; row++) {
      if (lacking[row] > spare) {
        conflict = causeOfLack(row);
        pool.failures[rows.points[row]]++;
        return false;
      }
      for (int seat = 0; lacking[row] == spare && seat < count; seat++) {
        if (seats[seat].ties[row] == Seat.OPEN) {
          change(seat).oblige(row, causeOfLack(row));
        }
      }
    }
    if (changed.isEmpty() && spare > 0) {
      seatFor(loneliest(lacking), lacking);
    }
    return true;
  }

  /** Returns the lacking row whose facilities could help the fewest others; -1 if none lacks. */
  private int loneliest(int[] lacking) {
    int[] wanting = IntStream.range(0, lacking.length).filter(row -> lacking[row] > 0).toArray();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int row : wanting) {
      double near = 0;
      for (int other : wanting) {
        near += rows.discs[row].meets(rows.discs[other]) ? lacking[other] : 0;
      }
      near = near / lacking[row] * (1 + NOISE * pool.random.nextDouble());
      if (near < least) {
        least = near;
        best = row;
      }
    }
    pool.work += 3L * wanting.length * wanting.length;
    return best;
  }

  private void seatFor(int row, int[] lacking) {
    if (row >= 0) {
      seated |= causeOfLack(row);
      int first = count;
      while (count < first + lacking[row]) {
        seatIn(rows.discs[row]);
        seats[count - 1].twins = first;
        seats[count - 1].oblige(row, 0);
      }
    }
  }

  private long causeOfLack(int row) {
    long cause = seated;
    for (int seat = 0; seat < count; seat++) {
      cause |= seats[seat].ties[row] >= Seat.BAN ? seats[seat].causes[row] : 0;
    }
    return cause;
  }
}
