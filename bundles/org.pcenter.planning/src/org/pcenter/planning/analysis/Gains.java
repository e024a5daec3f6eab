package org.pcenter.planning.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.Words;

/** Who comes nearer to a facility than today, and who ends up farther from one. */
public final class Gains {
  private final Review review;
  private final double[] before;
  private final double[] after;

  Gains(Review review, CheckedPlan today, CheckedPlan plan) {
    this.review = review;
    before = nearest(today);
    after = nearest(plan);
  }

  /** Under capacities a point may be sent past its nearest facility, but today's never is. */
  private static double[] nearest(CheckedPlan plan) {
    boolean capacities = plan.problem().hasCapacities();
    return IntStream.range(0, plan.problem().demand().size())
        .mapToDouble(
            i ->
                capacities
                    ? IntStream.range(0, plan.facilities().size())
                        .mapToDouble(f -> plan.distance(i, f))
                        .reduce(Double.POSITIVE_INFINITY, Math::min)
                    : Statistics.first(plan, i))
        .toArray();
  }

  /** Returns a point's distance to its nearest facility today; infinite if none reaches it. */
  public double before(int point) {
    return before[point];
  }

  /** Returns that distance under the plan. */
  public double after(int point) {
    return after[point];
  }

  /**
   * Returns how much farther a point's nearest facility is than today, so a gain is negative. It is
   * infinite where only one of the two reaches the point, and 0 where neither does.
   */
  public double change(int point) {
    double slack = 1 + Status.TOLERANCE;
    return after[point] > before[point] * slack || before[point] > after[point] * slack
        ? after[point] - before[point]
        : 0;
  }

  /** Returns the population whose change passes a test. */
  public double population(DoublePredicate change) {
    return sum(all().filter(i -> change.test(change(i))));
  }

  /** Returns the population that comes nearer to a facility. */
  public double betterOff() {
    return betterOff(all());
  }

  double betterOff(IntStream points) {
    return sum(points.filter(i -> change(i) < 0));
  }

  /** Returns the population that ends up farther from one. */
  public double worseOff() {
    return worseOff(all());
  }

  double worseOff(IntStream points) {
    return sum(points.filter(i -> change(i) > 0));
  }

  /** Returns the largest finite change, either way, of a point where somebody lives. */
  public double largestChange() {
    return peopled().mapToDouble(i -> Math.abs(change(i))).filter(Double::isFinite).max().orElse(0);
  }

  /** Returns the point that loses most of those where somebody lives, if any loses. */
  public Optional<Integer> worstHit() {
    return peopled()
        .filter(i -> change(i) > 0)
        .boxed()
        .max(Comparator.comparingDouble(this::change));
  }

  /** Returns the population whose nearest facility comes within its standard. */
  public double enteringStandard() {
    return sum(all().filter(i -> !meetsStandard(before, i) && meetsStandard(after, i)));
  }

  /** Returns the population whose nearest facility is no longer within its standard. */
  public double leavingStandard() {
    return sum(all().filter(i -> meetsStandard(before, i) && !meetsStandard(after, i)));
  }

  /** Says who gains and who loses, in a sentence or two. */
  public String describe() {
    double total = review.result().problem().totalPopulation();
    DoubleFunction<String> some =
        amount ->
            amount == 0
                ? "nobody"
                : review.words().people(amount)
                    + " ("
                    + ObjectiveWords.percent(amount / total)
                    + ")";
    if (betterOff() == 0 && worseOff() == 0) {
      return "Nobody's nearest facility is nearer or farther than today.";
    }
    return "The nearest facility is nearer than today for "
        + some.apply(betterOff())
        + ", and farther for "
        + some.apply(worseOff())
        + "."
        + worstHit().map(this::describeLoss).orElse("");
  }

  private String describeLoss(int point) {
    return " The largest loss is at "
        + review.sentences().points(List.of(point))
        + (Double.isFinite(after[point])
            ? ", from "
                + Words.rounded(before[point])
                + " to "
                + review.distance(after[point])
                + "."
            : ", which no facility reaches any more.");
  }

  private boolean meetsStandard(double[] distances, int point) {
    return PlanChecker.isWithin(
        distances[point], review.result().problem().demand().get(point).standard());
  }

  private IntStream all() {
    return IntStream.range(0, before.length);
  }

  private IntStream peopled() {
    return all().filter(i -> review.population(i) > 0);
  }

  private double sum(IntStream points) {
    return points.mapToDouble(review::population).sum();
  }
}
