package org.pcenter.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Problems that follow from another. */
final class Variations {
  private Variations() {}

  /** Starts a problem whose standards, delays and largest radius are divided by a factor. */
  static Problem.Builder dividedBy(Problem problem, double factor) {
    return problem.toBuilder()
        .demand(
            problem.demand().stream()
                .map(
                    it ->
                        new DemandPoint(
                            it.id(),
                            it.location(),
                            it.alpha(),
                            it.weight(),
                            it.load(),
                            it.population(),
                            it.standard() / factor))
                .toList())
        .existing(problem.existing().stream().map(it -> it.withDelay(it.delay() / factor)).toList())
        .replaceSites(
            problem.sites().stream().map(it -> it.withDelay(it.delay() / factor)).toList())
        .maxRadius(problem.maxRadius() / factor)
        .backupStandard(problem.backupStandard() / factor)
        .delayAnywhere(problem.delayAnywhere() / factor);
  }

  /** See {@link Problem#without}; the table is the problem's, or null. */
  static Problem without(Problem problem, DistanceTable table, Collection<Integer> closed) {
    int[] open =
        IntStream.range(0, problem.existing().size()).filter(k -> !closed.contains(k)).toArray();
    int gone = problem.existing().size() - open.length;
    int moved = Math.max(0, Math.min(problem.closures().moves(), gone - problem.closures().cuts()));
    Problem.Builder builder =
        problem.toBuilder()
            .existing(Arrays.stream(open).mapToObj(problem.existing()::get).toList())
            .p((int) Math.min(Integer.MAX_VALUE, (long) problem.p() + moved))
            .closures(Closures.NONE);
    if (table != null) {
      builder.table(
          new DistanceTable() {
            @Override
            public double toSite(int point, int site) {
              return table.toSite(point, site);
            }

            @Override
            public double toExisting(int point, int facility) {
              return table.toExisting(point, open[facility]);
            }
          });
    }
    return builder.build();
  }
}
