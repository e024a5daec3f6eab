package org.pcenter.algorithms.setcover.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.SiteRadii;

/**
 * What the algorithms over sorted distances share: D[0] &lt; D[1] &lt; …, and the problems
 * SC(D[h]).
 */
final class SetCovers {
  /** What they support with single cover. */
  static final Set<Feature> SINGLE_COVER =
      Set.of(Feature.AT_SITES, Feature.WEIGHTS, Feature.FORBIDDEN_SITES, Feature.SITE_LIMITS);

  /** What they support with Elloumi, Labbé and Pochet's section 6. */
  static final Set<Feature> MULTIPLE_COVER =
      Set.of(
          Feature.AT_SITES,
          Feature.WEIGHTS,
          Feature.FORBIDDEN_SITES,
          Feature.SITE_LIMITS,
          Feature.ALPHA,
          Feature.ALPHA_PER_POINT);

  final Problem problem;
  final Openings openings;
  final Incumbent incumbent;
  final SiteRadii radii;
  final Monitor monitor;
  final CoverSolver solver;
  final int[] points;

  /** The sites that can take a facility. */
  final int[] sites;

  private final CoverBuilder builder;

  SetCovers(Problem problem, SolveContext context) {
    this.problem = problem;
    monitor = context.monitor();
    solver = context.coverSolver();
    openings = new Openings(problem);
    incumbent = new Incumbent(openings, monitor);
    radii = new SiteRadii(openings, monitor);
    builder = new CoverBuilder(openings);
    points = IntStream.range(0, problem.demand().size()).toArray();
    sites =
        IntStream.range(0, problem.sites().size())
            .filter(site -> openings.places(site) > 0)
            .toArray();
    incumbent.prove(radii.leastPossible());
  }

  double reach(int point, int site) {
    return problem.demand().get(point).weight() * problem.distanceToSite(point, site);
  }

  /** Returns the rank of the lower bound. */
  int lowerRank() {
    return radii.rankOf(incumbent.lower());
  }

  /** Returns the rank of the upper bound, which is past the last while there is no plan. */
  int upperRank() {
    return radii.rankOf(incumbent.upper());
  }

  RadiusCover coverAt(int rank) {
    monitor.beganIteration(points.length);
    return builder.at(points, radii.at(rank), monitor);
  }

  /** Notes that there is no plan at a rank. */
  void ruleOut(int rank) {
    incumbent.prove(radii.at(rank + 1));
  }

  /** Returns the relaxation of a cover problem, unless that shows it has no cover by p. */
  Optional<DualBound> relax(CoverProblem cover) {
    return Optional.of(cover)
        .filter(CoverProblem::isCoverable)
        .map(coverable -> DualBound.of(coverable, solver, monitor))
        .filter(bound -> !bound.rulesOut(openings.budget()));
  }

  /** Solves the integer problem at a rank, which moves one of the bounds. */
  void decide(int rank, CoverSearch search) {
    RadiusCover cover = coverAt(rank);
    conclude(rank, cover, search.find(cover.problem(), openings.budget(), solver, monitor));
  }

  /** Takes an exact answer at a rank: a cover is a plan, and none rules the rank out. */
  void conclude(int rank, RadiusCover cover, Optional<int[]> answer) {
    answer.ifPresentOrElse(
        columns -> incumbent.offer(Arrays.stream(columns).mapToObj(cover::facility).toList()),
        () -> ruleOut(rank));
  }
}
