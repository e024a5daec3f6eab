package org.pcenter.algorithms.auto.internal.piercing;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;

/**
 * Lowers the radius of a plan by {@link PiercingSearch}, in steps that shrink when they fail. Its
 * radii are those of the {@link FlatMap}, so whoever takes a plan measures it again.
 */
public final class MapSearch {
  private static final double FIRST_STEP = 0.02;

  /** Steps go round from this one down to the least, as a bolder aim leaves a poor plan sooner. */
  private static final double USUAL_STEP = 0.005;

  private static final double SMALL_STEP = 1e-3;
  private static final double LEAST_STEP = 1e-6;

  /** The moves for each facility after which a step has failed, in the first round. */
  private static final int PATIENCE = 100;

  /** For each facility, this many rows stay for good, so that none looks useless by chance. */
  private static final int LASTING_ROWS = 10;

  /** The gaps get rows after this many moves for each facility, even while rows are short. */
  private static final double LOOK = 10;

  /** For how many moves of each facility the weights last, in turn. */
  private static final int[] MEMORIES = {60, 200, 1000};

  /** A round that gains less than this share has only polished the last plan. */
  private static final double NOTABLE = 1e-4;

  /** More facilities than this add no patience: many small steps then gain more than a few bold. */
  private static final int MOST_PATIENT = 30;

  private final FlatMap map;
  private final SplittableRandom random;

  private PiercingSearch search;
  private double best = Double.POSITIVE_INFINITY;
  private double step = FIRST_STEP;
  private long giveUpAt;
  private long lookAt;
  private int rounds;
  private int roundsAtFind;
  private long work;

  public MapSearch(FlatMap map, SplittableRandom random) {
    this.map = map;
    this.random = random;
  }

  /** Goes on from a plan, if it is clearly better than the best so far. */
  public void adopt(List<Facility> facilities) {
    double radius = new Seats(map, facilities).radius();
    if (radius < best * (1 - LEAST_STEP) && FlatMap.isInRange(radius)) {
      improveTo(radius);
      work += search == null ? 0 : search.work();
      int[] spread = map.points.spread(LASTING_ROWS * (facilities.size() / map.mostAlpha + 1));
      search = new PiercingSearch(map, facilities, best * (1 - step), spread, random);
      search.remember(MEMORIES[0]);
      giveUpAt = patience();
      lookAt = 0;
    }
  }

  /** Returns whether it has a plan to go on from, whose radius is not next to nothing. */
  public boolean isStarted() {
    return search != null && FlatMap.isInRange(best);
  }

  /** Returns whether it has yet to fail at its least step. */
  public boolean isClosingIn() {
    return rounds == 0;
  }

  /** Returns how often it has failed at every step since it last gained much. */
  public int fruitlessRounds() {
    return rounds - roundsAtFind;
  }

  /** Returns about how many nanoseconds' worth of operations it has done. */
  public long work() {
    return work + (search == null ? 0 : search.work());
  }

  /** Goes on for about this much work, and returns the best plan if that is new. */
  public Optional<List<Facility>> advance(long operations, Cancellation cancellation) {
    List<Facility> found = null;
    long end = work() + operations;
    while (isStarted() && work() < end && !cancellation.isCancelled()) {
      if (search.run(16) && search.fillGaps(Integer.MAX_VALUE, false).length == 0) {
        found = search.seats.facilities();
        improveTo(search.seats.radius());
        work += 20L * map.sizes.length;
        step = step < SMALL_STEP ? 2 * step : step;
        aim();
      } else if (search.steps() > lookAt) {
        search.fillGaps(Integer.MAX_VALUE, false);
        lookAt = search.steps() + (long) (LOOK * search.seats.count());
      } else if (search.steps() > giveUpAt) {
        rounds += step <= LEAST_STEP ? 1 : 0;
        step = step <= LEAST_STEP ? USUAL_STEP : step < SMALL_STEP ? LEAST_STEP : step / 2;
        aim();
      }
    }
    return Optional.ofNullable(found);
  }

  private void improveTo(double radius) {
    roundsAtFind = radius < best * (1 - NOTABLE) ? rounds : roundsAtFind;
    best = radius;
  }

  private void aim() {
    search.aimAt(best * (1 - step));
    search.remember(MEMORIES[rounds % MEMORIES.length]);
    giveUpAt = search.steps() + patience();
  }

  private long patience() {
    return (long)
        (PATIENCE
            * Math.min(MOST_PATIENT, search.seats.count())
            * (step > USUAL_STEP ? 0.3 : Math.sqrt(1 + rounds)));
  }
}
