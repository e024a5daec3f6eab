package org.pcenter.cover.process;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.process.worker.Request;
import org.pcenter.cover.process.worker.Response;

/**
 * Solves programs with a native library in a child JVM. That keeps a native crash away from unsaved
 * work, makes stopping immediate, and keeps GPL code out of the Eclipse process.
 */
public abstract class ChildSolver implements CoverSolver {
  private final String name;
  private ChildProcess process;

  /** Takes the library's name, for messages. */
  protected ChildSolver(String name) {
    this.name = name;
  }

  /** Returns how to start the child. It is asked only if the solver is available. */
  protected abstract Launch launch();

  /** Returns what the user can do if the library does not load or crashes; it may be empty. */
  protected String advice() {
    return "";
  }

  @Override
  public Solution relax(LinearProgram program, Cancellation cancellation) {
    return ask(request(program, false, SearchLimits.NONE), cancellation);
  }

  @Override
  public Solution solve(LinearProgram program, SearchLimits limits, Cancellation cancellation) {
    return ask(request(program, true, limits), cancellation);
  }

  @Override
  public void close() {
    if (process != null) {
      process.kill();
      process = null;
    }
  }

  private Solution ask(Request request, Cancellation cancellation) {
    cancellation.check();
    if (process == null) {
      whyUnavailable()
          .ifPresent(
              reason -> {
                throw new CoverSolverException(reason);
              });
      process = ChildProcess.start(name, advice(), launch());
    }
    Response response;
    try {
      response = process.exchange(request, cancellation);
    } catch (CancellationException | CoverSolverException e) {
      close();
      throw e;
    }
    Status status =
        switch (response.ending) {
          case OPTIMAL -> Status.OPTIMAL;
          case FEASIBLE -> Status.FEASIBLE;
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNKNOWN -> Status.UNKNOWN;
          case FAILED -> throw new CoverSolverException(name + " failed: " + response.failure);
        };
    return new Solution(status, response.values, response.duals);
  }

  private static Request request(LinearProgram program, boolean integer, SearchLimits limits) {
    List<LinearProgram.Variable> variables = program.variables();
    List<LinearProgram.Constraint> constraints = program.constraints();
    Request request = new Request();
    request.integerSearch = integer;
    request.nodeLimit = limits.nodes();
    request.firstSolution = limits.firstSolution();
    request.costs = variables.stream().mapToDouble(LinearProgram.Variable::cost).toArray();
    request.variableUpper = variables.stream().mapToDouble(LinearProgram.Variable::upper).toArray();
    request.integers =
        IntStream.range(0, variables.size()).filter(j -> variables.get(j).integer()).toArray();
    request.lower = constraints.stream().mapToDouble(LinearProgram.Constraint::lower).toArray();
    request.upper = constraints.stream().mapToDouble(LinearProgram.Constraint::upper).toArray();
    request.sizes = constraints.stream().mapToInt(LinearProgram.Constraint::size).toArray();
    request.terms = new int[Arrays.stream(request.sizes).sum()];
    request.coefficients = new double[request.terms.length];
    int next = 0;
    for (LinearProgram.Constraint constraint : constraints) {
      for (int term = 0; term < constraint.size(); term++) {
        request.terms[next] = constraint.variable(term);
        request.coefficients[next++] = constraint.coefficient(term);
      }
    }
    return request;
  }
}
