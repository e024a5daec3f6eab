package org.pcenter.planning.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.RoadRecords;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.warnings.Warnings;

/**
 * A scenario's result with the figures that both front ends and reports show. {@link Sentences}
 * puts them in words.
 */
public final class Review {
  private final Scenario scenario;
  private final SolveResult result;
  private final String unit;
  private final double[] population;
  private final ObjectiveWords words;
  private Statistics statistics;
  private Statistics today;
  private CheckedPlan todaysPlan;
  private List<String> warnings;
  private Gains gains;
  private List<Area> areas;
  private FacilityNames names;

  /** Reviews a result of a scenario, which must not change meanwhile. */
  public Review(Scenario scenario, SolveResult result) {
    this.scenario = scenario;
    this.result = result;
    unit = Studies.unit(scenario);
    words = new ObjectiveWords(result.problem(), this::distance);
    population =
        Studies.of(scenario).getDemand().stream()
            .mapToDouble(point -> point.getPopulation())
            .toArray();
    if (Arrays.stream(population).sum() == 0) {
      Arrays.fill(population, 1);
    }
  }

  /** Reviews the result that a scenario has saved, if it has one. */
  public static Optional<Review> ofSaved(Scenario scenario, Cancellation cancellation) {
    return Optional.ofNullable(scenario.getResult())
        .map(
            saved ->
                new Review(
                    scenario,
                    Results.restore(
                        saved,
                        Problems.toShow(scenario, cancellation),
                        !Results.isOutOfDate(scenario))));
  }

  /** Returns the review of a scenario without a plan, which still has today's figures. */
  public static Review unsolved(Scenario scenario, Problem problem) {
    return new Review(
        scenario,
        new SolveResult(problem, Optional.empty(), 0, "", false, SolveResult.Effort.of("", "", 0)));
  }

  /** Returns the result as its scenario would hold it, with its row of the scenario table. */
  public Result toModel() {
    Result saved = toModel(scenario.getAlpha(), Results.digest(scenario));
    RoadRecords.make(scenario, result).ifPresent(saved::setRoads);
    return saved;
  }

  Result toModel(int alpha, String digest) {
    Result saved = Results.toModel(result, alpha, digest);
    saved.setSummary(ScenarioRow.summary(this, statistics()));
    return saved;
  }

  public Scenario scenario() {
    return scenario;
  }

  public SolveResult result() {
    return result;
  }

  public String unit() {
    return unit;
  }

  /** Returns the result in plain words. */
  public Sentences sentences() {
    return new Sentences(this);
  }

  /** Returns the words for the objective and its costs. */
  public ObjectiveWords words() {
    return words;
  }

  /** Returns what people call the facilities. */
  public synchronized FacilityNames names() {
    if (names == null) {
      names =
          result
              .plan()
              .map(plan -> FacilityNames.of(scenario, plan))
              .orElseGet(() -> FacilityNames.of(scenario));
    }
    return names;
  }

  /** Returns whether the inputs have changed since the solve. */
  public boolean isOutOfDate() {
    return result.message().equals(Results.OUT_OF_DATE);
  }

  /** Returns the status as scripts know it, or that the result is out of date or by hand. */
  public String status() {
    return isOutOfDate()
        ? ScenarioRow.OUT_OF_DATE
        : result.isByHand() ? "by hand" : result.status().label();
  }

  /** Returns what a point counts for in statistics. */
  public double population(int point) {
    return population[point];
  }

  /** Returns whether points count differently in statistics. */
  public boolean hasPopulation() {
    return Arrays.stream(population).anyMatch(value -> value != 1);
  }

  /** Returns whether any point needs more than one facility. */
  public boolean hasBackup() {
    return result.problem().demand().stream().anyMatch(point -> point.alpha() > 1);
  }

  /** Returns whether any point's distance is multiplied in the radius. */
  public boolean hasWeights() {
    return result.problem().demand().stream().anyMatch(point -> point.weight() != 1);
  }

  /** Returns whether every point has a standard. */
  public boolean hasStandard() {
    return result.problem().demand().stream().noneMatch(point -> Double.isNaN(point.standard()));
  }

  /** Returns the standard with its unit, or "own standard" where the points differ. */
  public String standard() {
    double first = result.problem().demand().get(0).standard();
    return result.problem().demand().stream().allMatch(point -> point.standard() == first)
        ? Words.number(first) + " " + unit
        : "own standard";
  }

