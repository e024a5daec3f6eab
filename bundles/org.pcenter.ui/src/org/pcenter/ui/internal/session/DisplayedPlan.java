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
 */
public record DisplayedPlan(
    CheckedPlan plan,
    List<Integer> failed,
    String headline,
    String detail,
    Shading shading,
    List<Integer> worst) {

  /** Returns a plan with every facility working. */
  public static DisplayedPlan of(CheckedPlan plan, String headline, String detail) {
    return new DisplayedPlan(
        plan,
        List.of(),
        headline,
        detail,
        new Shading(plan, List.of()),
        Statistics.worstPoints(plan));
  }

  /** Returns a plan under a title, which its value by the objective and its closures follow. */
  public static DisplayedPlan titled(
      Assessment assessment, CheckedPlan plan, String title, String detail) {
    List<String> closed = plan.closed().stream().map(ExistingFacility::id).toList();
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
    Optional<SolveResult> best =
        assessment.review().filter(review -> !review.isOutOfDate()).map(Review::result);
    // Only a result knows the limit, where the scenario asks for the least possible.
    CheckedPlan checked =
        PlanChecker.check(
            best.map(SolveResult::problem).or(assessment::problem).orElseThrow(), plan);
    String verdict =
        best.map(result -> new OwnPlan(checked, result).describe(assessment::distance)).orElse("");
    String capacities =
        checked.problem().hasCapacities() ? " Each point goes to its nearest facilities here." : "";
    return titled(
        assessment,
        checked,
        "Your own plan",
        (verdict + " " + checked.violations().stream().findFirst().orElse("") + capacities)
            .strip());
  }

  /** Works out the loss of some of a plan's facilities. */
  public static DisplayedPlan without(Assessment assessment, CheckedPlan plan, List<Integer> lost) {
    Review review =
        assessment
            .review()
            .filter(saved -> saved.result().plan().equals(Optional.of(plan)))
            .orElseGet(() -> new Review(assessment.scenario(), SolveResult.measured(plan)));
    return without(review, review.failures().orElseThrow().of(lost));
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
        worst);
  }

  /** Returns each point's distance, as the map's colours show it. */
  public double[] distances() {
    return shading.distances();
  }
}
