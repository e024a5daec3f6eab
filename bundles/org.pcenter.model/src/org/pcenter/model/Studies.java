package org.pcenter.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.model.study.AlgorithmOption;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Small questions about a study that every layer asks. */
public final class Studies {
  /** Stands for no limit on the facilities per site. */
  public static final int UNLIMITED = -1;

  private Studies() {}

  /** Returns the demand points, the sites and the existing facilities. */
  public static Stream<Place> places(Study study) {
    return Stream.<List<? extends Place>>of(
            study.getDemand(), study.getSites(), study.getExisting())
        .flatMap(List::stream);
  }

  /** Returns the study that a scenario is part of. */
  public static Study of(Scenario scenario) {
    return (Study) scenario.eContainer();
  }

  /**
   * Returns where a scenario's new facilities may go; empty if that is anywhere or at junctions.
   */
  public static List<? extends Host> hosts(Scenario scenario) {
    return switch (scenario.getPlacement()) {
      case DEMAND -> of(scenario).getDemand();
      case SITES -> of(scenario).getSites();
      case ANYWHERE, JUNCTIONS -> List.of();
    };
  }

  /** Returns the existing facilities that a scenario has not switched off. */
  public static List<ExistingFacility> openFacilities(Scenario scenario) {
    Set<ExistingFacility> closed = new HashSet<>(scenario.getClosed());
    return of(scenario).getExisting().stream()
        .filter(facility -> !closed.contains(facility))
        .toList();
  }

  /** Returns whether a scenario asks for the radius that reaches every point. */
  public static boolean asksPlainRadius(Scenario scenario) {
    return scenario.getObjective() == ObjectiveKind.RADIUS && scenario.getShare() == null;
  }

  /** Returns whether any place has a standard or a delay of its own. */
  public static boolean hasOwnLengths(Study study) {
    return places(study)
        .anyMatch(
            place ->
                place.getDelay() != null
                    || (place instanceof DemandPoint point && point.getStandard() != null));
  }

  /** Returns the ids of the existing facilities that a scenario has switched off. */
  public static List<String> closedIds(Scenario scenario) {
    return scenario.getClosed().stream().map(Place::getId).toList();
  }

  /** Returns a place's name, or its id if it has none. */
  public static String name(Place place) {
    return place.getName().isBlank() ? place.getId() : place.getName();
  }

  /** Returns a place's position, or null if it lacks a finite coordinate. */
  public static Point location(Place place) {
    return point(place.getX(), place.getY());
  }

  /** Returns a position, or null if a coordinate is missing or not finite. */
  public static Point point(Double x, Double y) {
    return x == null || y == null || !Double.isFinite(x) || !Double.isFinite(y)
        ? null
        : new Point(x, y);
  }

  /** Returns an option for a scenario's algorithm. */
  public static AlgorithmOption option(String key, String value) {
    AlgorithmOption option = StudyFactory.eINSTANCE.createAlgorithmOption();
    option.setKey(key);
    option.setValue(value);
    return option;
  }

  /** Returns the distance that suits a study's data. */
  public static DistanceKind usualDistance(Study study) {
    if (study.getMatrix() != null) {
      return DistanceKind.MATRIX;
    }
    if (study.getNetwork() != null) {
      return DistanceKind.NETWORK;
    }
    if (study.getRoads() != null) {
      return DistanceKind.DRIVE_TIME;
    }
    return study.isGeographic() ? DistanceKind.GREAT_CIRCLE : DistanceKind.EUCLIDEAN;
  }

  /** Returns whether a scenario's distances go by id, so that a position changes none. */
  public static boolean isLookedUpById(Scenario scenario) {
    return scenario.getDistance() == DistanceKind.MATRIX
        || scenario.getDistance() == DistanceKind.NETWORK;
  }

  /** Returns whether a scenario measures along the roads of an extract. */
  public static boolean isOnRoads(Scenario scenario) {
    return isOnRoads(scenario.getDistance());
  }

  /** Returns whether a distance, which may be null, is along the roads of an extract. */
  public static boolean isOnRoads(DistanceKind kind) {
    return kind == DistanceKind.DRIVE_TIME || kind == DistanceKind.ROAD_LENGTH;
  }

  /** Returns whether a scenario's distances come from elsewhere than a formula on coordinates. */
  public static boolean isLookedUp(Scenario scenario) {
    return scenario.getDistance() == DistanceKind.MATRIX
        || scenario.getDistance() == DistanceKind.NETWORK
        || isOnRoads(scenario);
  }

