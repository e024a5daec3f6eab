package org.pcenter.contract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.InputException;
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
  private static final int MOST_DRAWS = 50;
  private static final double SECONDS_A_CASE = 60;
  private static final double SECONDS_BEFORE_STOP = 0.25;

  /** The status's tolerance, and as much again for exhaustive search's own error. */
  private static final double LEEWAY = 2;

  private AlgorithmContract() {}

  /** Returns the first breaches, in words; none if the algorithm keeps the contract. */
  public static List<String> check(
      Plugins plugins, String algorithm, Map<String, String> options, long seed, int cases) {
    AlgorithmInfo info = AlgorithmInfo.of(plugins.algorithm(algorithm));
    RandomProblems problems = new RandomProblems(seed, info.features());
    boolean loaded = info.features().containsAll(Set.of(Feature.AT_SITES, Feature.CAPACITIES));
    List<String> breaches = new ArrayList<>();
    Map<Feature, Integer> offers = new EnumMap<>(Feature.class);
    Set<Feature> taken = EnumSet.noneOf(Feature.class);
    try (Planner planner =
        new Planner(plugins, new Settings(algorithm, "", options, SECONDS_A_CASE, 2, seed))) {
      for (int number = 1; number <= cases && breaches.size() < MOST_BREACHES; number++) {
        Optional<SolveResult> result = Optional.empty();
        for (int draw = 0; draw < MOST_DRAWS && result.isEmpty(); draw++) {
          Problem drawn =
              loaded && number % TIGHT_EVERY == 0 ? problems.tightlyLoaded() : problems.small();
          result = attempt(planner, info, drawn, number % 2 == 0);
          Feature.of(drawn).forEach(feature -> offers.merge(feature, 1, Integer::sum));
        }
        if (result.isEmpty()) {
          continue;
        }
        Problem problem = result.get().problem();
        // The planner itself answers some problems that have no plan.
        result.get().plan().ifPresent(plan -> taken.addAll(Feature.of(problem)));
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
        judge(result.get(), info.exact()).ifPresent(breach -> breaches.add(place + breach));
      }
    }
    offers.forEach(
        (feature, count) -> {
          if (breaches.isEmpty() && count >= MOST_DRAWS && !taken.contains(feature)) {
            breaches.add("It claims " + feature.label() + ", but never gave a plan with that.");
          }
        });
    try (Planner planner =
        new Planner(plugins, new Settings(algorithm, "", options, SECONDS_BEFORE_STOP, 2, seed))) {
      for (Problem large : RandomQuestions.hard(problems.scattered(500, 30), info.features())) {
        attempt(planner, info, large, false)
            .filter(stopped -> stopped.failed() || stopped.status() == Status.INFEASIBLE)
            .ifPresent(
                stopped ->
                    breaches.add(
                        "When stopped on a large problem "
                            + Feature.of(large)
                            + ": "
                            + stopped.message()));
      }
    }
    return breaches;
  }

  /**
   * Features cannot say which objective goes with which rule, so an algorithm that claims any from
   * API level 2 may refuse a combination, or the plain radius. The default algorithm may not.
   */
  private static Optional<SolveResult> attempt(
      Planner planner, AlgorithmInfo info, Problem problem, boolean polish) {
    try {
      return Optional.of(planner.solve(problem, HeadStart.NONE, polish, Progress.NONE));
    } catch (InputException refusal) {
      if (Feature.upTo(1).containsAll(info.features())
          || info.plugin().id().equals(Plugins.DEFAULT_ALGORITHM)) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private static Optional<String> judge(SolveResult result, boolean exact) {
    if (result.failed()) {
      return Optional.of(result.message());
    }
    Problem problem = result.problem();
    double optimum = ExhaustiveSearch.optimum(problem);
    double leeway =
        Double.isFinite(optimum)
            ? LEEWAY * problem.objective().tolerance(optimum, problem.totalPopulation())
            : 0;
    String figures =
        result.status().label()
            + (problem.objective().isPlainRadius() ? " with radius " : " with cost ")
            + result.cost()
            + " and bound "
            + result.lowerBound()
            + ", but exhaustive search gives "
            + optimum
            + ".";
    if (result.cost() < optimum - leeway) {
      return Optional.of(figures);
    }
    if (Feature.of(problem).contains(Feature.SEPARATION_ANYWHERE) && Double.isFinite(optimum)) {
      // Exhaustive search gives only a bound here, so a plan is the most that can be asked for.
      boolean planExists =
          Double.isInfinite(problem.maxRadius()) && problem.land().allowed().isEmpty();
      return result.plan().isPresent() || !exact || !planExists
          ? Optional.empty()
          : Optional.of(figures);
    }
    double highest =
        Math.max(
            result.lowerBound(),
            result.effort().history().stream().mapToDouble(Bounds::lower).max().orElse(0));
    boolean settled =
        result.status() == (Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (highest > optimum + leeway || (exact && !settled)) {
      return Optional.of(figures);
    }
    return result.status() == Status.INFEASIBLE && result.message().isBlank()
        ? Optional.of("It says infeasible without a reason.")
        : Optional.empty();
  }
}
