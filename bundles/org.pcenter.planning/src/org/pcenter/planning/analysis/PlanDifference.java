package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Words;

/** Says how one plan at sites differs from another. */
public final class PlanDifference {
  private PlanDifference() {}

  /** Returns what to change in one plan to get another, such as "Builds at A instead of B." */
  public static String describe(CheckedPlan from, CheckedPlan to) {
    return (sentence("Builds at ", "Does without ", sites(from), sites(to))
            + " "
            + sentence("Closes ", "Keeps ", closed(from), closed(to)))
        .strip();
  }

  /** Returns the id of each new facility's site. */
  public static List<String> sites(CheckedPlan plan) {
    return plan.facilities().stream()
        .filter(facility -> !facility.existing())
        .map(facility -> facility.site().id())
        .toList();
  }

  private static List<String> closed(CheckedPlan plan) {
    return plan.closed().stream().map(ExistingFacility::id).toList();
  }

  private static String sentence(String adds, String drops, List<String> from, List<String> to) {
    List<String> added = new ArrayList<>(to);
    List<String> dropped = new ArrayList<>(from);
    from.forEach(added::remove);
    to.forEach(dropped::remove);
    if (added.isEmpty()) {
      return dropped.isEmpty() ? "" : drops + Words.all(dropped) + ".";
    }
    return adds
        + Words.all(added)
        + (dropped.isEmpty() ? " too." : " instead of " + Words.all(dropped) + ".");
  }
}
