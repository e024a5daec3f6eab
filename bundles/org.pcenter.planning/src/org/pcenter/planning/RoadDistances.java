package org.pcenter.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Point;
import org.pcenter.model.Studies;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Site;
import org.pcenter.model.study.StudyFactory;

/** The parts of a problem that come from the roads, or without the extract from saved results. */
final class RoadDistances {
  private RoadDistances() {}

  /** Returns the distances in the scenario's unit. */
  static DistanceTable table(
      Scenario scenario,
      List<Point> demand,
      List<Point> sites,
      List<Point> existing,
      Cancellation cancellation) {
    DistanceTable table =
        ScenarioRoads.network(scenario, cancellation)
            .map(network -> network.table(demand, sites, existing, cancellation))
            .orElseGet(() -> RoadRecords.table(scenario, sites, existing));
    double scale = Studies.unitScale(scenario);
    return scale == 1
        ? table
        : new DistanceTable() {
          @Override
          public double toSite(int point, int site) {
            return scale * table.toSite(point, site);
          }

          @Override
          public double toExisting(int point, int facility) {
            return scale * table.toExisting(point, facility);
          }
        };
  }

  /**
   * Returns the junctions as sites that are not in the study; without the extract, those in use.
   */
  static List<Site> junctions(Scenario scenario, Cancellation cancellation) {
    Map<String, Point> positions = new LinkedHashMap<>();
    ScenarioRoads.network(scenario, cancellation)
        .ifPresentOrElse(
            network ->
                network
                    .junctions()
                    .forEach(junction -> positions.put(junction.id(), junction.position())),
            () ->
                scenario
                    .eAllContents()
                    .forEachRemaining(
                        content -> {
                          if (content instanceof NewFacility saved
                              && saved.getSite() != null
                              && saved.getX() != null) {
                            positions.put(
                                saved.getSite(), Studies.point(saved.getX(), saved.getY()));
                          }
                        }));
    return positions.entrySet().stream()
        .map(
            junction -> {
              Site site = StudyFactory.eINSTANCE.createSite();
              site.setId(junction.getKey());
              site.setX(junction.getValue().x());
              site.setY(junction.getValue().y());
              return site;
            })
        .toList();
  }
}
