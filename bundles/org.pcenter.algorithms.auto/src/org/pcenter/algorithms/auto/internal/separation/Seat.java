package org.pcenter.algorithms.auto.internal.separation;

import java.util.Arrays;

/**
 * What a branch of the search knows of one facility: its zone, and which rows it reaches. Each fact
 * has a cause, which is the set of choices that it follows from, with a bit for each depth.
 */
final class Seat {
  // How it stands to a row. A duty or a ban still cuts the zone, and the others no longer do.
  static final byte OPEN = 0;
  static final byte DUTY = 1;
  static final byte REACHED = 2;
  static final byte BAN = 3;
  static final byte MISSED = 4;

  /** Null if no position is left. */
  Zone zone;

  long cause;
  byte[] ties;

  /** For each row that it does not reach, the cause. */
  long[] causes;

  /** Seats with the same number have had the same choices, so what one cannot do, none can. */
  int twins;

  Seat(Zone zone, long cause, int twins) {
    this.zone = zone;
    this.cause = cause;
    this.twins = twins;
    ties = new byte[0];
    causes = new long[0];
  }

  Seat copy(int rows) {
    Seat copy = new Seat(zone, cause, twins);
    copy.ties = Arrays.copyOf(ties, rows);
    copy.causes = Arrays.copyOf(causes, rows);
    return copy;
  }

  void oblige(int row, long why) {
    ties[row] = DUTY;
    cause |= why;
  }

  void ban(int row, long why) {
    ties[row] = BAN;
    causes[row] = why;
  }

  void shrinkTo(Zone smaller, long why) {
    cause |= smaller == zone ? 0 : why;
    zone = smaller;
  }

  /** Cuts the zone by its duties, its bans and the existing facilities, and settles open rows. */
  void tighten(RowDiscs rows) {
    Zone before = null;
    while (zone != null && zone != before) {
      before = zone;
      for (int row = 0; row < ties.length && zone != null; row++) {
        if (ties[row] == DUTY) {
          zone = zone.within(rows.discs[row]);
        } else if (ties[row] == BAN) {
          shrinkTo(zone.outside(rows.discs[row]), causes[row]);
        }
      }
      for (int k = 0; k < rows.keptOut.size() && zone != null; k++) {
        zone = zone.outside(rows.keptOut.get(k));
      }
    }
    for (int row = 0; row < ties.length && zone != null; row++) {
      byte tie = ties[row];
      if (tie <= DUTY && zone.isWithin(rows.discs[row])) {
        ties[row] = REACHED;
      } else if (tie != REACHED && tie != MISSED && zone.misses(rows.discs[row])) {
        ties[row] = MISSED;
        causes[row] = tie == BAN ? causes[row] : cause;
        zone = tie == DUTY ? null : zone;
      }
    }
  }
}
