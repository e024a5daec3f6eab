package org.pcenter.algorithms.relaxation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.CriticalCircles;
import org.pcenter.cover.EnclosingCircle;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Service;

/**
 * What the relaxation algorithms share: a subset of the demand points, and the papers' subroutines
 * on it. Of the subset's critical circles up to a radius, only those that no other one contains
 * reach the cover solver.
 */
final class Relaxation {
  /** How many points an uninformative step adds. */
  static final Parameter K =
      Parameter.integer(
          "k", "How many uncovered points to add to the subset at a time.", 4, 1, 1000);

  static final Parameter INITIAL_SIZE =
      Parameter.integer(
          "initial-size",
          "How many random points the first subset has; the seed picks them.",
          3,
          1,
          1_000_000);

  /** What Chen and Chen's algorithms support. */
  static final Set<Feature> FEATURES =
      Set.of(
          Feature.AT_SITES,
          Feature.ANYWHERE_IN_PLANE,
          Feature.ALPHA,
          Feature.ALPHA_PER_POINT,
          Feature.FORBIDDEN_SITES,
          Feature.SITE_LIMITS);

  final Incumbent incumbent;
  private final Problem problem;
  private final SolveContext context;
  private final Openings openings;
  private final CoverBuilder covers;
  private final Set<Integer> subset = new LinkedHashSet<>();
  private final CriticalCircles circles = new CriticalCircles();
  private final TreeSet<Double> radii = new TreeSet<>();
  private int pointsWithCircles;

  /**
   * A solution for the subset.
   *
   * @param value its radius on the subset
   * @param service how it serves all points
   */
  record Feasible(double value, Service service) {}

  Relaxation(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    openings = new Openings(problem);
    covers = new CoverBuilder(openings);
    incumbent = new Incumbent(openings, context.monitor());
  }

  void chooseRandomSubset() {
    int size = Math.min(problem.demand().size(), Integer.parseInt(context.option(INITIAL_SIZE)));
    new Random(context.seed())
        .ints(0, problem.demand().size())
        .distinct()
        .limit(size)
        .forEach(subset::add);
  }

  void add(List<Integer> points) {
    subset.addAll(points);
  }

  /**
   * Returns a solution for the subset within a radius; if there is none, raises the lower bound.
   */
  Optional<Feasible> findFeasibleSolution(double radius) {
    context.monitor().beganIteration(subset.size());
    int[] points = subset.stream().mapToInt(Integer::intValue).toArray();
    RadiusCover cover = covers.at(points, radius, context.monitor());
    Optional<int[]> columns =
        CoverSearch.chosenIn(context)
            .find(cover.problem(), openings.budget(), context.coverSolver(), context.monitor());
    if (columns.isEmpty()) {
      incumbent.prove(cover.boundIfUncoverable());
      return Optional.empty();
    }
    Service service =
        incumbent.offer(
            Arrays.stream(columns.get()).mapToObj(column -> centre(cover, column)).toList());
    Feasible feasible =
        new Feasible(Arrays.stream(points).mapToDouble(service::reach).max().orElse(0), service);
    if (uncovered(feasible, radius).isEmpty()) {
      incumbent.reachedExactly(radius);
    }
    return Optional.of(feasible);
  }

  /** Returns the points outside the subset that are beyond a radius, the farthest first. */
  List<Integer> uncovered(Feasible feasible, double radius) {
    Service service = feasible.service();
    return IntStream.range(0, service.size())
        .filter(point -> service.reach(point) > radius && !subset.contains(point))
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -service.reach(point)))
        .toList();
  }

  /** Adds the farthest of the points beyond a radius, and returns whether there was any. */
  boolean addDemandPoints(Feasible feasible, double radius, int k) {
    return subset.addAll(uncovered(feasible, radius).stream().limit(k).toList());
  }

  /** Returns the least value above an infeasible radius that the subset's optimum can take. */
  double getNextBound(double infeasible) {
    // At sites, the failed sub-problem has raised the bound to the next distance already.
    incumbent.prove(problem.isAnywhere() ? radiusAbove(infeasible) : infeasible);
    return incumbent.lower();
  }

  /** Returns the subset's next critical radius; infinite if there is none. */
  double radiusAbove(double radius) {
    return Math.min(
        incumbent.upper(),
        Objects.requireNonNullElse(
            criticalRadii().ceiling(CriticalCircles.above(radius)), Double.POSITIVE_INFINITY));
  }

  /** Returns the subset's last critical radius that is clearly below this one. */
  double radiusBelow(double radius) {
    return Objects.requireNonNullElse(criticalRadii().floor(Incumbent.justBelow(radius)), 0.0);
  }

  /** Returns the number of distinct critical radii, which is at most that of the circles. */
  int circleCount() {
    return criticalRadii().size() + subset.size() - 1;
  }

  /** Circles above the best plan's radius can play no part, and are left out. */
  private NavigableSet<Double> criticalRadii() {
    for (int point : subset.stream().skip(pointsWithCircles).toList()) {
      circles.add(
          problem.demand().get(point).location(),
          incumbent.upper(),
          circle -> radii.add(circle.radius()),
          context.monitor());
      pointsWithCircles++;
    }
    return radii;
  }

  /** A column's critical circle is the smallest one around its rows. */
  private Facility centre(RadiusCover cover, int column) {
    if (!problem.isAnywhere()) {
      return cover.facility(column);
    }
    int[] points = Arrays.stream(cover.problem().rowsOf(column)).map(cover::point).toArray();
    return Facility.at(
        EnclosingCircle.centre(problem, points, problem.demand().get(points[0]).location()));
  }
}
