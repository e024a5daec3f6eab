package org.pcenter.algorithms.setcover.internal;

import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;

/**
 * The set-cover formulation PC-SC (Elloumi, Labbé and Pochet 2004, equations 7 to 12 and 16), with
 * z[k] fixed outside the bounds. It has a constraint for each point and each distance between them,
 * so it suits whole-number distances.
 *
 * <pre>
 * minimise    the sum of (D[k] - D[k-1]) z[k]
 * subject to  1 &lt;= the sum of y[j] &lt;= p
 *             alpha[i] z[k] + the sum of y[j] over the sites j with d[i][j] &lt; D[k]  &gt;=  alpha[i]
 * </pre>
 */
public final class PcSc extends Formulation {
  private static final long MOST_CONSTRAINTS = 2_000_000;

  @Override
  public Set<Feature> features() {
    return SetCovers.MULTIPLE_COVER;
  }

  @Override
  void write(LinearProgram program, SetCovers covers) {
    int last = Math.min(covers.upperRank(), covers.radii.count() - 1);
    for (int k = covers.lowerRank() + 1; k <= last + 1; k++) {
      double below = covers.radii.at(k);
      // Past the upper bound, z is 0.
      int z =
          program.addVariable(
              k > last ? 0 : below - covers.radii.at(k - 1), k > last ? 0 : 1, true);
      for (int point : covers.points) {
        covers.monitor.check();
        int alpha = covers.problem.demand().get(point).alpha();
        program.addSumPlus(
            IntStream.range(0, covers.sites.length)
                .filter(j -> covers.reach(point, covers.sites[j]) < below)
                .toArray(),
            z,
            alpha,
            alpha,
            Double.POSITIVE_INFINITY);
      }
      if (program.constraints().size() > MOST_CONSTRAINTS) {
        throw new CoverSolverException(
            "PC-SC needs more than "
                + Words.count(MOST_CONSTRAINTS, "constraint")
                + " here; round the distances, or choose bsearch-exact.");
      }
    }
  }
}