  /** Returns the plan's statistics, if there is a plan. */
  public synchronized Optional<Statistics> statistics() {
    if (statistics == null) {
      statistics = result.plan().map(plan -> Statistics.of(plan, population)).orElse(null);
    }
    return Optional.ofNullable(statistics);
  }

  /** Returns the statistics of every existing facility, closed or not, by nearness. */
  public synchronized Optional<Statistics> today() {
    if (today == null) {
      today = todaysPlan().map(now -> Statistics.of(now, population)).orElse(null);
    }
    return Optional.ofNullable(today);
  }

  /** Returns every existing facility, closed or not, as a plan that adds nothing. */
  public synchronized Optional<CheckedPlan> todaysPlan() {
    if (todaysPlan == null) {
      todaysPlan =
          Problems.today(scenario, result.problem())
              .map(now -> PlanChecker.check(now, Plan.of(List.of())))
              .orElse(null);
    }
    return Optional.ofNullable(todaysPlan);
  }

  /** Returns who gains and who loses, if there is both a plan and a today. */
  public synchronized Optional<Gains> gains() {
    if (gains == null) {
      gains =
          result
              .plan()
              .flatMap(plan -> todaysPlan().map(now -> new Gains(this, now, plan)))
              .orElse(null);
    }
    return Optional.ofNullable(gains);
  }

  /** Returns the figures by the scenario's area column; none without one. */
  public synchronized List<Area> areas() {
    if (areas == null) {
      areas = Areas.of(this);
    }
    return areas;
  }

  /** Returns the population that each facility of a plan serves first. */
  public double[] servedFirst(CheckedPlan plan) {
    double[] served = new double[plan.facilities().size()];
    IntStream.range(0, population.length)
        .filter(i -> plan.assignedCount(i) > 0)
        .forEach(i -> served[plan.assignedFacility(i, 0)] += population[i]);
    return served;
  }

  /** Returns the population that each existing facility is nearest to today, by its id. */
  public Map<String, Double> servedFirstToday() {
    Map<String, Double> byId = new HashMap<>();
    todaysPlan()
        .ifPresent(
            now -> {
              double[] served = servedFirst(now);
              IntStream.range(0, served.length)
                  .forEach(f -> byId.put(now.facilities().get(f).id(), served[f]));
            });
    return byId;
  }

  /** Returns the ids of the existing facilities that the plan does without. */
  public List<String> closed() {
    return Stream.concat(
            Studies.closedIds(scenario).stream(),
            result.plan().stream()
                .flatMap(plan -> plan.closed().stream())
                .map(ExistingFacility::id))
        .toList();
  }

  /** Returns what people call those. */
  public List<String> closedNames() {
    return closed().stream().map(names()::describeExisting).toList();
  }

  /** Returns what is probably wrong with the data, and so with the answer. */
  public synchronized List<String> warnings() {
    if (warnings == null) {
      warnings = Warnings.messages(scenario);
    }
    return warnings;
  }

  /** Returns the failure analysis, if there is a plan. */
  public Optional<Failures> failures() {
    return result
        .plan()
        .map(
            plan ->
                new Failures(
                    plan,
                    population,
                    result.problem().objective().isPlainRadius() ? result.lowerBound() : 0));
  }

  /** Returns a distance with its unit. */
  public String distance(double value) {
    return Double.isFinite(value) ? Words.rounded(value) + " " + unit : "not served";
  }

  /** Returns the ids of some demand points. */
  public List<String> ids(List<Integer> points) {
    return points.stream().map(point -> result.problem().demand().get(point).id()).toList();
  }

  /** Returns the points that a share or coverage leaves out. */
  public List<Integer> outside() {
    return result
        .plan()
        .map(plan -> IntStream.range(0, population.length).filter(plan::isOutside).boxed().toList())
        .orElse(List.of());
  }

  /** Returns the points that hold the plain radius up, however many facilities open. */
  public List<Integer> pinnedBy() {
    return statistics()
        .filter(any -> !isOutOfDate() && !Problems.lacksRoads(scenario))
        .map(plan -> PinnedRadius.points(result.problem(), plan))
        .orElse(List.of());
  }

  /** Returns today's figures beside the plan's, for a table. */
  public List<Figure> figures() {
    return new FigureTable(this).figures();
  }

  /**
   * One measure of service.
   *
   * @param meaning for somebody who does not know the name
   * @param share whether it is a share of the demand, and not a distance
   * @param today NaN without existing facilities
   * @param plan NaN without a plan
   */
  public record Figure(String name, String meaning, boolean share, double today, double plan) {}
}
