package org.pcenter.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.planning.internal.ClosureSwaps;
import org.pcenter.planning.internal.MeanDistance;
import org.pcenter.planning.internal.Reassignment;

/**
 * Watches one run of an algorithm: checks each plan, keeps the best with the bound, and holds the
 * time limit. The algorithm gets its own thread, so that one which ignores Stop can be left behind.
 */
final class Supervisor implements Monitor {
  private static final long POLL_MILLIS = 10;
  private static final double GRACE_SECONDS = 0.6;
  private static final double POLISH_SECONDS_AFTER_STOP = 0.2;

  private final Problem problem;
  private final Settings settings;
  private final HeadStart start;
  private final Progress progress;
  private final long began;
  private final List<Bounds> history = new ArrayList<>();

  private volatile boolean stopping;
  private volatile boolean checking;
  private volatile InputException refusal;
  private volatile String solverFailure;
  private boolean closed;
  private CheckedPlan best;
  private double lower;
  private boolean distrusted;
  private String message = "";
  private String remark = "";
  private String fault;
  private double lastMoment = Double.POSITIVE_INFINITY;
  private long iterations;
  private int largestSubset;
  private List<Integer> criticalPoints = List.of();
  private List<Integer> decidingPoints = List.of();

  /** Takes the moment, by {@link System#nanoTime}, from which the time limit runs. */
  Supervisor(Problem problem, Settings settings, long began, HeadStart start, Progress progress) {
    this.began = began;
    this.problem = problem;
    this.settings = settings;
    this.start = start;
    this.progress = progress;
    lower = start.lowerBound();
  }

  /** Runs an algorithm to its end or until it is stopped; returns false if it would not stop. */
  public boolean run(Algorithm algorithm, CoverSolver solver, Plugins plugins) {
    CoverSolver watched = new WatchedSolver(solver, failure -> solverFailure = failure);
    Thread worker =
        new Thread(
            () -> work(algorithm, new Context(this, watched, settings, start, plugins)),
            "algorithm " + settings.algorithm());
    worker.setDaemon(true);
    stopping = isStopWanted();
    worker.start();
    double waited = 0;
    while (worker.isAlive() && waited < GRACE_SECONDS) {
      stopping |= isStopWanted();
      try {
        worker.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        stopping = true;
        break;
      }
      // Time in the checker is not the algorithm's delay.
      waited += stopping && !checking ? POLL_MILLIS / 1000.0 : 0;
    }
    if (refusal != null) {
      throw refusal;
    }
    synchronized (this) {
      closed = worker.isAlive();
      if (closed) {
        worker.interrupt();
        fail(
            "The algorithm "
                + settings.algorithm()
                + " did not stop when asked, and was abandoned.");
      }
      return !closed;
    }
  }

  /** Takes an algorithm's last word. */
  public synchronized void conclude(Outcome outcome) {
    if (!closed) {
      outcome.plan().ifPresent(plan -> foundPlan(plan, outcome.radius()));
      provedLowerBound(outcome.lowerBound());
      message = outcome.message();
      decidingPoints = outcome.decidingPoints();
    }
  }

  /** Lowers the best plan's mean distance; after a stop, only for a moment. */
  public synchronized void polish() {
    // A remark on the plan, such as under which ban it is best, must stay true of it.
    if (best == null
        || !problem.objective().isPlainRadius()
        || best.radius() == 0
        || (!message.isEmpty() && !Feature.of(problem).contains(Feature.SEPARATION_ANYWHERE))) {
      return;
    }
    Cancellation late = this::isLate;
    if (!best.problem().hasCapacities()) {
      best = ClosureSwaps.improve(problem, best, late);
    }
    Plan plan =
        best.problem().hasCapacities()
            ? Reassignment.improve(best, late)
            : MeanDistance.improve(best, settings.seed(), late);
    CheckedPlan polished =
        plan == best.plan()
            ? best
            : PlanChecker.check(problem, plan.closing(best.wholePlan().closed()));
    if (polished.obeysRules() && polished.radius() <= best.radius()) {
      best = polished;
      checkBoundAgainstPlan();
    }
  }

  synchronized Optional<CheckedPlan> best() {
    return Optional.ofNullable(best);
  }

  /** Returns what a solve of the same problem with fewer choices may build on. */
  synchronized HeadStart knowledge() {
    return HeadStart.of(List.of(), Math.min(lower, cost()), criticalPoints);
  }

  /** Takes a plan in place of the best if it is as good and loses no proof; returns whether. */
  synchronized boolean prefer(Plan plan) {
    CheckedPlan checked = PlanChecker.check(problem, plan);
    boolean asGood =
        checked.obeysRules()
            && checked.cost() <= Planner.asGoodAs(problem, cost())
            && (problem.status(checked.cost(), lower) == Status.OPTIMAL
                || problem.status(cost(), lower) != Status.OPTIMAL);
    if (asGood) {
      best = checked;
      progress.onPlan(checked);
      checkBoundAgainstPlan();
    }
    return asGood;
  }

  /** Adds a sentence to the message, even that of an optimal plan. */
  synchronized void remark(String sentence) {
    remark = sentence;
  }

  /** Returns whether the moment that is left for a plan's last touches, after a stop, is over. */
  synchronized boolean isLate() {
    if (isStopWanted()) {
      lastMoment = Math.min(lastMoment, seconds() + POLISH_SECONDS_AFTER_STOP);
    }
    return seconds() > lastMoment;
  }

