package org.pcenter.planning.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The demand points that share a value in a column, such as a ward, and how they are served.
 *
 * @param name that value; empty for the points without one
 * @param statistics absent without a plan
 * @param today absent without existing facilities
 * @param betterOff the population that is nearer to a facility than today; NaN unless there is both
 *     a plan and a today
 * @param worseOff the population that is farther from one, likewise
 */
public record Area(
    String name,
    List<Integer> points,
    double population,
    Optional<Statistics> statistics,
    Optional<Statistics> today,
    double betterOff,
    double worseOff) {

  /** Returns by how much the mean to the nearest facility grows; 0 if it stays or is not known. */
  public double meanChange() {
    double change = planned(it -> it.nearest().mean()) - now(it -> it.nearest().mean());
    return Double.isNaN(change) || (betterOff == 0 && worseOff == 0) ? 0 : change;
  }

  /** Returns the name for a table, in which an empty one would be overlooked. */
  public String label() {
    return name.isEmpty() ? "(blank)" : name;
  }

  /** Returns one of the plan's figures; NaN without a plan. */
  public double planned(ToDoubleFunction<Statistics> figure) {
    return statistics.map(figure::applyAsDouble).orElse(Double.NaN);
  }

  /** Returns one of today's figures; NaN without existing facilities. */
  public double now(ToDoubleFunction<Statistics> figure) {
    return today.map(figure::applyAsDouble).orElse(Double.NaN);
  }
}
