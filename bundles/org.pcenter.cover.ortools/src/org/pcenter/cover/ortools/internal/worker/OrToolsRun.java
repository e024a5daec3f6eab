package org.pcenter.cover.ortools.internal.worker;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.pcenter.cover.process.worker.Request;
import org.pcenter.cover.process.worker.Response;
import org.pcenter.cover.process.worker.Response.Ending;

/** One request, solved by GLOP if it is linear and by SCIP if some variables must be whole. */
final class OrToolsRun {
  private final Request request;
  private final boolean integer;
  private final MPSolver solver;
  private final MPVariable[] variables;
  private final MPConstraint[] constraints;

  private OrToolsRun(Request request) {
    this.request = request;
    integer = request.integerSearch;
    solver = MPSolver.createSolver(integer ? "SCIP" : "GLOP");
    variables = new MPVariable[request.costs.length];
    constraints = new MPConstraint[request.sizes.length];
  }

  static Response answer(Request request) {
    OrToolsRun run = new OrToolsRun(request);
    try {
      run.load();
      return run.solve();
    } finally {
      run.solver.delete();
    }
  }

  private void load() {
    Arrays.setAll(variables, j -> solver.makeNumVar(0, request.variableUpper[j], ""));
    Arrays.stream(request.integers).forEach(j -> variables[j].setInteger(integer));
    for (int j = 0; j < variables.length; j++) {
      solver.objective().setCoefficient(variables[j], request.costs[j]);
    }
    int next = 0;
    for (int i = 0; i < constraints.length; i++) {
      constraints[i] = solver.makeConstraint(request.lower[i], request.upper[i]);
      for (int k = 0; k < request.sizes[i]; k++, next++) {
        constraints[i].setCoefficient(variables[request.terms[next]], request.coefficients[next]);
      }
    }
  }

  private Response solve() {
    if (!solver.setSolverSpecificParametersAsString(
        integer ? scipOptions() : "use_dual_simplex: true")) {
      return Response.failed("it refused its options");
    }
    MPSolverParameters parameters = new MPSolverParameters();
    if (integer) {
      // By default it calls a solution optimal that is within 0.01% of the bound.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    }
    MPSolver.ResultStatus status = solver.solve(parameters);
    return switch (status) {
      case OPTIMAL -> solution(Ending.OPTIMAL);
      case FEASIBLE -> solution(Ending.FEASIBLE);
      case INFEASIBLE -> new Response(Ending.INFEASIBLE);
      case NOT_SOLVED -> new Response(Ending.UNKNOWN);
      default -> Response.failed("it ended as " + status);
    };
  }

  private String scipOptions() {
    return String.join(
        "\n",
        "limits/totalnodes = " + Math.max(1, request.nodeLimit),
        "limits/solutions = " + (request.firstSolution ? 1 : -1),
        "misc/catchctrlc = FALSE");
  }

  private Response solution(Ending ending) {
    Response response = new Response(ending);
    response.values = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
    if (!integer) {
      response.duals = Arrays.stream(constraints).mapToDouble(MPConstraint::dualValue).toArray();
    }
    return response;
  }
}
