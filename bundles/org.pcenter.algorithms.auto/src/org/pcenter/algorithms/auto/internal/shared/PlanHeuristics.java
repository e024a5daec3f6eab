package org.pcenter.algorithms.auto.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.cover.EnclosingCircle;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/** Makes and improves whole plans by quick geometric rules. None of this proves anything. */
final class PlanHeuristics {
  private static final int MOST_ROUNDS = 30;

  private final Openings openings;
  private final Problem problem;
  private final Cancellation cancellation;
  private final DemandSample sample;
  private final SiteCentres siteCentres;

  PlanHeuristics(Openings openings, DemandSample sample, Cancellation cancellation) {
    this.openings = openings;
    this.cancellation = cancellation;
    problem = openings.problem();
    this.sample = sample;
    siteCentres = new SiteCentres(openings);
  }

  /** Spends what is left of the budget, each time nearest to the worst-served point. */
  Service farthestFirst(List<Facility> start, IntConsumer onWorstPoint) {
    Service service = sample.measure(start);
    while (service.chosen().size() < openings.budget()) {
      cancellation.check();
      int place = service.worst();
      int worst = service.point(place);
      onWorstPoint.accept(worst);
      DemandPoint point = problem.demand().get(worst);
      Facility facility =
          problem.isAnywhere()
              ? Facility.at(point.location())
              : siteCentres.nearest(worst, service.chosen());
      if (facility == null
          || point.weight() * problem.distance(worst, facility) >= service.reach(place)) {
        break;
      }
      service.add(facility);
    }
    return service;
  }

  /** Moves each facility to the centre of those of the given points that it serves. */
  List<Facility> centreOn(int[] points, List<Facility> facilities) {
    return recentre(new Service(openings, points, cancellation).with(facilities, cancellation));
  }

  /** Assigns and re-centres in turn while the radius falls. */
  Service settle(Service start) {
    Service best = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Service next = sample.measure(recentre(best));
      if (next.radius() >= best.radius()) {
        break;
      }
      best = next;
    }
    return best;
  }

  private List<Facility> recentre(Service service) {
    List<Facility> facilities = new ArrayList<>(service.chosen());
    int[][] clusters = service.clusters();
    for (int k = 0; k < clusters.length; k++) {
      cancellation.check();
      if (clusters[k].length > 0) {
        facilities.set(
            k,
            problem.isAnywhere()
                ? Facility.at(
                    EnclosingCircle.centre(problem, clusters[k], facilities.get(k).location()))
                : siteCentres.centre(clusters[k], facilities, k));
      }
    }
    return facilities;
  }
}
