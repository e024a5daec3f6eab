package org.pcenter.algorithms.auto.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pcenter.algorithms.auto.internal.piercing.FlatMap;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/** What the threads of one solve share: the bounds, the rows, the last cover and the last duals. */
public final class SharedState {
  /** Up to this many rows, having one too many costs less than finding it again. */
  private static final int FEW_ROWS = 300;

  private static final int FEW_POINTS = 2500;
  private static final int FEW_POINTS_A_FACILITY = 20;

  /** So few facilities are placed sooner on a sample than on a map of many points. */
  private static final int FEW_FACILITIES = 10;

  /** After this work for each point, the map costs little beside it, and is made for them too. */
  private static final long WORK_A_POINT_BEFORE_MAP = 20_000;

  private static final int RELAXATIONS_REMEMBERED = 3;

  public final Openings openings;

  private final Monitor monitor;
  private final Incumbent best;
  private final CoverBuilder covers;
  private final DemandSample sample;
  private final PlanHeuristics heuristics;
  private final RowSet rows;
  private final boolean suitsMap;

  /** A radius about which the caller wants a yes or no before anything else. */
  private final double target;

  /** The stage that gave the lower bound, unless a head start did. */
  private DecisionProblem decisive;

  private Map<Integer, Double> decisiveDuals;

  private FlatMap map;

  /** The points with a dual in each of the last relaxations. */
  private final Deque<int[]> lately = new ArrayDeque<>();

  // Read without the lock, which is held while a plan is measured.
  private volatile double lower;
  private volatile double upper = Double.POSITIVE_INFINITY;
  private volatile boolean settled;
  private volatile boolean hasMap;
  private volatile int dearCovers;
  private volatile List<Facility> latest = List.of();
  private volatile Map<Integer, Double> dualOfPoint = new HashMap<>();

  public SharedState(Openings openings, SolveContext context) {
    this.openings = openings;
    monitor = context.monitor();
    best = new Incumbent(openings, monitor);
    covers = new CoverBuilder(openings);
    sample = new DemandSample(openings, best, context);
    heuristics = new PlanHeuristics(openings, sample, monitor);
    suitsMap = FlatMap.suits(openings.problem());
    hasMap = suitsMap && (hasFewPoints() || openings.budget() > FEW_FACILITIES);
    rows = new RowSet(openings.problem().demand().size());
    target =
        context.headStart().target().orElse(Double.POSITIVE_INFINITY) * (1 + PlanChecker.ROUNDING);
  }