  /** Returns what has been shown. */
  public synchronized SolveResult result(String coverSolver) {
    double cost = cost();
    String said = message;
    if (fault != null) {
      said = fault + (best == null ? "" : " The best plan so far is kept.");
    } else if (problem.status(cost, lower) == Status.OPTIMAL) {
      said = "";
    } else if (said.isEmpty() && stopping) {
      said =
          (seconds() >= settings.timeLimit()
                  ? "The time limit of "
                      + Words.number(settings.timeLimit())
                      + " s ended the search"
                  : "The search was stopped")
              + (best == null ? " before a plan was found." : " before a proof.");
    }
    if (solverFailure != null && fault == null) {
      said = (said + " The search went on without the cover solver. " + solverFailure).strip();
    }
    history.add(new Bounds(seconds(), Math.min(lower, cost), cost));
    return new SolveResult(
        problem,
        Optional.ofNullable(best),
        lower,
        remark.isEmpty() ? said : (said + " " + remark).strip(),
        fault != null,
        new SolveResult.Effort(
            settings.algorithm(),
            coverSolver,
            seconds(),
            iterations,
            largestSubset,
            List.copyOf(history),
            criticalPoints,
            decidingPoints));
  }

  @Override
  public boolean isCancelled() {
    return stopping;
  }

  @Override
  public synchronized void foundPlan(Plan plan, double cost) {
    if (closed || (best != null && plan == best.wholePlan() && cost == best.cost())) {
      return;
    }
    checking = true;
    CheckedPlan checked;
    try {
      checked = PlanChecker.check(problem, plan);
    } finally {
      checking = false;
    }
    if (!checked.obeysRules()) {
      distrust("returned a plan that breaks a rule. " + checked.violations().get(0));
      return;
    }
    if (!(Math.abs(cost - checked.cost()) <= tolerance(checked.cost()))) {
      distrust(
          "gave a plan's "
              + measure()
              + " as "
              + Words.number(cost)
              + ", but it is "
              + Words.number(checked.cost())
              + ".");
    }
    if (checked.cost() < cost()) {
      best = checked;
      progress.onPlan(checked);
      boundsMoved();
    }
  }

  @Override
  public synchronized void provedLowerBound(double bound) {
    if (!closed && !distrusted && bound > lower) {
      lower = bound;
      boundsMoved();
    }
  }

  @Override
  public synchronized void beganIteration(int subsetSize) {
    iterations++;
    largestSubset = Math.max(largestSubset, subsetSize);
  }

  @Override
  public synchronized void foundCriticalPoints(int[] points) {
    criticalPoints =
        Arrays.stream(points)
            .filter(point -> point >= 0 && point < problem.demand().size())
            .distinct()
            .boxed()
            .toList();
  }

  @Override
  public synchronized void log(String line) {
    if (!closed) {
      progress.onLog(line);
    }
  }

  private void work(Algorithm algorithm, SolveContext context) {
    String name = "The algorithm " + settings.algorithm();
    try {
      conclude(Objects.requireNonNull(algorithm.solve(problem, context), "it returned no outcome"));
    } catch (CancellationException e) {
      if (!stopping) {
        fail(name + " gave up without being asked to stop.");
      }
    } catch (InputException e) {
      refusal = e;
    } catch (CoverSolverException e) {
      fail(e.getMessage());
    } catch (OutOfMemoryError e) {
      fail(name + " ran out of memory; PCENTER_JAVA_OPTS=-Xmx8g, say, gives it more.");
    } catch (Throwable e) {
      // A plug-in can throw anything, and none of it may cost the user the best plan.
      fail(name + " failed: " + e + ".");
      Arrays.stream(e.getStackTrace()).limit(12).forEach(frame -> log("  at " + frame));
    }
  }

  private void boundsMoved() {
    checkBoundAgainstPlan();
    Bounds bounds = new Bounds(seconds(), Math.min(lower, cost()), cost());
    history.add(bounds);
    progress.onBounds(bounds);
    start
        .target()
        .ifPresent(
            target ->
                stopping |=
                    cost() <= target * Planner.TARGET_ROUNDING
                        || lower > target * Planner.TARGET_ROUNDING);
  }

  private void checkBoundAgainstPlan() {
    if (lower > cost() + tolerance(cost())) {
      distrust(
          "claimed that no plan is below "
              + Words.number(lower)
              + ", but one has the "
              + measure()
              + " "
              + Words.number(cost())
              + ".");
    }
  }

  /** An algorithm that was wrong once has proved nothing. */
  private void distrust(String what) {
    distrusted = true;
    lower = 0;
    history.replaceAll(bounds -> new Bounds(bounds.seconds(), 0, bounds.upper()));
    fail("The algorithm " + settings.algorithm() + " " + what);
  }

  private synchronized void fail(String why) {
    fault = fault == null ? why : fault;
    stopping = true;
  }

  boolean isStopWanted() {
    return progress.isCancelled() || seconds() >= settings.timeLimit();
  }

  private double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  private double tolerance(double cost) {
    return problem.objective().tolerance(cost, problem.totalPopulation());
  }

  private String measure() {
    return problem.objective().kind() == Objective.Kind.RADIUS ? "radius" : "cost";
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private record Context(
      Monitor monitor,
      CoverSolver coverSolver,
      Settings settings,
      HeadStart headStart,
      Plugins plugins)
      implements SolveContext {
    @Override
    public Algorithm algorithm(String id) {
      return plugins.algorithm(id).create();
    }

    @Override
    public String option(Parameter parameter) {
      return settings.options().getOrDefault(parameter.name(), parameter.defaultValue());
    }

    @Override
    public long seed() {
      return settings.seed();
    }

    @Override
    public int threads() {
      return settings.threads();
    }
  }
}
