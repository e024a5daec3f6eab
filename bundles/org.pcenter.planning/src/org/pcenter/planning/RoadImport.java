package org.pcenter.planning;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.ImportedPlaces;
import org.pcenter.model.LostPlaces;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.ImportWarning;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage;
import org.pcenter.osm.Extract;
import org.pcenter.planning.RoadAccess.Joined;

/**
 * The last step of an import for a scenario on roads: it deals with the places that are too far
 * from any. The files must have been read for a road distance, and the study given its extract.
 */
public final class RoadImport {
  private static final int LISTED = 20;

  private RoadImport() {}

  /** Some of the user's own rows are too far from a road. The import can go on without them. */
  public static final class FarRowsException extends InputException {
    private static final long serialVersionUID = 1L;

    FarRowsException(String message) {
      super(message);
    }
  }

  /** The files that the places were just read from; null for a kind that was not read. */
  public record PlaceFiles(Path demand, Path sites, Path existing) {}

  /**
   * Leaves out the places that are too far from a road, with a warning that the study keeps.
   *
   * @param skipBadRows whether the user has chosen to go on without bad rows; places that come from
   *     an extract are left out in any case
   * @throws FarRowsException if another place is too far; the study is then unchanged
   * @throws InputException if no demand would be left, or the roads cannot be read
   */
  public static void leaveOutFarPlaces(
      Scenario scenario, PlaceFiles files, boolean skipBadRows, Cancellation cancellation) {
    Study study = Studies.of(scenario);
    RoadAccess access =
        RoadCheck.ofSettings(scenario).isEmpty()
            ? RoadAccess.of(scenario, cancellation).orElse(null)
            : null;
    List<Joined> far = access == null ? List.of() : access.tooFar();
    if (far.isEmpty()) {
      return;
    }
    String limit = RoadAccess.length(scenario.getMaxSnap());
    List<Joined> demand =
        far.stream()
            .filter(
                place -> place.place().eContainingFeature() == StudyPackage.Literals.STUDY__DEMAND)
            .toList();
    if (demand.size() == study.getDemand().size()) {
      Joined nearest =
          Collections.min(demand, Comparator.comparingDouble(place -> place.access().metres()));
      throw new InputException(
          "No demand point is within "
              + limit
              + " of a road. The nearest, "
              + nearest.label()
              + ", "
              + access.fault(nearest)
              + (nearest.outside() > 0
                  ? ". Check that the extract is of this region, and that longitude and latitude"
                      + " are not swapped (--roads FILE)."
                  : ". Allow more (--max-snap METRES)."));
    }
    List<Joined> bad = skipBadRows ? List.of() : usersOwn(far, files);
    if (!bad.isEmpty()) {
      throw new FarRowsException(
          Words.count(bad.size(), "bad row")
              + ", more than "
              + limit
              + " from a road:\n"
              + bad.stream()
                  .limit(LISTED)
                  .map(
                      place ->
                          "  The "
                              + place.noun()
                              + " "
                              + place.label()
                              + (place.place().getRow() > 0
                                  ? ", row " + place.place().getRow() + ", "
                                  : " ")
                              + access.fault(place)
                              + "\n")
                  .collect(Collectors.joining())
              + (bad.size() > LISTED
                  ? "  and " + Words.rounded(bad.size() - LISTED) + " more\n"
                  : "")
              + "Check the coordinates, allow more (--max-snap METRES), or go on without them"
              + " (--skip-bad-rows).");
    }
    leaveOut(study, far, limit);
  }

  /**
   * What an extract holds is not the user's to mend. A place without a row is: the file does not
   * have it, and it was kept from the study.
   */
  private static List<Joined> usersOwn(List<Joined> places, PlaceFiles files) {
    Map<Object, Boolean> fromExtract =
        Map.of(
            StudyPackage.Literals.STUDY__DEMAND, isExtract(files.demand()),
            StudyPackage.Literals.STUDY__SITES, isExtract(files.sites()),
            StudyPackage.Literals.STUDY__EXISTING, isExtract(files.existing()));
    return places.stream()
        .filter(
            joined ->
                joined.place().getRow() == 0
                    || !fromExtract.getOrDefault(joined.place().eContainingFeature(), false))
        .toList();
  }

  private static boolean isExtract(Path file) {
    return file != null && Extract.isExtract(file);
  }

  private static void leaveOut(Study study, List<Joined> far, String limit) {
    far.stream()
        .collect(
            Collectors.groupingBy(
                place -> place.place().eContainingFeature(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (list, places) ->
                warn(
                    study,
                    list.getName().toUpperCase(Locale.ROOT),
                    "Left out, as more than "
                        + limit
                        + " from a road: "
                        + RoadAccess.list(places, place -> place.access().metres())
                        + ". The answer says nothing about "
                        + (places.size() == 1 ? "it" : "them")
                        + ". To keep such places, import again with a higher limit (--max-snap"
                        + " METRES)."));
    Set<Place> gone = far.stream().map(Joined::place).collect(Collectors.toSet());
    ImportedPlaces.forget(study, gone);
    Stream.of(study.getDemand(), study.getSites(), study.getExisting())
        .forEach(list -> StudyChanges.DIRECT.removeIf(list, gone::contains));
    LostPlaces.forget(study, StudyChanges.DIRECT).forEach(note -> warn(study, "SITES", note));
  }

  private static void warn(Study study, String part, String message) {
    ImportWarning warning = StudyFactory.eINSTANCE.createImportWarning();
    warning.setPart(part);
    warning.setMessage(message);
    study.getWarnings().add(warning);
  }
}
