package org.pcenter.algorithms.closures.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Closures;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;

/** One run of {@link ClosureSearch}: it bisects the radius, and settles each with proposals. */
final class Decomposition {
  /** Until the bounds are this close, a subproblem is not worth solving to the end. */
  private static final double ROUGH_GAP = 0.02;

  /** Nodes for a program, times the square of how often they have not sufficed. */
  private static final long NODES = 300;

  /** Under capacities, up to this many of a failed proposal's closures are tried for the blame. */
  private static final int MOST_BLAMED = 2;

  private final Problem problem;
  private final SolveContext context;
  private final Monitor monitor;
  private final Choices choices;
  private final Openings bare;
  private final CoverBuilder covers;
  private final BitSet deciding = new BitSet();
  private final Map<List<Integer>, Subproblem> tried = new LinkedHashMap<>();

  /** Each has the most new facilities of any plan, so it bounds all that close these and more. */
  private final Map<List<Integer>, Subproblem> relaxations = new LinkedHashMap<>();

  private Plan best;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;

  /** Nothing is left to try below this radius. It passes the bound where auto is not exact. */
  private double searched;

  private long undecided;

  Decomposition(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    monitor = context.monitor();
    choices = new Choices(problem);
    bare = new Openings(choices.relaxation(choices.closable()));
    covers = new CoverBuilder(bare);
  }

  Outcome run() {
    prove(context.headStart().lowerBound());
    context.headStart().criticalPoints().forEach(deciding::set);
    for (Plan plan : context.headStart().plans()) {
      CheckedPlan checked = PlanChecker.check(problem, plan);
      if (checked.obeysRules()) {
        offer(plan, checked.radius());
      }
    }
    if (best == null) {
      examine(choices.leastUsed(), Double.MAX_VALUE, 1);
    }
    while (searched <= Incumbent.justBelow(upper) && upper > 0) {
      monitor.check();
      double top = Incumbent.justBelow(upper);
      double target = context.headStart().target().orElse(Double.NaN) * (1 + PlanChecker.ROUNDING);
      boolean rough = best == null || searched < upper * (1 - ROUGH_GAP);
      double radius = best == null || !rough ? top : (searched + 3 * upper) / 4;
      ask(target >= searched && target < upper ? target : radius, rough ? ROUGH_GAP : 0);
    }
    return outcome();
  }

  /** Rules out a radius, or examines closures that might meet it. */
  private void ask(double radius, double gap) {
    int[] points = deciding.stream().toArray();
    monitor.beganIteration(points.length);
    ClosureProgram program =
        new ClosureProgram(
            problem,
            choices.closable(),
            covers.at(points, radius, monitor),
            radius,
            problem.p() - bare.required().size());
    tried.values().stream()
        .filter(choice -> !choice.isOpen(radius))
        .forEach(choice -> program.exclude(choice.closed(), nextWorthAsking(choice, radius)));
    relaxations.values().stream()
        .filter(relaxed -> relaxed.lower() > radius)
        .forEach(relaxed -> program.excludeTogether(relaxed.closed(), relaxed.lower()));
    Solution solution = program.solve(context, NODES * (1 + undecided * undecided));
    if (solution.status() == Status.INFEASIBLE) {
      prove(program.boundIfInfeasible());
    } else if (solution.status() == Status.UNKNOWN) {
      // With many new facilities auto is the better prover, so it takes the choices in turn.
      undecided++;
      for (long turn = 0; turn < undecided && searched <= radius && upper > radius; turn++) {
        choices
            .first(closed -> !tried.containsKey(closed) || tried.get(closed).isOpen(radius))
            .ifPresentOrElse(closed -> examine(closed, radius, gap), () -> proveByAll(radius));
      }
    } else {
      Plan proposal = program.proposal(solution);
      boolean reachesAll = !addWorstServed(proposal, radius);
      examine(proposal.closed(), radius, gap);
      if (reachesAll && problem.hasCapacities() && tried.get(proposal.closed()).lower() > radius) {
        blame(proposal.closed(), radius);
      }
    }
  }

