package org.pcenter.ui.internal.session;

import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.ui.internal.widgets.Numbers;

/** How the window shows the costs of one problem's objective: as distances, or as percentages. */
public record Measure(ObjectiveWords words, String unit) {
  /** Returns the measure of a problem whose distances are in a unit. */
  public static Measure of(Problem problem, String unit) {
    return new Measure(new ObjectiveWords(problem, value -> distance(value, unit)), unit);
  }

  static String distance(double value, String unit) {
    return Double.isFinite(value) ? Words.rounded(value) + " " + unit : "not served";
  }

  /** Returns "Time" or "Distance", whichever a unit measures. */
  public static String heading(String unit) {
    return ObjectiveWords.quantity(unit).equals("time") ? "Time" : "Distance";
  }

  /** Returns the title of a chart's scale. */
  public String axis() {
    return words.title() + " (" + (words.isCoverage() ? "%" : unit) + ")";
  }

  /** Returns a cost on that scale. */
  public double plotted(double cost) {
    return words.isCoverage() ? 100 * words.figure(cost) : cost;
  }

  /** Returns a cost for a table whose unit is given elsewhere. */
  public String cell(double cost) {
    return words.isCoverage() && Double.isFinite(cost) ? words.value(cost) : Numbers.figure(cost);
  }

  /** Returns a cost with its name, such as "radius for 90% is 4 km" or "coverage 93.1%". */
  public String named(double cost) {
    return Double.isFinite(cost)
        ? words.measure() + (words.measure().endsWith("%") ? " is " : " ") + words.value(cost)
        : "too few demand points are served";
  }
}
