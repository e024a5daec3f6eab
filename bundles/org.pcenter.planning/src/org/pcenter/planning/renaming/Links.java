package org.pcenter.planning.renaming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/**
 * All that ids decide in a scenario: which existing facility stands at which site, and which row,
 * column or node each place has. Under equal links, other ids give the same problem.
 */
record Links(List<Integer> numbers) {
  static Links of(Scenario scenario) {
    Study study = Studies.of(scenario);
    List<String> demand = ids(study.getDemand());
    List<String> hosts = ids(Studies.hosts(scenario));
    List<String> existing = ids(study.getExisting());
    List<Integer> numbers = new ArrayList<>();
    Stream.of(demand, hosts, existing).forEach(ids -> find(ids, ids, numbers));
    find(existing, hosts, numbers);
    if (scenario.getDistance() == DistanceKind.MATRIX && study.getMatrix() != null) {
      find(
          demand, study.getMatrix().getRows().stream().map(MatrixRow::getDemand).toList(), numbers);
      Stream.of(hosts, existing).forEach(ids -> find(ids, study.getMatrix().getColumns(), numbers));
    } else if (scenario.getDistance() == DistanceKind.NETWORK && study.getNetwork() != null) {
      Stream.of(demand, hosts, existing)
          .forEach(ids -> find(ids, study.getNetwork().getNodes(), numbers));
    }
    return new Links(numbers);
  }

  private static List<String> ids(List<? extends Place> places) {
    return places.stream().map(Place::getId).toList();
  }

  private static void find(List<String> ids, List<String> among, List<Integer> numbers) {
    Map<String, Integer> indexes = new HashMap<>();
    for (int k = 0; k < among.size(); k++) {
      indexes.put(among.get(k), k);
    }
    ids.forEach(id -> numbers.add(indexes.getOrDefault(id, -1)));
  }
}
