package org.pcenter.algorithms.auto.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pcenter.algorithms.auto.internal.piercing.FlatMap;
import org.pcenter.algorithms.auto.internal.piercing.MapSearch;
import org.pcenter.algorithms.auto.internal.scheduling.Relaxed;
import org.pcenter.algorithms.auto.internal.shared.RowSet;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;
import org.pcenter.cover.Surface;

/**
 * Keeps a minimum separation between facilities that may go anywhere. The optimum with co-location
 * is the lower bound; its plans are pushed apart and then improved by local search, which proves
 * nothing. So the result is optimal only where it meets that bound.
 */
public final class SeparationAnywhere {
  private static final int MOST_PUSHES = 300;
  private static final int RESTARTS = 6;
  private static final long EFFORT = 30_000_000;
  private static final int MOST_STEPS = 3000;

  private static final long MAP_SLICE = 20_000_000;

  // The fruitless rounds on the map that end the search, before the bound is known and after.
  private static final int FIRST_ROUNDS = 2;
  private static final int LAST_ROUNDS = 10;

  /** With more pairs of point and facility than this, a plan is sought before the bound. */
  private static final long MANY_PAIRS = 200_000;

  private final Problem problem;
  private final SolveContext context;
  private final Monitor monitor;
  private final Openings openings;
  private final Surface surface;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final RowSet rows;
  private final double[] offset = new double[2];
  private List<Facility> best;
  private FlatMap map;

  public SeparationAnywhere(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    monitor = context.monitor();
    openings = new Openings(problem);
    surface = Surface.of(problem);
    incumbent = new Incumbent(openings, monitor);
    random = new SplittableRandom(context.seed());
    rows = new RowSet(problem.demand().size());
  }

  public Outcome run() {
    if ((long) problem.demand().size() * openings.budget() > MANY_PAIRS) {
      // The bound may take all the time that there is.
      offer(
          separate(
              random
                  .ints(openings.budget(), 0, problem.demand().size())
                  .mapToObj(point -> Facility.at(problem.demand().get(point).location()))
                  .toList()));
      improveOnMap(FIRST_ROUNDS);
    }
    Outcome relaxed =
        Relaxed.solve(
            problem.toBuilder().minSeparation(0).build(),
            context,
            incumbent,
            plan -> offer(separate(plan.facilities())));
    if (relaxed.plan().isEmpty()) {
      return relaxed;
    }
    context.headStart().plans().forEach(plan -> offer(separate(plan.facilities())));

    for (int restart = 0; restart < RESTARTS && !incumbent.isSettled(); restart++) {
      List<Facility> start =
          restart % 3 == 2 && best != null ? best : relaxed.plan().get().facilities();
      improve(separate(start));
    }
    improveOnMap(LAST_ROUNDS);
    if (best == null) {
      return Outcome.unknown(
          "No way was found to keep the facilities "
              + problem.inWords(problem.minSeparation())
              + " apart. Lower the minimum separation.");
    }
    return incumbent
        .outcome()
        .withMessage(
            "The lower bound is the optimum without the minimum separation; where facilities can go"
                + " anywhere, no better bound is computed.");
  }

  /** Improves the best plan on the map, until so many rounds in a row bring nothing. */
  private void improveOnMap(int rounds) {
    if (best == null || best.isEmpty() || incumbent.isSettled() || !FlatMap.suits(problem)) {
      return;
    }
    map = map == null ? new FlatMap(openings, monitor) : map;
    MapSearch search = new MapSearch(map, random);
    search.adopt(best);
    while (search.isStarted() && search.fruitlessRounds() < rounds && !incumbent.isSettled()) {
      monitor.check();
      search.advance(MAP_SLICE, monitor).ifPresent(found -> offer(separate(found)));
    }
    improve(best);
  }