  /** Makes a first plan and the first rows, and takes what related solves found. */
  public synchronized void start(HeadStart headStart) {
    Service start = heuristics.farthestFirst(List.of(), rows::add);
    rows.add(sample.offerOnAll(start).worst());
    latest = start.chosen();
    sample.offer(heuristics.settle(start));
    best.prove(headStart.lowerBound());
    headStart.criticalPoints().forEach(rows::add);
    for (Plan plan : headStart.plans()) {
      Service service =
          sample.offerOnAll(
              heuristics.settle(heuristics.farthestFirst(openings.chosen(plan), rows::add)));
      latest = service.radius() == best.upper() ? service.chosen() : latest;
    }
    publishBounds();
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public boolean isSettled() {
    return settled;
  }

  /** Returns whether it is still unknown if a plan reaches a radius. */
  public boolean isOpen(double radius) {
    return radius >= lower && radius < upper && !settled;
  }

  /** Returns the largest radius that is worth asking about. */
  public double top() {
    return isOpen(target) ? target : Incumbent.justBelow(upper);
  }

  /** Returns whether only the top matters for now: it is the target, or there is no plan yet. */
  public boolean isPinned() {
    return isOpen(target) || Double.isInfinite(upper);
  }

  /** Returns the facilities of the last cover, which are a good start for the next. */
  public List<Facility> latest() {
    return latest;
  }

  /** Returns whether a fair share of the points will be rows: they are few, or few a facility. */
  public boolean hasFewPoints() {
    return openings.problem().demand().size()
        <= Math.max(FEW_POINTS, (long) FEW_POINTS_A_FACILITY * openings.budget());
  }

  /** Notes how much work the solve has had in all. */
  public void noteWork(long work) {
    if (suitsMap && work > WORK_A_POINT_BEFORE_MAP * openings.problem().demand().size()) {
      hasMap = true;
    }
  }

  /** Returns whether the problem has a {@link #map}. Once it has, it keeps it. */
  public boolean hasMap() {
    return hasMap;
  }

  /** Returns the problem's places on a plane, which it makes when first asked. */
  public synchronized FlatMap map() {
    map = map == null ? new FlatMap(openings, monitor) : map;
    return map;
  }

  /**
   * Returns the facilities of the best plan, without the required ones; none before there is one.
   */
  public synchronized List<Facility> bestFacilities() {
    return best.outcome().plan().map(openings::chosen).orElse(List.of());
  }

  /** Measures a plan that was found without a cover problem, and keeps it if it is the best. */
  public synchronized void offer(List<Facility> facilities) {
    List<Facility> admitted = new ArrayList<>();
    facilities.stream().filter(any -> openings.admits(any, admitted, -1)).forEach(admitted::add);
    Service service = best.offer(admitted);
    if (openings.problem().isAnywhere()) {
      sample.offer(heuristics.settle(service));
    }
    if (best.upper() < upper) {
      latest = admitted;
      monitor.log("Radius " + Words.number(best.upper()) + " on the map");
    }
    publishBounds();
  }

  /** Returns how many covers were hard to find. Each is a lead that every search should take up. */
  public int dearCovers() {
    return dearCovers;
  }

  /** Returns the positive duals of the last relaxation, by demand point. */
  public Map<Integer, Double> duals() {
    return dualOfPoint;
  }

  /** Builds the cover problem on the rows and some more points. */
  public DecisionProblem stage(double radius, int[] morePoints, Cancellation cancellation) {
    int[] points;
    synchronized (this) {
      points =
          Stream.concat(Stream.of(rows.toArray(), morePoints), lately.stream())
              .flatMapToInt(Arrays::stream)
              .distinct()
              .toArray();
    }
    return stageOn(radius, points, cancellation);
  }

  /** Builds the cover problem on these points alone. */
  public DecisionProblem stageOn(double radius, int[] points, Cancellation cancellation) {
    monitor.beganIteration(points.length);
    return new DecisionProblem(
        openings, radius, points, covers.at(points, radius, cancellation), cancellation);
  }

  /**
   * Keeps a relaxation's duals. Their points are rows for a while, and for good if they are few.
   */
  synchronized void keepDuals(Map<Integer, Double> duals) {
    dualOfPoint = duals;
    int[] critical = duals.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    keepIfFew(critical);
    lately.addFirst(critical);
    if (lately.size() > RELAXATIONS_REMEMBERED) {
      lately.removeLast();
    }
    monitor.foundCriticalPoints(critical);
  }

  /** Keeps demand points as rows. */
  public synchronized void addRows(int[] points) {
    Arrays.stream(points).forEach(rows::add);
  }

  /** Returns the points on which plans are tried. */
  public synchronized int[] samplePoints() {
    return sample.points();
  }

  /** Notes a proof that a stage has no cover within the budget. */
  public synchronized void ruleOut(DecisionProblem stage) {
    if (stage.cover.boundIfUncoverable() >= best.lower()) {
      decisive = stage;
      decisiveDuals = dualOfPoint;
    }
    best.prove(stage.cover.boundIfUncoverable());
    publishBounds();
  }

  /**
   * Measures a cover of a stage on all points. Either the plan improves or a row is added.
   *
   * @param dear whether the cover was hard to find, so that more rows are cheaper than more rounds
   */
  public synchronized void follow(DecisionProblem stage, int[] columns, boolean dear) {
    List<Facility> centred =
        heuristics.centreOn(
            stage.points, Arrays.stream(columns).mapToObj(stage.cover::facility).toList());
    Service service = heuristics.farthestFirst(centred, point -> {});
    latest = service.chosen();
    sample.offer(heuristics.settle(service));
    dearCovers += dear ? 1 : 0;
    // If a trial row that turned this cover away is lost, the same cover can come back.
    keepIfFew(stage.points);
    int most = Math.max(2, openings.budget() / (dear || sample.isPartial() ? 1 : 8));
    if (best.upper() > stage.radius
        && !rows.addUncovered(service, stage.points, stage.radius, most)
        && !rows.addUncovered(sample.offerOnAll(service), stage.points, stage.radius, most)) {
      // Only rows are outside, and so only by rounding.
      best.reachedExactly(stage.radius);
    }
    if (best.upper() < upper) {
      monitor.log(
          "Radius " + Words.number(best.upper()) + " with " + Words.count(rows.size(), "row"));
    }
    publishBounds();
  }

  /** Returns the outcome, after about this much work on making its deciding points fewer. */
  public synchronized Outcome outcome(long work) {
    if (best.hasPlan() && decisive != null && best.lower() > 0) {
      return best.outcome()
          .withDecidingPoints(new DecidingRows(decisive, decisiveDuals, work, monitor).points());
    }
    return best.hasPlan()
        ? best.outcome()
        : Outcome.infeasible(
            best.explainInfeasible(Arrays.stream(rows.toArray()).boxed().toList()));
  }

  private void keepIfFew(int[] points) {
    if (rows.size() < FEW_ROWS) {
      Arrays.stream(points).forEach(rows::add);
    }
  }

  private void publishBounds() {
    lower = best.lower();
    upper = best.upper();
    settled = best.isSettled();
  }
}
