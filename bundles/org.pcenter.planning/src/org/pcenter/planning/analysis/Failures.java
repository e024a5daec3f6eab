package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Objective;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.Progress;
import org.pcenter.planning.internal.failure.Recovery;

/**
 * What the loss of one facility, or of one whole site, does to a plan. Each point then turns to its
 * nearest facilities that are left. With capacities, any point may be reassigned to make room.
 */
public final class Failures {
  /** Orders losses by the harm that they do. */
  public static final Comparator<Loss> WORST_FIRST =
      Comparator.comparingDouble(
              (Loss loss) -> loss.capacity().isPresent() ? loss.radius() : loss.nearestCost())
          .thenComparingDouble(loss -> loss.capacity().map(WithinCapacity::shortfall).orElse(0.0))
          .thenComparingDouble(Loss::nearestRadius)
          .thenComparingDouble(Loss::radius)
          .reversed();

  private final CheckedPlan plan;
  private final Problem problem;
  private final double[] population;
  private final double lowerBound;
  private Recovery recovery;

  /**
   * How the load fares after a loss. Each point's load goes whole to each of its alpha facilities.
   *
   * @param radiusBound no reassignment has a smaller radius; infinite if none serves every point
   * @param shortfall the load that the best reassignment found leaves unserved
   * @param shortfallBound no reassignment leaves less
   */
  public record WithinCapacity(double radiusBound, double shortfall, double shortfallBound) {}

  /**
   * The loss of some facilities.
   *
   * @param lost their numbers in the plan
   * @param radius the largest weighted distance to the alpha-th facility left; infinite without
   *     one. With capacities it is that of the best reassignment found, and infinite without one.
   * @param nearestRadius the largest weighted distance to the nearest facility left, full or not
   * @param affected the points that had a lost facility among their alpha
   * @param affectedPopulation the population of those
   * @param nearestCost the objective's cost, with each point measured to the nearest facility left
   * @param cost the objective's cost with the full alpha still needed; NaN for the mean with
   *     capacities
   * @param uncovered how many points have no facility left within the plan's radius or, for
   *     coverage, their standard; those that a share or coverage leaves out anyway do not count
   * @param capacity present if the problem has capacities
   */
  public record Loss(
      String name,
      List<Integer> lost,
      double radius,
      double nearestRadius,
      double nearestCost,
      double cost,
      List<Integer> affected,
      double affectedPopulation,
      int uncovered,
      Optional<WithinCapacity> capacity) {
    /** Returns whether several facilities at one site fail together. */
    public boolean isWholeSite() {
      return lost.size() > 1;
    }

    /** Returns the radius to judge the loss by: within the capacities, or else to the nearest. */
    public double leadingRadius() {
      return capacity.isPresent() ? radius : nearestRadius;
    }

    /** Returns whether no reassignment has a smaller radius or shortfall. */
    public boolean isProved() {
      return capacity
          .map(load -> load.radiusBound() >= radius && load.shortfallBound() >= load.shortfall())
          .orElse(true);
    }

    /** Says whether the load is carried, and what is proved; empty without capacities. */
    public String verdict(DoubleFunction<String> distance) {
      return capacity.map(load -> verdict(load, distance)).orElse("");
    }

    private String verdict(WithinCapacity load, DoubleFunction<String> distance) {
      if (Double.isFinite(radius)) {
        return isProved()
            ? "Proved"
            : "Best found; the radius is at least " + distance.apply(load.radiusBound());
      }
      if (Double.isFinite(load.radiusBound())) {
        return "Best found; a way to carry all the load may exist";
      }
      if (load.shortfall() == 0) {
        return "Proved: too few facilities are left for some points";
      }
      String cannot = "The rest cannot carry the load";
      return isProved()
          ? cannot + "; the shortfall is proved"
          : cannot
              + "; the shortfall is the best found, and at least "
              + Words.number(load.shortfallBound());
    }
  }

  /** Prepares to analyse a plan. */
  public Failures(CheckedPlan plan, double[] population) {
    this(plan, population, 0);
  }

