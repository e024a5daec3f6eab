package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * One solve with capacities. The problem without them gives a first bound and places to try, the
 * {@link KnapsackBound} a better one, and an integer program on the pairs that it leaves the proof.
 */
final class CapacitatedSearch {
  /** The most pairs of point and unit for which the cover solver has the memory. */
  private static final long MOST_PAIRS = 500_000;

  /** The subgradient steps, as so many stages, each shorter than the last by a factor. */
  private static final int STAGES = 40;

  private static final int STEPS_A_STAGE = 25;
  private static final double SHORTENING = 0.85;

  /** Among how many units near its points a facility looks for a better place. */
  private static final int PLACES_TRIED = 30;

  private final Units units;
  private final Rules rules;
  private final Bounds bounds;
  private final SolveContext context;
  private final Monitor monitor;
  private final byte[] start;
  private final Node root;
  private final Set<List<Integer>> tried = new HashSet<>();

  CapacitatedSearch(Problem problem, SolveContext context) {
    this.context = context;
    monitor = context.monitor();
    units = new Units(problem);
    rules = new Rules(units);
    bounds = new Bounds(units, context);
    start = rules.start();
    root = new Node(rules, start.clone());
  }

  Outcome run() {
    if (!rules.propagate(root.state)) {
      return new Feasibility(rules).explain(monitor);
    }
    SolveContext nested =
        new NestedContext(
            context,
            HeadStart.NONE,
            plan -> allocate(units.of(plan)),
            mean -> bounds.prove(mean * units.scale));
    Outcome relaxed =
        new MedianSearch(withoutCapacities(units.problem), nested, MedianSearch.Effort.ROOT).run();
    if (relaxed.plan().isEmpty()) {
      return relaxed;
    }
    if (bounds.isSettled()) {
      return bounds.outcome();
    }
    KnapsackBound knapsacks = new KnapsackBound(rules, root);
    ascend(knapsacks, units.of(relaxed.plan().get()), relaxed.radius() * units.scale);
    if (!bounds.isSettled()) {
      double slack = bounds.cutoff(root.lists.whole) - knapsacks.bound.value;
      AssignmentModel.Pairs pairs =
          (i, unit, cost) -> knapsacks.costOfUsing(i, unit, cost) <= slack;
      if (isTooLarge(pairs)) {
        String remark =
            "With capacities, this many points and sites are too many for a proof."
                + " Merge points, or use fewer sites.";
        return bounds.hasPlan() ? bounds.outcome().withMessage(remark) : Outcome.unknown(remark);
      }
      AssignmentModel.settle(rules, root.state, pairs, bounds, context);
    }
    return bounds.hasPlan() ? bounds.outcome() : new Feasibility(rules).explain(monitor);
  }

  private static Problem withoutCapacities(Problem problem) {
    double none = Double.POSITIVE_INFINITY;
    return problem.toBuilder()
        .sites(
            problem.sites().stream()
                .map(
                    it ->
                        new Site(
                            it.id(),
                            it.location(),
                            it.status(),
                            it.maxFacilities(),
                            none,
                            it.delay()))
                .toList())
        .existing(
            problem.existing().stream()
                .map(
                    it -> new ExistingFacility(it.id(), it.location(), none, it.delay(), it.kept()))
                .toList())
        .build();
  }

  /** Starts from the plan without capacities, and ends on an evaluation. */
  private void ascend(KnapsackBound knapsacks, int[] relaxedPlan, double relaxedTotal) {
    int most = Arrays.stream(units.alpha).max().orElseThrow();
    long length = Math.max(MOST_PAIRS / units.points, 4L * most * units.count / rules.budget);
    root.lists =
        NeighbourScan.list(
            units,
            Rules.notClosed(root.state),
            i -> Double.POSITIVE_INFINITY,
            (int) Math.min(units.count, Math.max(length, PLACES_TRIED)),
            context);
    root.startFrom(units, relaxedPlan, context);
    double share = 1;
    knapsacks.evaluate(monitor);
    for (int stage = 0; stage < STAGES && !bounds.isSettled(); stage++, share *= SHORTENING) {
      monitor.beganIteration(units.points);
      for (int step = 0; step < STEPS_A_STAGE && root.bound < bounds.upper(); step++) {
        double target = Math.min(bounds.upper(), 1.1 * Math.max(relaxedTotal, root.bound));
        knapsacks.step(share * Math.max(0, target - knapsacks.bound.value));
        knapsacks.evaluate(monitor);
        root.raiseBound(knapsacks.bound.value);
      }
      Selection.greedy(rules, root.state, unit -> root.shares[unit]).ifPresent(this::relocate);
      bounds.prove(root.bound);
      double cutoff = bounds.cutoff(root.lists.whole);
      if (knapsacks.bound.value > cutoff
          || (knapsacks.bound.fix(root.state, cutoff) && !rules.propagate(root.state))) {
        bounds.finish();
        return;
      }
      knapsacks.evaluate(monitor);
    }
  }

  private Optional<Allocation> allocate(int[] open) {
    if (!tried.add(Arrays.stream(open).boxed().toList())) {
      return Optional.empty();
    }
    Optional<Allocation> allocation = Allocation.find(units, open, monitor);
    allocation
        .filter(found -> bounds.isBetter(found.total()))
        .ifPresent(found -> bounds.offer(found.plan()));
    return allocation;
  }

  /** Allocates the points and moves each facility to suit its own, for as long as that helps. */
  private void relocate(Selection selection) {
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      int[] open = selection.open();
      Allocation allocation = allocate(open).orElse(null);
      if (allocation == null || allocation.total() >= before) {
        return;
      }
      before = allocation.total();
      for (int f = 0; f < open.length; f++) {
        if (start[open[f]] == Rules.FREE) {
          relocate(selection, open[f], allocation.members(f), allocation.load(f));
        }
      }
    }
  }

  private void relocate(Selection selection, int from, int[] members, double load) {
    if (members.length == 0) {
      return;
    }
    IntToDoubleFunction total =
        u -> Arrays.stream(members).mapToDouble(i -> units.cost(i, u)).sum();
    int central =
        Order.falling(members, i -> -units.cost(i, from) / (units.weight[i] + Double.MIN_NORMAL))[
            0];
    int[] places =
        IntStream.concat(
                IntStream.of(from),
                Arrays.stream(root.lists.units[central])
                    .filter(u -> !selection.isOpen[u] && Loads.fits(load, units.capacity(u)))
                    .filter(u -> selection.allows(u, from))
                    .limit(PLACES_TRIED))
            .toArray();
    int best = Order.falling(places, unit -> -total.applyAsDouble(unit))[0];
    if (best != from) {
      selection.exchange(best, from);
    }
  }

  private boolean isTooLarge(AssignmentModel.Pairs pairs) {
    int[] live = Rules.notClosed(root.state);
    long count = 0;
    for (int i = 0; i < units.points && count <= MOST_PAIRS; i++) {
      monitor.check();
      for (int unit : live) {
        double cost = units.cost(i, unit);
        count += Double.isFinite(cost) && pairs.allows(i, unit, cost) ? 1 : 0;
      }
    }
    return count > MOST_PAIRS;
  }
}
