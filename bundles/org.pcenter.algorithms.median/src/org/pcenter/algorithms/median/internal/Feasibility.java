package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/**
 * Finds any plan where the swap search finds none, or shows that there is none. It asks the cover
 * solver to serve a few points, and adds those that the answer leaves short. Capacities apart.
 */
final class Feasibility {
  private static final int POINTS_A_ROUND = 20;

  private final Rules rules;
  private final Units units;
  private final List<Integer> asked = new ArrayList<>();

  Feasibility(Rules rules) {
    this.rules = rules;
    units = rules.units;
  }

  /** Returns the units of a plan that serves every point, if there is one. */
  Optional<int[]> findPlan(byte[] state, SolveContext context) {
    Monitor monitor = context.monitor();
    UnitProgram choice = new UnitProgram(rules, state, monitor);
    Random random = new Random(context.seed());
    while (true) {
      monitor.beganIteration(asked.size());
      Solution solution = context.coverSolver().solve(choice.program, SearchLimits.NONE, monitor);
      if (!UnitProgram.isSolved(solution)) {
        return Optional.empty();
      }
      int[] open = choice.open(solution);
      List<Integer> unserved = unserved(open, monitor);
      if (unserved.isEmpty()) {
        return Optional.of(open);
      }
      if (!Collections.disjoint(unserved, Set.copyOf(asked))) {
        throw new CoverSolverException(UnitProgram.NO_PLAN);
      }
      Collections.shuffle(unserved, random);
      for (int i :
          unserved.subList(0, Math.min(unserved.size(), POINTS_A_ROUND + asked.size() / 4))) {
        asked.add(i);
        choice.add(Row.atLeast(reaching(i, choice.live).toArray(), units.alpha[i]));
      }
    }
  }

  /** Says why there is no plan, once that is proved. */
  Outcome explain(Cancellation cancellation) {
    Problem problem = units.problem;
    List<Integer> cutOff = unserved(IntStream.range(0, units.count).toArray(), cancellation);
    List<String> ids =
        (cutOff.isEmpty() ? asked : cutOff)
            .stream().sorted().map(i -> problem.demand().get(i).id()).toList();
    List<String> limits = new ArrayList<>();
    List<String> remedies =
        new ArrayList<>(
            List.of(
                cutOff.isEmpty() ? "raise the number of new facilities" : "add sites or routes"));
    BiConsumer<String, String> blame =
        (limit, remedy) -> {
          limits.add(limit);
          remedies.add(remedy);
        };
    Set<Feature> features = Feature.of(problem);
    if (features.contains(Feature.MAX_RADIUS)) {
      blame.accept("the largest radius", "raise the largest radius");
    }
    if (features.contains(Feature.CAPACITIES)) {
      blame.accept("the capacities", "raise the capacities");
    }
    if (features.contains(Feature.SEPARATION_AT_SITES)) {
      blame.accept(
          "the minimum separation of " + problem.inWords(problem.minSeparation()),
          "lower the separation");
    }
    if (features.contains(Feature.REQUIRED_SITES)) {
      blame.accept("the required sites", "require fewer sites");
    }
    if (features.contains(Feature.SITE_LIMITS)) {
      blame.accept("the limits per site", "allow more facilities per site");
    }
    if (features.contains(Feature.CLOSURES)) {
      blame.accept("the closures", "close fewer facilities");
    }
    if (features.contains(Feature.ALPHA)) {
      remedies.add("lower the facilities per point");
    }
    return Outcome.infeasible(
        "No plan with at most "
            + Words.count(problem.p(), "new facility")
            + (features.contains(Feature.MOVES)
                ? " and " + Words.count(problem.closures().moves(), "move")
                : "")
            + " serves "
            + (ids.isEmpty() ? "all demand points" : Words.named("demand point", ids))
            + (limits.isEmpty() ? "" : ", given " + Words.all(limits))
            + ". It would help to "
            + String.join(", or ", remedies)
            + ".");
  }

  private List<Integer> unserved(int[] open, Cancellation cancellation) {
    List<Integer> points = new ArrayList<>();
    for (int i = 0; i < units.points; i++) {
      cancellation.check();
      if (reaching(i, open).limit(units.alpha[i]).count() < units.alpha[i]) {
        points.add(i);
      }
    }
    return points;
  }

  private IntStream reaching(int point, int[] among) {
    return Arrays.stream(among).filter(unit -> Double.isFinite(units.cost(point, unit)));
  }
}
