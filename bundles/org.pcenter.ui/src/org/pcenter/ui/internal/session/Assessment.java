package org.pcenter.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.io.roles.Part;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Finding;
import org.pcenter.planning.MissingRoadsException;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.ScenarioCheck;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Sentences;
import org.pcenter.planning.analysis.SharedSpots;
import org.pcenter.planning.warnings.Warnings;
import org.pcenter.ui.internal.document.Places;

/**
 * All that follows from a scenario as it stands, worked out in the background on a snapshot.
 *
 * @param problem absent if there are findings
 * @param solved the review of the saved result, if there is one and it can be measured
 * @param draft that of the plan as it was changed by hand, if it was
 * @param pinned says that more facilities cannot lower that result's radius, if so
 * @param sharedSpots where the plan puts its backup on one spot, if it does
 * @param warnings what is probably wrong, but does not keep it from being solved
 * @param remaining the existing facilities that the scenario keeps, alone, if there are any
 * @param today every existing facility, closed or not, if there are any
 * @param missingExtract why the file with the study's roads cannot be used, if it cannot
 */
public record Assessment(
    Scenario scenario,
    List<Issue> issues,
    List<Issue> warnings,
    Optional<Problem> problem,
    Optional<Review> solved,
    Optional<Review> draft,
    Optional<String> pinned,
    Optional<SharedSpots> sharedSpots,
    Optional<CheckedPlan> remaining,
    Optional<CheckedPlan> today,
    Set<Feature> features,
    String digest,
    Optional<String> missingExtract,
    ProjectedStudy projected) {
  private static final Issue STOPPED =
      new Issue(
          "The roads were not read to the end, so nothing is measured. The study is unchanged.",
          null,
          -1);

  /**
   * A finding with the row that it concerns.
   *
   * @param part null for the scenario itself
   */
  public record Issue(String message, Part part, int row) {}

  static Assessment of(Scenario scenario, Cancellation cancellation) {
    List<Issue> issues = issues(scenario, ScenarioCheck.of(scenario, cancellation));
    Optional<Problem> problem = Optional.empty();
    try {
      problem = issues.isEmpty() ? Optional.of(Problems.toShow(scenario, cancellation)) : problem;
    } catch (InputException e) {
      // Only the roads can tell that they are missing, or that a fixed facility's junction is.
      issues = issues(scenario, List.of(new Finding(scenario, e.getMessage())));
    }
    cancellation.check();
    Optional<Review> review =
        problem
            .filter(any -> scenario.getResult() != null)
            .map(
                valid ->
                    new Review(
                        scenario,
                        Results.restore(
                            scenario.getResult(), valid, !Results.isOutOfDate(scenario))));
    Optional<Review> draft = problem.flatMap(valid -> draft(scenario, byHandIn(review, valid)));
    // Worked out here, so that the UI thread finds them ready.
    draft.or(() -> review).ifPresent(Review::figures);
    Optional<CheckedPlan> remaining =
        problem
            .filter(valid -> !valid.existing().isEmpty())
            .map(valid -> PlanChecker.check(valid, Plan.of(List.of())));
    Optional<CheckedPlan> today =
        scenario.getClosed().isEmpty() && Overrides.of(scenario).moved().isEmpty()
            ? remaining
            : problem
                .flatMap(valid -> Problems.today(scenario, valid))
                .map(now -> PlanChecker.check(now, Plan.of(List.of())));
    return new Assessment(
        scenario,
        issues,
        issues(scenario, Warnings.of(scenario)),
        problem,
        review,
        draft,
        review.map(Review::sentences).flatMap(Sentences::pinned).map(Words::withoutFlags),
        draft.or(() -> review).flatMap(SharedSpots::of),
        remaining,
        today,
        problem.map(Feature::of).orElse(Set.of()),
        Results.digest(scenario),
        ScenarioRoads.missing(Studies.of(scenario)).map(Words::withoutFlags),
        new ProjectedStudy(scenario));
  }

  /** Returns the review of the scenario's own plan. Panels follow {@link Session#review}. */
  public Optional<Review> review() {
    return draft.or(() -> solved);
  }

  /** Without its extract, a scenario on roads shows its result until the draft can be measured. */
  private static Optional<Review> draft(Scenario scenario, Problem problem) {
    try {
      return Optional.ofNullable(scenario.getDraft())
          .map(draft -> new Review(scenario, Results.restore(draft, problem, false)));
    } catch (MissingRoadsException e) {
      return Optional.empty();
    }
  }

  /** Only a result knows the limit, where the scenario asks for the least possible. */
  static Problem byHandIn(Optional<Review> solved, Problem problem) {
    return solved.map(review -> review.result().problem()).orElse(problem);
  }

  /** Returns the places alone, for a scenario whose distances the user would not wait for. */
  static Assessment stopped(Scenario scenario) {
    return new Assessment(
        scenario,
        List.of(STOPPED),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Set.of(),
        Results.digest(scenario),
        Optional.empty(),
        new ProjectedStudy(scenario));
  }

  public boolean wasStopped() {
    return issues.contains(STOPPED);
  }

  public String unit() {
    return Studies.unit(scenario);
  }

  /** Returns a distance with its unit. */
  public String distance(double value) {
    return Measure.distance(value, unit());
  }

  /** Returns how the objective's costs are shown, unless the scenario has findings. */
  public Optional<Measure> measure() {
    return problem.map(valid -> Measure.of(valid, unit()));
  }

  private static List<Issue> issues(Scenario scenario, List<Finding> findings) {
    Map<EObject, Integer> rows = new HashMap<>();
    findings.forEach(finding -> rows.put(finding.subject(), -1));
    for (Part part : findings.isEmpty() ? List.<Part>of() : Places.PARTS) {
      List<? extends Place> places = Places.of(Studies.of(scenario), part);
      IntStream.range(0, places.size()).forEach(row -> rows.replace(places.get(row), row));
    }
    return findings.stream()
        .map(
            finding ->
                new Issue(
                    Words.withoutFlags(finding.message()),
                    partOf(finding.subject()),
                    rows.get(finding.subject())))
        .toList();
  }

  private static Part partOf(EObject subject) {
    if (subject instanceof org.pcenter.model.study.DemandPoint) {
      return Part.DEMAND;
    }
    return subject instanceof Host
        ? Part.SITES
        : subject instanceof ExistingFacility ? Part.EXISTING : null;
  }
}
