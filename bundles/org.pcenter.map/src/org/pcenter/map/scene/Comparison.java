package org.pcenter.map.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.model.study.Scenario;

/**
 * Another plan for the same demand points, from which a change is measured.
 *
 * @param name as it stands in a sentence, such as "today"
 * @param scenario the one whose roads and rules measure it
 */
public record Comparison(String name, Scenario scenario, Shading shading) {

  /**
   * Returns whether the nearest facilities are compared, as the plans have no other measure alike.
   */
  public boolean isToNearest(Shading own) {
    List<DemandPoint> mine = own.plan().problem().demand();
    List<DemandPoint> theirs = shading.plan().problem().demand();
    return own.isToNearest()
        || shading.isToNearest()
        || IntStream.range(0, mine.size())
            .anyMatch(i -> mine.get(i).alpha() != theirs.get(i).alpha());
  }

  /** Returns where this plan has a new facility and another plan has none. */
  public List<Point> onlyHere(CheckedPlan own) {
    Set<Point> taken =
        own.facilities().stream().map(OpenFacility::location).collect(Collectors.toSet());
    return shading.plan().facilities().stream()
        .filter(facility -> !facility.existing())
        .map(OpenFacility::location)
        .filter(at -> at != null && !taken.contains(at))
        .toList();
  }
}
