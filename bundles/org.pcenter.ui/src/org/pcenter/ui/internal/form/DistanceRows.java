package org.pcenter.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pcenter.model.DistanceChange;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.session.Session;

/**
 * How distances are measured and where facilities may go. Only what can apply to the study is
 * offered.
 */
final class DistanceRows {
  private DistanceRows() {}

  static void addTo(FormRows rows) {
    rows.choice(
        "New facilities may &go",
        scenario ->
            offered(
                Placement.VALUES,
                scenario.getPlacement(),
                any -> applies(any, scenario),
                DistanceRows::label),
        Scenario::getPlacement,
        (edit, placement) ->
            edit.set(rows.session.scenario(), Literals.SCENARIO__PLACEMENT, placement));
    rows.choice(
        "&Distance",
        scenario ->
            offered(
                DistanceKind.VALUES,
                scenario.getDistance(),
                any -> applies(any, Studies.of(scenario)),
                DistanceRows::label),
        Scenario::getDistance,
        (edit, distance) -> choose(edit, rows.session, distance));
    rows.when(
        scenario ->
            Studies.of(scenario).getRoads() == null
                && applies(DistanceKind.GREAT_CIRCLE, Studies.of(scenario)),
        () -> rows.hint("For times on roads, import an OpenStreetMap extract."));
  }

  /** "Anywhere" on roads is every junction, and the other way round. */
  private static void choose(Edit edit, Session session, DistanceKind distance) {
    Scenario scenario = session.scenario();
    if (scenario.getDistance() != distance) {
      edit.then(
          changes -> DistanceChange.apply(scenario, distance, changes).ifPresent(session::say));
    }
    if (scenario.getPlacement() == Placement.ANYWHERE && Studies.isOnRoads(distance)) {
      edit.set(scenario, Literals.SCENARIO__PLACEMENT, Placement.JUNCTIONS);
    } else if (scenario.getPlacement() == Placement.JUNCTIONS && isStraight(distance)) {
      edit.set(scenario, Literals.SCENARIO__PLACEMENT, Placement.ANYWHERE);
    }
  }

  /**
   * The scenario's own choice stays in the list though it cannot apply; the banner then says why.
   */
  private static <T> Map<T, String> offered(
      List<T> values, T chosen, Predicate<T> applies, Function<T, String> label) {
    Map<T, String> entries = new LinkedHashMap<>();
    values.stream()
        .filter(applies.or(chosen::equals))
        .forEach(value -> entries.put(value, label.apply(value)));
    return entries;
  }

  private static boolean applies(Placement placement, Scenario scenario) {
    return switch (placement) {
      case DEMAND -> true;
      case SITES -> !Studies.of(scenario).getSites().isEmpty();
      case ANYWHERE -> isStraight(scenario.getDistance());
      case JUNCTIONS -> Studies.isOnRoads(scenario);
    };
  }

  private static boolean applies(DistanceKind distance, Study study) {
    boolean located = study.getDemand().stream().anyMatch(point -> point.getX() != null);
    return switch (distance) {
      case EUCLIDEAN, ROUNDED, MANHATTAN -> located && !study.isGeographic();
      case GREAT_CIRCLE -> located && study.isGeographic();
      case TSPLIB -> !study.getTsplibType().isEmpty() && located;
      case MATRIX -> study.getMatrix() != null;
      case NETWORK -> study.getNetwork() != null;
      case DRIVE_TIME, ROAD_LENGTH -> study.getRoads() != null;
    };
  }

  private static boolean isStraight(DistanceKind distance) {
    return distance == DistanceKind.EUCLIDEAN || distance == DistanceKind.GREAT_CIRCLE;
  }

  private static String label(Placement placement) {
    return switch (placement) {
      case DEMAND -> "At the demand points";
      case SITES -> "At the listed sites";
      case ANYWHERE -> "Anywhere";
      case JUNCTIONS -> "At any road junction";
    };
  }

  private static String label(DistanceKind distance) {
    return switch (distance) {
      case EUCLIDEAN -> "Straight line";
      case ROUNDED -> "Straight line, rounded";
      case MANHATTAN -> "Along the axes (Manhattan)";
      case GREAT_CIRCLE -> "Straight line on the globe";
      case TSPLIB -> "As the TSPLIB file declares";
      case MATRIX -> "From the matrix";
      case NETWORK -> "Along the network";
      case DRIVE_TIME -> "Travel time on the roads";
      case ROAD_LENGTH -> "Length along the roads";
    };
  }
}