  /** Shifts a facility near the worst row, pushes the others aside, and keeps what is no worse. */
  private void improve(List<Facility> start) {
    if (start.isEmpty()) {
      return;
    }
    List<Facility> current = start;
    Service onRows = null;
    Service fixed = null;
    long work = 0;
    for (int step = 0; step < MOST_STEPS && work < EFFORT / RESTARTS; step++) {
      if (step % 100 == 0) {
        // The rows stand in for all points, and take in those that the plan now leaves farthest.
        Service all = offer(current);
        rows.addUncovered(
            all, rows.toArray(), onRows == null ? 0 : onRows.radius(), current.size() + 1);
        fixed = new Service(openings, rows.toArray(), monitor);
        onRows = fixed.with(current, monitor);
        if (incumbent.isSettled()) {
          return;
        }
      }
      List<Facility> next =
          separate(
              shifted(onRows, Math.pow(10, -4.0 * random.nextDouble() * (step + 1) / MOST_STEPS)));
      Service moved = fixed.with(next, monitor);
      work += (long) next.size() * (rows.size() + next.size());
      if (moved.radius() <= onRows.radius() && next.size() == current.size()) {
        current = next;
        onRows = moved;
      }
    }
    offer(current);
  }

  private List<Facility> shifted(Service service, double scale) {
    List<Facility> next = new ArrayList<>(service.chosen());
    int worst = service.worst();
    int moving =
        service.lastFacility(worst) == Service.NOT_CHOSEN || random.nextInt(3) == 0
            ? random.nextInt(next.size())
            : service.lastFacility(worst);
    Point from = next.get(moving).location();
    surface.offset(from, problem.demand().get(service.point(worst)).location(), offset);
    double toward = scale * random.nextDouble() / 4;
    double aside = scale * Math.max(problem.minSeparation(), Math.hypot(offset[0], offset[1]) / 4);
    next.set(
        moving,
        Facility.at(
            surface.move(
                from,
                toward * offset[0] + aside * random.nextGaussian(),
                toward * offset[1] + aside * random.nextGaussian())));
    return next;
  }

  /**
   * Pushes facilities apart until all keep the separation, and leaves out any that still do not.
   */
  private List<Facility> separate(List<Facility> facilities) {
    Point[] at = facilities.stream().map(Facility::location).toArray(Point[]::new);
    boolean pushed = true;
    for (int round = 0; pushed && round < MOST_PUSHES; round++) {
      monitor.check();
      pushed = false;
      // Overshooting more and more ends the rounds in a crowd.
      double goal = problem.minSeparation() * (1 + 1e-10 * Math.pow(1.5, Math.min(round, 55)));
      for (int a = 0; a < at.length; a++) {
        for (ExistingFacility existing : problem.existing()) {
          if (openings.clash(at[a], existing.location())) {
            at[a] = away(existing.location(), at[a], goal);
            pushed = true;
          }
        }
        for (int b = 0; b < a; b++) {
          if (openings.clash(at[a], at[b])) {
            at[a] = away(at[b], at[a], (goal + problem.separation(at[a], at[b])) / 2);
            at[b] = away(at[a], at[b], goal);
            pushed = true;
          }
        }
      }
    }
    List<Facility> kept = new ArrayList<>();
    Arrays.stream(at)
        .map(Facility::at)
        .forEach(
            facility -> {
              if (openings.admits(facility, kept, -1)) {
                kept.add(facility);
              }
            });
    return kept;
  }

  /** Returns the place at a distance from one point, in the direction of another. */
  private Point away(Point from, Point toward, double distance) {
    surface.offset(from, toward, offset);
    boolean together = Math.hypot(offset[0], offset[1]) < 1e-6 * distance;
    double angle = together ? 2 * Math.PI * random.nextDouble() : Math.atan2(offset[1], offset[0]);
    return surface.move(from, distance * Math.cos(angle), distance * Math.sin(angle));
  }

  private Service offer(List<Facility> facilities) {
    Service service = incumbent.offer(facilities);
    best = incumbent.hasPlan() && service.radius() == incumbent.upper() ? facilities : best;
    return service;
  }
}
