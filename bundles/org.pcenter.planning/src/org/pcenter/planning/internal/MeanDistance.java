package org.pcenter.planning.internal;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Surface;

/**
 * Among plans of equal radius, looks for a lower mean distance: it places spare facilities and
 * moves one facility at a time, never past the radius. Its effort is a count, so a seed repeats.
 */
public final class MeanDistance {
  /** The distances to compute in all: a fraction of a second. */
  private static final long EFFORT = 30_000_000;

  private static final int MOST_PASSES = 20;
  private static final int LEAST_TRIES = 3;
  private static final double WORTHWHILE = 1 - 1e-6;

  private final Problem problem;
  private final Openings openings;
  private final List<Facility> chosen;
  private final double radius;
  private final SplittableRandom random;
  private final Cancellation cancellation;
  private final int size;
  private final int tries;
  private Standby standby;
  private long work;
  private boolean changed;

  // For the facility in hand: what each point falls back on, and the points that cannot.
  private final double[] fallback;
  private final int[] dependants;
  private int dependantCount;
  private Facility best;
  private double leastCost;

  private MeanDistance(CheckedPlan start, long seed, Cancellation cancellation) {
    problem = start.problem();
    openings = new Openings(problem);
    chosen = openings.chosen(start.plan());
    radius = start.radius();
    random = new SplittableRandom(seed);
    this.cancellation = cancellation;
    size = problem.demand().size();
    tries = (int) Math.max(LEAST_TRIES, EFFORT / 3 / size / Math.max(1, openings.budget()));
    fallback = new double[size];
    dependants = new int[size];
  }

  /** Returns a plan that is no worse, also if it is cancelled. */
  public static Plan improve(CheckedPlan start, long seed, Cancellation cancellation) {
    MeanDistance search = new MeanDistance(start, seed, cancellation);
    try {
      search.run();
    } catch (CancellationException outOfTime) {
      // Every step leaves a valid plan, so the last one stands.
    }
    return search.changed ? search.openings.plan(search.chosen) : start.plan();
  }

  private void run() {
    standby = new Standby(openings, chosen, cancellation);
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES && work < EFFORT; pass++) {
      improved = false;
      while (chosen.size() < openings.budget() && place(chosen.size())) {
        improved = true;
      }
      for (int facility = 0; facility < chosen.size() && work < 4 * EFFORT; facility++) {
        improved |= place(facility);
      }
    }
  }

  /** Moves a facility, or adds it if it is past the end; returns whether that helped. */
  private boolean place(int facility) {
    cancellation.check();
    dependantCount = 0;
    for (int i = 0; i < size; i++) {
      fallback[i] = standby.without(i, facility);
      if (problem.demand().get(i).weight() * fallback[i] > radius) {
        dependants[dependantCount++] = i;
      }
    }
    Facility current = facility < chosen.size() ? chosen.get(facility) : null;
    best = current;
    leastCost = cost(current);
    if (!problem.isAnywhere() || dependantCount == 0) {
      tryListedPlaces(facility);
    }
    if (problem.isAnywhere() && best != null) {
      tryTowardMedian(facility);
    }
    if (Objects.equals(best, current)) {
      return false;
    }
    if (current == null) {
      chosen.add(best);
    } else {
      chosen.set(facility, best);
    }
    changed = true;
    standby.changed(facility);
    return true;
  }

  /** Tries the sites, or the demand points, that keep the radius: a sample if there are many. */
  private void tryListedPlaces(int facility) {
    int[] allowed =
        problem.isAnywhere()
            ? IntStream.range(0, size).filter(i -> fallback[i] > 0).toArray()
            : IntStream.range(0, problem.sites().size())
                .filter(
                    site ->
                        openings.places(site) > 0 && keepsRadius(Facility.atSite(problem, site)))
                .toArray();
    int tried = 0;
    for (int left = allowed.length; left > 0 && tried < tries; left--) {
      int drawn = random.nextInt(left);
      int place = allowed[drawn];
      allowed[drawn] = allowed[left - 1];
      tried +=
          offer(
                  problem.isAnywhere()
                      ? Facility.at(problem.demand().get(place).location())
                      : Facility.atSite(problem, place),
                  facility)
              ? 1
              : 0;
    }
  }

  /**
   * Takes Weiszfeld's step, pulls it back into the dependants' discs, and halves it until it fits.
   */
  private void tryTowardMedian(int facility) {
    Surface surface = Surface.of(problem);
    Facility from = best;
    double[] offset = new double[2];
    double east = 0;
    double north = 0;
    double pull = 0;
    for (int i = 0; i < size; i++) {
      double distance = problem.distance(i, from) - problem.delayAnywhere();
      if (distance > 0 && distance + problem.delayAnywhere() <= fallback[i]) {
        surface.offset(from.location(), problem.demand().get(i).location(), offset);
        double strength = 1 / (distance * problem.demand().get(i).alpha());
        east += strength * offset[0];
        north += strength * offset[1];
        pull += strength;
      }
    }
    if (pull == 0 || !Double.isFinite(pull)) {
      return;
    }
    Point target = surface.move(from.location(), 1.8 * east / pull, 1.8 * north / pull);
    for (int round = 0; round < 6 && !keepsRadius(Facility.at(target)); round++) {
      DemandPoint left = problem.demand().get(dependants[0]);
      surface.offset(left.location(), target, offset);
      double reach = WORTHWHILE * radius / left.weight() - problem.delayAnywhere();
      double shrink = reach / Math.hypot(offset[0], offset[1]);
      target = surface.move(left.location(), shrink * offset[0], shrink * offset[1]);
    }
    surface.offset(from.location(), target, offset);
    for (double share = 1; share > 0.01 && best.equals(from); share /= 2) {
      Facility candidate =
          Facility.at(surface.move(from.location(), share * offset[0], share * offset[1]));
      if (keepsRadius(candidate)) {
        offer(candidate, facility);
      }
    }
  }

  /** Returns whether the rules admit the candidate. */
  private boolean offer(Facility candidate, int facility) {
    if (!openings.admits(candidate, chosen, facility)) {
      return false;
    }
    cancellation.check();
    double cost = cost(candidate);
    if (cost < leastCost * WORTHWHILE && problem.land().allowsStrictly(candidate.location())) {
      leastCost = cost;
      best = candidate;
    }
    return true;
  }

  /** The dependant that a place fails moves to the front, as it will fail the next one too. */
  private boolean keepsRadius(Facility candidate) {
    for (int k = 0; k < dependantCount; k++) {
      int point = dependants[k];
      work++;
      if (problem.demand().get(point).weight() * problem.distance(point, candidate) > radius) {
        dependants[k] = dependants[0];
        dependants[0] = point;
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the part of the mean distance that depends on the facility in hand, which may be none.
   */
  private double cost(Facility candidate) {
    work += size;
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double distance = candidate == null ? fallback[i] : problem.distance(i, candidate);
      sum += (distance < fallback[i] ? distance : fallback[i]) / problem.demand().get(i).alpha();
    }
    return sum;
  }
}
