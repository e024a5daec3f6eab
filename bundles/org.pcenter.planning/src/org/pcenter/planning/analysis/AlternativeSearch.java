package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;

/**
 * The search behind {@link Alternatives}. A known plan's <em>core</em> is what is left without its
 * useless decisions, and a new plan must lack some decision of every core. So a depth-first search
 * bans one decision of each, and asks the algorithm for a plan that is good enough without them.
 */
final class AlternativeSearch {
  /** The part of the time left that a solve gets if it decides whether there is an alternative. */
  private static final double TO_FIND = 0.5;

  /** The part of an alternative's time that a solve gets if it only makes that one better. */
  private static final double TO_IMPROVE = 0.2;

  private final Planner planner;
  private final SolveResult result;
  private final Problem problem;
  private final int count;
  private final double withinPercent;
  private final double threshold;
  private final Progress progress;
  private final long began = System.nanoTime();

  /** The result's plan, and then the alternatives. */
  private final List<CheckedPlan> listed = new ArrayList<>();

  private final List<Set<Decision>> cores = new ArrayList<>();

  /** Sets of bans that gave no plan, so that more bans need not be tried. */
  private final List<Set<Decision>> deadEnds = new ArrayList<>();

  private boolean undecided;
  private String fault = "";

  private record Found(Set<Decision> bans, CheckedPlan plan) {}

  AlternativeSearch(
      Planner planner, SolveResult result, int count, double withinPercent, Progress progress) {
    this.planner = planner;
    this.result = result;
    this.count = count;
    this.withinPercent = withinPercent;
    this.progress = progress;
    problem = result.problem();
    threshold =
        Planner.asGoodAs(problem, result.cost())
            + result.value(result.cost()) * withinPercent / 100;
  }

  Alternatives run() {
    list(result.plan().orElseThrow());
    while (listed.size() <= count) {
      progress.onStep("Alternative plan", listed.size() - 1, count);
      Optional<Found> found = search(Set.of(), new HashSet<>());
      if (found.isEmpty()) {
        break;
      }
      CheckedPlan plan = finished(diversified(found.get()));
      if (!repeats(plan)) {
        list(plan);
      }
    }
    List<SolveResult> plans =
        listed.stream()
            .skip(1)
            .sorted(Comparator.comparingDouble(CheckedPlan::cost))
            .map(
                plan ->
                    new SolveResult(
                        problem,
                        Optional.of(plan),
                        result.lowerBound(),
                        "",
                        false,
                        SolveResult.Effort.of(
                            planner.settings().algorithm(),
                            result.effort().coverSolver(),
                            seconds()),
                        result.doubt()))
            .toList();
    return plans.size() == count
        ? new Alternatives(plans, true, "")
        : new Alternatives(plans, !undecided, whyNoMore());
  }

  private String whyNoMore() {
    String good =
        withinPercent == 0 ? "as good" : "within " + Words.number(withinPercent) + "% of the best";
    return undecided
        ? ("No further plan that is " + good + " was found, but there may be one. " + fault).strip()
        : "No further plan is " + good + " and really differs." + spare();
  }

  /** Without this, a reader would take every site of the plan for the only one possible. */
  private String spare() {
    long count =
        decisions(listed.get(0)).stream()
            .filter(decision -> decision.copy() > 0 && !cores.get(0).contains(decision))
            .count();
    return count == 0
        ? ""
        : " The plan would be as good without "
            + count
            + " of its new facilities, so "
            + (count == 1 ? "that one" : "those")
            + " could go elsewhere.";
  }

