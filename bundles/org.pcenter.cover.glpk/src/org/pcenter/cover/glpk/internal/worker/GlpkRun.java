package org.pcenter.cover.glpk.internal.worker;

import java.util.function.IntToDoubleFunction;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkCallback;
import org.gnu.glpk.GlpkCallbackListener;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_iocp;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;
import org.gnu.glpk.glp_tree;
import org.pcenter.cover.process.worker.Request;
import org.pcenter.cover.process.worker.Response;
import org.pcenter.cover.process.worker.Response.Ending;

/** One request, solved by GLPK. Its arrays and indexes start at 1. */
final class GlpkRun implements GlpkCallbackListener {
  private final Request request;
  private final glp_prob problem;
  private long nodes;

  private GlpkRun(Request request) {
    this.request = request;
    GLPK.glp_term_out(GLPK.GLP_OFF);
    problem = GLPK.glp_create_prob();
  }

  static Response answer(Request request) {
    try {
      GlpkRun run = new GlpkRun(request);
      run.loadVariables();
      run.loadConstraints();
      Response response = run.relax();
      if (request.integerSearch && response.ending == Ending.OPTIMAL) {
        response = run.search();
      }
      GLPK.glp_delete_prob(run.problem);
      return response;
    } catch (GlpkException e) {
      // GLPK has freed every handle already.
      return Response.failed(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void callback(glp_tree tree) {
    boolean spent = GLPK.glp_ios_reason(tree) == GLPK.GLP_ISELECT && ++nodes > request.nodeLimit;
    if (spent || (request.firstSolution && GLPK.glp_mip_status(problem) == GLPK.GLP_FEAS)) {
      GLPK.glp_ios_terminate(tree);
    }
  }

  private void loadVariables() {
    if (request.costs.length > 0) {
      GLPK.glp_add_cols(problem, request.costs.length);
    }
    for (int j = 0; j < request.costs.length; j++) {
      double upper = request.variableUpper[j];
      GLPK.glp_set_col_bnds(problem, j + 1, boundType(0, upper), 0, finite(upper));
      GLPK.glp_set_obj_coef(problem, j + 1, request.costs[j]);
    }
    for (int j : request.integers) {
      GLPK.glp_set_col_kind(problem, j + 1, GLPK.GLP_IV);
    }
  }

  private void loadConstraints() {
    if (request.sizes.length > 0) {
      GLPK.glp_add_rows(problem, request.sizes.length);
    }
    SWIGTYPE_p_int terms = GLPK.new_intArray(request.costs.length + 1);
    SWIGTYPE_p_double coefficients = GLPK.new_doubleArray(request.costs.length + 1);
    int next = 0;
    for (int i = 0; i < request.sizes.length; i++) {
      double lower = request.lower[i];
      double upper = request.upper[i];
      GLPK.glp_set_row_bnds(problem, i + 1, boundType(lower, upper), finite(lower), finite(upper));
      for (int k = 1; k <= request.sizes[i]; k++, next++) {
        GLPK.intArray_setitem(terms, k, request.terms[next] + 1);
        GLPK.doubleArray_setitem(coefficients, k, request.coefficients[next]);
      }
      GLPK.glp_set_mat_row(problem, i + 1, request.sizes[i], terms, coefficients);
    }
    GLPK.delete_intArray(terms);
    GLPK.delete_doubleArray(coefficients);
  }

  private Response relax() {
    glp_smcp options = new glp_smcp();
    GLPK.glp_init_smcp(options);
    options.setMsg_lev(GLPK.GLP_MSG_OFF);
    options.setMeth(GLPK.GLP_DUALP);
    int code = GLPK.glp_simplex(problem, options);
    if (code != 0) {
      // Now and then the dual method ends in a basis that it cannot use. The primal starts afresh.
      GLPK.glp_std_basis(problem);
      options.setMeth(GLPK.GLP_PRIMAL);
      code = GLPK.glp_simplex(problem, options);
    }
    int status = GLPK.glp_get_status(problem);
    if (code == 0 && status == GLPK.GLP_NOFEAS) {
      return new Response(Ending.INFEASIBLE);
    }
    if (code != 0 || status != GLPK.GLP_OPT) {
      return Response.failed("the simplex method ended with code " + code + ", status " + status);
    }
    Response response = new Response(Ending.OPTIMAL);
    response.values = fetch(request.costs.length, j -> GLPK.glp_get_col_prim(problem, j));
    response.duals = fetch(request.sizes.length, i -> GLPK.glp_get_row_dual(problem, i));
    return response;
  }

  private Response search() {
    glp_iocp options = new glp_iocp();
    GLPK.glp_init_iocp(options);
    options.setMsg_lev(GLPK.GLP_MSG_OFF);
    options.setBr_tech(GLPK.GLP_BR_PCH);
    int code;
    GlpkCallback.addListener(this);
    try {
      code = GLPK.glp_intopt(problem, options);
    } finally {
      GlpkCallback.removeListener(this);
    }
    if (code != 0 && code != GLPK.GLP_ESTOP) {
      return Response.failed("the integer search ended with code " + code);
    }
    int status = GLPK.glp_mip_status(problem);
    if (status != GLPK.GLP_OPT && status != GLPK.GLP_FEAS) {
      return new Response(
          code == 0 && status == GLPK.GLP_NOFEAS ? Ending.INFEASIBLE : Ending.UNKNOWN);
    }
    Response response = new Response(status == GLPK.GLP_OPT ? Ending.OPTIMAL : Ending.FEASIBLE);
    response.values = fetch(request.costs.length, j -> GLPK.glp_mip_col_val(problem, j));
    return response;
  }

  private static double[] fetch(int count, IntToDoubleFunction source) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = source.applyAsDouble(k + 1);
    }
    return values;
  }

  private static int boundType(double lower, double upper) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? GLPK.GLP_FR : GLPK.GLP_UP;
    }
    if (Double.isInfinite(upper)) {
      return GLPK.GLP_LO;
    }
    return lower == upper ? GLPK.GLP_FX : GLPK.GLP_DB;
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? bound : 0;
  }
}
