package org.pcenter.algorithms.auto.internal.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.cover.Openings;

/**
 * Weighted local search for a plan with capacities within a radius. A step takes a waiting share
 * and seats it: where there is room, in place of a share that matters less, or by moving a facility
 * to it. Shares gain weight while they wait.
 */
final class AssignmentSearch {
  private static final int SITES_A_STEP = 8;
  private static final int STIRS_A_STEP = 12;

  private final Loading loading;
  private final Openings openings;
  private final SplittableRandom random;
  private final Cancellation cancellation;
  private final long[] weights;
  private final long[] held;
  private final long[] kept;
  private final boolean[] usable;
  private final int[] near;
  private double radius;
  private long work;

  AssignmentSearch(Openings openings, SplittableRandom random, Cancellation cancellation) {
    this.openings = openings;
    this.random = random;
    this.cancellation = cancellation;
    loading = new Loading(openings);
    weights = new long[loading.pointOf.length];
    held = new long[loading.room.length];
    kept = new long[held.length];
    usable = new boolean[held.length];
    near = new int[openings.problem().sites().size()];
  }

  void startFrom(List<Facility> facilities) {
    loading.reset(facilities);
  }

  /**
   * Starts with each point on the facilities that are proposed for it, as far as they have room.
   */
  void startFrom(List<Facility> facilities, int[][] seatsOfPoint) {
    loading.reset(facilities);
    int share = 0;
    for (int[] seats : seatsOfPoint) {
      for (int seat : seats) {
        if (loading.loadOf[share] <= loading.room[seat]) {
          loading.move(share, seat);
        }
        share++;
      }
    }
  }

  List<Facility> chosen() {
    return List.copyOf(loading.chosen);
  }

  /** Goes on from the last state for about this many operations; returns whether all are seated. */
  boolean run(double within, long operations) {
    radius = within;
    Arrays.fill(weights, 1);
    for (int share = 0; share < weights.length; share++) {
      if (loading.seatOf[share] != Loading.WAITING
          && loading.reach(share, loading.seatOf[share]) > radius) {
        loading.move(share, Loading.WAITING);
      }
    }
    seatWhereThereIsRoom();
    // A small problem has few states, and circling among them is no use.
    long steps = operations / 100_000 * Math.min(weights.length, 200);
    for (work = 0; loading.waitingCount > 0 && work < operations && steps-- > 0; ) {
      cancellation.check();
      int share = loading.waiting[random.nextInt(loading.waitingCount)];
      long gain = displace(share, false);
      boolean relocated = (gain <= 0 || random.nextInt(8) == 0) && relocateFor(share, gain);
      if (!relocated) {
        displace(share, true);
      }
      stir();
      seatWhereThereIsRoom();
      for (int k = 0; k < loading.waitingCount; k++) {
        weights[loading.waiting[k]]++;
      }
    }
    return loading.waitingCount == 0;
  }

  Plan plan() {
    return Plan.assigned(openings.plan(loading.chosen).facilities(), loading.seatOf);
  }

  double radius() {
    return IntStream.range(0, weights.length)
        .mapToDouble(share -> loading.reach(share, loading.seatOf[share]))
        .max()
        .orElse(0);
  }

  private void seatWhereThereIsRoom() {
    for (int k = loading.waitingCount - 1; k >= 0; k--) {
      int share = loading.waiting[k];
      int nearest = Loading.WAITING;
      for (int seat = 0; seat < loading.seats(); seat++) {
        if (loading.loadOf[share] <= loading.room[seat]
            && loading.mayUse(share, seat, radius)
            && (nearest < 0 || loading.reach(share, seat) < loading.reach(share, nearest))) {
          nearest = seat;
        }
      }
      work += loading.seats();
      if (nearest != Loading.WAITING) {
        loading.move(share, nearest);
      }
    }
  }