  /** Tries each way to add bans until every core has one, except with those already tried. */
  private Optional<Found> search(Set<Decision> bans, Set<Decision> tried) {
    if (deadEnds.stream().anyMatch(bans::containsAll)) {
      return Optional.empty();
    }
    if (isOver()) {
      undecided = true;
      return Optional.empty();
    }
    Optional<Set<Decision>> whole =
        cores.stream()
            .filter(core -> Collections.disjoint(core, bans))
            .min(Comparator.comparingInt(Set::size));
    if (whole.isEmpty()) {
      return avoiding(bans, true);
    }
    Set<Decision> passed = new HashSet<>(tried);
    for (Decision decision : commonestFirst(whole.get())) {
      if (passed.add(decision)) {
        Optional<Found> found = search(with(bans, List.of(decision)), passed);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Bans all that the listed plans do or, failing that, as much as can be, one at a time. */
  private Found diversified(Found start) {
    Found best = avoiding(with(start.bans, used()), false).orElse(start);
    for (Decision decision : commonestFirst(used())) {
      Set<Decision> bans = with(best.bans, List.of(decision));
      if (decisions(best.plan).contains(decision)) {
        long before = shared(best.plan);
        best = avoiding(bans, false).filter(found -> shared(found.plan) <= before).orElse(best);
      }
    }
    return best;
  }

  /** Returns the best plan that shares no more than this one, with the fewest moves, polished. */
  private CheckedPlan finished(Found found) {
    Set<Decision> unused = used();
    unused.removeAll(decisions(found.plan));
    Set<Decision> bans = with(found.bans, unused);
    HeadStart start = HeadStart.of(List.of(found.plan.wholePlan()), bound(), List.of());
    return solve(decision -> !bans.contains(decision), start, improvingTime())
        .flatMap(solved -> planWithin(solved, Planner.asGoodAs(problem, found.plan.cost())))
        .filter(plan -> plan.cost() <= threshold)
        .orElse(found.plan);
  }

  /** A plan can have several cores. If this one holds another of a listed plan, that is noted. */
  private boolean repeats(CheckedPlan plan) {
    for (CheckedPlan earlier : listed) {
      Set<Decision> common = decisions(plan);
      common.retainAll(decisions(earlier));
      Optional<Set<Decision>> enough = enoughOf(common, earlier.cost());
      if (enough.isPresent()) {
        cores.add(core(enough.get(), earlier.cost()));
        return true;
      }
    }
    return false;
  }

  private void list(CheckedPlan plan) {
    listed.add(plan);
    cores.add(core(decisions(plan), plan.cost()));
  }

  private Set<Decision> core(Set<Decision> decisions, double cost) {
    Set<Decision> core = decisions;
    List<Decision> lastCopiesFirst = new ArrayList<>(decisions);
    lastCopiesFirst.sort(Comparator.comparingInt(decision -> -decision.copy()));
    for (Decision decision : lastCopiesFirst) {
      Set<Decision> rest = new LinkedHashSet<>(core);
      core = rest.remove(decision) && !isOver() ? enoughOf(rest, cost).orElse(core) : core;
    }
    return core;
  }

  /** Returns some of these decisions that make a plan as good as a cost, if any do. */
  private Optional<Set<Decision>> enoughOf(Set<Decision> decisions, double cost) {
    double asGood = Planner.asGoodAs(problem, cost);
    CheckedPlan all = PlanChecker.check(problem, Decision.plan(problem, decisions));
    if (all.obeysRules() && all.cost() <= asGood) {
      return Optional.of(decisions(all));
    }
    // Otherwise it may yet take other assignments, or that a move is taken back.
    return problem.hasCapacities() || problem.closures().moves() > 0
        ? solve(decisions::contains, HeadStart.NONE.withTarget(asGood), improvingTime())
            .flatMap(solved -> planWithin(solved, asGood))
            .map(this::decisions)
        : Optional.empty();
  }

  /** Asks for a plan that is good enough and keeps some bans. */
  private Optional<Found> avoiding(Set<Decision> bans, boolean decisive) {
    if (deadEnds.stream().anyMatch(bans::containsAll)) {
      return Optional.empty();
    }
    Predicate<Decision> allowed = decision -> !bans.contains(decision);
    List<Plan> parts = new ArrayList<>();
    if (!problem.closures().any()) {
      Set<Decision> rest = decisions(listed.get(0));
      rest.removeIf(it -> bans.stream().anyMatch(ban -> ban.place() == it.place()));
      parts.add(Decision.plan(problem, rest));
    }
    HeadStart start =
        HeadStart.of(parts, bound(), result.effort().criticalPoints()).withTarget(threshold);
    Optional<SolveResult> solved =
        solve(allowed, start, decisive ? TO_FIND * secondsLeft() : improvingTime());
    Optional<CheckedPlan> plan = solved.flatMap(it -> planWithin(it, threshold));
    boolean proved =
        solved.map(it -> it.lowerBound() > threshold || it.status() == Status.OPTIMAL).orElse(true);
    if (plan.isEmpty() && (proved || decisive)) {
      deadEnds.add(bans);
      undecided |= !proved;
    }
    return plan.map(it -> new Found(bans, it));
  }

  /** Returns nothing if the allowed decisions plainly make no plan. */
  private Optional<SolveResult> solve(
      Predicate<Decision> allowed, HeadStart start, double seconds) {
    double end = seconds() + seconds;
    Progress limited = Progress.silent(() -> isOver() || seconds() > end);
    Optional<SolveResult> solved =
        Decision.restrict(problem, allowed)
            .map(
                restricted ->
                    isOver()
                        ? new SolveResult(
                            restricted, Optional.empty(), 0, "", false, result.effort())
                        : planner.solve(restricted, start, start.target().isEmpty(), limited));
    solved.filter(SolveResult::failed).ifPresent(failed -> fault = failed.message());
    return solved;
  }

  private Optional<CheckedPlan> planWithin(SolveResult solved, double cost) {
    return solved
        .plan()
        .map(plan -> PlanChecker.check(problem, plan.wholePlan()))
        .filter(plan -> plan.obeysRules() && plan.cost() <= cost);
  }

  /** An optimal result's bound has been rounded up to its cost. */
  private double bound() {
    double lower = result.lowerBound();
    return Math.max(0, lower - (Planner.asGoodAs(problem, lower) - lower) / 4);
  }

  private Set<Decision> decisions(CheckedPlan plan) {
    return Decision.of(problem, plan.wholePlan());
  }

  private Set<Decision> used() {
    Set<Decision> used = new LinkedHashSet<>();
    listed.forEach(plan -> used.addAll(decisions(plan)));
    return used;
  }

  private long shared(CheckedPlan plan) {
    return decisions(plan).stream().filter(used()::contains).count();
  }

  private List<Decision> commonestFirst(Set<Decision> decisions) {
    return decisions.stream()
        .sorted(
            Comparator.comparingLong(
                it -> -cores.stream().filter(core -> core.contains(it)).count()))
        .toList();
  }

  private static Set<Decision> with(Set<Decision> some, Collection<Decision> more) {
    Set<Decision> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }

  private double improvingTime() {
    return TO_IMPROVE * secondsLeft() / Math.max(1, count + 1 - listed.size());
  }

  private boolean isOver() {
    return progress.isCancelled() || secondsLeft() <= 0 || !fault.isEmpty();
  }

  private double secondsLeft() {
    return planner.settings().timeLimit() - seconds();
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }
}
