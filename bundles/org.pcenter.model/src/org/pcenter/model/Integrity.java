package org.pcenter.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Network;
import org.pcenter.model.study.Outline;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Finds damage that leaves a study file well formed. A user's mistakes are not damage. */
final class Integrity {
  private Integrity() {}

  /** Returns what is wrong with a loaded study, if anything is. */
  static Optional<String> findDamage(Study study) {
    if (Studies.places(study).anyMatch(place -> place.getId() == null)) {
      return Optional.of("a place has no id");
    }
    Function<OverrideKind, Set<String>> known = LostPlaces.knownIds(study);
    for (Scenario scenario : study.getScenarios()) {
      if (!scenario.getOverrides().stream()
          .allMatch(override -> known.apply(override.getKind()).containsAll(override.getIds()))) {
        return Optional.of(
            "scenario " + scenario.getName() + " overrides a place that is not in the study");
      }
      if (!scenario.getOverrides().stream().allMatch(Integrity::isWhole)) {
        return Optional.of("an override of scenario " + scenario.getName() + " has no valid value");
      }
      if (!study.getExisting().containsAll(scenario.getClosed())) {
        return Optional.of(
            "scenario " + scenario.getName() + " switches off a facility that is not in the study");
      }
      if (!study.getExisting().containsAll(scenario.getKept())) {
        return Optional.of(
            "scenario " + scenario.getName() + " keeps a facility that is not in the study");
      }
      if (!Lands.areas(scenario).allMatch(Integrity::isWhole)) {
        return Optional.of("an area of land of scenario " + scenario.getName() + " is incomplete");
      }
      if (scenario.getOptions().stream()
          .anyMatch(option -> option.getKey() == null || option.getValue() == null)) {
        return Optional.of("an option of scenario " + scenario.getName() + " is incomplete");
      }
    }
    if (study.getBackdrop().stream()
        .anyMatch(line -> line.getCoordinates() == null || line.getCoordinates().length % 2 != 0)) {
      return Optional.of("a line of the backdrop is incomplete");
    }
    return Optional.ofNullable(study.getMatrix())
        .flatMap(Integrity::findDamage)
        .or(() -> Optional.ofNullable(study.getNetwork()).flatMap(Integrity::findDamage));
  }

  private static boolean isWhole(PlaceOverride override) {
    return override.getAlpha() >= 1
        && override.getStandard() >= 0
        && (override.getKind() != OverrideKind.POSITION
            || Studies.point(override.getX(), override.getY()) != null);
  }

  private static boolean isWhole(LandArea area) {
    return !area.getRings().isEmpty()
        && area.getRings().stream()
            .map(Outline::getCoordinates)
            .allMatch(
                pairs ->
                    pairs != null
                        && pairs.length >= 6
                        && pairs.length % 2 == 0
                        && Arrays.stream(pairs).allMatch(Double::isFinite));
  }

  private static Optional<String> findDamage(Matrix matrix) {
    for (MatrixRow row : matrix.getRows()) {
      double[] values = row.getValues() == null ? new double[0] : row.getValues();
      if (row.getDemand() == null
          || values.length != matrix.getColumns().size()
          || !Arrays.stream(values).allMatch(value -> value >= 0)) {
        return Optional.of(
            "the matrix row of " + row.getDemand() + " does not have a distance for each column");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> findDamage(Network network) {
    double[] edges = network.getEdges();
    int nodes = network.getNodes().size();
    boolean whole =
        edges != null
            && edges.length % 3 == 0
            && IntStream.range(0, edges.length)
                .allMatch(
                    k ->
                        edges[k] >= 0
                            && (k % 3 == 2
                                || (edges[k] < nodes && edges[k] == Math.rint(edges[k]))));
    return whole
        ? Optional.empty()
        : Optional.of("the network has an edge without two nodes and a cost");
  }
}
