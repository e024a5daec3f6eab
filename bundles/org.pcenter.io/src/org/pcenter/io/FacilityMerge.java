package org.pcenter.io;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Words;
import org.pcenter.model.Length;
import org.pcenter.model.LostPlaces;
import org.pcenter.model.NearbyFacilities;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Makes one existing facility of a station's several buildings. */
public final class FacilityMerge {
  private FacilityMerge() {}

  /**
   * Merges each group of facilities that stand within some metres of one another into its first,
   * and returns what was done, which the study's sources also say.
   *
   * @throws InputException if the distance is negative, or cannot be measured
   */
  public static String merge(Study study, double metres) {
    if (!(metres >= 0 && Double.isFinite(metres))) {
      throw new InputException(
          "The distance within which to merge facilities must be 0 or more metres (--merge-within"
              + " METRES).");
    }
    if (study.getExisting().stream().allMatch(facility -> Studies.location(facility) == null)) {
      throw new InputException(
          "There are no existing facilities with coordinates to merge (--existing FILE).");
    }
    boolean inMetres = Length.ofLines(study).isPresent();
    if (!inMetres && !study.getCoordinateUnit().isEmpty()) {
      throw new InputException(
          "Facilities are merged within metres, but the coordinates are in "
              + study.getCoordinateUnit()
              + ". Name a unit of length (--unit m).");
    }
    List<List<ExistingFacility>> groups = NearbyFacilities.groups(study, metres);
    groups.forEach(group -> merge(study, group));
    List<String> lost = LostPlaces.forget(study, StudyChanges.DIRECT);
    String within =
        Words.number(metres) + (inMetres ? " m" : " coordinate units, which are taken as metres");
    String note =
        groups.isEmpty()
            ? "No existing facility is within " + within + " of another."
            : "Merged within "
                + within
                + ", leaving "
                + Words.count(study.getExisting().size(), "existing facility")
                + ": "
                + groups.stream()
                    .map(
                        group ->
                            Words.list(group.stream().skip(1).map(Place::getId).toList())
                                + " into "
                                + group.get(0).getId())
                    .collect(Collectors.joining("; "))
                + "."
                + (groups.stream().anyMatch(group -> group.get(0).getCapacity() != null)
                    ? " Their capacities are added up."
                    : "")
                + (study.getMatrix() != null || study.getNetwork() != null
                    ? " Each keeps the distances of its first."
                    : "");
    note += lost.stream().map(sentence -> " " + sentence).collect(Collectors.joining());
    study.getSources().add(note.replaceAll("\\p{Cntrl}", " "));
    return note;
  }

  private static void merge(Study study, List<ExistingFacility> group) {
    ExistingFacility kept = group.get(0);
    List<ExistingFacility> others = group.subList(1, group.size());
    double west = kept.getX();
    double x =
        west
            + group.stream()
                .mapToDouble(
                    member ->
                        study.isGeographic()
                            ? Metric.degreesEast(west, member.getX())
                            : member.getX() - west)
                .average()
                .orElseThrow();
    kept.setY(group.stream().mapToDouble(Place::getY).average().orElseThrow());
    kept.setX(study.isGeographic() ? Math.IEEEremainder(x, 360) : x);
    if (group.stream().anyMatch(member -> member.getCapacity() != null)) {
      kept.setCapacity(
          group.stream()
              .map(Place::getCapacity)
              .filter(Objects::nonNull)
              .mapToDouble(Double::doubleValue)
              .sum());
    }
    for (Scenario scenario : study.getScenarios()) {
      // A station is open while any of its buildings is.
      boolean closed = scenario.getClosed().containsAll(group);
      scenario.getClosed().removeAll(closed ? others : group);
      if (scenario.getKept().removeAll(others)) {
        scenario.getKept().add(kept);
      }
    }
    study.getExisting().removeAll(others);
  }
}
