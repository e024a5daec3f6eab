package org.pcenter.planning.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.planning.Planner;

/** A problem's objective, and costs by it, in a planner's words. */
public final class ObjectiveWords {
  private static final Pattern TIME =
      Pattern.compile("(?i)(.* )?(s|sec(ond)?s?|min(ute)?s?|h|hrs?|hours?)");

  private final Problem problem;
  private final Objective objective;
  private final DoubleFunction<String> distance;
  private final boolean peopled;
  private final String quantity;

  /** Takes the way to write a distance with its unit. With a unit of time, it speaks of time. */
  public ObjectiveWords(Problem problem, DoubleFunction<String> distance) {
    this.problem = problem;
    this.distance = distance;
    objective = problem.objective();
    quantity = quantity(distance.apply(1));
    peopled = problem.demand().stream().anyMatch(point -> point.population() != 1);
  }

  /** Returns "time" or "distance", whichever the unit measures. */
  public String quantity() {
    return quantity;
  }

  /** Returns "time" or "distance", whichever a unit, or a value with its unit, measures. */
  public static String quantity(String unit) {
    return TIME.matcher(unit).matches() ? "time" : "distance";
  }

  /** Returns what is measured, such as "radius for 90%", to stand in a heading or a sentence. */
  public String measure() {
    return switch (objective.kind()) {
      case RADIUS -> objective.hasShare() ? "radius for " + share() : "radius";
      case COVERAGE -> "coverage";
      case MEAN -> "mean " + quantity;
    };
  }

  /** Returns the measure with a capital. */
  public String title() {
    return Character.toUpperCase(measure().charAt(0)) + measure().substring(1);
  }

  /** Returns whether costs are shown as shares of the population, and not as distances. */
  public boolean isCoverage() {
    return objective.kind() == Objective.Kind.COVERAGE;
  }

  /** Returns a cost as a number for a table or a chart: a distance, or a share from 0 to 1. */
  public double figure(double cost) {
    return isCoverage()
        ? Double.isFinite(cost) ? 1 - cost / problem.totalPopulation() : Double.NaN
        : cost;
  }

  /** Returns a cost, or a bound on it, for a sentence. */
  public String value(double cost) {
    return isCoverage() && Double.isFinite(cost) ? percent(figure(cost)) : distance.apply(cost);
  }

  /** Returns "the population" or, where each point counts once, "the demand points". */
  public String everyone() {
    return peopled ? "the population" : "the demand points";
  }

  /** Returns an amount of population with its noun. */
  public String people(double amount) {
    return peopled
        ? "a population of " + Words.rounded(amount)
        : Words.count(Math.round(amount), "demand point");
  }

  /** Returns the aim, to follow "so that". */
  String aim() {
    String points = Words.count(problem.demand().size(), "demand point");
    String all = peopled ? "the population at " + points : points;
    return switch (objective.kind()) {
          case RADIUS ->
              objective.hasShare()
                  ? share()
                      + " of "
                      + all
                      + (peopled ? " is" : " are")
                      + " reached as "
                      + (quantity.equals("time") ? "quickly" : "closely")
                      + " as possible"
                  : "the worst served of " + points + " is served as well as possible";
          case COVERAGE ->
              "as "
                  + (peopled ? "much" : "many")
                  + " as possible of "
                  + all
                  + (peopled ? " has " : " have ")
                  + withinStandard();
          case MEAN -> "the mean " + quantity + " of " + all + " is least";
        }
        + (Double.isFinite(problem.maxRadius()) && problem.maxRadius() < Planner.BEST_RADIUS
            ? ", with no point beyond " + distance.apply(problem.maxRadius())
            : "");
  }

  /** Returns what a plan with a finite cost achieves, in a sentence. */
  public String answer(double cost) {
    boolean weighted = problem.demand().stream().anyMatch(point -> point.weight() != 1);
    String verb = peopled ? " has " : " have ";
    return switch (objective.kind()) {
      case RADIUS ->
          (objective.hasShare() ? share() + " of " + everyone() + verb : "Every demand point has ")
              + needs()
              + " within "
              + distance.apply(cost)
              + (weighted ? ", with each " + quantity + " multiplied by the point's weight." : ".");
      case COVERAGE ->
          value(cost)
              + " of "
              + everyone()
              + verb
              + withinStandard()
              + "."
              + (weighted ? " Weights play no part in that." : "");
      case MEAN ->
          "The mean "
              + quantity
              + " to "
              + (needs().equals("a facility")
                  ? (problem.hasCapacities() ? "the assigned facility" : "the nearest facility")
                  : "the facilities that a point needs")
              + " is "
              + distance.apply(cost)
              + "."
              + (weighted ? " Weights play no part in that." : "");
    };
  }

  /** Returns what a proof shows, to follow "no plan that keeps the rules". */
  String better() {
    return switch (objective.kind()) {
      case RADIUS -> "has a smaller " + measure();
      case COVERAGE -> "covers more";
      case MEAN -> "has a smaller mean";
    };
  }

  /** Returns a bound, such as "no plan is below 4 km". */
  public String bound(double lowerBound) {
    return (isCoverage() ? "no plan covers more than " : "no plan is below ") + value(lowerBound);
  }

  /** Returns the standards that count a point as covered, such as "a facility within 8 min". */
  public String withinStandard() {
    DoubleSummaryStatistics standards =
        problem.demand().stream().mapToDouble(DemandPoint::standard).summaryStatistics();
    String own =
        standards.getMin() == standards.getMax()
            ? distance.apply(standards.getMax())
            : "its own standard";
    return Double.isNaN(problem.backupStandard())
        ? needs() + " within " + own
        : "a facility within "
            + own
            + " and "
            + needs().replace("a facility", "one")
            + " within "
            + distance.apply(problem.backupStandard());
  }

  /** Returns a share as a percentage that reads as 100% only if it is. */
  public static String percent(double share) {
    String rounded = Words.percent(share);
    return rounded.equals("100.0%") && share < 1 - Objective.POPULATION_ROUNDING
        ? "over 99.9%"
        : rounded;
  }

  private String share() {
    return Words.number(100 * objective.share()) + "%";
  }

  private String needs() {
    IntSummaryStatistics alphas =
        problem.demand().stream().mapToInt(DemandPoint::alpha).summaryStatistics();
    if (alphas.getMin() == alphas.getMax()) {
      return alphas.getMax() == 1 ? "a facility" : alphas.getMax() + " facilities";
    }
    return "the "
        + alphas.getMin()
        + (alphas.getMax() == alphas.getMin() + 1 ? " or " : " to ")
        + alphas.getMax()
        + " facilities it needs";
  }
}
