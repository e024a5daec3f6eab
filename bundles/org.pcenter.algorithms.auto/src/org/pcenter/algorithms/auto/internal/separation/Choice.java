package org.pcenter.algorithms.auto.internal.separation;

import java.util.Optional;

/**
 * What a node branches on: whether a seat reaches a row, or else in which half of its zone it is.
 * Each choice mends a fault of the plan that has the facilities at their zones' centroids.
 */
record Choice(int seat, int row, double urgency) {
  static final int HALVES = -1;

  private static final Choice NONE = new Choice(-1, HALVES, -1);

  /** Returns nothing if the centroids reach all rows and keep the separation. */
  static Optional<Choice> at(Layout layout, RowDiscs rows, RowPool pool) {
    pool.work += 500 + 5L * rows.count * layout.count;
    Choice best = NONE;
    for (int row = 0; row < rows.count; row++) {
      best = best.or(forRow(layout, rows, row, 1 + pool.failures[rows.points[row]]));
    }
    // Halving before the rows are settled makes the tree several times as large.
    if (best.row == HALVES) {
      for (int seat = 0; seat < layout.count; seat++) {
        best = best.or(forClash(layout, rows, seat));
      }
    }
    return Optional.of(best).filter(choice -> choice.seat >= 0);
  }

  /** A row is the more urgent the farther its nearest help is, and the fewer can give it. */
  private static Choice forRow(Layout layout, RowDiscs rows, int row, double trouble) {
    int lacking = rows.needs[row];
    int surplus = layout.spare() - lacking;
    int nearest = -1;
    int bound = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < layout.count && lacking > 0; at++) {
      Seat seat = layout.seats[at];
      byte tie = seat.ties[row];
      if (tie < Seat.BAN) {
        surplus++;
        double beyond = tie == Seat.REACHED ? 0 : rows.shortfall(row, seat.zone.x, seat.zone.y);
        if (beyond <= 0) {
          lacking--;
        } else if (tie == Seat.DUTY) {
          bound = at;
        } else if (beyond < least) {
          least = beyond;
          nearest = at;
        }
      }
    }
    if (lacking == 0) {
      return NONE;
    }
    // A zone juts out of its duties' discs a little, and less so as it is halved.
    return nearest < 0
        ? new Choice(bound, HALVES, 0)
        : new Choice(nearest, row, least * trouble / Math.max(1, surplus));
  }

  private static Choice forClash(Layout layout, RowDiscs rows, int seat) {
    Zone zone = layout.seats[seat].zone;
    Disc around = rows.nearSeparation.around(zone.x, zone.y);
    Choice best = NONE;
    for (int other = 0; other < seat; other++) {
      Zone rival = layout.seats[other].zone;
      if (around.holds(rival.x, rival.y)) {
        int larger = zone.size > rival.size ? seat : other;
        best = best.or(new Choice(larger, HALVES, Math.abs(around.beyond(rival.x, rival.y))));
      }
    }
    for (Disc existing : rows.nearlyKeptOut) {
      if (existing.holds(zone.x, zone.y)) {
        best = best.or(new Choice(seat, HALVES, Math.abs(existing.beyond(zone.x, zone.y))));
      }
    }
    return best;
  }

  private Choice or(Choice other) {
    return other.urgency > urgency ? other : this;
  }
}