  private void examine(List<Integer> closed, double radius, double gap) {
    Subproblem choice =
        tried.computeIfAbsent(closed, key -> new Subproblem(key, () -> problem.without(key)));
    choice.decide(radius, gap, context, this::offer, this::addDeciding);
  }

  /** The program knows nothing of capacities, so it is told which few closures they forbid. */
  private void blame(List<Integer> closed, double radius) {
    for (int size = 0; size <= Math.min(MOST_BLAMED, closed.size() - 1); size++) {
      Optional<List<Integer>> blamed =
          Choices.firstSubset(
              closed,
              size,
              part -> {
                Subproblem relaxed =
                    relaxations.computeIfAbsent(
                        part, key -> new Subproblem(key, () -> choices.relaxation(key)));
                if (relaxed.isOpen(radius) && relaxed.upper() > radius) {
                  relaxed.decide(radius, 1, context, (plan, cost) -> {}, this::addDeciding);
                }
                return relaxed.lower() > radius;
              });
      if (blamed.isPresent()) {
        return;
      }
    }
  }

  /**
   * Adds, for each facility of a proposal, the farthest point that it leaves beyond the radius, and
   * returns whether there was any.
   */
  private boolean addWorstServed(Plan proposal, double radius) {
    Problem left = problem.without(proposal.closed());
    List<Facility> built = new ArrayList<>(bare.required());
    built.addAll(proposal.facilities());
    CheckedPlan plan = PlanChecker.check(left, Plan.of(built));
    IntToDoubleFunction reach = i -> problem.demand().get(i).weight() * plan.coverDistance(i);
    Map<Integer, Integer> worstAt = new LinkedHashMap<>();
    for (int i = 0; i < problem.demand().size(); i++) {
      if (reach.applyAsDouble(i) > radius && !deciding.get(i)) {
        int count = plan.assignedCount(i);
        worstAt.merge(
            count == 0 ? -1 : plan.assignedFacility(i, count - 1),
            i,
            (a, b) -> reach.applyAsDouble(a) >= reach.applyAsDouble(b) ? a : b);
      }
    }
    worstAt.values().forEach(deciding::set);
    return !worstAt.isEmpty();
  }

  private void addDeciding(int[] points) {
    IntStream.of(points).forEach(deciding::set);
    monitor.foundCriticalPoints(deciding.stream().toArray());
  }

  private synchronized void offer(Plan plan, double radius) {
    if (radius < upper) {
      best = plan;
      upper = radius;
      monitor.foundPlan(plan, radius);
    }
  }

  /** A choice that is finished has nothing more to give, whatever its bound. */
  private static double nextWorthAsking(Subproblem choice, double radius) {
    return choice.lower() > radius ? choice.lower() : Double.POSITIVE_INFINITY;
  }

  private void proveByAll(double radius) {
    prove(
        tried.values().stream()
            .mapToDouble(choice -> nextWorthAsking(choice, radius))
            .min()
            .orElseThrow());
  }

  /** Notes that no plan is below a radius, unless with a choice on which auto has given up. */
  private void prove(double radius) {
    searched = Math.max(searched, radius);
    double bound = Math.min(searched, upper);
    for (Subproblem choice : tried.values()) {
      bound = choice.isFinished() ? Math.min(bound, choice.lower()) : bound;
    }
    lower = Math.max(lower, bound);
    if (Double.isFinite(lower)) {
      monitor.provedLowerBound(lower);
    }
  }

  private Outcome outcome() {
    String remark =
        tried.values().stream()
            .filter(choice -> !choice.remark().isEmpty())
            .min(Comparator.comparingDouble(Subproblem::lower))
            .filter(choice -> best == null || choice.lower() < upper)
            .map(Subproblem::remark)
            .orElse("");
    if (best != null) {
      return Outcome.of(best, upper, Math.min(lower, upper)).withMessage(remark);
    }
    if (Double.isFinite(lower)) {
      return Outcome.unknown(remark);
    }
    Closures closures = problem.closures();
    return Outcome.infeasible(
        "No plan serves all demand points, whichever existing facilities "
            + (closures.cuts() == 0 ? "move." : "close. Close or keep fewer (--close-any, --keep).")
            + (remark.isEmpty() ? "" : " For one choice: " + remark));
  }
}
