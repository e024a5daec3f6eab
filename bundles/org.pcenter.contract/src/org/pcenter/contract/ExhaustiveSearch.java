package org.pcenter.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;

/**
 * The optimum of a tiny problem, by trying everything. It shares no code with any algorithm, nor
 * with the plan checker, so it tests both.
 */
public final class ExhaustiveSearch {
  private ExhaustiveSearch() {}

  /**
   * Returns the least cost, which is infinite if there is no plan. For "anywhere" it is good to
   * about nine digits and leaves the minimum separation out.
   */
  public static double optimum(Problem problem) {
    double[] least = {Double.POSITIVE_INFINITY};
    for (Remainder remainder : remainders(problem)) {
      if (problem.isAnywhere()) {
        least[0] = new AnywhereSearch(problem, remainder).leastBelow(least[0]);
      } else {
        forEachMultiset(
            problem.sites().size(),
            remainder.p(),
            sites -> least[0] = new SitePlan(problem, remainder, sites).costBelow(least[0]));
      }
    }
    return least[0];
  }

  /** Gives every plan at sites that obeys the rules, without its assignments, and its cost. */
  public static void forEachPlan(Problem problem, ObjDoubleConsumer<Plan> action) {
    for (Remainder remainder : remainders(problem)) {
      forEachMultiset(
          problem.sites().size(),
          remainder.p(),
          sites -> {
            double cost =
                new SitePlan(problem, remainder, sites).costBelow(Double.POSITIVE_INFINITY);
            if (Double.isFinite(cost)) {
              action.accept(
                  Plan.of(sites.stream().map(site -> Facility.atSite(problem, site)).toList())
                      .closing(remainder.closed()),
                  cost);
            }
          });
    }
  }

  /** One choice of existing facilities to close, and the most new ones that it allows. */
  record Remainder(List<Integer> closed, List<Integer> open, int p) {}

  private static List<Remainder> remainders(Problem problem) {
    List<Integer> all = IntStream.range(0, problem.existing().size()).boxed().toList();
    int cuts = problem.closures().cuts();
    List<Remainder> remainders = new ArrayList<>();
    forEachMultiset(
        all.size(),
        cuts + problem.closures().moves(),
        closed -> {
          if (closed.size() >= cuts
              && closed.stream().distinct().count() == closed.size()
              && closed.stream().noneMatch(k -> problem.existing().get(k).kept())) {
            remainders.add(
                new Remainder(
                    List.copyOf(closed),
                    all.stream().filter(k -> !closed.contains(k)).toList(),
                    problem.p() + closed.size() - cuts));
          }
        });
    return remainders;
  }

  /** Gives every way to take up to so many of some kinds of thing, in a list that is reused. */
  static void forEachMultiset(int kinds, int most, Consumer<List<Integer>> action) {
    extend(kinds, most, new ArrayList<>(), action);
  }

  private static void extend(
      int kinds, int most, List<Integer> taken, Consumer<List<Integer>> action) {
    action.accept(taken);
    for (int kind = taken.isEmpty() ? 0 : taken.get(taken.size() - 1);
        kind < kinds && taken.size() < most;
        kind++) {
      taken.add(kind);
      extend(kinds, most, taken, action);
      taken.remove(taken.size() - 1);
    }
  }
}
