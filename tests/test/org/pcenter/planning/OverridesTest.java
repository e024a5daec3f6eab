package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ShownPlans;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** A scenario changes its own view of the study, and nothing else. */
class OverridesTest extends Scratch {
  private static final String STREET =
      "id,x,y,ward\na,0,0,West\nb,2,0,West\nc,10,0,East\nd,14,0,East\n";

  private Study study;
  private Scenario changed;
  private Scenario other;

  @BeforeEach
  void twoScenariosOnAStreet() {
    study = load(file("d.csv", STREET), "--existing", file("e.csv", "id,x,y\nhall,2,0\n"));
  }

  private Study load(Object... input) {
    Path saved = folder.resolve("street.pcenter");
    Run.of("solve", Run.words(input), "-p 1 --save", saved).succeeded();
    Study loaded = StudyFile.load(saved);
    other = loaded.getScenarios().get(0);
    changed = EcoreUtil.copy(other);
    changed.setName("Changed");
    loaded.getScenarios().add(changed);
    return loaded;
  }

  private static Review solve(Scenario scenario) {
    try (Planner planner = new Planner(Checkout.PLUGINS, Settings.of(scenario))) {
      SolveResult result = planner.solve(Problems.of(scenario, Cancellation.NEVER), Progress.NONE);
      scenario.setResult(Results.toModel(result, scenario.getAlpha(), Results.digest(scenario)));
      return new Review(scenario, result);
    }
  }

  private DemandPoint point(int row) {
    return study.getDemand().get(row);
  }

  private OverrideChanges change() {
    return new OverrideChanges(changed);
  }

  private List<Integer> alphas() {
    return Problems.of(changed, Cancellation.NEVER).demand().stream()
        .map(point -> point.alpha())
        .toList();
  }

  private Study savedAndOpened() {
    StudyFile.save(study, folder.resolve("again.pcenter"));
    return StudyFile.load(folder.resolve("again.pcenter"));
  }

  @Test
  void anOverrideVoidsOnlyItsOwnProofAndResettingItBringsThatBack() {
    change()
        .set(OverrideKind.ALPHA, point(0), 2)
        .set(OverrideKind.DEMAND_STATUS, point(2), SiteStatus.FORBIDDEN)
        .apply();
    assertThat(savedAndOpened().getScenarios())
        .map(Results::isOutOfDate)
        .containsExactly(false, true);
    assertThat(point(0).getAlpha()).isNull();
    assertThat(Differences.sentences(changed))
        .containsExactly(
            "Facilities per point are 2 for demand point a.",
            "A new facility is forbidden at demand point c.");
    Result before = changed.getResult();
    assertThat(solve(changed).result().cost()).isEqualTo(12);
    changed.setResult(before);
    Differences.of(changed).forEach(difference -> difference.reset().accept(StudyChanges.DIRECT));
    assertThat(Results.isOutOfDate(changed)).isFalse();
  }

  @Test
  void aStandardCountsForTheProofOnlyUnderCoverage() {
    change().setArea(OverrideKind.STANDARD, "ward", "East", 4.0).apply();
    assertThat(Results.isOutOfDate(changed)).isFalse();
    changed.setObjective(ObjectiveKind.COVERAGE);
    changed.setStandard(1.0);
    assertThat(solve(changed).result().cost()).isEqualTo(1);
    change().setArea(OverrideKind.STANDARD, "ward", "East", 3.0).apply();
    assertThat(Results.isOutOfDate(changed)).isTrue();
    assertThat(changed.getOverrides()).hasSize(1);
  }

  @Test
  void anAreaHasExceptionsAndASweepLeavesItAlone() {
    change().setArea(OverrideKind.ALPHA, "ward", "East", 2).apply();
    assertThat(alphas()).containsExactly(1, 1, 2, 2);
    assertThat(Problems.vary(Problems.of(changed, Cancellation.NEVER), changed, 3, 3).demand())
        .map(point -> point.alpha())
        .containsExactly(3, 3, 2, 2);
    change().set(OverrideKind.ALPHA, point(3), null).apply();
    assertThat(alphas()).containsExactly(1, 1, 2, 1);
    assertThat(Differences.sentences(changed))
        .containsExactly(
            "Facilities per point are 2 for 1 of the 2 demand points whose ward is East.");
    change().setArea(OverrideKind.ALPHA, "ward", "North", 2).apply();
    assertThat(ScenarioCheck.of(changed))
        .map(Finding::message)
        .singleElement()
        .asString()
        .contains("whose ward is \"North\", but there are none");
  }

