package org.example.farthestfirst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.EnclosingCircle;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/**
 * An example plug-in. It opens each facility at the worst-served point, and then moves each to the
 * centre of the points that it serves. It is a heuristic and proves no bound.
 */
public final class FarthestFirst implements Algorithm {
  private static final Parameter ROUNDS =
      Parameter.integer(
          "rounds", "How often to move the facilities to their centres.", 10, 0, 1000);

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.AT_SITES,
        Feature.ANYWHERE_IN_PLANE,
        Feature.ANYWHERE_ON_SPHERE,
        Feature.ALPHA,
        Feature.ALPHA_PER_POINT,
        Feature.WEIGHTS,
        Feature.EXISTING_FACILITIES,
        Feature.REQUIRED_SITES,
        Feature.FORBIDDEN_SITES,
        Feature.SITE_LIMITS);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ROUNDS);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Openings openings = new Openings(problem);
    Incumbent best = new Incumbent(openings, context.monitor());
    Service service = best.measure(List.of());
    for (int k = 0; k < openings.budget(); k++) {
      context.monitor().check();
      centre(openings, new int[] {service.worst()}, service.chosen(), -1).ifPresent(service::add);
    }
    best.offer(service);
    for (int round = Integer.parseInt(context.option(ROUNDS)); round > 0; round--) {
      List<Facility> moved = new ArrayList<>(service.chosen());
      int[][] clusters = service.clusters();
      for (int k = 0; k < clusters.length; k++) {
        context.monitor().check();
        if (clusters[k].length > 0) {
          moved.set(k, centre(openings, clusters[k], moved, k).orElse(moved.get(k)));
        }
      }
      service = best.offer(moved);
    }
    return best.outcome();
  }

  /** Returns the best place for some points that the rules admit beside the other facilities. */
  private static Optional<Facility> centre(
      Openings openings, int[] points, List<Facility> others, int replaced) {
    Problem problem = openings.problem();
    if (problem.isAnywhere()) {
      return Optional.of(
          Facility.at(
              EnclosingCircle.centre(problem, points, problem.demand().get(points[0]).location())));
    }
    return IntStream.range(0, problem.sites().size())
        .mapToObj(site -> Facility.atSite(problem, site))
        .filter(facility -> openings.admits(facility, others, replaced))
        .min(
            Comparator.comparingDouble(
                facility ->
                    Arrays.stream(points)
                        .mapToDouble(
                            point ->
                                problem.demand().get(point).weight()
                                    * problem.distance(point, facility))
                        .max()
                        .orElseThrow()));
  }
}
