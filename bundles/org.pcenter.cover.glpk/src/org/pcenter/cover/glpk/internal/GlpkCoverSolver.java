package org.pcenter.cover.glpk.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.glpk.internal.worker.Request;
import org.pcenter.cover.glpk.internal.worker.Response;

/**
 * Solves programs with GLPK in a child JVM. That keeps GPL code out of the Eclipse process, keeps a
 * native crash away from unsaved work, and makes stopping immediate.
 */
public final class GlpkCoverSolver implements CoverSolver {
  private final GlpkInstallation installation = GlpkInstallation.fromSettings();
  private GlpkProcess process;

  @Override
  public Optional<String> whyUnavailable() {
    return installation.whyUnusable();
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
      process = GlpkProcess.start(installation);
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
          case FAILED -> throw new CoverSolverException("GLPK failed: " + response.failure);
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
