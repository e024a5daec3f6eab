package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Plan;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CapacityLimits;

/** The integer program in the description of {@link Median}, with a variable for each pair. */
final class AssignmentModel {
  /** A known total is scaled to this, so that a solver's tolerances are a tiny share of it. */
  private static final double SCALED_TOTAL = 1e6;

  /** The program is written again if its answer is this many times below the total it expected. */
  private static final double RESCALE_AT = 100;

  private final Units units;
  private final UnitProgram choice;
  private final CapacityLimits limits;
  private final int[][] unitsOfPoint;
  private final int[][] variablesOfPoint;

  /** The total for which the costs were scaled. */
  private final double expected;

  /** Whether a point may use a unit. */
  interface Pairs {
    boolean allows(int point, int unit, double cost);
  }

  private AssignmentModel(
      Rules rules, byte[] state, Pairs pairs, Bounds bounds, Cancellation cancellation) {
    units = rules.units;
    choice = new UnitProgram(rules, state, cancellation);
    limits = new CapacityLimits(choice.program, units.problem);
    unitsOfPoint = new int[units.points][];
    variablesOfPoint = new int[units.points][];
    double[][] costs = new double[units.points][];
    double dearest = 0;
    for (int i = 0; i < units.points; i++) {
      cancellation.check();
      int point = i;
      unitsOfPoint[i] =
          Arrays.stream(choice.live)
              .filter(
                  unit -> {
                    double cost = units.cost(point, unit);
                    return Double.isFinite(cost)
                        && cost <= bounds.upper()
                        && pairs.allows(point, unit, cost);
                  })
              .toArray();
      costs[i] = Arrays.stream(unitsOfPoint[i]).mapToDouble(u -> units.cost(point, u)).toArray();
      dearest += units.alpha[i] * Arrays.stream(costs[i]).max().orElse(0);
    }
    expected = Math.min(dearest, bounds.upper());
    // A power of two keeps whole costs whole, which solvers make use of.
    double factor = expected == 0 ? 1 : Math.scalb(1.0, Math.getExponent(SCALED_TOTAL / expected));
    for (int i = 0; i < units.points; i++) {
      cancellation.check();
      addPoint(i, Arrays.stream(costs[i]).map(cost -> cost * factor).toArray());
    }
    // Solvers stop within a share of their objective, which is therefore only the gap.
    int offset = choice.program.addVariable(-Math.floor(bounds.lower() * factor), 1, true);
    choice.program.addSum(new int[] {offset}, 1, 1);
    addCapacities(cancellation);
  }

  /** Offers the best plan that keeps to a state and to some pairs, if it could be a better one. */
  static void solve(Rules rules, byte[] state, Pairs pairs, Bounds bounds, SolveContext context) {
    Monitor monitor = context.monitor();
    AssignmentModel model;
    do {
      model = new AssignmentModel(rules, state, pairs, bounds, monitor);
      Solution solution;
      do {
        monitor.beganIteration(rules.units.points);
        solution = context.coverSolver().solve(model.choice.program, SearchLimits.NONE, monitor);
      } while (UnitProgram.isSolved(solution) && model.limits.cutOffOverloads(solution));
      if (!UnitProgram.isSolved(solution)) {
        break;
      }
      bounds.accept(model.plan(solution));
    } while (bounds.upper() > 0 && bounds.upper() * RESCALE_AT < model.expected);
  }

  private void addPoint(int i, double[] costs) {
    LinearProgram program = choice.program;
    int[] variables = new int[costs.length];
    for (int k = 0; k < costs.length; k++) {
      variables[k] = program.addVariable(costs[k], 1, units.problem.hasCapacities());
      int open = choice.variable(unitsOfPoint[i][k]);
      program.addSumPlus(new int[] {variables[k]}, open, -1, UnitProgram.NO_LOWER, 0);
    }
    program.addSum(variables, units.alpha[i], units.alpha[i]);
    variablesOfPoint[i] = variables;
  }

  private void addCapacities(Cancellation cancellation) {
    for (int unit : choice.live) {
      if (Double.isFinite(units.capacity(unit))) {
        cancellation.check();
        IntUnaryOperator position = i -> Arrays.binarySearch(unitsOfPoint[i], unit);
        int[] points =
            IntStream.range(0, units.points).filter(i -> position.applyAsInt(i) >= 0).toArray();
        limits.add(
            choice.variable(unit),
            units.capacity(unit),
            points,
            Arrays.stream(points).map(i -> variablesOfPoint[i][position.applyAsInt(i)]).toArray());
      }
    }
  }

  private Plan plan(Solution solution) {
    int[] open = choice.open(solution);
    if (!units.problem.hasCapacities()) {
      return units.plan(open);
    }
    IntStream.Builder assignments = IntStream.builder();
    for (int i = 0; i < units.points; i++) {
      for (int k = 0; k < unitsOfPoint[i].length; k++) {
        if (solution.value(variablesOfPoint[i][k]) > 0.5) {
          assignments.add(Arrays.binarySearch(open, unitsOfPoint[i][k]));
        }
      }
    }
    return units.plan(open, assignments.build().toArray());
  }
}
