package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.Solution;

/** The start of an integer program: a variable for each unit that is not closed, and the rules. */
final class UnitProgram {
  static final double NO_LOWER = Double.NEGATIVE_INFINITY;
  static final String NO_PLAN = "The cover solver's answer is no plan once it is rounded.";

  final LinearProgram program = new LinearProgram();

  /** The units that are not closed. */
  final int[] live;

  private final int[] variables;

  UnitProgram(Rules rules, byte[] state, Cancellation cancellation) {
    live = Rules.notClosed(state);
    variables = new int[state.length];
    Arrays.fill(variables, -1);
    for (int unit : live) {
      variables[unit] = program.addVariable(0, 1, true);
      if (state[unit] == Rules.OPEN) {
        program.addSum(new int[] {variables[unit]}, 1, 1);
      }
      if (rules.units.isCopy(unit) && variables[unit - 1] >= 0) {
        add(new Row(new int[] {unit, unit - 1}, new int[] {1, -1}, 0));
      }
    }
    add(Row.atMost(live, rules.budget));
    rules.rows.forEach(this::add);
    if (rules.hasSeparation()) {
      Cliques.covering(rules, live, cancellation).forEach(this::add);
    }
  }

  /** Returns whether a solver found a solution, or else proved that there is none. */
  static boolean isSolved(Solution solution) {
    if (solution.status() != Status.OPTIMAL && solution.status() != Status.INFEASIBLE) {
      throw new CoverSolverException("The cover solver ended without an answer.");
    }
    return solution.status() == Status.OPTIMAL;
  }

  int variable(int unit) {
    return variables[unit];
  }

  void add(Row row) {
    int[] terms =
        IntStream.range(0, row.units.length).filter(k -> variables[row.units[k]] >= 0).toArray();
    program.addConstraint(
        Arrays.stream(terms).map(k -> variables[row.units[k]]).toArray(),
        Arrays.stream(terms).mapToDouble(k -> row.coefficients[k]).toArray(),
        NO_LOWER,
        row.limit);
  }

  /** Returns the units that a solution opens, in rising order. */
  int[] open(Solution solution) {
    return Arrays.stream(live).filter(unit -> solution.value(variables[unit]) > 0.5).toArray();
  }
}