  @Test
  void overridesOutlastAnImportAndGoWithTheirPlace() {
    change()
        .setArea(OverrideKind.ALPHA, "ward", "East", 2)
        .set(OverrideKind.ALPHA, point(0), 3)
        .set(OverrideKind.ALPHA, point(1), 3)
        .apply();
    Path update = file("update.csv", "id,x,y,ward\ne,15,0,East\nd,14,0,East\nb,2,0,West\n");
    new StudyImport(new ImportRequest().source(Part.DEMAND, Source.of(update)), study).run();
    Overrides overrides = Overrides.of(changed);
    assertThat(study.getDemand())
        .map(point -> point.getId() + overrides.alpha(point))
        .containsExactlyInAnyOrder("b3", "d2", "e2");
    assertThat(savedAndOpened().getWarnings())
        .anyMatch(warning -> warning.getMessage().contains("Changed loses its changes to place a"));
  }

  @Test
  void aStandardForEveryPointIsOneDifference() {
    study = read(scatteredPoints(1, 2000, 10_000));
    changed = study.getScenarios().get(0);
    OverrideChanges changes = change();
    IntStream.range(0, 2000)
        .forEach(row -> changes.set(OverrideKind.STANDARD, point(row), row + 1.0));
    changes.apply();
    assertThat(Differences.sentences(savedAndOpened().getScenarios().get(0)))
        .containsExactly(
            "2,000 demand points have standards of their own, from 1 to 2000 coordinate units.");
  }

  @Test
  void anOverrideOfAnUnknownPlaceIsDamage() {
    change().set(OverrideKind.ALPHA, point(0), 2).apply();
    study.getDemand().remove(0);
    assertThatThrownBy(this::savedAndOpened)
        .hasMessageContaining("Changed overrides a place that is not in the study");
  }

  @Test
  void todayKeepsAMovedFacilityWhereItIs() {
    change().set(OverrideKind.POSITION, study.getExisting().get(0), new Point(7, 0)).apply();
    changed.setP(0);
    Review review = solve(changed);
    assertThat(review.result().cost()).isEqualTo(7);
    assertThat(review.today().orElseThrow().radius()).isEqualTo(12);
    assertThat(review.sentences().change().orElseThrow()).contains("Today the radius is 12");
  }

  @Test
  void aMovedFacilityFreesItsSite() {
    study.getExisting().get(0).setId("b");
    change()
        .set(OverrideKind.POSITION, study.getExisting().get(0), new Point(12, 0))
        .set(OverrideKind.DEMAND_STATUS, point(1), SiteStatus.REQUIRED)
        .apply();
    assertThat(solve(changed).result().cost()).isEqualTo(2);
  }

  @Test
  void aMatrixCannotMeasureAMove() {
    study =
        load(
            file("d.csv", "id,x,y\na,0,0\nb,5,0\n"),
            "--matrix",
            file("m.csv", "id,s,t\na,1,7\nb,2,9\n"),
            "--existing",
            file("e.csv", "id,x,y\ns,1,0\n"));
    change().set(OverrideKind.POSITION, study.getExisting().get(0), new Point(3, 0)).apply();
    StudyFile.save(study, folder.resolve("moved.pcenter"));
    Run.of("solve", folder.resolve("moved.pcenter"), "--scenario Changed")
        .refused(
            "moves existing facility s, but the matrix has no distances from its new position");
  }

  @Test
  void theProofSaysWhatWasFixedAndANameOutlastsASolve() {
    NewFacility fixed = StudyFactory.eINSTANCE.createNewFacility();
    fixed.setSite("a");
    fixed.setName("Annexe");
    changed.getFixed().add(fixed);
    changed.setP(2);
    StudyFile.save(study, folder.resolve("fixed.pcenter"));
    Run run =
        Run.of(
                "solve",
                folder.resolve("fixed.pcenter"),
                "--scenario Changed --save",
                folder.resolve("solved.pcenter"))
            .succeeded();
    assertThat(run.out().replace('\n', ' '))
        .contains(
            "Proved: no plan that keeps the rules and the fixed facility", "Annexe, is fixed at a");
    assertThat(
            StudyFile.load(folder.resolve("solved.pcenter"))
                .getScenarios()
                .get(1)
                .getResult()
                .getFacilities())
        .filteredOn(facility -> facility.getSite().equals("a"))
        .map(NewFacility::getName)
        .containsExactly("Annexe");
  }

