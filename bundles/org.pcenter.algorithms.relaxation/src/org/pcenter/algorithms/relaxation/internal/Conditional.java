package org.pcenter.algorithms.relaxation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/**
 * What the two conditional algorithms share (Callaghan, Salhi and Brimberg 2018, section 5.2). The
 * points are ordered by falling distance M[1], M[2], … to their nearest existing facility. With
 * Z[k] the optimum for the first k of them alone, the conditional optimum is the least max(Z[k],
 * M[k+1]), and min(Z[k], M[k]) is a lower bound for every k.
 */
final class Conditional {
  final Incumbent incumbent;

  /** The problem without its existing facilities, and with its points in that order. */
  final Problem unconditional;

  private final double[] ordered;

  Conditional(Problem problem, SolveContext context) {
    Openings openings = new Openings(problem);
    incumbent = new Incumbent(openings, context.monitor());
    Service today = incumbent.offer(List.of());
    int[] order =
        IntStream.range(0, today.size())
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -today.reach(point)))
            .mapToInt(Integer::intValue)
            .toArray();
    ordered = Arrays.stream(order).mapToDouble(today::reach).toArray();
    Problem.Builder builder =
        problem.toBuilder()
            .existing(List.of())
            .demand(Arrays.stream(order).mapToObj(problem.demand()::get).toList());
    if (!problem.isAnywhere()) {
      builder.sites(
          IntStream.range(0, problem.sites().size())
              .mapToObj(
                  j ->
                      new Site(
                          problem.sites().get(j).id(),
                          problem.sites().get(j).location(),
                          Site.Status.CANDIDATE,
                          openings.places(j)))
              .toList());
    }
    if (problem.metric().isEmpty()) {
      builder.table(
          new DistanceTable() {
            @Override
            public double toSite(int point, int site) {
              return problem.distanceToSite(order[point], site);
            }

            @Override
            public double toExisting(int point, int facility) {
              return problem.distanceToExisting(order[point], facility);
            }
          });
    }
    unconditional = builder.build();
  }

  /** Returns M[k], for k from 1; past the last point, 0. */
  double m(int k) {
    return k <= ordered.length ? ordered[k - 1] : 0;
  }
}
