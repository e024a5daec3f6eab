package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.cover.PseudoAngle;

/**
 * Finds the best position anywhere on the rim of the move's disc, by a walk round it. Directions
 * are in quarters from 0 to 4, turned so that 2 points at the preferred spot.
 */
final class RimPlacer implements Placer {
  // An event packs, from the top: a direction, whether it leaves a disc, and that disc.
  private static final int DISC_BITS = 20;
  private static final long LEAVES = 1L << DISC_BITS;
  private static final int DIRECTION_SHIFT = DISC_BITS + 1;
  private static final double AHEAD = 2;

  /** Discs are narrowed by this part, so that rounding keeps a position inside them. */
  private static final double MARGIN = 1e-9;

  private long[] events = new long[128];
  private int eventCount;

  // The walk in hand: the rim's radius, and the direction that counts as 0.
  private double own;
  private double cos;
  private double sin;

  @Override
  public long improve(Move move, int seat, long gain, Discs discs, Point near) {
    double apart = Math.sqrt(KdTree.squared(move.centreX - near.x(), move.centreY - near.y()));
    cos = apart == 0 ? 1 : (move.centreX - near.x()) / apart;
    sin = apart == 0 ? 0 : (move.centreY - near.y()) / apart;
    own = Math.sqrt(move.square * (1 - MARGIN));
    eventCount = 0;
    if (events.length <= 2 * discs.size) {
      events = new long[4 * discs.size];
    }
    long atStart = gain;
    for (int k = 0; k < Math.min(discs.size, LEAVES); k++) {
      atStart += addArc(move, discs, k) ? discs.weights[k] : 0;
    }
    Arrays.sort(events, 0, eventCount);
    walk(move, seat, atStart, discs);
    return 100 + 10L * discs.size + 35L * eventCount;
  }

  /** Notes where the rim runs through a disc, and returns whether it starts inside. */
  private boolean addArc(Move move, Discs discs, int k) {
    double east = discs.x[k] - move.centreX;
    double north = discs.y[k] - move.centreY;
    double apartSquared = KdTree.squared(east, north);
    // Twice the distance times the way to the common chord, and times half of that chord.
    double along = apartSquared + own * own - discs.squares[k] * (1 - MARGIN);
    double acrossSquared = 4 * apartSquared * own * own - along * along;
    if (!(acrossSquared > 0)) {
      return along <= 0;
    }
    double across = Math.sqrt(acrossSquared);
    double x = east * cos + north * sin;
    double y = north * cos - east * sin;
    long from = PseudoAngle.steps(x * along + y * across, y * along - x * across);
    long to = PseudoAngle.steps(x * along - y * across, y * along + x * across);
    events[eventCount++] = (from << DIRECTION_SHIFT) | k;
    events[eventCount++] = (to << DIRECTION_SHIFT) | LEAVES | k;
    return to < from;
  }

  private void walk(Move move, int seat, long atStart, Discs discs) {
    long gain = atStart;
    long bestGain = move.gain;
    double best = -1;
    double from = 0;
    for (int k = 0; k <= eventCount; k++) {
      double to = k < eventCount ? PseudoAngle.quarters(events[k] >>> DIRECTION_SHIFT) : 4;
      if (gain >= bestGain && gain > move.gain) {
        double nearest = Math.max(from, Math.min(to, AHEAD));
        if (gain > bestGain || Math.abs(nearest - AHEAD) < Math.abs(best - AHEAD)) {
          bestGain = gain;
          best = nearest;
        }
      }
      if (k < eventCount) {
        long weight = discs.weights[(int) (events[k] & (LEAVES - 1))];
        gain += (events[k] & LEAVES) == 0 ? weight : -weight;
      }
      from = to;
    }
    if (best >= 0) {
      double x = PseudoAngle.east(best);
      double y = PseudoAngle.north(best);
      double scale = own / Math.sqrt(KdTree.squared(x, y));
      move.take(
          bestGain,
          seat,
          Facility.NO_SITE,
          move.centreX + scale * (x * cos - y * sin),
          move.centreY + scale * (x * sin + y * cos));
    }
  }
}
