package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Site;
import org.pcenter.cover.Openings;

/** Finds the best site by branch and bound over the sites' tree. */
final class SitePlacer implements Placer {
  private final Openings openings;
  private final KdTree sites;
  private final Seats seats;
  private final int[] used;

  // The sites that were left in the last two steps, to which no seat may return yet.
  private int lastLeft = Facility.NO_SITE;
  private int leftBefore = Facility.NO_SITE;

  // The search in hand.
  private Move move;
  private int seat;
  private Discs discs;
  private Point near;
  private long work;

  SitePlacer(FlatMap map, Seats seats) {
    openings = map.openings;
    sites = map.sites;
    this.seats = seats;
    used = new int[openings.problem().sites().size()];
    Arrays.stream(seats.sites).forEach(site -> used[site]++);
  }

  @Override
  public long improve(Move best, int moving, long gain, Discs given, Point spot) {
    move = best;
    seat = moving;
    discs = given;
    near = spot;
    work = 0;
    search(KdTree.ROOT, 0, gain);
    return work;
  }

  @Override
  public void making(Move made) {
    leftBefore = lastLeft;
    lastLeft = seats.sites[made.seat];
    used[lastLeft]--;
    used[made.site]++;
    seats.sites[made.seat] = made.site;
  }

  @Override
  public void foundNoMove() {
    leftBefore = lastLeft;
    lastLeft = Facility.NO_SITE;
  }

  /** The discs from {@code first} on are those whose rims cross the parent's box. */
  private void search(int node, int first, long gain) {
    int end = discs.size;
    long sure = gain;
    long possible = 0;
    for (int k = first; k < end; k++) {
      if (sites.leastSquared(node, discs.x[k], discs.y[k]) <= discs.squares[k]) {
        if (sites.mostSquared(node, discs.x[k], discs.y[k]) <= discs.squares[k]) {
          sure += discs.weights[k];
        } else {
          possible += discs.weights[k];
          discs.add(discs.x[k], discs.y[k], discs.squares[k], discs.weights[k]);
        }
      }
    }
    work += 30 + 7L * (end - first);
    if (node < sites.firstLeaf) {
      double toLeft = sites.leastSquared(2 * node, near.x(), near.y());
      int child =
          2 * node + (toLeft <= sites.leastSquared(2 * node + 1, near.x(), near.y()) ? 0 : 1);
      for (int k = 0; k < 2 && sure + possible > move.gain; k++, child ^= 1) {
        if (sites.leastSquared(child, move.centreX, move.centreY) <= move.square) {
          search(child, end, sure);
        }
      }
    } else if (sure + possible > move.gain) {
      weighLeaf(node, end, sure);
    }
    discs.size = end;
  }

  private void weighLeaf(int node, int first, long sure) {
    for (int place = sites.from[node]; place < sites.to[node]; place++) {
      if (sites.squaredDistance(place, move.centreX, move.centreY) > move.square) {
        continue;
      }
      long gain = sure;
      for (int k = first; k < discs.size; k++) {
        // The sign bit decides without a branch, which would be mispredicted half the time.
        double room = discs.squares[k] - sites.squaredDistance(place, discs.x[k], discs.y[k]);
        gain += discs.weights[k] & ~(Double.doubleToRawLongBits(room) >> 63);
      }
      work += 10 + 2L * (discs.size - first);
      if (gain > move.gain && isFree(sites.ids[place])) {
        move.take(gain, seat, sites.ids[place], sites.x[place], sites.y[place]);
      }
    }
  }

  private boolean isFree(int site) {
    if (site == lastLeft || site == leftBefore || used[site] >= openings.places(site)) {
      return false;
    }
    if (openings.problem().minSeparation() == 0) {
      return true;
    }
    work += 10L * seats.count();
    List<Site> all = openings.problem().sites();
    return IntStream.range(0, seats.count())
        .noneMatch(
            other ->
                other != seat
                    && openings.clash(
                        all.get(site).location(), all.get(seats.sites[other]).location()));
  }
}
