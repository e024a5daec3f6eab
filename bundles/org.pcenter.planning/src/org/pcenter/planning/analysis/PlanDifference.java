package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Words;

/** Says how one plan at sites differs from another. */
public final class PlanDifference {
  private PlanDifference() {}

  /** Returns what to change in one plan to get another, such as "Builds at A instead of B." */
  public static String describe(Review from, Review to) {
    Map<String, String> places = new HashMap<>();
    for (Review review : List.of(from, to)) {
      List<OpenFacility> open = review.result().plan().orElseThrow().facilities();
      IntStream.range(0, open.size())
          .filter(f -> !open.get(f).existing())
          .forEach(f -> places.putIfAbsent(open.get(f).site().id(), review.names().place(f)));
    }
    CheckedPlan before = from.result().plan().orElseThrow();
    CheckedPlan after = to.result().plan().orElseThrow();
    return (sentence("Builds at ", "Does without ", sites(before), sites(after), places::get)
            + " "
            + sentence(
                "Closes ", "Keeps ", from.closed(), to.closed(), from.names()::describeExisting))
        .strip();
  }

  /** Returns the id of each new facility's site. */
  public static List<String> sites(CheckedPlan plan) {
    return plan.facilities().stream()
        .filter(facility -> !facility.existing())
        .map(facility -> facility.site().id())
        .toList();
  }

  private static String sentence(
      String adds, String drops, List<String> from, List<String> to, UnaryOperator<String> name) {
    List<String> added = new ArrayList<>(to);
    List<String> dropped = new ArrayList<>(from);
    from.forEach(added::remove);
    to.forEach(dropped::remove);
    added.replaceAll(name);
    dropped.replaceAll(name);
    if (added.isEmpty()) {
      return dropped.isEmpty() ? "" : drops + Words.all(dropped) + ".";
    }
    return adds
        + Words.all(added)
        + (dropped.isEmpty() ? " too." : " instead of " + Words.all(dropped) + ".");
  }
}