  /** Finds the lightest share whose seat would make room, and returns the weight that is gained. */
  private long displace(int share, boolean commit) {
    for (int seat = 0; seat < loading.seats(); seat++) {
      usable[seat] =
          loading.mayUse(share, seat, radius) && loading.loadOf[share] <= loading.capacity(seat);
    }
    int victim = -1;
    int any = -1;
    int start = random.nextInt(weights.length);
    for (int k = 0; k < weights.length; k++) {
      int other = start + k < weights.length ? start + k : start + k - weights.length;
      int seat = loading.seatOf[other];
      if (seat != Loading.WAITING && usable[seat]) {
        any = other;
        if (loading.room[seat] + loading.loadOf[other] >= loading.loadOf[share]
            && (victim < 0 || weights[other] < weights[victim])) {
          victim = other;
        }
      }
    }
    work += weights.length;
    if (commit && any >= 0) {
      int seat = loading.seatOf[victim < 0 ? any : victim];
      loading.move(victim < 0 ? any : victim, Loading.WAITING);
      // Where no one share is large enough, several go.
      for (int other = 0;
          other < weights.length && loading.room[seat] < loading.loadOf[share];
          other++) {
        if (loading.seatOf[(start + other) % weights.length] == seat) {
          loading.move((start + other) % weights.length, Loading.WAITING);
        }
      }
      loading.move(share, seat);
    }
    return any < 0 ? Long.MIN_VALUE : victim < 0 ? 0 : weights[share] - weights[victim];
  }

  /** Moves the facility that loses least to a site near a share, if that beats the given gain. */
  private boolean relocateFor(int share, long toBeat) {
    int count = 0;
    for (int site = 0; site < near.length; site++) {
      if (loading.reachOfSite(share, site) <= radius
          && openings.places(site) > 0
          && loading.loadOf[share] <= loading.siteCapacity(site)) {
        near[count++] = site;
      }
    }
    work += near.length;
    int seats = Math.min(loading.seats() + 1, held.length);
    int bestSeat = -1;
    int bestSite = -1;
    long bestGain = toBeat;
    for (int k = 0; k < Math.min(count, SITES_A_STEP); k++) {
      int site = near[random.nextInt(count)];
      tally(site);
      for (int seat = loading.fixedCount; seat < seats; seat++) {
        boolean full =
            seat < loading.seats()
                && kept[seat] == held[seat]
                && loading.room[seat] + loading.siteCapacity(site) - loading.capacity(seat)
                    < loading.loadOf[share];
        long gain = (full ? 0 : weights[share]) - (held[seat] - kept[seat]);
        if (gain > bestGain
            && (seat == loading.seats()
                || loading.chosen.get(seat - loading.fixedCount).site() != site)
            && openings.admits(
                Facility.atSite(loading.problem, site),
                loading.chosen,
                seat - loading.fixedCount)) {
          bestGain = gain;
          bestSeat = seat;
          bestSite = site;
        }
      }
    }
    if (bestSeat >= 0) {
      loading.relocate(bestSeat, bestSite, radius);
      if (loading.loadOf[share] <= loading.room[bestSeat]
          && loading.mayUse(share, bestSeat, radius)) {
        loading.move(share, bestSeat);
      }
    }
    return bestSeat >= 0;
  }

  /** Sums, for each seat, the weight on it and the part of that which a site would still reach. */
  private void tally(int site) {
    Arrays.fill(held, 0);
    Arrays.fill(kept, 0);
    for (int share = 0; share < weights.length; share++) {
      int seat = loading.seatOf[share];
      if (seat != Loading.WAITING) {
        held[seat] += weights[share];
        kept[seat] += loading.reachOfSite(share, site) <= radius ? weights[share] : 0;
      }
    }
    work += weights.length;
  }

  /** Makes random moves and trades that break nothing, so that the spare room wanders. */
  private void stir() {
    for (int k = 0; k < STIRS_A_STEP; k++) {
      int share = random.nextInt(weights.length);
      int other = random.nextInt(weights.length);
      int from = loading.seatOf[share];
      int to = loading.seatOf[other];
      if (from == Loading.WAITING || to == Loading.WAITING || !loading.mayUse(share, to, radius)) {
        continue;
      }
      double extra = loading.loadOf[share] - loading.loadOf[other];
      if (loading.loadOf[share] <= loading.room[to]) {
        loading.move(share, to);
      } else if (extra <= loading.room[to]
          && -extra <= loading.room[from]
          && loading.mayUse(other, from, radius)) {
        loading.move(share, to);
        loading.move(other, from);
      }
    }
    work += 4 * STIRS_A_STEP;
  }
}
