package org.pcenter.algorithms.auto.internal.seeking;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pcenter.algorithms.auto.internal.piercing.MapSearch;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;

/**
 * One thread's search for better plans. It shares its work between the {@link MapSearch}, which is
 * quick wherever a facility has many points, and the {@link PlanSearch}, which follows the
 * relaxation, measures exactly, and finds the rows that a proof needs.
 */
public final class Seeker {
  private static final long SLICE = 20_000_000;

  /** Measuring a plan takes work for each point and facility, which a slice has to be worth. */
  private static final long SLICE_A_PAIR = 30;

  /** An easy problem is over before the map is worth making. */
  private static final long MAP_WORK_A_POINT = 1000;

  /** One with few points needs no map unless it is hard, which it shows by this much work. */
  private static final long HARD_WORK = 300_000_000;

  /** With this many points for each facility, the two searches get equal work. */
  private static final double EVEN_DENSITY = 50;

  private static final double MOST_SHARE = 4;

  /** Where facilities have many points, each plan raises the map's share, up to this many. */
  private static final int MOST_FINDS = 8;

  /** As the map's rounds stay fruitless, its share falls to this. */
  private static final double LEAST_SHARE = 0.5;

  private final SharedState state;
  private final SplittableRandom random;
  private final PlanSearch onRows;
  private final int points;
  private final double firstMapShare;

  private MapSearch onMap;
  private double adopted = Double.POSITIVE_INFINITY;
  private long rowWork;

  /** The plans that the map has given since the rows last gave one. */
  private int mapFinds;

  /** By how much the search on the map is ahead. */
  private double lead;

  /** Takes a guess at a radius below the optimum, or 0. */
  public Seeker(SharedState state, SplittableRandom random, double guess) {
    this.state = state;
    this.random = random;
    onRows = new PlanSearch(state, random, guess);
    Problem problem = state.openings.problem();
    points = problem.demand().size();
    double density = points / (state.openings.budget() + 1.0);
    firstMapShare = Math.min(MOST_SHARE, density / EVEN_DENSITY);
  }

  /** Returns a seeker for another thread. */
  public Seeker split() {
    Seeker other = new Seeker(state, random.split(), 0.98 * state.upper());
    other.rowWork = rowWork;

    return other;
  }

  /** Returns whether plans still improve so fast that a proof would be overtaken. */
  public boolean isClosingIn() {
    return isMapClosingIn() || onRows.isClosingIn();
  }

  /** Returns whether the map is in use and has yet to have its first turn. */
  public boolean isStarting() {
    return isMapClosingIn() && onMap == null;
  }

  /** Returns whether a better plan may well come after a long time without one. */
  public boolean isWorthWaitingFor() {
    return onRows.isOnAllPoints();
  }

  /** Searches for one slice, and returns the work. */
  public long advance(Cancellation cancellation) {
    if (isMapInUse() && (lead < 0 || isMapClosingIn())) {
      long work = advanceOnMap(cancellation);
      lead = isMapClosingIn() ? -1 : lead + work / mapShare();
      return work;
    }
    int finds = onRows.finds();
    long work = onRows.advance(cancellation);
    mapFinds = onRows.finds() > finds ? 0 : mapFinds;
    rowWork += work;
    lead = isMapInUse() ? lead - work : -1;
    return work;
  }

  private double mapShare() {
    double earned = firstMapShare > 1 ? 1 + Math.min(MOST_FINDS, mapFinds) / 2.0 : 1;
    return Math.max(
        Math.min(firstMapShare, LEAST_SHARE),
        earned * firstMapShare / (1 + onMap.fruitlessRounds() / 2.0));
  }

  private boolean isMapInUse() {
    return state.hasMap()
        && rowWork > (state.hasFewPoints() ? HARD_WORK : MAP_WORK_A_POINT * points)
        && Double.isFinite(state.upper())
        && (onMap == null || onMap.isStarted() || state.upper() < adopted);
  }

  private boolean isMapClosingIn() {
    return isMapInUse() && firstMapShare > 1 && (onMap == null || onMap.isClosingIn());
  }

  private long advanceOnMap(Cancellation cancellation) {
    if (onMap == null) {
      onMap = new MapSearch(state.map(), random);
    }
    long before = onMap.work();
    if (state.upper() < adopted) {
      adopted = state.upper();
      onMap.adopt(state.bestFacilities());
    }
    if (onMap.isStarted()) {
      long slice = Math.max(SLICE, SLICE_A_PAIR * points * state.openings.budget());
      Optional<List<Facility>> found = onMap.advance(slice, cancellation);
      found.ifPresent(state::offer);
      mapFinds += found.isPresent() ? 1 : 0;
    }
    return onMap.work() - before + 1;
  }
}
