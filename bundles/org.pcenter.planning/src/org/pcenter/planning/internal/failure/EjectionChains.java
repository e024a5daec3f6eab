package org.pcenter.planning.internal.failure;

import static org.pcenter.planning.internal.failure.Allocation.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds room for a share: it takes another's place, which takes a third's, until one fits. With
 * equal loads these are a matching's augmenting paths, and a failure shows that there is no room.
 */
final class EjectionChains {
  private final Allocation allocation;
  private final Choices choices;
  private final Budget budget;

  /** The share that would come to each facility that the search has reached. */
  private final int[] incoming;

  private final boolean[] expanded;
  private final int[] queue;
  private int queued;

  EjectionChains(Allocation allocation, Budget budget) {
    this.allocation = allocation;
    this.budget = budget;
    choices = allocation.choices;
    incoming = new int[allocation.gone.length];
    expanded = new boolean[incoming.length];
    queue = new int[incoming.length];
  }

  /** Tries to serve a waiting share within a radius. Once the budget is spent, no other moves. */
  boolean place(int share, double radius) {
    if (chain(share, radius)) {
      return true;
    }
    // A heavy share may need several light ones to make way.
    int point = allocation.pointOf[share];
    for (int k = 0;
        k < choices.facilities[point].length && choices.reaches[point][k] <= radius;
        k++) {
      int facility = choices.facilities[point][k];
      if (allocation.isOpenTo(point, facility) && makeRoom(facility, share, radius)) {
        allocation.move(share, facility);
        return true;
      }
    }
    return false;
  }

  /** Lets a waiting share replace the lightest share that makes room for it, if that is lighter. */
  boolean replaceLighter(int share) {
    int point = allocation.pointOf[share];
    for (int other = allocation.pointOf.length - 1;
        allocation.load(other) < allocation.load(share);
        other--) {
      int facility = allocation.facilityOf[other];
      budget.spend(1);
      if (facility != NONE
          && allocation.takes(facility, allocation.load(share) - allocation.load(other))
          && allocation.isOpenTo(point, facility)
          && Double.isFinite(choices.plan.distance(point, facility))) {
        allocation.move(other, NONE);
        allocation.move(share, facility);
        return true;
      }
    }
    return false;
  }

  /** Returns the facilities that chains from these shares can reach, whatever the loads. */
  boolean[] reachable(int[] shares, double radius) {
    boolean[] reached = new boolean[incoming.length];
    long left = IntStream.range(0, reached.length).filter(f -> !allocation.gone[f]).count();
    queued = 0;
    for (int share : shares) {
      reach(share, radius, reached);
    }
    for (int head = 0; head < queued && queued < left; head++) {
      for (int on = allocation.firstOn(queue[head]); on != NONE; on = allocation.nextAfter(on)) {
        reach(on, radius, reached);
      }
    }
    return reached;
  }

  private void reach(int share, double radius, boolean[] reached) {
    int point = allocation.pointOf[share];
    for (int k = 0;
        k < choices.facilities[point].length && choices.reaches[point][k] <= radius;
        k++) {
      int facility = choices.facilities[point][k];
      budget.spend(1);
      if (!reached[facility] && allocation.isOpenTo(point, facility)) {
        reached[facility] = true;
        queue[queued++] = facility;
      }
    }
  }

  private boolean makeRoom(int facility, int share, double radius) {
    double failed = allocation.load(share);
    for (int on = allocation.firstOn(facility); on != NONE && budget.lasts(); ) {
      int following = allocation.nextAfter(on);
      double load = allocation.load(on);
      // Where one load finds no place, a heavier one is not worth a search.
      if (load > 0 && load < failed && !chain(on, radius)) {
        failed = load;
      }
      if (allocation.takes(facility, allocation.load(share))) {
        return allocation.isOpenTo(allocation.pointOf[share], facility);
      }
      on = following;
    }
    return false;
  }

  /** Moves a share by a breadth-first search over the facilities, but the one that it leaves. */
  private boolean chain(int share, double radius) {
    Arrays.fill(incoming, NONE);
    Arrays.fill(expanded, false);
    queued = 0;
    if (allocation.facilityOf[share] != NONE) {
      expanded[allocation.facilityOf[share]] = true;
    }
    int end = offer(share, radius);
    for (int head = 0; end == NONE && head < queued && budget.lasts(); head++) {
      int facility = queue[head];
      expanded[facility] = true;
      double coming = allocation.load(incoming[facility]);
      for (int on = allocation.firstOn(facility);
          on != NONE && end == NONE;
          on = allocation.nextAfter(on)) {
        budget.spend(1);
        if (allocation.takes(facility, coming - allocation.load(on))) {
          end = offer(on, radius);
        }
      }
    }
    if (end == NONE) {
      return false;
    }
    for (int moved = NONE; moved != share; ) {
      moved = incoming[end];
      int from = allocation.facilityOf[moved];
      allocation.move(moved, end);
      end = from;
    }
    return true;
  }

  /** Offers a share to its facilities, and returns the nearest that has room. */
  private int offer(int share, double radius) {
    int point = allocation.pointOf[share];
    double load = choices.loads[point];
    for (int k = 0;
        k < choices.facilities[point].length && choices.reaches[point][k] <= radius;
        k++) {
      int facility = choices.facilities[point][k];
      budget.spend(1);
      if (!expanded[facility]
          && (incoming[facility] == NONE || load < allocation.load(incoming[facility]))
          && allocation.isOpenTo(point, facility)) {
        if (incoming[facility] == NONE) {
          queue[queued++] = facility;
        }
        incoming[facility] = share;
        if (allocation.takes(facility, load)) {
          return facility;
        }
      }
    }
    return NONE;
  }
}
