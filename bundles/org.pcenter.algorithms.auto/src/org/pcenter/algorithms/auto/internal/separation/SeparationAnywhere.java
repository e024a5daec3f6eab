package org.pcenter.algorithms.auto.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
 * is the first bound, and its plans are pushed apart. The {@link ZoneLadder} then closes the gap,
 * with the help of local search once it finds that hard.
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

  /** The proof is given up once this many radii in a row were too hard. */
  private static final int PATIENCE = 5;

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
  private ZoneLadder ladder;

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
                  .mapToObj(this::at)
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

    List<Facility> together = relaxed.plan().get().facilities();
    climb(1);
    for (int restart = 0; restart < RESTARTS && !isProved(); restart++) {
      improve(separate(restart % 3 == 2 && best != null ? best : together));
    }
    improveOnMap(LAST_ROUNDS);
    climb(PATIENCE);
    if (best == null) {
      return Outcome.unknown(
          "No way was found to keep the facilities "
              + problem.inWords(problem.minSeparation())
              + " apart. Lower the minimum separation.");
    }
    return isProved()
        ? incumbent.outcome()
        : incumbent
            .outcome()
            .withMessage(
                "The search for a closer bound was given up: the minimum separation makes it too"
                    + " hard where facilities can go anywhere. Candidate sites often allow a"
                    + " proof.");
  }

  private boolean isProved() {
    return ZoneLadder.isProved(incumbent);
  }

  private void climb(int patience) {
    if (best != null && !isProved() && RowDiscs.suits(problem, incumbent.upper())) {
      if (ladder == null) {
        RowPool pool = new RowPool(openings, random.split(), this::offerWithSpares);
        ladder = new ZoneLadder(pool, incumbent, () -> best, monitor);
      }
      ladder.climb(patience);
    }
  }

  /** Improves the best plan on the map, until so many rounds in a row bring nothing. */
  private void improveOnMap(int rounds) {
    if (best == null || best.isEmpty() || isProved() || !FlatMap.suits(problem)) {
      return;
    }
    map = map == null ? new FlatMap(openings, monitor) : map;
    MapSearch search = new MapSearch(map, random);
    search.adopt(best);
    while (search.isStarted() && search.fruitlessRounds() < rounds && !isProved()) {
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
        if (isProved()) {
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

  /** A plan that is good without some facilities gets them too, at its worst-served points. */
  private Service offerWithSpares(List<Facility> facilities) {
    Service service = incumbent.measure(separate(facilities));
    for (int spare = openings.budget() - service.chosen().size();
        spare > 0 && service.radius() < incumbent.upper();
        spare--) {
      monitor.check();
      IntStream.range(0, service.size())
          .filter(point -> openings.admits(at(point), service.chosen(), -1))
          .boxed()
          .max(Comparator.comparingDouble(service::reach))
          .ifPresent(point -> service.add(at(point)));
    }
    return offer(service);
  }

  private Facility at(int point) {
    return Facility.at(problem.demand().get(point).location());
  }

  private Service offer(List<Facility> facilities) {
    return offer(incumbent.measure(facilities));
  }

  private Service offer(Service service) {
    incumbent.offer(service);
    best = incumbent.hasPlan() && service.radius() == incumbent.upper() ? service.chosen() : best;
    return service;
  }
}
