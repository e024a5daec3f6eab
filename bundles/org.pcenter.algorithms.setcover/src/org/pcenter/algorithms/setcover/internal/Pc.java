package org.pcenter.algorithms.setcover.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.solver.LinearProgram;

/**
 * The classical formulation PC (Elloumi, Labbé and Pochet 2004, equations 1 to 6), without the
 * pairs beyond the upper bound. It has a variable for each pair of point and site.
 *
 * <pre>
 * minimise    z
 * subject to  the sum of y[j] &lt;= p
 *             the sum over j of x[i][j] = 1;  x[i][j] &lt;= y[j]
 *             the sum over j of max(LB, d[i][j]) x[i][j] &lt;= z
 * </pre>
 */
public final class Pc extends Formulation {
  @Override
  public Set<Feature> features() {
    return SetCovers.SINGLE_COVER;
  }

  @Override
  void write(LinearProgram program, SetCovers covers) {
    int z = program.addVariable(1, Double.POSITIVE_INFINITY, false);
    double upper = Math.min(Double.MAX_VALUE, covers.incumbent.upper());
    for (int point : covers.points) {
      covers.monitor.check();
      int[] near =
          IntStream.range(0, covers.sites.length)
              .filter(j -> covers.reach(point, covers.sites[j]) <= upper)
              .toArray();
      int[] x = Arrays.stream(near).map(j -> program.addVariable(0, 1, true)).toArray();
      program.addSum(x, 1, 1);
      for (int k = 0; k < x.length; k++) {
        program.addSumPlus(new int[] {x[k]}, near[k], -1, Double.NEGATIVE_INFINITY, 0);
      }
      DoubleStream distances =
          Arrays.stream(near)
              .mapToDouble(
                  j -> Math.max(covers.incumbent.lower(), covers.reach(point, covers.sites[j])));
      program.addConstraint(
          IntStream.concat(Arrays.stream(x), IntStream.of(z)).toArray(),
          DoubleStream.concat(distances, DoubleStream.of(-1)).toArray(),
          Double.NEGATIVE_INFINITY,
          0);
    }
  }
}
