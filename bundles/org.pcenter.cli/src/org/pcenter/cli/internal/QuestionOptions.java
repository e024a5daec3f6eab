package org.pcenter.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Scenario;
import picocli.CommandLine.Option;

/** The options that say what makes a plan best, and what may change in today's network. */
final class QuestionOptions {
  @Option(
      names = "--objective",
      paramLabel = "radius|coverage|mean",
      description =
          "The least radius (default), the most population within --standard, or the least mean.")
  String objective;

  @Option(
      names = "--share",
      paramLabel = "PERCENT",
      description = "The radius need only reach this much of the population; none for everyone.")
  String share;

  @Option(
      names = "--standard",
      paramLabel = "D",
      description =
          "The distance to be within, for points without their own. Results give the share that"
              + " is.")
  Double standard;

  @Option(
      names = "--backup-standard",
      paramLabel = "D",
      description = "The standard for a point's last facility; --standard is then for its nearest.")
  Double backupStandard;

  @Option(
      names = "--max-radius",
      paramLabel = "R|best|none",
      description = "No point may be farther than this, or than the least possible.")
  String maxRadius;

  @Option(
      names = "--delay",
      paramLabel = "D",
      description = "Turnout time, added to each distance from a facility without its own.")
  Double delay;

  @Option(names = "--close", paramLabel = "ID", description = "Switch an existing facility off.")
  List<String> closed = new ArrayList<>();

  @Option(
      names = "--move",
      paramLabel = "K",
      description = "Up to K existing facilities close, and each allows a new one beyond p.")
  Integer moves;

  @Option(
      names = "--close-any",
      paramLabel = "K",
      description = "Close the K existing facilities that are missed least.")
  Integer closeAny;

  @Option(
      names = "--keep",
      paramLabel = "ID",
      description = "This existing facility neither moves nor closes.")
  List<String> kept = new ArrayList<>();

  void applyTo(Scenario scenario) {
    if (objective != null) {
      ObjectiveKind kind = ObjectiveKind.get(objective);
      if (kind == null) {
        throw new InputException(
            "--objective must be radius, coverage or mean, not \"" + objective + "\".");
      }
      scenario.setObjective(kind);
      scenario.setShare(null);
    } else if (share != null) {
      scenario.setObjective(ObjectiveKind.RADIUS);
    }
    if (share != null) {
      scenario.setShare(
          share.equals("none") ? null : Values.number("--share", share.replaceFirst("%$", "")));
    }
    if (maxRadius != null) {
      scenario.setMaxRadiusBest(maxRadius.equals("best"));
      scenario.setMaxRadius(
          maxRadius.matches("best|none") ? null : Values.number("--max-radius", maxRadius));
    }
    Optional.ofNullable(standard).ifPresent(scenario::setStandard);
    Optional.ofNullable(backupStandard).ifPresent(scenario::setBackupStandard);
    Optional.ofNullable(delay).ifPresent(scenario::setDelay);
    Optional.ofNullable(moves).ifPresent(scenario::setMoves);
    Optional.ofNullable(closeAny).ifPresent(scenario::setCloseAny);
    closed.forEach(id -> scenario.getClosed().add(existing(scenario, "--close", id)));
    kept.forEach(id -> scenario.getKept().add(existing(scenario, "--keep", id)));
  }

  /** Returns whether it asks a question that needs no new facility. */
  boolean changesExisting() {
    return moves != null || closeAny != null;
  }

  static ExistingFacility existing(Scenario scenario, String option, String id) {
    return Studies.of(scenario).getExisting().stream()
        .filter(facility -> facility.getId().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException(option + ": there is no existing facility \"" + id + "\"."));
  }
}
