package org.pcenter.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.RoadColumn;
import org.pcenter.model.study.RoadRecord;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.internal.InputDigest;

/**
 * Keeps with a result the distances from its facilities and from today's, so that it can be shown
 * and reported on a computer that lacks the extract.
 */
public final class RoadRecords {
  private RoadRecords() {}

  /** Returns the record for a result of a scenario, if that is on roads. */
  public static Optional<RoadRecord> make(Scenario scenario, SolveResult result) {
    return ScenarioRoads.network(scenario, Cancellation.NEVER)
        .map(
            network -> {
              List<Point> demand =
                  result.problem().demand().stream().map(point -> point.location()).toList();
              List<Point> facilities =
                  Stream.of(
                          result.plan().stream()
                              .flatMap(plan -> plan.facilities().stream())
                              .map(OpenFacility::location),
                          result.problem().existing().stream().map(facility -> facility.location()),
                          Studies.of(scenario).getExisting().stream().map(Studies::location))
                      .flatMap(positions -> positions)
                      .filter(Objects::nonNull)
                      .distinct()
                      .toList();
              DistanceTable table =
                  network.table(demand, List.of(), facilities, Cancellation.NEVER);
              RoadRecord record = StudyFactory.eINSTANCE.createRoadRecord();
              record.setKey(InputDigest.ofRoutes(scenario));
              record.getBasis().addAll(ScenarioRoads.basis(scenario));
              RoadAccess.warnings(scenario)
                  .forEach(warning -> record.getWarnings().add(warning.message()));
              for (int k = 0; k < facilities.size(); k++) {
                int facility = k;
                RoadColumn column = StudyFactory.eINSTANCE.createRoadColumn();
                column.setLon(facilities.get(k).x());
                column.setLat(facilities.get(k).y());
                column.setWhere(ScenarioRoads.where(scenario, facilities.get(k)).orElse(""));
                column.setValues(
                    IntStream.range(0, demand.size())
                        .mapToDouble(point -> table.toExisting(point, facility))
                        .toArray());
                record.getColumns().add(column);
              }
              return record;
            });
  }

  /** Returns the study's records that hold for a scenario as it stands, its own first. */
  static Stream<RoadRecord> of(Scenario scenario) {
    String key = InputDigest.ofRoutes(scenario);
    return Stream.concat(Stream.of(scenario), Studies.of(scenario).getScenarios().stream())
        .distinct()
        .flatMap(any -> any.eContents().stream())
        .map(content -> content instanceof Result result ? result.getRoads() : null)
        .filter(record -> record != null && record.getKey().equals(key));
  }

  /** Asks for the extract, unless all facilities of the saved plans are recorded. */
  static void requireEnough(Scenario scenario) {
    Overrides overrides = Overrides.of(scenario);
    Map<String, Point> hosts = new HashMap<>();
    Studies.hosts(scenario).forEach(host -> hosts.put(host.getId(), Studies.location(host)));
    List<Point> needed =
        Stream.concat(
                Studies.of(scenario).getExisting().stream()
                    .flatMap(
                        place -> Stream.of(Studies.location(place), overrides.location(place))),
                Stream.ofNullable(scenario.getResult())
                    .flatMap(result -> result.getFacilities().stream())
                    .map(
                        saved ->
                            hosts.getOrDefault(saved.getSite(), NewFacilities.location(saved))))
            .filter(Objects::nonNull)
            .toList();
    DistanceTable table = table(scenario, List.of(), needed);
    IntStream.range(0, needed.size()).forEach(facility -> table.toExisting(0, facility));
  }

  /** Returns where a facility is, as a result has recorded it. */
  static Optional<String> where(Scenario scenario, Point position) {
    return of(scenario)
        .flatMap(record -> record.getColumns().stream())
        .filter(
            column ->
                position.equals(new Point(column.getLon(), column.getLat()))
                    && !column.getWhere().isEmpty())
        .map(RoadColumn::getWhere)
        .findFirst();
  }

  /** Returns the recorded distances. Asking for another throws the request for the extract. */
  static DistanceTable table(Scenario scenario, List<Point> sites, List<Point> existing) {
    int points = Studies.of(scenario).getDemand().size();
    Map<Point, double[]> columns = new HashMap<>();
    of(scenario)
        .flatMap(record -> record.getColumns().stream())
        .filter(
            column ->
                column.getValues() != null
                    && column.getValues().length == points
                    && Arrays.stream(column.getValues()).allMatch(value -> value >= 0))
        .forEach(
            column -> columns.put(new Point(column.getLon(), column.getLat()), column.getValues()));
    double[][] ofSites = sites.stream().map(columns::get).toArray(double[][]::new);
    double[][] ofExisting = existing.stream().map(columns::get).toArray(double[][]::new);
    String request =
        ScenarioRoads.missing(Studies.of(scenario))
            .orElse("The roads were missing a moment ago. Try again.");
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return known(ofSites[site])[point];
      }

      @Override
      public double toExisting(int point, int facility) {
        return known(ofExisting[facility])[point];
      }

      private double[] known(double[] column) {
        if (column == null) {
          throw new MissingRoadsException(request);
        }
        return column;
      }
    };
  }
}
