package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.Status;
import org.pcenter.core.Words;

/** Words how a plan differs from today. A gain in the objective never hides a loss elsewhere. */
record Change(Review review, Statistics today, Statistics plan) {
  String describe() {
    return ((review.result().problem().objective().isPlainRadius() ? radius() : objective())
            + losses())
        .strip();
  }

  private String objective() {
    ObjectiveWords words = review.words();
    if (Double.isInfinite(today.cost()) || Double.isInfinite(plan.cost())) {
      return Double.isFinite(plan.cost())
          ? "Today's facilities cannot serve that many; this plan does."
          : "";
    }
    String start =
        "Today the " + words.measure() + " is " + words.value(today.cost()) + "; the plan ";
    boolean worse = isAbove(plan.cost(), today.cost());
    String change;
    if (!worse && !isAbove(today.cost(), plan.cost())) {
      change = "does not improve it";
    } else if (words.isCoverage()) {
      change =
          (worse ? "lowers" : "raises")
              + " it to "
              + words.value(plan.cost())
              + ", a net "
              + (worse ? "loss" : "gain")
              + " of "
              + words.people(Math.abs(plan.cost() - today.cost()));
    } else {
      change =
          (worse ? "raises it" : "cuts it")
              + (today.cost() == 0
                  ? ""
                  : " by " + Words.percent(Math.abs(plan.cost() / today.cost() - 1)));
    }
    return start
        + change
        + "."
        + (Double.isFinite(today.radius()) && isAbove(plan.radius(), today.radius())
            ? " The worst case grows from "
                + Words.rounded(today.radius())
                + " to "
                + review.distance(plan.radius())
                + "."
            : "");
  }

  private String radius() {
    double now = today.radius();
    if (Double.isInfinite(now)) {
      return Double.isInfinite(plan.radius())
          ? ""
          : "Today's facilities cannot give every demand point the cover that it needs; this plan"
              + " does.";
    }
    String start =
        "Today the radius is "
            + review.distance(now)
            + (review.result().problem().hasCapacities() ? ", without regard to capacities" : "");
    if (Double.isInfinite(plan.radius())) {
      return start + ".";
    }
    if (isAbove(plan.radius(), now)) {
      return start
          + "; the plan raises it"
          + (now == 0 ? "." : " by " + Words.percent(plan.radius() / now - 1) + ".");
    }
    return start
        + (isAbove(now, plan.radius())
            ? "; the plan cuts it by " + Words.percent(1 - plan.radius() / now) + "."
            : "; the plan does not lower it.");
  }

  private String losses() {
    Spread before = today.nearest();
    Spread after = plan.nearest();
    List<String> rises = new ArrayList<>();
    addRise(rises, "mean", before.mean(), after.mean());
    addRise(rises, "median", before.quantile(0.5), after.quantile(0.5));
    addRise(rises, "90th percentile", before.quantile(0.9), after.quantile(0.9));
    return rises.isEmpty()
        ? ""
        : " The "
            + review.words().quantity()
            + " to the nearest facility grows: "
            + Words.list(rises)
            + ".";
  }

  private void addRise(List<String> rises, String name, double before, double after) {
    if (Double.isFinite(after) && isAbove(after, before)) {
      rises.add("its " + name + " from " + Words.rounded(before) + " to " + review.distance(after));
    }
  }

  private static boolean isAbove(double value, double other) {
    return value > other * (1 + Status.TOLERANCE);
  }
}
