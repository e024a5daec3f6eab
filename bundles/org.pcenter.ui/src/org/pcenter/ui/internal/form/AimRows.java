package org.pcenter.ui.internal.form;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The rows that say what makes a plan best: the objective, its standards and the worst case. */
final class AimRows {
  private static final double USUAL_SHARE = 90;

  private final FormRows rows;
  private final Session session;

  private enum Aim {
    EVERYONE("Serve everyone fast", ObjectiveKind.RADIUS),
    SHARE("Serve most people fast", ObjectiveKind.RADIUS),
    COVERAGE("Reach as many as possible", ObjectiveKind.COVERAGE),
    MEAN("Keep the average short", ObjectiveKind.MEAN);

    final String label;
    final ObjectiveKind kind;

    Aim(String label, ObjectiveKind kind) {
      this.label = label;
      this.kind = kind;
    }

    static Aim of(Scenario scenario) {
      return switch (scenario.getObjective()) {
        case RADIUS -> scenario.getShare() == null ? EVERYONE : SHARE;
        case COVERAGE -> COVERAGE;
        case MEAN -> MEAN;
      };
    }
  }

  AimRows(FormRows rows) {
    this.rows = rows;
    session = rows.session;
  }

  void addAim() {
    List<Aim> aims = List.of(Aim.values());
    Widgets.label(rows.parent(), "&Aim");
    Combo combo =
        Widgets.wide(
            Widgets.choice(rows.parent(), "Aim", aims.stream().map(aim -> aim.label).toList()));
    combo.addListener(SWT.Selection, event -> choose(aims.get(combo.getSelectionIndex())));
    rows.onRefresh(scenario -> combo.select(aims.indexOf(Aim.of(scenario))));
    rows.when(
        is(Aim.EVERYONE), () -> rows.hint("The worst served point decides: the least radius."));
    rows.when(
        is(Aim.SHARE),
        () ->
            rows.sentence(
                "Share",
                "Serve",
                any -> "% of people as fast as possible",
                Literals.SCENARIO__SHARE,
                Numbers::percentage));
    rows.when(
        is(Aim.COVERAGE),
        () -> {
          rows.sentence(
              "Within", "w&ithin", Studies::unit, Literals.SCENARIO__STANDARD, Numbers::optional);
          addOwnStandards();
        });
    rows.when(
        is(Aim.MEAN),
        () ->
            rows.hint(
                scenario ->
                    "The least mean "
                        + ObjectiveWords.quantity(Studies.unit(scenario))
                        + ", by population."));
    rows.when(
        scenario -> is(Aim.COVERAGE).test(scenario) && takesBackupStandard(scenario),
        () ->
            rows.sentence(
                "Backup within",
                "and the backup within",
                Studies::unit,
                Literals.SCENARIO__BACKUP_STANDARD,
                Numbers::optional));
    rows.when(
        scenario ->
            Aim.of(scenario) != Aim.EVERYONE
                || scenario.getMaxRadius() != null
                || scenario.isMaxRadiusBest(),
        this::addWorstCase);
  }

  /** Adds the standards where they are not the aim. */
  void addStandards() {
    rows.when(
        is(Aim.COVERAGE).negate(),
        () -> {
          rows.length("Standa&rd", Literals.SCENARIO__STANDARD, Numbers::optional, Studies::unit);
          rows.when(
              AimRows::takesBackupStandard,
              () ->
                  rows.length(
                      "Backup standard",
                      Literals.SCENARIO__BACKUP_STANDARD,
                      Numbers::optional,
                      Studies::unit));
          rows.hint(
              "Results then give the share of demand within it. It does not change the plan.");
          addOwnStandards();
        });
  }

  private void addOwnStandards() {
    rows.when(
        scenario -> ownStandards(scenario) > 0,
        () ->
            rows.hint(
                scenario ->
                    "The Demand table gives its own standard to "
                        + Words.count(ownStandards(scenario), "point")
                        + "."));
  }

  private void addWorstCase() {
    Field limit =
        rows.sentence(
            "Nobody beyond",
            "and nobody beyond",
            Studies::unit,
            Literals.SCENARIO__MAX_RADIUS,
            Numbers::optional);
    Button best =
        Widgets.check(
            rows.parent(),
            "or the least possible",
            false,
            on ->
                session
                    .document()
                    .edit("Limit the worst case")
                    .set(session.scenario(), Literals.SCENARIO__MAX_RADIUS_BEST, on)
                    .set(session.scenario(), Literals.SCENARIO__MAX_RADIUS, null)
                    .run());
    best.setToolTipText(
        "Find the least radius for everyone first, and then the best plan that keeps it");
    rows.onRefresh(
        scenario -> {
          best.setSelection(scenario.isMaxRadiusBest());
          limit.box.setEnabled(!scenario.isMaxRadiusBest());
          limit.box.setMessage(scenario.isMaxRadiusBest() ? "least" : "any");
        });
  }

  private void choose(Aim aim) {
    Scenario scenario = session.scenario();
    if (aim != Aim.of(scenario)) {
      Edit edit =
          session
              .document()
              .edit("Choose the aim")
              .set(scenario, Literals.SCENARIO__OBJECTIVE, aim.kind)
              .set(scenario, Literals.SCENARIO__SHARE, aim == Aim.SHARE ? USUAL_SHARE : null);
      // That aim is the least possible worst case itself.
      if (aim == Aim.EVERYONE) {
        edit.set(scenario, Literals.SCENARIO__MAX_RADIUS_BEST, false)
            .set(scenario, Literals.SCENARIO__MAX_RADIUS, null);
      }
      edit.run();
    }
  }

  private static Predicate<Scenario> is(Aim aim) {
    return scenario -> Aim.of(scenario) == aim;
  }

  private static boolean takesBackupStandard(Scenario scenario) {
    return scenario.getBackupStandard() != null
        || ((scenario.getStandard() != null
                || Aim.of(scenario) == Aim.COVERAGE
                || ownStandards(scenario) > 0)
            && Studies.of(scenario).getDemand().stream()
                .map(Overrides.of(scenario)::alpha)
                .anyMatch(alpha -> alpha > 1));
  }

  private static long ownStandards(Scenario scenario) {
    return Studies.of(scenario).getDemand().stream()
        .map(Overrides.of(scenario)::ownStandard)
        .filter(Objects::nonNull)
        .count();
  }
}
