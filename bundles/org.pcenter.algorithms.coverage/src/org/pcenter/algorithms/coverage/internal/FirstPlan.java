package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Makes a plan from a few sites and a sample of the people, by greedy choice and swaps. On roads
 * each site costs a search, so the model, which needs them all, comes long after this.
 */
final class FirstPlan {
  /** With fewer pairs of point and site, the model is there as soon. */
  private static final long LEAST_PAIRS = 250_000;

  private static final int SITES = 100;
  private static final int PEOPLE = 600;
  private static final int MOST_TRIALS = 3000;

  /** A score above that of any distance. */
  private static final double UNREACHED = 1e200;

  /** What the mean counts beside the radius, which most single changes leave as it is. */
  private static final double MEAN_WEIGHT = 0.2;

  private final Places places;
  private final Problem problem;
  private final Cancellation cancellation;

  /** Demand points, drawn in proportion to their population. */
  private final int[] people;

  private final int[] candidates;
  private final Map<Integer, double[]> distances = new HashMap<>();
  private final List<Integer> open = new ArrayList<>();
  private int trials;

  private FirstPlan(Places places, SolveContext context) {
    this.places = places;
    problem = places.problem();
    cancellation = context.monitor();
    people = drawPeople(problem);
    List<Integer> sites =
        IntStream.range(0, problem.sites().size())
            .filter(site -> places.most(site) > 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(sites, new Random(context.seed()));
    candidates = sites.stream().limit(SITES).mapToInt(Integer::intValue).toArray();
  }

  /** Returns a plan, which may break a rule, if many distances have to be looked up. */
  static Optional<CheckedPlan> of(Places places, SolveContext context) {
    Problem problem = places.problem();
    if (problem.travelMetric().isPresent()
        || (long) problem.demand().size() * problem.sites().size() < LEAST_PAIRS) {
      return Optional.empty();
    }
    return Optional.of(
        SpareFacilities.place(places, new FirstPlan(places, context).find(), context.monitor()));
  }

  private Plan find() {
    int cuts = problem.closures().cuts();
    for (int place = 0; place < places.count(); place++) {
      if (places.least(place) > 0 || (place >= problem.sites().size() && cuts-- <= 0)) {
        open.add(place);
      }
    }
    int fixed = open.size();
    int budget = places.budget();
    boolean changed = true;
    while (changed && open.size() < budget && trials < MOST_TRIALS) {
      changed = addBest(-1);
    }
    do {
      changed = false;
      // Each turn takes the oldest choice out, and puts it or a better one in last.
      for (int turn = fixed; turn < open.size() && trials < MOST_TRIALS; turn++) {
        changed |= addBest(open.remove(fixed));
      }
    } while (changed);
    return places.plan(open.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Opens the best site, and returns whether it is another than the former, or than -1. */
  private boolean addBest(int former) {
    double[][] nearest = nearestOpen();
    int[] counts = new int[places.count()];
    open.forEach(place -> counts[place]++);
    int best = former;
    double least = former < 0 ? Double.POSITIVE_INFINITY : score(nearest, former);
    for (int site : candidates) {
      double score = places.admits(site, counts) ? score(nearest, site) : least;
      if (score < least) {
        best = site;
        least = score;
      }
    }
    if (best >= 0) {
      open.add(best);
    }
    return best != former;
  }

  /** Returns each person's distances to the alpha nearest open places, in rising order. */
  private double[][] nearestOpen() {
    double[][] nearest = new double[people.length][];
    for (int k = 0; k < people.length; k++) {
      nearest[k] = new double[problem.demand().get(people[k]).alpha()];
      Arrays.fill(nearest[k], Double.POSITIVE_INFINITY);
    }
    for (int place : open) {
      double[] column = distancesTo(place);
      for (int k = 0; k < people.length; k++) {
        if (column[k] < nearest[k][nearest[k].length - 1]) {
          nearest[k][nearest[k].length - 1] = column[k];
          Arrays.sort(nearest[k]);
        }
      }
    }
    return nearest;
  }

  /** Judges the plan with one more site; less is better. */
  private double score(double[][] nearest, int site) {
    trials++;
    double[] column = distancesTo(site);
    double[] reach = new double[people.length];
    boolean byStandard = problem.objective().equals(Objective.COVERAGE);
    int lost = 0;
    for (int k = 0; k < people.length; k++) {
      DemandPoint point = problem.demand().get(people[k]);
      int last = nearest[k].length - 1;
      double distance =
          Math.min(
              nearest[k][last], last == 0 ? column[k] : Math.max(column[k], nearest[k][last - 1]));
      reach[k] = point.weight() * distance;
      lost += distance > (byStandard ? point.standard() : Double.MAX_VALUE) ? 1 : 0;
    }
    if (byStandard) {
      return lost;
    }
    int needed =
        problem.objective().hasShare()
            ? Math.max(1, (int) Math.ceil(problem.objective().needed(people.length)))
            : people.length;
    Arrays.sort(reach);
    return people.length - lost < needed
        ? lost * UNREACHED
        : reach[needed - 1] + MEAN_WEIGHT * Arrays.stream(reach, 0, needed).sum() / needed;
  }

  private double[] distancesTo(int place) {
    cancellation.check();
    return distances.computeIfAbsent(
        place,
        to -> Arrays.stream(people).mapToDouble(point -> places.distance(point, to)).toArray());
  }

  private static int[] drawPeople(Problem problem) {
    int[] people = new int[PEOPLE];
    double step = problem.totalPopulation() / PEOPLE;
    int point = 0;
    double passed = problem.demand().get(0).population();
    for (int k = 0; k < PEOPLE; k++) {
      while (passed < (k + 0.5) * step && point + 1 < problem.demand().size()) {
        passed += problem.demand().get(++point).population();
      }
      people[k] = point;
    }
    return people;
  }
}
