package org.pcenter.planning;

import java.util.Optional;
import org.pcenter.core.InputException;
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
  public static final double TARGET_ROUNDING = 1 + 1e-9;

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
    solver
        .whyUnavailable()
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
   *
   * @param polish whether to lower the mean distance once the radius is settled
   * @throws InputException if the algorithm does not support the problem
   */
  public SolveResult solve(Problem problem, HeadStart start, boolean polish, Progress progress) {
    if (problem.unitScale() != 1) {
      UnitConversion units = new UnitConversion(problem);
      return units.scaled(
          solve(problem.unscaled(), units.unscaled(start), polish, units.unscaled(progress)));
    }
    info.refusal(problem)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Supervisor supervisor = new Supervisor(problem, settings, start, progress);
    Optional<String> obstacle = Diagnosis.findObstacle(problem);
    if (obstacle.isPresent()) {
      supervisor.conclude(Outcome.infeasible(obstacle.get()));
    } else if (!supervisor.run(algorithm, solver, plugins)) {
      // The algorithm's thread may still be using the solver.
      solver.close();
      solver = solverPlugin.create();
    }
    if (polish) {
      supervisor.polish();
    }
    return supervisor.result(solverPlugin.id());
  }

  @Override
  public void close() {
    solver.close();
  }
}
