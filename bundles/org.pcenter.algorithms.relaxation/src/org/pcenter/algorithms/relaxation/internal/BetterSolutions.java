package org.pcenter.algorithms.relaxation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.CriticalCircles;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;

/** Minieka's subroutine: a cover of all points by circles that are smaller than the upper bound. */
final class BetterSolutions {
  private final Openings openings;
  private final Problem problem;
  private final SolveContext context;
  private final Incumbent best;
  private final CoverBuilder covers;
  private final int[] points;

  /** Each critical circle, by the points that it covers; those decide the circle. */
  private Map<BitSet, CriticalCircles.Circle> circles;

  BetterSolutions(Openings openings, SolveContext context, Incumbent best) {
    this.openings = openings;
    this.context = context;
    this.best = best;
    problem = openings.problem();
    covers = new CoverBuilder(openings);
    points = IntStream.range(0, problem.demand().size()).toArray();
  }

  /** Offers a better solution if there is one, with each circle used up to this many times. */
  boolean findBetterSolution(int copies) {
    double coverage = Incumbent.justBelow(best.upper());
    Optional<List<Facility>> found = find(coverage, copies);
    found.ifPresent(
        facilities -> {
          best.offer(facilities);
          best.reachedExactly(coverage);
        });
    return found.isPresent();
  }

  boolean hasBetterSolution(int copies) {
    return find(Incumbent.justBelow(best.upper()), copies).isPresent();
  }

  private Optional<List<Facility>> find(double coverage, int copies) {
    context.monitor().beganIteration(points.length);
    if (!problem.isAnywhere()) {
      RadiusCover cover = covers.at(points, coverage, context.monitor());
      return search(cover.problem(), cover::facility);
    }
    List<Map.Entry<BitSet, CriticalCircles.Circle>> smaller =
        circles().entrySet().stream()
            .filter(entry -> entry.getValue().radius() <= coverage)
            .toList();
    int[][] columns = new int[smaller.size()][];
    for (int column = 0; column < columns.length; column++) {
      context.monitor().check();
      columns[column] = smaller.get(column).getKey().stream().toArray();
    }
    CoverProblem cover =
        new CoverProblem(
            problem.demand().stream().mapToInt(DemandPoint::alpha).toArray(),
            columns,
            IntStream.range(0, columns.length).map(column -> copies).toArray());
    return search(cover, column -> Facility.at(smaller.get(column).getValue().centre()));
  }

  private Optional<List<Facility>> search(CoverProblem cover, IntFunction<Facility> facilityOf) {
    return CoverSearch.chosenIn(context)
        .find(cover, openings.budget(), context.coverSolver(), context.monitor())
        .map(columns -> Arrays.stream(columns).mapToObj(facilityOf).toList());
  }

  private Map<BitSet, CriticalCircles.Circle> circles() {
    if (circles == null) {
      circles = new LinkedHashMap<>();
      CriticalCircles all = new CriticalCircles();
      problem
          .demand()
          .forEach(
              point ->
                  all.add(
                      point.location(),
                      best.upper(),
                      circle -> {
                        BitSet covered = new BitSet();
                        Arrays.stream(points)
                            .filter(i -> circle.covers(problem.demand().get(i).location()))
                            .forEach(covered::set);
                        circles.putIfAbsent(covered, circle);
                      },
                      context.monitor()));
    }
    return circles;
  }
}
