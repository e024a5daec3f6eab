package org.pcenter.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.map.scene.Shading;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.OwnPlan;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Statistics;

/**
 * The plan on the map.
 *
 * @param failed the numbers of the facilities that are marked as lost
 * @param headline what it is and how good; empty for the scenario's own result
 * @param detail a second line
 * @param worst the points that are served worst
 * @param review of the plan with every facility working; absent while it is being found or dragged
 */
public record DisplayedPlan(
    CheckedPlan plan,
    List<Integer> failed,
    String headline,
    String detail,
    Shading shading,
    List<Integer> worst,
    Optional<Review> review) {

  /** Returns a plan with every facility working. */
  public static DisplayedPlan of(CheckedPlan plan, String headline, String detail) {
    return new DisplayedPlan(
        plan,
        List.of(),
        headline,
        detail,
        new Shading(plan, List.of()),
        Statistics.worstPoints(plan),
        Optional.empty());
  }

  /**
   * Returns a reviewed plan under a title. While it is shown, every figure and export is its own.
   */
  public static DisplayedPlan titled(
      Assessment assessment, Review review, String title, String detail) {
    // Worked out here, so that the UI thread finds them ready.
    review.figures();
    return titled(assessment, review.result().plan().orElseThrow(), title, detail).with(review);
  }

  /** Returns the scenario's own plan, or else what stays of today's network. */
  static Optional<DisplayedPlan> own(Assessment assessment) {
    Optional<Review> planned =
        assessment.review().filter(review -> review.result().plan().isPresent());
    if (planned.isEmpty()) {
      return assessment.remaining().map(plan -> of(plan, "", ""));
    }
    CheckedPlan plan = planned.get().result().plan().orElseThrow();
    return Optional.of(
        (assessment.draft().isPresent()
                ? byHand(assessment, plan, planned.get().result().message())
                : of(plan, "", ""))
            .with(planned.get()));
  }

  private DisplayedPlan with(Review reviewed) {
    return new DisplayedPlan(plan, failed, headline, detail, shading, worst, Optional.of(reviewed));
  }

  /** Returns a plan under a title, which its value by the objective and its closures follow. */
  public static DisplayedPlan titled(
      Assessment assessment, CheckedPlan plan, String title, String detail) {
    FacilityNames names = FacilityNames.of(assessment.scenario());
    List<String> closed =
        plan.closed().stream().map(ExistingFacility::id).map(names::existing).toList();
    return of(
        plan,
        title
            + ": "
            + Measure.of(plan.problem(), assessment.unit()).named(plan.cost())
            + (closed.isEmpty() ? "" : ", closing " + Words.list(closed)),
        detail);
  }

  /** Returns a plan that the user has changed, measured against the rules and the saved result. */
  public static DisplayedPlan byHand(Assessment assessment, Plan plan) {
    CheckedPlan checked =
        PlanChecker.check(
            Assessment.byHandIn(assessment.solved(), assessment.problem().orElseThrow()), plan);
    return byHand(assessment, checked, String.join(" ", checked.violations()));
  }

  private static DisplayedPlan byHand(Assessment assessment, CheckedPlan checked, String faults) {
    Optional<SolveResult> best =
        assessment
            .solved()
            .filter(review -> !review.isOutOfDate())
            .map(Review::result)
            .filter(result -> !result.isByHand());
    String verdict =
        best.map(result -> new OwnPlan(checked, result).describe(assessment::distance))
            .orElse("It is only measured, and nothing is proved.");
    String capacities =
        checked.problem().hasCapacities() ? " Each point goes to its nearest facilities here." : "";
    return titled(
        assessment, checked, "Your own plan", (verdict + " " + faults + capacities).strip());
  }

  /** Works out the loss of some of a plan's facilities. */
  public static DisplayedPlan without(
      Assessment assessment, DisplayedPlan shown, List<Integer> lost) {
    Review review =
        shown.review.orElseGet(
            () -> new Review(assessment.scenario(), SolveResult.measured(shown.plan)));
    DisplayedPlan failed = without(review, review.failures().orElseThrow().of(lost));
    return new DisplayedPlan(
        failed.plan,
        failed.failed,
        failed.headline,
        failed.detail,
        failed.shading,
        failed.worst,
        shown.review);
  }

  /** Returns a review's plan after a loss that has been worked out. */
  public static DisplayedPlan without(Review review, Failures.Loss loss) {
    CheckedPlan plan = review.result().plan().orElseThrow();
    double[] weighted = review.failures().orElseThrow().nearestLeft(loss.lost());
    List<Integer> worst =
        IntStream.range(0, weighted.length)
            .filter(i -> weighted[i] >= loss.nearestRadius() * (1 - Status.TOLERANCE))
            .boxed()
            .toList();
    LossWords words = new LossWords(review);
    return new DisplayedPlan(
        plan,
        loss.lost(),
        words.headline(loss),
        words.detail(loss),
        new Shading(plan, loss.lost()),
        worst,
        Optional.of(review));
  }

  /** Returns each point's distance, as the map's colours show it. */
  public double[] distances() {
    return shading.distances();
  }
}
