package org.pcenter.planning;

import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.planning.internal.Diagnosis;

/**
 * Solves problems with plug-ins and checks what they return. It keeps a cover solver between
 * solves, so it serves one thread and must be closed.
 */
public final class Planner implements AutoCloseable {
  /** The leeway within which a radius counts as meeting a target. */
  public static final double TARGET_ROUNDING = 1 + PlanChecker.ROUNDING;

  /** As a problem's largest radius, it stands for the least that is possible. */
  public static final double BEST_RADIUS = Double.MAX_VALUE;

  private final Plugins plugins;
  private final Settings settings;
  private final AlgorithmInfo info;
  private final Plugin<CoverSolver> solverPlugin;
  private final Algorithm algorithm;
  private CoverSolver solver;

  /**
   * Loads the plug-ins that the settings name.
   *
   * @throws InputException if one is missing, or an option is not valid
   */
  public Planner(Plugins plugins, Settings settings) {

    this.plugins = plugins;
    this.settings = settings;
    info = AlgorithmInfo.of(plugins.algorithm(settings.algorithm()));
    algorithm = info.plugin().create();
    info.checkOptions(settings.options());
    solverPlugin = plugins.coverSolver(settings.coverSolver());
    solver = solverPlugin.create();
    // The default algorithm seldom asks a cover solver, so it may begin without one.
    boolean optional =
        settings.coverSolver().isEmpty() && settings.algorithm().equals(Plugins.DEFAULT_ALGORITHM);
    solver
        .whyUnavailable()
        .filter(reason -> !optional)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
  }

  public Settings settings() {
    return settings;
  }

  /** Solves a problem and then lowers the mean distance. */
  public SolveResult solve(Problem problem, Progress progress) {
    return solve(problem, HeadStart.NONE, true, progress);
  }

  /**
   * Solves a problem. A fault of a plug-in ends in a result that says so, with the best plan.
   * Unless the head start has a target, the plan has the fewest moves of those that are as good.
   *
   * @param problem if its largest radius is {@link #BEST_RADIUS}, the result's problem has the
   *     distance that this stands for
   * @param polish whether to lower the mean distance once the radius is settled
   * @throws InputException if the algorithm does not support the problem
   */
  public SolveResult solve(Problem problem, HeadStart start, boolean polish, Progress progress) {
    if (!problem.fixed().isEmpty()) {
      return new FixedReduction(problem).solve(this, start, polish, progress);
    }
    info.refusal(problem)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Request request = new Request(settings, System.nanoTime(), start.target().isEmpty(), polish);
    return problem.maxRadius() == BEST_RADIUS
        ? BestRadius.solve(this, request, problem, start, progress)
        : solve(request, problem, start, progress);
  }

  /** Returns the highest cost that counts as no worse than this one, well within the tolerance. */
  public static double asGoodAs(Problem problem, double cost) {
    return cost + problem.objective().tolerance(cost, problem.totalPopulation()) / 4;
  }

  /**
   * How one problem is to be solved.
   *
   * @param began when the clock for the time limit started, which several solves may share
   */
  record Request(Settings settings, long began, boolean fewestMoves, boolean polish) {}

  SolveResult solve(Request request, Problem problem, HeadStart start, Progress progress) {
    if (problem.unitScale() != 1) {
      UnitConversion units = new UnitConversion(problem);
      return units.scaled(
          solve(request, problem.unscaled(), units.unscaled(start), units.unscaled(progress)));
    }
    Supervisor supervisor =
        new Supervisor(problem, request.settings, request.began, start, progress);
    Optional<String> obstacle = Diagnosis.findObstacle(problem);
    if (obstacle.isPresent()) {
      supervisor.conclude(Outcome.infeasible(obstacle.get()));
    } else if (!supervisor.run(algorithm(request.settings.algorithm()), solver, plugins)) {
      // The algorithm's thread may still be using the solver.
      solver.close();
      solver = solverPlugin.create();
    }
    if (request.fewestMoves && problem.closures().moves() > 0) {
      Request plain = new Request(request.settings, request.began, false, false);
      new FewestMoves(
              problem,
              supervisor,
              (fewer, known) -> solve(plain, fewer, known, Progress.silent(progress)))
          .run();
    }
    if (request.polish) {
      supervisor.polish();
    }
    return supervisor.result(solverPlugin.id());
  }

  private Algorithm algorithm(String id) {
    return id.equals(settings.algorithm()) ? algorithm : plugins.algorithm(id).create();
  }

  @Override
  public void close() {
    solver.close();
  }
}
