package org.pcenter.planning.internal.failure;

import static org.pcenter.planning.internal.failure.Allocation.NONE;

import java.util.Arrays;

/**
 * Tries all assignments of a small case, the point with the fewest choices first. It looks for the
 * least unserved load, and once all is served, for the least radius.
 */
final class BranchAndBound {
  private final Choices choices;
  private final Allocation allocation;
  private final Budget budget;
  private final double leastRadius;
  private final double leastShortfall;
  private final boolean[] wanted;

  // For each point: how many shares are undecided, the last of which is branched on next, and the
  // first of its choices that they may take. Taking choices in order avoids equal branches.
  private final int[] undecided;
  private final int[] firstChoice;
  private final int[] firstShare;

  private boolean cutShort;
  double radius;
  double shortfall;

  /** Prepares to beat an assignment, down to bounds that are known. */
  BranchAndBound(Allocation best, double leastRadius, double leastShortfall, Budget budget) {
    this.leastRadius = leastRadius;
    this.leastShortfall = leastShortfall;
    this.budget = budget;
    choices = best.choices;
    allocation = new Allocation(choices, best.gone);
    radius = best.radius();
    shortfall = best.waitingLoad();
    wanted = new boolean[best.gone.length];
    undecided = choices.alphas.clone();
    firstChoice = new int[undecided.length];
    firstShare = new int[undecided.length];
    for (int share = allocation.pointOf.length - 1; share >= 0; share--) {
      firstShare[allocation.pointOf[share]] = share;
    }
  }

  /** Returns whether the search ran to its end, which proves the radius and the shortfall. */
  boolean run() {
    search(0, 0);
    return !cutShort;
  }

  /** The radius so far is infinite once a share has been given up. */
  private void search(double radiusSoFar, double givenUp) {
    int point = NONE;
    int fewest = Integer.MAX_VALUE;
    double placeable = 0;
    double unserved = givenUp;
    double bound = Math.max(radiusSoFar, leastRadius);
    Arrays.fill(wanted, false);
    for (int other : choices.heaviestFirst) {
      if (undecided[other] > 0) {
        int spare = countChoices(other) - undecided[other];
        unserved += Math.max(0, -spare) * choices.loads[other];
        placeable += (undecided[other] + Math.min(0, spare)) * choices.loads[other];
        bound = spare < 0 ? Double.POSITIVE_INFINITY : bound;
        if (spare < fewest) {
          fewest = spare;
          point = other;
        }
      }
    }
    for (int facility = 0; facility < wanted.length; facility++) {
      placeable -= wanted[facility] ? allocation.room(facility) : 0;
    }
    // Plain sums of a few hundred terms err by less than this.
    if (placeable > 4 * choices.noise) {
      unserved += placeable;
      bound = Double.POSITIVE_INFINITY;
    }
    if (point != NONE) {
      branch(point, radiusSoFar, givenUp, bound, Math.max(unserved, leastShortfall));
    } else if (radiusSoFar < radius || givenUp < shortfall) {
      radius = radiusSoFar;
      shortfall = givenUp;
    }
  }

  private void branch(
      int point, double radiusSoFar, double givenUp, double bound, double unserved) {
    int from = firstChoice[point];
    int shares = undecided[point];
    int share = firstShare[point] + shares - 1;
    undecided[point]--;
    for (int k = from; k < choices.facilities[point].length && goesOn(bound, unserved); k++) {
      if (isChoice(point, k)) {
        allocation.move(share, choices.facilities[point][k]);
        firstChoice[point] = k + 1;
        search(Math.max(radiusSoFar, choices.reaches[point][k]), givenUp);
        allocation.move(share, NONE);
      }
    }
    double without = givenUp + shares * choices.loads[point];
    if (goesOn(Double.POSITIVE_INFINITY, Math.max(unserved, without))) {
      undecided[point] = 0;
      search(Double.POSITIVE_INFINITY, without);
    }
    undecided[point] = shares;
    firstChoice[point] = from;
  }

  private boolean goesOn(double radiusBound, double shortfallBound) {
    boolean promising = radiusBound < radius || shortfallBound < shortfall - choices.noise;
    cutShort |= promising && !budget.lasts();
    return promising && !cutShort;
  }

  private int countChoices(int point) {
    int count = 0;
    for (int k = firstChoice[point];
        k < choices.facilities[point].length && choices.reaches[point][k] < radius;
        k++) {
      budget.spend(1);
      if (isChoice(point, k)) {
        wanted[choices.facilities[point][k]] = true;
        count++;
      }
    }
    return count;
  }

  private boolean isChoice(int point, int k) {
    int facility = choices.facilities[point][k];
    return !allocation.gone[facility]
        && choices.reaches[point][k] < radius
        && allocation.takes(facility, choices.loads[point]);
  }
}
