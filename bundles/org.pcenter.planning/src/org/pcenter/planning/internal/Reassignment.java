package org.pcenter.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/**
 * Lowers the mean distance of a plan with capacities: it opens spare facilities, sends points to
 * nearer facilities with room, and lets pairs of points trade facilities, never past the radius.
 */
public final class Reassignment {
  private static final long EFFORT = 30_000_000;

  private final Problem problem;
  private final Openings openings;
  private final double radius;
  private final List<Facility> facilities;
  private final List<Double> capacities = new ArrayList<>();
  private final Loads loads;

  // A share is one of a point's alpha assignments; a point's shares are next to each other.
  private final int[] pointOf;
  private final int[] facilityOf;
  private long work;

  private Reassignment(CheckedPlan start) {
    problem = start.problem();
    openings = new Openings(problem);
    radius = start.radius();
    facilities = new ArrayList<>(start.plan().facilities());
    start.facilities().forEach(facility -> capacities.add(facility.capacity()));
    int size = problem.demand().size();
    pointOf =
        IntStream.range(0, size)
            .flatMap(i -> IntStream.range(0, start.assignedCount(i)).map(rank -> i))
            .toArray();
    facilityOf =
        IntStream.range(0, size)
            .flatMap(
                i ->
                    IntStream.range(0, start.assignedCount(i))
                        .map(rank -> start.assignedFacility(i, rank)))
            .toArray();
    loads = new Loads(capacities.size() + openings.budget());
    for (int share = 0; share < pointOf.length; share++) {
      loads.add(facilityOf[share], load(share));
    }
  }

  /** Returns a plan that is no worse. */
  public static Plan improve(CheckedPlan start, Cancellation cancellation) {
    Reassignment search = new Reassignment(start);
    boolean improved = true;
    while (improved && search.work < EFFORT && !cancellation.isCancelled()) {
      improved = search.openSpare();
      for (int share = 0;
          share < search.pointOf.length && search.work < EFFORT && !cancellation.isCancelled();
          share++) {
        improved |= search.shift(share) || search.trade(share);
      }
    }
    return Plan.assigned(search.facilities, search.facilityOf);
  }

  /** Opens the site that saves most on one share, and moves that share there. */
  private boolean openSpare() {
    if (facilities.size() >= openings.required().size() + openings.budget()) {
      return false;
    }
    List<Facility> chosen = openings.chosen(Plan.of(facilities));
    for (int share :
        IntStream.range(0, pointOf.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -distance(pointOf[k], facilityOf[k])))
            .limit(20)
            .toList()) {
      int point = pointOf[share];
      work += problem.sites().size() + pointOf.length;
      Optional<Integer> site =
          IntStream.range(0, problem.sites().size())
              .filter(
                  j ->
                      problem.distanceToSite(point, j) < distance(point, facilityOf[share])
                          && problem.sites().get(j).capacity() >= load(share)
                          && openings.admits(Facility.atSite(problem, j), chosen, -1))
              .boxed()
              .min(Comparator.comparingDouble(j -> problem.distanceToSite(point, j)));
      if (site.isPresent()) {
        facilities.add(Facility.atSite(problem, site.get()));
        capacities.add(problem.sites().get(site.get()).capacity());
        move(share, capacities.size() - 1);
        return true;
      }
    }
    return false;
  }

  private boolean shift(int share) {
    int before = facilityOf[share];
    work += capacities.size();
    for (int f = 0; f < capacities.size(); f++) {
      if (room(f) >= load(share) && saving(share, f) > 0) {
        move(share, f);
      }
    }
    return facilityOf[share] != before;
  }

  private boolean trade(int share) {
    work += share;
    for (int other = 0; other < share; other++) {
      int mine = facilityOf[share];
      int theirs = facilityOf[other];
      double extra = load(share) - load(other);
      if (mine != theirs
          && room(theirs) >= extra
          && room(mine) >= -extra
          && saving(share, theirs) + saving(other, mine) > 1e-9 * radius) {
        move(share, theirs);
        move(other, mine);
        return true;
      }
    }
    return false;
  }

  /** Returns what a move saves; minus infinity if it passes the radius or doubles a facility. */
  private double saving(int share, int facility) {
    int point = pointOf[share];
    DemandPoint demand = problem.demand().get(point);
    for (int k = Math.max(0, share - demand.alpha());
        k < Math.min(pointOf.length, share + demand.alpha());
        k++) {
      if (pointOf[k] == point && facilityOf[k] == facility) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    double distance = distance(point, facility);
    return demand.weight() * distance > radius
        ? Double.NEGATIVE_INFINITY
        : (distance(point, facilityOf[share]) - distance) / demand.alpha();
  }

  private void move(int share, int facility) {
    loads.add(facilityOf[share], -load(share));
    loads.add(facility, load(share));
    facilityOf[share] = facility;
  }

  private double room(int facility) {
    return loads.room(facility, capacities.get(facility));
  }

  private double load(int share) {
    return problem.demand().get(pointOf[share]).load();
  }

  private double distance(int point, int facility) {
    int existing = problem.existing().size();
    return facility < existing
        ? problem.distanceToExisting(point, facility)
        : problem.distance(point, facilities.get(facility - existing));
  }
}
