package org.pcenter.algorithms.auto.internal.piercing;

import org.pcenter.core.Point;

/** Finds where a facility pierces the most weight. */
interface Placer {
  /**
   * Takes the best position for a seat as the move, if it gains more than the move so far. Among
   * equals it prefers one near a given spot, as a short move uncovers few points that are no rows.
   *
   * @param gain the gain of a position that pierces none of the discs
   * @return the work
   */
  long improve(Move move, int seat, long gain, Discs discs, Point near);

  /** Notes that a move is about to be made. */
  default void making(Move move) {}

  /** Notes a step without a move. What it bars must still expire: it may be a row's only site. */
  default void foundNoMove() {}
}