  /** Returns the unit of a scenario's distances. It is never empty. */
  public static String unit(Scenario scenario) {
    Study study = of(scenario);
    if (isConverted(scenario)) {
      return scenario.getLengthUnit();
    }
    return switch (scenario.getDistance()) {
      case GREAT_CIRCLE, ROAD_LENGTH -> "km";
      case DRIVE_TIME -> "min";
      case MATRIX ->
          orElse(study.getMatrix() == null ? "" : study.getMatrix().getUnit(), "matrix units");
      case NETWORK ->
          orElse(study.getNetwork() == null ? "" : study.getNetwork().getUnit(), "network units");
      case EUCLIDEAN, ROUNDED, MANHATTAN, TSPLIB ->
          study.isGeographic() ? "degrees" : coordinateUnit(study);
    };
  }

  /** Returns how many of a scenario's {@link #unit} make one of its distance's own. */
  public static double unitScale(Scenario scenario) {
    return isConverted(scenario)
        ? Length.ofLines(of(scenario))
            .orElseThrow()
            .in(Length.named(scenario.getLengthUnit()).orElseThrow())
        : 1;
  }

  /**
   * Sets the unit of a scenario's distances. Where the coordinates are placed on Earth it converts
   * them, with the scenario's own lengths; elsewhere it only names them.
   */
  public static void setUnit(Scenario scenario, String unit) {
    Study study = of(scenario);
    if (scenario.getDistance() == DistanceKind.MATRIX && study.getMatrix() != null) {
      study.getMatrix().setUnit(unit);
    } else if (scenario.getDistance() == DistanceKind.NETWORK && study.getNetwork() != null) {
      study.getNetwork().setUnit(unit);
    } else if (canConvert(scenario) && Length.named(unit).isPresent()) {
      double before = unitScale(scenario);
      scenario.setLengthUnit(
          unit.equals(study.isGeographic() ? "km" : study.getCoordinateUnit()) ? "" : unit);
      convertLengths(scenario, unitScale(scenario) / before);
    } else if (!study.isGeographic()) {
      study.setCoordinateUnit(unit);
    } else if (!unit.equals(unit(scenario))) {
      throw new InputException(
          "These distances are in "
              + unit(scenario)
              + (canConvert(scenario)
                  ? ", which can be converted to m, ft, mi or nmi, but not to \""
                      + unit
                      + "\" (--unit mi)."
                  : isOnRoads(scenario)
                      ? "; the length of the route is another distance (--distance road-length)."
                      : "; use great-circle distance to get a length (--distance great-circle)."));
    }
  }

  /** Returns the unit of a scenario's minimum separation, which is measured on coordinates. */
  public static String separationUnit(Scenario scenario) {
    if (!isLookedUp(scenario)) {
      return unit(scenario);
    }
    return of(scenario).isGeographic() ? "km" : coordinateUnit(of(scenario));
  }

  /** Returns the unit of planar coordinates. It is never empty. */
  public static String coordinateUnit(Study study) {
    return orElse(study.getCoordinateUnit(), "coordinate units");
  }

  private static boolean canConvert(Scenario scenario) {
    Study study = of(scenario);
    return switch (scenario.getDistance()) {
      case GREAT_CIRCLE, ROAD_LENGTH -> study.isGeographic();
      case EUCLIDEAN, MANHATTAN, ROUNDED ->
          !study.isGeographic()
              && !study.getCoordinateSystem().isEmpty()
              && Length.ofLines(study).isPresent();
      default -> false;
    };
  }

  private static boolean isConverted(Scenario scenario) {
    return Length.named(scenario.getLengthUnit()).isPresent() && canConvert(scenario);
  }

  private static void convertLengths(Scenario scenario, double factor) {
    UnaryOperator<Double> converted = length -> length == null ? null : factor * length;
    scenario.setMinSeparation((isLookedUp(scenario) ? 1 : factor) * scenario.getMinSeparation());
    scenario.setDelay(factor * scenario.getDelay());
    scenario.setStandard(converted.apply(scenario.getStandard()));
    scenario.setBackupStandard(converted.apply(scenario.getBackupStandard()));
    scenario.setMaxRadius(converted.apply(scenario.getMaxRadius()));
    scenario.getOverrides().forEach(it -> it.setStandard(factor * it.getStandard()));
  }

  private static String orElse(String unit, String fallback) {
    return unit.isBlank() ? fallback : unit;
  }
}