  /** Prepares to analyse a plan, with the bound that was proved for its problem. */
  public Failures(CheckedPlan plan, double[] population, double lowerBound) {
    this.plan = plan;
    // Any reassignment, with the lost facilities standing idle, is a plan of the same problem.
    this.lowerBound = plan.obeysRules() ? Math.min(lowerBound, plan.radius()) : 0;
    this.population = population.clone();
    problem = plan.problem();
  }

  /** Returns the loss of each facility, and then of each site that has more than one. */
  public List<Loss> all(Progress progress) {
    List<List<Integer>> cases = new ArrayList<>();
    IntStream.range(0, plan.facilities().size()).forEach(f -> cases.add(List.of(f)));
    sites(plan).stream().filter(together -> together.size() > 1).forEach(cases::add);
    List<Loss> losses = new ArrayList<>();
    for (List<Integer> lost : cases) {
      progress.check();
      progress.onStep("Failures", losses.size(), cases.size());
      losses.add(of(lost, progress));
    }
    return losses;
  }

  /** Returns the facilities grouped by the site or the position that they share. */
  public static List<List<Integer>> sites(CheckedPlan plan) {
    // Facilities that were centred on the same points one by one differ in their last digits.
    double near =
        Double.isFinite(plan.radius()) && plan.problem().isAnywhere() ? 1e-9 * plan.radius() : 0;
    List<List<Integer>> groups = new ArrayList<>();
    for (int f = 0; f < plan.facilities().size(); f++) {
      OpenFacility facility = plan.facilities().get(f);
      List<Integer> group =
          groups.stream()
              .filter(
                  others ->
                      others.stream()
                          .map(plan.facilities()::get)
                          .anyMatch(
                              other ->
                                  (facility.site() != null && facility.site().equals(other.site()))
                                      || (facility.location() != null
                                          && other.location() != null
                                          && plan.problem()
                                                  .separation(facility.location(), other.location())
                                              <= near)))
              .findFirst()
              .orElse(new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(f);
    }
    return groups;
  }

  /** Returns the loss of any facilities together. */
  public Loss of(List<Integer> lost) {
    return of(lost, Cancellation.NEVER);
  }

  /** Returns the loss of any facilities together. With capacities, that takes a search. */
  public Loss of(List<Integer> lost, Cancellation cancellation) {
    boolean[] gone = new boolean[plan.facilities().size()];
    lost.forEach(f -> gone[f] = true);
    List<Integer> affected = new ArrayList<>();
    double radius = 0;
    double nearestRadius = 0;
    double people = 0;
    int uncovered = 0;
    double[] left = new double[gone.length];
    double[] toNearest = new double[population.length];
    for (int i = 0; i < problem.demand().size(); i++) {
      DemandPoint point = problem.demand().get(i);
      double cover = plan.coverDistance(i);
      double nearest =
          plan.assignedCount(i) == 0 ? Double.POSITIVE_INFINITY : plan.assignedDistance(i, 0);
      if (losesAny(i, gone)) {
        affected.add(i);
        people += population[i];
        for (int f = 0; f < gone.length; f++) {
          left[f] = gone[f] ? Double.POSITIVE_INFINITY : plan.distance(i, f);
        }
        Arrays.sort(left);
        nearest = left[0];
        cover = point.alpha() <= left.length ? left[point.alpha() - 1] : Double.POSITIVE_INFINITY;
      }
      radius = Math.max(radius, point.weight() * cover);
      nearestRadius = Math.max(nearestRadius, point.weight() * nearest);
      toNearest[i] = nearest;
      uncovered += !plan.isOutside(i) && !isReached(point, nearest) ? 1 : 0;
    }
    Optional<WithinCapacity> capacity = Optional.empty();
    if (problem.hasCapacities()) {
      Recovery.Result found = recovery(cancellation).without(gone, cancellation);
      radius = found.radius();
      capacity =
          Optional.of(
              new WithinCapacity(found.leastRadius(), found.shortfall(), found.leastShortfall()));
    }
    boolean plain = problem.objective().isPlainRadius();
    double nearestCost = plain ? nearestRadius : cost(toNearest);
    return new Loss(
        Words.list(lost.stream().map(f -> plan.facilities().get(f).id()).toList()),
        List.copyOf(lost),
        radius,
        nearestRadius,
        nearestCost,
        plain ? radius : fullCost(lost, nearestCost),
        affected,
        people,
        uncovered,
        capacity);
  }

  /** Returns the mean distance to the nearest facility that a loss leaves, full or not. */
  public double meanLeft(Loss loss) {
    double[] nearest = new double[population.length];
    Arrays.setAll(nearest, i -> Statistics.first(plan, i));
    int[] left =
        IntStream.range(0, plan.facilities().size())
            .filter(f -> !loss.lost().contains(f))
            .toArray();
    for (int i : loss.affected()) {
      nearest[i] =
          Arrays.stream(left)
              .mapToDouble(f -> plan.distance(i, f))
              .reduce(Double.POSITIVE_INFINITY, Math::min);
    }
    return mean(nearest);
  }

  private double mean(double[] distances) {
    return IntStream.range(0, distances.length)
            .mapToDouble(i -> population[i] == 0 ? 0 : population[i] * distances[i])
            .sum()
        / Arrays.stream(population).sum();
  }

  /** Returns each point's weighted distance to the nearest facility that is left. */
  public double[] nearestLeft(List<Integer> lost) {
    int[] left =
        IntStream.range(0, plan.facilities().size()).filter(f -> !lost.contains(f)).toArray();
    return IntStream.range(0, problem.demand().size())
        .mapToDouble(
            i ->
                problem.demand().get(i).weight()
                    * Arrays.stream(left)
                        .mapToDouble(f -> plan.distance(i, f))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  private boolean isReached(DemandPoint point, double nearest) {
    if (problem.objective().equals(Objective.COVERAGE)) {
      return PlanChecker.isWithin(nearest, point.standard());
    }
    double reach = problem.objective().hasShare() ? plan.cost() : plan.radius();
    return Double.isFinite(nearest) && point.weight() * nearest <= reach * (1 + Status.TOLERANCE);
  }

  private double fullCost(List<Integer> lost, double nearestCost) {
    if (problem.hasCapacities()) {
      return Double.NaN;
    }
    if (problem.demand().stream().allMatch(point -> point.alpha() == 1)) {
      return nearestCost;
    }
    int existing = problem.existing().size();
    List<Facility> built = plan.plan().facilities();
    List<Facility> left =
        IntStream.range(0, built.size())
            .filter(k -> !lost.contains(existing + k))
            .mapToObj(built::get)
            .toList();
    return PlanChecker.check(
            problem, Plan.of(left).closing(lost.stream().filter(f -> f < existing).toList()))
        .cost();
  }

  private double cost(double[] toNearest) {
    List<DemandPoint> demand = problem.demand();
    IntStream points = IntStream.range(0, toNearest.length);
    return switch (problem.objective().kind()) {
      case RADIUS ->
          new Spread(
                  points.mapToDouble(i -> demand.get(i).weight() * toNearest[i]).toArray(),
                  population)
              .quantile(problem.objective().share());
      case COVERAGE ->
          points
              .filter(i -> !isReached(demand.get(i), toNearest[i]))
              .mapToDouble(i -> population[i])
              .sum();
      case MEAN -> mean(toNearest);
    };
  }

  private synchronized Recovery recovery(Cancellation cancellation) {
    if (recovery == null) {
      recovery = new Recovery(plan, lowerBound, cancellation);
    }
    return recovery;
  }

  private boolean losesAny(int point, boolean[] gone) {
    for (int rank = 0; rank < plan.assignedCount(point); rank++) {
      if (gone[plan.assignedFacility(point, rank)]) {
        return true;
      }
    }
    return false;
  }
}
