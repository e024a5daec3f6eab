package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.study.Place;

/** What a plan does to today's network: what it builds, moves and closes. */
public record Proposal(List<Step> steps) {
  /** What is done. */
  public enum Kind {
    BUILD,
    MOVE,
    CLOSE;

    /** Returns the verb, with a capital. */
    public String verb() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One thing to do.
   *
   * @param where where the facility is or, for a move, "to" where it goes; may be empty
   * @param population whom it serves first under the plan or, for a closure, today; NaN if unknown
   */
  public record Step(Kind kind, String name, String where, double population) {}

  /** Returns the closures, the moves, and then the new facilities from the busiest down. */
  public static Proposal of(Review review) {
    CheckedPlan plan = review.result().plan().orElse(null);
    if (plan == null) {
      return new Proposal(List.of());
    }
    FacilityNames names = review.names();
    double[] served = review.servedFirst(plan);
    Map<String, Double> today = review.servedFirstToday();
    Map<String, Integer> moves = moves(review, plan);
    List<Step> steps = new ArrayList<>();
    for (String id : review.closed()) {
      if (!moves.containsKey(id)) {
        steps.add(
            new Step(
                Kind.CLOSE,
                names.existing(id),
                names.whereExisting(id),
                today.getOrDefault(id, Double.NaN)));
      }
    }
    moves.forEach(
        (id, f) ->
            steps.add(
                new Step(
                    Kind.MOVE, names.describeExisting(id), "to " + names.describe(f), served[f])));
    Set<String> placedElsewhere =
        Overrides.of(review.scenario()).moved().stream()
            .map(Place::getId)
            .collect(Collectors.toSet());
    for (int f = 0; f < plan.problem().existing().size(); f++) {
      OpenFacility open = plan.facilities().get(f);
      if (placedElsewhere.contains(open.id())) {
        steps.add(
            new Step(
                Kind.MOVE,
                names.describeExisting(open.id()),
                "to " + names.place(open.location()),
                served[f]));
      }
    }
    IntStream.range(plan.problem().existing().size(), served.length)
        .boxed()
        .filter(f -> !moves.containsValue(f))
        .sorted(Comparator.comparingDouble(f -> -served[f]))
        .forEach(f -> steps.add(new Step(Kind.BUILD, names.name(f), names.address(f), served[f])));
    return new Proposal(steps);
  }

  /** Returns how many steps are of a kind. */
  public long count(Kind kind) {
    return steps.stream().filter(step -> step.kind() == kind).count();
  }

  /** Returns the counts, as in "Build 2 new facilities and close 1." */
  public String headline() {
    List<String> parts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (count(kind) > 0) {
        parts.add(
            parts.isEmpty()
                ? kind.verb()
                    + " "
                    + Words.count(count(kind), kind == Kind.BUILD ? "new facility" : "facility")
                : kind.verb().toLowerCase(Locale.ROOT) + " " + count(kind));
      }
    }
    return parts.isEmpty() ? "Build, move and close nothing." : Words.all(parts) + ".";
  }

  /**
   * A plan says only that some close and that more than p open. A closure counts as a move to the
   * new facility that takes over most of its demand or, failing that, to the nearest.
   */
  private static Map<String, Integer> moves(Review review, CheckedPlan plan) {
    int count =
        Math.min(plan.plan().facilities().size(), plan.problem().p())
            - review.result().problem().p();
    Map<String, Integer> moves = new LinkedHashMap<>();
    if (count <= 0) {
      return moves;
    }
    record Pair(String id, int facility, double taken, double apart) {}
    List<Pair> pairs = new ArrayList<>();
    for (ExistingFacility closed : plan.closed()) {
      double[] taken = takenOver(review, plan, closed.id());
      for (int f = plan.problem().existing().size(); f < taken.length; f++) {
        Point to = plan.facilities().get(f).location();
        pairs.add(
            new Pair(
                closed.id(),
                f,
                taken[f],
                to == null || closed.location() == null
                    ? 0
                    : plan.problem().separation(closed.location(), to)));
      }
    }
    pairs.sort(
        Comparator.comparingDouble((Pair pair) -> -pair.taken()).thenComparingDouble(Pair::apart));
    for (Pair pair : pairs) {
      if (moves.size() < count && !moves.containsValue(pair.facility())) {
        moves.putIfAbsent(pair.id(), pair.facility());
      }
    }
    return moves;
  }

  private static double[] takenOver(Review review, CheckedPlan plan, String closed) {
    double[] taken = new double[plan.facilities().size()];
    review
        .todaysPlan()
        .ifPresent(
            today -> {
              for (int i = 0; i < plan.problem().demand().size(); i++) {
                if (today.assignedCount(i) > 0
                    && plan.assignedCount(i) > 0
                    && today.facilities().get(today.assignedFacility(i, 0)).id().equals(closed)) {
                  taken[plan.assignedFacility(i, 0)] += review.population(i);
                }
              }
            });
    return taken;
  }
}
