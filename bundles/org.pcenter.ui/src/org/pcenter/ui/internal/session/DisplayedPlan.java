package org.pcenter.ui.internal.session;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.OwnPlan;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Statistics;

/**
 * The plan on the map.
 *
 * @param failed the numbers of the facilities that are marked as lost
 * @param headline what it is and its radius; empty for the scenario's own result
 * @param detail a second line
 * @param distances for each point, weighted: to its alpha-th facility or, after a loss, its nearest
 * @param worst the points with the largest of those
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every dot that is painted, and never compared.
public record DisplayedPlan(
    CheckedPlan plan,
    List<Integer> failed,
    String headline,
    String detail,
    double[] distances,
    List<Integer> worst) {
  /** Returns a plan with every facility working. */
  public static DisplayedPlan of(CheckedPlan plan, String headline, String detail) {
    double[] distances = new double[plan.problem().demand().size()];
    Arrays.setAll(distances, i -> plan.problem().demand().get(i).weight() * plan.coverDistance(i));
    return new DisplayedPlan(
        plan, List.of(), headline, detail, distances, Statistics.worstPoints(plan));
  }

  /** Returns a plan that the user has changed, measured against the rules and the saved result. */
  public static DisplayedPlan byHand(Assessment assessment, Plan plan) {
    CheckedPlan checked = PlanChecker.check(assessment.problem().orElseThrow(), plan);
    String verdict =
        assessment
            .review()
            .filter(review -> !review.isOutOfDate())
            .map(review -> new OwnPlan(checked, review.result()).describe(assessment::distance))
            .orElse("");
    String capacities =
        checked.problem().hasCapacities() ? " Each point goes to its nearest facilities here." : "";
    return of(
        checked,
        "Your own plan: radius " + assessment.distance(checked.radius()),
        (verdict + " " + checked.violations().stream().findFirst().orElse("") + capacities)
            .strip());
  }

  /** Returns a plan after the loss of some of its facilities. */
  public static DisplayedPlan without(Assessment assessment, CheckedPlan plan, List<Integer> lost) {
    Failures failures =
        new Review(assessment.scenario(), SolveResult.measured(plan)).failures().orElseThrow();
    Failures.Loss loss = failures.of(lost);
    double[] distances = failures.nearestLeft(lost);
    List<Integer> worst =
        IntStream.range(0, distances.length)
            .filter(i -> distances[i] >= loss.nearestRadius() * (1 - Status.TOLERANCE))
            .boxed()
            .toList();
    return new DisplayedPlan(
        plan,
        lost,
        "If "
            + loss.name()
            + (lost.size() == 1 ? " fails" : " fail")
            + ": the nearest facility left is up to "
            + assessment.distance(loss.nearestRadius())
            + " away",
        "With all working, the radius is "
            + assessment.distance(plan.radius())
            + ". The loss affects "
            + Words.count(loss.affected().size(), "demand point")
            + ", and leaves "
            + Words.count(loss.uncovered(), "point")
            + " with no facility within that radius.",
        distances,
        worst);
  }

  /** Returns the distance that the map's colours run up to. */
  public double scale() {
    return Double.isFinite(plan.radius())
        ? plan.radius()
        : Arrays.stream(distances).filter(Double::isFinite).max().orElse(1);
  }
}
