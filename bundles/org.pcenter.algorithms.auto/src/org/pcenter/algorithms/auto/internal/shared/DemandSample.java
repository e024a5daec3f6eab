package org.pcenter.algorithms.auto.internal.shared;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/**
 * The demand points on which plans are tried: all of them or, in a large problem, a few thousand.
 * Only a plan that looks like the best so far is measured on all points, and those that prove the
 * sample wrong join it.
 */
final class DemandSample {
  private static final int LEAST_SIZE = 2000;
  private static final int POINTS_A_FACILITY = 50;
  private static final int ADDED_A_FACILITY = 40;

  /** A sample must be this many times smaller than the whole to be worth its extra rounds. */
  private static final int LEAST_SAVING = 4;

  private final Openings openings;
  private final Incumbent best;
  private final Cancellation cancellation;
  private final BitSet members = new BitSet();

  /** The members with the existing and required facilities; null if all points are members. */
  private Service base;

  DemandSample(Openings openings, Incumbent best, SolveContext context) {
    this.openings = openings;
    this.best = best;
    cancellation = context.monitor();
    int count = openings.problem().demand().size();
    long size = Math.max(LEAST_SIZE, (long) POINTS_A_FACILITY * openings.budget());
    if (count > LEAST_SAVING * size) {
      new SplittableRandom(context.seed()).ints(size, 0, count).forEach(members::set);
      rebuild();
    }
  }

  /** Returns whether the problem is so large that some points are left out. */
  boolean isPartial() {
    return base != null;
  }

  int[] points() {
    return isPartial()
        ? members.stream().toArray()
        : IntStream.range(0, openings.problem().demand().size()).toArray();
  }

  Service measure(List<Facility> chosen) {
    return isPartial() ? base.with(chosen, cancellation) : best.measure(chosen);
  }

  /** Keeps facilities that were measured on the sample, if they are the best on all points. */
  void offer(Service service) {
    if (!isPartial() || service.radius() < best.upper()) {
      offerOnAll(service);
    }
  }

  /** Measures facilities on all points, keeps them if they are the best, and learns from it. */
  Service offerOnAll(Service service) {
    if (!isPartial()) {
      return best.offer(service);
    }
    Service all = best.offer(service.chosen());
    admitBeyond(all, service.radius());
    return all;
  }

  private void admitBeyond(Service all, double radius) {
    IntStream.range(0, all.size())
        .filter(point -> all.reach(point) > radius)
        .boxed()
        .collect(Collectors.groupingBy(all::lastFacility))
        .values()
        .forEach(
            cluster ->
                cluster.stream()
                    .sorted(Comparator.comparingDouble(point -> -all.reach(point)))
                    .limit(ADDED_A_FACILITY)
                    .forEach(members::set));
    rebuild();
  }

  private void rebuild() {
    base = new Service(openings, members.stream().toArray(), cancellation);
  }
}
