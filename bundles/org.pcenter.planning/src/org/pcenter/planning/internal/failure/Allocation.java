package org.pcenter.planning.internal.failure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Loads;

/**
 * Who is served where, within the capacities. A share is one of a point's alpha assignments; one
 * without a facility is waiting. Shares are numbered from the heaviest to the lightest.
 */
final class Allocation {
  static final int NONE = -1;

  final Choices choices;
  final boolean[] gone;
  final int[] pointOf;
  final int[] facilityOf;
  private final int[] firstShare;
  private final Loads loads;

  // Each facility's shares, as a doubly linked list.
  private final int[] first;
  private final int[] next;
  private final int[] previous;

  /** Starts with every share waiting. */
  Allocation(Choices choices, boolean[] gone) {
    this.choices = choices;
    this.gone = gone;
    pointOf = new int[Arrays.stream(choices.alphas).sum()];
    firstShare = new int[choices.alphas.length];
    int share = 0;
    for (int point : choices.heaviestFirst) {
      firstShare[point] = share;
      share += choices.alphas[point];
      Arrays.fill(pointOf, firstShare[point], share, point);
    }
    facilityOf = new int[pointOf.length];
    next = new int[pointOf.length];
    previous = new int[pointOf.length];
    first = new int[gone.length];
    loads = new Loads(gone.length);
    Arrays.fill(facilityOf, NONE);
    Arrays.fill(first, NONE);
  }

  /** Takes over the plan's assignments, as far as their facilities are left and have room. */
  void keepPlan() {
    for (int share = 0; share < pointOf.length; share++) {
      int point = pointOf[share];
      int rank = share - firstShare[point];
      if (rank < choices.plan.assignedCount(point)) {
        int facility = choices.plan.assignedFacility(point, rank);
        if (!gone[facility] && takes(facility, load(share))) {
          move(share, facility);
        }
      }
    }
  }

  double load(int share) {
    return choices.loads[pointOf[share]];
  }

  /** Returns whether a facility's load may change by this much. */
  boolean takes(int facility, double extra) {
    return Loads.fits(loads.on(facility) + extra, choices.capacities[facility]);
  }

  double room(int facility) {
    return gone[facility] ? 0 : choices.capacities[facility] - loads.on(facility);
  }

  /** Returns whether a facility is left, and does not serve the point yet. */
  boolean isOpenTo(int point, int facility) {
    for (int rank = 0; rank < choices.alphas[point]; rank++) {
      if (facilityOf[firstShare[point] + rank] == facility) {
        return false;
      }
    }
    return !gone[facility];
  }

  int firstOn(int facility) {
    return first[facility];
  }

  int nextAfter(int share) {
    return next[share];
  }

  /** Gives a share a facility, or makes it wait. */
  void move(int share, int facility) {
    int from = facilityOf[share];
    if (from != NONE) {
      loads.add(from, -load(share));
      if (previous[share] == NONE) {
        first[from] = next[share];
      } else {
        next[previous[share]] = next[share];
      }
      if (next[share] != NONE) {
        previous[next[share]] = previous[share];
      }
    }
    facilityOf[share] = facility;
    if (facility != NONE) {
      loads.add(facility, load(share));
      previous[share] = NONE;
      next[share] = first[facility];
      if (first[facility] != NONE) {
        previous[first[facility]] = share;
      }
      first[facility] = share;
    }
  }

  int[] waiting() {
    return IntStream.range(0, pointOf.length).filter(share -> facilityOf[share] == NONE).toArray();
  }

  double waitingLoad() {
    return Arrays.stream(waiting()).mapToDouble(this::load).sum();
  }

  /** Returns the largest weighted distance of the shares that have a facility. */
  double farthest() {
    double farthest = 0;
    for (int share = 0; share < pointOf.length; share++) {
      int point = pointOf[share];
      if (facilityOf[share] != NONE) {
        farthest =
            Math.max(
                farthest,
                choices.plan.problem().demand().get(point).weight()
                    * choices.plan.distance(point, facilityOf[share]));
      }
    }
    return farthest;
  }

  /** Returns the radius, which is infinite while a share waits. */
  double radius() {
    return waiting().length > 0 ? Double.POSITIVE_INFINITY : farthest();
  }
}
