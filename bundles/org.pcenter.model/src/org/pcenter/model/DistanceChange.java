package org.pcenter.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.pcenter.core.Words;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * Takes a scenario on or off the roads, where a standard of 1,500 m must not become 1,500 minutes.
 */
public final class DistanceChange {
  private static final Pattern MINUTES = Pattern.compile("(?i)min(ute)?s?");

  private static final List<Map.Entry<EAttribute, String>> LIMITS =
      List.of(
          Map.entry(Literals.SCENARIO__STANDARD, "standard"),
          Map.entry(Literals.SCENARIO__BACKUP_STANDARD, "backup standard"),
          Map.entry(Literals.SCENARIO__MAX_RADIUS, "largest radius"),
          Map.entry(Literals.SCENARIO__DELAY, "delay"));

  private DistanceChange() {}

  /**
   * Sets a scenario's distance. Its limits are converted if the new unit allows, and else cleared.
   *
   * @return what the user must be told, if anything
   */
  public static Optional<String> apply(Scenario scenario, DistanceKind kind, StudyChanges changes) {
    boolean concernsRoads = Studies.isOnRoads(scenario) || Studies.isOnRoads(kind);
    String before = Studies.unit(scenario);
    String separationBefore = Studies.separationUnit(scenario);
    changes.set(scenario, Literals.SCENARIO__DISTANCE, kind);
    if (!concernsRoads) {
      return Optional.empty();
    }
    factor(separationBefore, Studies.separationUnit(scenario))
        .ifPresent(
            factor ->
                changes.set(
                    scenario,
                    Literals.SCENARIO__MIN_SEPARATION,
                    factor * scenario.getMinSeparation()));
    String after = Studies.unit(scenario);
    Optional<Double> factor = factor(before, after);
    List<String> cleared = new ArrayList<>();
    for (Map.Entry<EAttribute, String> limit : LIMITS) {
      if (scenario.eIsSet(limit.getKey())) {
        double value = (Double) scenario.eGet(limit.getKey());
        changes.set(
            scenario,
            limit.getKey(),
            factor.isPresent()
                ? Double.valueOf(factor.get() * value)
                : limit.getKey().getDefaultValue());
        cleared.add("the " + limit.getValue() + " of " + Words.rounded(value) + " " + before);
      }
    }
    boolean ownAreOff =
        !factor.equals(Optional.of(1.0))
            && (Studies.hasOwnLengths(Studies.of(scenario))
                || scenario.getOverrides().stream()
                    .anyMatch(override -> override.getKind() == OverrideKind.STANDARD));
    String note =
        (factor.isPresent() || cleared.isEmpty()
                ? ""
                : " It no longer has " + Words.all(cleared) + "; give new values in " + after + ".")
            + (ownAreOff
                ? " The standards and delays of single places keep their numbers, which were in "
                    + before
                    + "; check them."
                : "");
    return note.isEmpty()
        ? Optional.empty()
        : Optional.of("Scenario " + scenario.getName() + " now measures in " + after + "." + note);
  }

  private static Optional<Double> factor(String from, String to) {
    return from.equals(to) || (MINUTES.matcher(from).matches() && MINUTES.matcher(to).matches())
        ? Optional.of(1.0)
        : Length.named(from).flatMap(length -> Length.named(to).map(length::in));
  }
}