  @Test
  void onRoadsAFacilityMovesAndAnotherIsFixedAtAJunction() {
    study = StudyFile.load(Checkout.ROOT.resolve("examples/river/river.pcenter"));
    changed = study.getScenarios().get(0);
    changed.setPlacement(Placement.JUNCTIONS);
    changed.setShare(null);
    changed.setP(1);
    Problem free = Problems.of(changed, Cancellation.NEVER);
    Review unmoved = Review.unsolved(changed, free);
    double today = unmoved.today().orElseThrow().nearest().mean();
    CheckedPlan dragged = PlanChecker.check(free, Plan.of(List.of(Facility.atSite(free, 0))));
    changed.getFixed().addAll(NewFacilities.of(dragged));
    changed.setP(2);
    Point depot = Studies.location(study.getSites().get(0));
    change().set(OverrideKind.POSITION, study.getExisting().get(1), depot).apply();
    Review review = solve(changed);
    assertThat(review.status()).isEqualTo("optimal");
    assertThat(review.result().plan().orElseThrow().plan().facilities())
        .contains(Facility.atSite(free, 0));
    assertThat(review.result().plan().orElseThrow().facilities().get(1).location())
        .isEqualTo(depot);
    assertThat(review.today().orElseThrow().nearest().mean()).isEqualTo(today);
  }

  @Test
  void aShownPlanIsReportedBesideItsScenario() {
    Problem problem = Problems.of(other, Cancellation.NEVER);
    Review shown =
        ShownPlans.asScenario(
            new Review(
                other,
                SolveResult.measured(
                    PlanChecker.check(problem, Plan.of(List.of(Facility.atSite(problem, 0)))))));
    assertThat(ScenarioComparison.of(shown.scenario(), Progress.NONE).rows())
        .map(row -> row.name() + " " + row.radius() + " " + row.status())
        .containsSubsequence("Scenario 1 4.0 optimal", "Scenario 1 (by hand) 12.0 by hand");
    assertThat(study.getScenarios()).hasSize(2);
  }

  @Test
  void aPlanByHandIsNeverProvedNorSolvedAgainUnasked() {
    changed.setP(4);
    Problem problem = Problems.of(changed, Cancellation.NEVER);
    Plan everywhere =
        Plan.of(IntStream.range(0, 4).mapToObj(site -> Facility.atSite(problem, site)).toList());
    changed.setResult(
        Results.toModel(SolveResult.measured(PlanChecker.check(problem, everywhere)), 1, ""));
    Scenario opened = savedAndOpened().getScenarios().get(1);
    Review review = Review.ofSaved(opened, Cancellation.NEVER).orElseThrow();
    assertThat(review.result().cost()).isZero();
    assertThat(review.result().status()).isEqualTo(Status.FEASIBLE);
    assertThat(review.status()).isEqualTo("by hand");
    assertThat(review.sentences().proof()).startsWith("Not proved");
    assertThat(Results.isOutOfDate(opened)).isFalse();
  }

  @Test
  void aSharedSpotIsNamedWithASeparationThatCuresIt() {
    Object[] command = {
      "solve", file("d.csv", "x,y\n0,0\n4,0\n8,0\n"), "-p 2 --alpha 2 --max-per-site 2"
    };
    Matcher offer =
        Pattern.compile("share a spot.*\\((--min-separation [\\d.]+)\\)")
            .matcher(Run.of(command).out().replace('\n', ' '));
    assertThat(
            Run.of("solve", file("d.csv", "x,y\n0,0\n1,0\n2,0\n"), "-p 2 --max-per-site 2").out())
        .doesNotContain("share a spot");
    assertThat(offer.find()).isTrue();
    assertThat(Run.of(Run.words(command), offer.group(1)).succeeded().out())
        .doesNotContain("share a spot");
  }
}
