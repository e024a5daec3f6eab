package org.pcenter.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;

/**
 * What every algorithm must do: agree with exhaustive search on all that it claims to support,
 * never report a wrong bound, and stop when asked.
 */
public final class AlgorithmContract {
  private static final int MOST_BREACHES = 5;
  private static final int TIGHT_EVERY = 20;
  private static final double SECONDS_A_CASE = 60;
  private static final double SECONDS_BEFORE_STOP = 0.25;

  /** The status's tolerance, and as much again for exhaustive search's own error. */
  private static final double LEEWAY = 2 * Status.TOLERANCE;

  private AlgorithmContract() {}

  /** Returns the first breaches, in words; none if the algorithm keeps the contract. */
  public static List<String> check(
      Plugins plugins, String algorithm, Map<String, String> options, long seed, int cases) {
    AlgorithmInfo info = AlgorithmInfo.of(plugins.algorithm(algorithm));
    RandomProblems problems = new RandomProblems(seed, info.features());
    boolean loaded = info.features().containsAll(Set.of(Feature.AT_SITES, Feature.CAPACITIES));
    List<String> breaches = new ArrayList<>();
    try (Planner planner =
        new Planner(plugins, new Settings(algorithm, "", options, SECONDS_A_CASE, 2, seed))) {
      for (int number = 1; number <= cases && breaches.size() < MOST_BREACHES; number++) {
        Problem problem =
            loaded && number % TIGHT_EVERY == 0 ? problems.tightlyLoaded() : problems.small();
        String place =
            "Case "
                + number
                + " of seed "
                + seed
                + " ("
                + problem.demand().size()
                + " points, p = "
                + problem.p()
                + ", "
                + Feature.of(problem)
                + "): ";
        judge(planner.solve(problem, HeadStart.NONE, number % 2 == 0, Progress.NONE), info.exact())
            .ifPresent(breach -> breaches.add(place + breach));
      }
    }
    try (Planner planner =
        new Planner(plugins, new Settings(algorithm, "", options, SECONDS_BEFORE_STOP, 2, seed))) {
      SolveResult stopped =
          planner.solve(problems.scattered(500, 30), HeadStart.NONE, false, Progress.NONE);
      if (stopped.failed() || stopped.status() == Status.INFEASIBLE) {
        breaches.add("When stopped on a large problem: " + stopped.message());
      }
    }
    return breaches;
  }

  private static Optional<String> judge(SolveResult result, boolean exact) {
    if (result.failed()) {
      return Optional.of(result.message());
    }
    double optimum = ExhaustiveSearch.optimum(result.problem());
    String figures =
        result.status().label()
            + " with radius "
            + result.radius()
            + " and bound "
            + result.lowerBound()
            + ", but exhaustive search gives "
            + optimum
            + ".";
    if (result.radius() < optimum * (1 - LEEWAY)) {
      return Optional.of(figures);
    }
    if (Feature.of(result.problem()).contains(Feature.SEPARATION_ANYWHERE)
        && Double.isFinite(optimum)) {
      // Exhaustive search gives only a bound here, so a plan is all that can be asked for.
      return result.plan().isPresent() || !exact ? Optional.empty() : Optional.of(figures);
    }
    double highest =
        Math.max(
            result.lowerBound(),
            result.effort().history().stream().mapToDouble(Bounds::lower).max().orElse(0));
    boolean settled =
        result.status() == (Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (highest > optimum * (1 + LEEWAY) || (exact && !settled)) {
      return Optional.of(figures);
    }
    return result.status() == Status.INFEASIBLE && result.message().isBlank()
        ? Optional.of("It says infeasible without a reason.")
        : Optional.empty();
  }
}
