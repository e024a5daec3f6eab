package org.pcenter.algorithms.closures.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Closures;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;

/** The sets of existing facilities that a plan may close, each as indexes in rising order. */
final class Choices {
  private final Problem problem;
  private final List<Integer> closable;

  Choices(Problem problem) {
    this.problem = problem;
    closable =
        IntStream.range(0, problem.existing().size())
            .filter(k -> !problem.existing().get(k).kept())
            .boxed()
            .toList();
  }

  /** Returns the facilities that are not kept. */
  List<Integer> closable() {
    return closable;
  }

  /** Returns a first guess: the cuts fall on those that serve the fewest points today. */
  List<Integer> leastUsed() {
    CheckedPlan today = PlanChecker.check(problem, Plan.of(List.of()));
    int[] served = new int[problem.existing().size()];
    for (int i = 0; i < problem.demand().size(); i++) {
      for (int rank = 0; rank < today.assignedCount(i); rank++) {
        served[today.assignedFacility(i, rank)]++;
      }
    }
    return closable.stream()
        .sorted(Comparator.comparingInt(k -> served[k]))
        .limit(problem.closures().cuts())
        .sorted()
        .toList();
  }

  /** Returns the first choice that passes a test, of those with the most moves first. */
  Optional<List<Integer>> first(Predicate<List<Integer>> test) {
    Closures closures = problem.closures();
    Optional<List<Integer>> found = Optional.empty();
    for (int moves = closures.moves(); moves >= 0 && found.isEmpty(); moves--) {
      found = firstSubset(closable, closures.cuts() + moves, test);
    }
    return found;
  }

  /**
   * Returns a problem whose optimum no plan is below that closes these facilities, and perhaps
   * more. It has a new facility for every move, no separation, and the places at sites that any
   * closure could free.
   */
  Problem relaxation(List<Integer> closed) {
    Problem left = problem.without(closed);
    List<ExistingFacility> placeless =
        left.existing().stream()
            .map(
                it ->
                    it.kept()
                        ? it
                        : new ExistingFacility(
                            "\0" + it.id(), it.location(), it.capacity(), it.delay(), false))
            .toList();
    return left.toBuilder()
        .existing(placeless)
        .minSeparation(0)
        .p((int) Math.min(Integer.MAX_VALUE, (long) problem.p() + problem.closures().moves()))
        .build();
  }

  /** Returns the first subset of a size that passes a test. */
  static Optional<List<Integer>> firstSubset(
      List<Integer> all, int size, Predicate<List<Integer>> test) {
    return extend(new ArrayList<>(), all, size, test);
  }

  private static Optional<List<Integer>> extend(
      List<Integer> taken, List<Integer> rest, int size, Predicate<List<Integer>> test) {
    if (taken.size() == size) {
      return Optional.of(List.copyOf(taken)).filter(test);
    }
    Optional<List<Integer>> found = Optional.empty();
    for (int k = 0; found.isEmpty() && taken.size() + rest.size() - k >= size; k++) {
      taken.add(rest.get(k));
      found = extend(taken, rest.subList(k + 1, rest.size()), size, test);
      taken.remove(taken.size() - 1);
    }
    return found;
  }
}
