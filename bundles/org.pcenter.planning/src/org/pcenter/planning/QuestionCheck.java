package org.pcenter.planning;

import java.util.List;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Finds what is wrong with a scenario's objective and the rules that come with it. */
final class QuestionCheck {
  private final Scenario scenario;
  private final Study study;
  private final List<Finding> findings;

  QuestionCheck(Scenario scenario, List<Finding> findings) {
    this.scenario = scenario;
    this.findings = findings;
    study = Studies.of(scenario);
  }

  void run() {
    checkNumbers();
    checkObjective();
    checkClosures();
  }

  private void checkNumbers() {
    Double share = scenario.getShare();
    require(
        share == null || (share >= 0 && share <= 100),
        "The share must be a percentage from 0 to 100, not "
            + (share == null ? "" : Words.number(share))
            + ".");
    require(isLength(scenario.getMaxRadius()), "The largest radius must be 0 or more.");
    require(isLength(scenario.getBackupStandard()), "The backup standard must be 0 or more.");
    require(isLength(scenario.getDelay()), "The delay must be 0 or more.");
  }

  private void checkObjective() {
    ObjectiveKind kind = scenario.getObjective();
    require(
        scenario.getShare() == null || kind == ObjectiveKind.RADIUS,
        "A share belongs to the radius: " + kind + " counts everyone. Ask for one or the other.");
    require(
        kind != ObjectiveKind.MEAN || scenario.getPlacement() != Placement.ANYWHERE,
        "The least mean is found at sites or demand points, not anywhere, where the best places"
            + " cannot be listed. Choose those (--sites demand).");
    if (kind == ObjectiveKind.COVERAGE || scenario.getBackupStandard() != null) {
      Overrides overrides = Overrides.of(scenario);
      List<String> lacking =
          scenario.getStandard() != null
              ? List.of()
              : study.getDemand().stream()
                  .filter(point -> overrides.ownStandard(point) == null)
                  .map(Place::getId)
                  .toList();
      require(
          lacking.isEmpty(),
          (kind == ObjectiveKind.COVERAGE ? "Coverage" : "A backup standard")
              + " needs a service standard"
              + (lacking.size() == study.getDemand().size()
                  ? ""
                  : ", and there is none for " + Words.named("demand point", lacking))
              + ". Give one (--standard D).");
    }
    if (kind == ObjectiveKind.COVERAGE || scenario.getShare() != null) {
      require(
          Stream.concat(
                  Stream.of(scenario.getCapacity()),
                  Stream.concat(
                          Studies.hosts(scenario).stream(),
                          Studies.openFacilities(scenario).stream())
                      .map(Place::getCapacity))
              .allMatch(capacity -> capacity == null || capacity.isInfinite()),
          "Capacities cannot be combined with a share or coverage, which leave open who carries the"
              + " load of the points outside. Ask for the radius or the mean, or clear the"
              + " capacities.");
    }
  }

  private void checkClosures() {
    require(
        scenario.getMoves() >= 0 && scenario.getCloseAny() >= 0,
        "The facilities to move or close must be 0 or more.");
    List<String> both =
        scenario.getKept().stream()
            .filter(scenario.getClosed()::contains)
            .map(Place::getId)
            .toList();
    require(both.isEmpty(), "The scenario both keeps and closes " + Words.list(both) + ".");
    long free =
        Studies.openFacilities(scenario).stream()
            .filter(facility -> !scenario.getKept().contains(facility))
            .count();
    long asked = (long) scenario.getMoves() + scenario.getCloseAny();
    require(
        asked <= free,
        Words.count(asked, "existing facility")
            + (asked == 1 ? " is" : " are")
            + " to move or close, but "
            + (study.getExisting().isEmpty()
                ? "the study has none (--existing FILE)."
                : "only "
                    + free
                    + (free == 1 ? " is" : " are")
                    + " open"
                    + (scenario.getKept().isEmpty() ? "." : " and not kept.")));
  }

  /** Returns whether a length is absent, or else finite and not negative. */
  static boolean isLength(Double value) {
    return value == null || (value >= 0 && value <= 1e100);
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      findings.add(new Finding(scenario, otherwise));
    }
  }
}
