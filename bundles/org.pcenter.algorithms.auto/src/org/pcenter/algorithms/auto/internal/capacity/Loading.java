package org.pcenter.algorithms.auto.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/**
 * Facilities with the loads on them, within their capacities. A share is one of a point's alpha
 * assignments, and may be waiting. Seats are numbered as a plan's facilities are: the fixed ones
 * first, then the chosen.
 */
final class Loading {
  static final int WAITING = -1;

  final Openings openings;
  final Problem problem;
  final int fixedCount;
  final List<Facility> chosen = new ArrayList<>();
  final int[] pointOf;
  final int[] seatOf;
  final double[] loadOf;

  /** What each seat can still take. */
  final double[] room;

  /** The shares that have no seat, in no order. */
  final int[] waiting;

  int waitingCount;
  private final int[] indexInWaiting;
  private final int[] firstShare;
  private final double[] weights;
  private final double[] capacities;
  private Loads loads;

  Loading(Openings openings) {
    this.openings = openings;
    problem = openings.problem();
    fixedCount = openings.fixedCount();
    List<DemandPoint> demand = problem.demand();
    pointOf =
        IntStream.range(0, demand.size())
            .flatMap(i -> IntStream.range(0, demand.get(i).alpha()).map(rank -> i))
            .toArray();
    loadOf = Arrays.stream(pointOf).mapToDouble(i -> demand.get(i).load()).toArray();
    weights = demand.stream().mapToDouble(DemandPoint::weight).toArray();
    firstShare = new int[demand.size() + 1];
    Arrays.stream(pointOf).forEach(i -> firstShare[i + 1]++);
    Arrays.parallelPrefix(firstShare, Integer::sum);
    seatOf = new int[pointOf.length];
    waiting = new int[pointOf.length];
    indexInWaiting = new int[pointOf.length];
    room = new double[fixedCount + openings.budget()];
    capacities = new double[room.length];
    reset(List.of());
  }

  /** Opens these facilities, with every share waiting. */
  void reset(List<Facility> facilities) {
    chosen.clear();
    chosen.addAll(facilities.subList(0, Math.min(facilities.size(), openings.budget())));
    Arrays.fill(seatOf, WAITING);
    Arrays.setAll(waiting, share -> share);
    Arrays.setAll(indexInWaiting, share -> share);
    waitingCount = waiting.length;
    loads = new Loads(room.length);
    for (int seat = 0; seat < seats(); seat++) {
      capacities[seat] =
          seat < fixedCount
              ? openings.capacityOfFixed(seat)
              : siteCapacity(chosen.get(seat - fixedCount).site());
      charge(seat, 0);
    }
  }

  int seats() {
    return fixedCount + chosen.size();
  }

  double capacity(int seat) {
    return capacities[seat];
  }

  double siteCapacity(int site) {
    return problem.sites().get(site).capacity();
  }

  double reach(int share, int seat) {
    int point = pointOf[share];
    return weights[point]
        * (seat < fixedCount
            ? openings.distanceToFixed(point, seat)
            : problem.distance(point, chosen.get(seat - fixedCount)));
  }

  double reachOfSite(int share, int site) {
    return weights[pointOf[share]] * problem.distanceToSite(pointOf[share], site);
  }

  /** Returns whether a seat is near enough, and has no share of the same point. */
  boolean mayUse(int share, int seat, double radius) {
    for (int other = firstShare[pointOf[share]]; other < firstShare[pointOf[share] + 1]; other++) {
      if (seatOf[other] == seat) {
        return false;
      }
    }
    return reach(share, seat) <= radius;
  }

  /** Gives a share a seat, or makes it wait. */
  void move(int share, int seat) {
    if (seatOf[share] == WAITING) {
      int last = waiting[--waitingCount];
      waiting[indexInWaiting[share]] = last;
      indexInWaiting[last] = indexInWaiting[share];
    } else {
      charge(seatOf[share], -loadOf[share]);
    }
    seatOf[share] = seat;
    if (seat == WAITING) {
      indexInWaiting[share] = waitingCount;
      waiting[waitingCount++] = share;
    } else {
      charge(seat, loadOf[share]);
    }
  }

  /** Puts a seat, perhaps a new one, at a site. Shares that no longer fit or reach it wait. */
  void relocate(int seat, int site, double radius) {
    if (seat == seats()) {
      chosen.add(null);
    }
    chosen.set(seat - fixedCount, Facility.atSite(problem, site));
    capacities[seat] = siteCapacity(site);
    for (int share = 0; share < seatOf.length; share++) {
      if (seatOf[share] == seat) {
        loads.add(seat, -loadOf[share]);
      }
    }
    charge(seat, 0);
    for (int share = 0; share < seatOf.length; share++) {
      if (seatOf[share] == seat) {
        boolean stays = reach(share, seat) <= radius && loadOf[share] <= room[seat];
        charge(seat, loadOf[share]);
        if (!stays) {
          move(share, WAITING);
        }
      }
    }
  }

  private void charge(int seat, double load) {
    loads.add(seat, load);
    room[seat] = loads.room(seat, capacities[seat]);
  }
}
