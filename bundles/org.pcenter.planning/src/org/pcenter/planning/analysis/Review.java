package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.warnings.Warnings;

/**
 * A scenario's result with the figures and the plain words that both front ends and reports show.
 */
public final class Review {
  private final Scenario scenario;
  private final SolveResult result;
  private final String unit;
  private final double[] population;
  private final ObjectiveWords words;
  private Statistics statistics;
  private Statistics today;
  private List<String> warnings;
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
                        Problems.of(scenario, cancellation),
                        !Results.isOutOfDate(scenario))));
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

  /** Returns the status as scripts know it, or that the result is out of date. */
  public String status() {
    return isOutOfDate() ? "out of date" : result.status().label();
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
      today =
          Problems.today(scenario, result.problem())
              .map(now -> Statistics.of(PlanChecker.check(now, Plan.of(List.of())), population))
              .orElse(null);
    }
    return Optional.ofNullable(today);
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

  /** Names the closures in a sentence, if there are any. */
  public Optional<String> closures() {
    return closed().isEmpty()
        ? Optional.empty()
        : Optional.of("The plan closes " + Words.all(closed()) + replacements() + ".");
  }

  private String replacements() {
    int moved =
        result
            .plan()
            .map(
                plan ->
                    Math.min(plan.plan().facilities().size(), plan.problem().p())
                        - result.problem().p())
            .orElse(0);
    if (moved <= 0) {
      return "";
    }
    return ", and replaces "
        + (moved < closed().size() ? moved + " of them" : moved == 1 ? "it" : "them")
        + " elsewhere";
  }

  /** Returns what is probably wrong with the data, and so with the answer. */
  public synchronized List<String> warnings() {
    if (warnings == null) {
      warnings = Warnings.messages(scenario);
    }
    return warnings;
  }

  /** Returns a sentence that ties the answer to its warnings, if there are any. */
  public Optional<String> caveat() {
    return Optional.of(warnings().size())
        .filter(count -> count > 0)
        .map(
            count ->
                "This holds for the data as it was read, on which there "
                    + (count == 1 ? "is " : "are ")
                    + Words.count(count, "warning")
                    + ".");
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
        .filter(any -> !isOutOfDate())
        .map(plan -> PinnedRadius.points(result.problem(), plan))
        .orElse(List.of());
  }

  /** Returns what was asked, in a sentence. */
  public String question() {
    return new Sentences(this).question();
  }

  /** Returns the answer, in a sentence. */
  public String answer() {
    if (!Double.isFinite(result.cost())) {
      return result.status() == Status.INFEASIBLE
          ? "No plan can meet the rules."
          : result.plan().isPresent() ? "Some demand points are not served." : "No plan was found.";
    }
    return words.answer(result.cost());
  }

  /**
   * Returns who is served worst, and who is left out, in a sentence or two; empty without a plan.
   */
  public String worstCase() {
    return statistics().map(new Sentences(this)::worstCase).orElse("");
  }

  /** Says that more facilities cannot lower the radius, and offers a share, if that is so. */
  public Optional<String> pinned() {
    return Optional.of(pinnedBy())
        .filter(points -> !points.isEmpty())
        .map(new Sentences(this)::pinned);
  }

  /** Returns the percentage that {@link #pinned} offers, unless a share cannot help. */
  public OptionalInt helpfulShare() {
    return new Sentences(this).helpfulShare();
  }

  /** Returns whether the answer is proved or how large the gap is, in a sentence or two. */
  public String proof() {
    if (isOutOfDate()) {
      return (result.message()
              + " "
              + String.join(
                  " ",
                  result.plan().map(CheckedPlan::violations).orElse(List.of()).stream()
                      .limit(2)
                      .toList()))
          .strip();
    }
    return switch (result.status()) {
      case OPTIMAL ->
          ("Proved: no plan that keeps the rules " + words.better() + ". " + result.message())
              .strip();
      case FEASIBLE -> ("Not proved: " + gap() + " " + result.message()).strip();
      case INFEASIBLE, UNKNOWN -> result.message();
    };
  }

  private String gap() {
    return result.lowerBound() <= 0
        ? "it is not known how much better a plan could be."
        : words.bound(result.lowerBound())
            + ", so the best is at most "
            + Words.percent(result.gap())
            + " better.";
  }

  /** Returns the closures and the change from today's network in a few sentences, if any. */
  public Optional<String> change() {
    String change =
        (closures().orElse("")
                + " "
                + today()
                    .filter(now -> result.problem().p() > 0 || !closed().isEmpty())
                    .flatMap(
                        now -> statistics().map(plan -> new Change(this, now, plan).describe()))
                    .orElse(""))
            .strip();
    return change.isEmpty() ? Optional.empty() : Optional.of(change);
  }

  /** Returns today's figures beside the plan's, for a table. */
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Objective objective = result.problem().objective();
    String weighted = hasWeights() ? " (weighted)" : "";
    if (objective.hasShare()) {
      figures.add(figure(words.title() + weighted, false, Statistics::cost));
    } else if (objective.equals(Objective.MEAN) && hasBackup()) {
      figures.add(figure("Mean distance to the facilities needed", false, Statistics::cost));
    }
    figures.add(
        figure(
            (objective.isPlainRadius() ? "Radius" : "Worst case") + weighted,
            false,
            Statistics::radius));
    boolean two = hasBackup() || !Double.isNaN(result.problem().backupStandard());
    addSpread(figures, hasBackup() ? " to the nearest facility" : "", Statistics::nearest);
    addShare(
        figures,
        standard() + (two ? " of the nearest facility" : ""),
        Statistics::nearestWithin,
        !two);
    if (hasBackup()) {
      addSpread(figures, " to the last facility needed", Statistics::cover);
    }
    if (two) {
      addShare(
          figures,
          Double.isNaN(result.problem().backupStandard())
              ? standard() + " of the last facility needed"
              : "both standards",
          Statistics::coverWithin,
          true);
    }
    return figures;
  }

  /**
   * One measure of service.
   *
   * @param share whether it is a share of the demand, and not a distance
   * @param today NaN without existing facilities
   * @param plan NaN without a plan
   */
  public record Figure(String name, boolean share, double today, double plan) {}

  private void addSpread(List<Figure> figures, String to, Function<Statistics, Spread> spread) {
    figures.add(figure("Mean distance" + to, false, it -> spread.apply(it).mean()));
    figures.add(figure("Median distance" + to, false, it -> spread.apply(it).quantile(0.5)));
    figures.add(figure("90th percentile" + to, false, it -> spread.apply(it).quantile(0.9)));
  }

  /** Coverage comes first where it is the objective. */
  private void addShare(
      List<Figure> figures, String within, Function<Statistics, Double> share, boolean isCoverage) {
    if (result.problem().demand().stream().noneMatch(point -> Double.isNaN(point.standard()))) {
      figures.add(
          isCoverage && words.isCoverage() ? 0 : figures.size(),
          figure("Share within " + within, true, share));
    }
  }

  private String standard() {
    double first = result.problem().demand().get(0).standard();
    return result.problem().demand().stream().allMatch(point -> point.standard() == first)
        ? Words.number(first) + " " + unit
        : "own standard";
  }

  private Figure figure(String name, boolean share, Function<Statistics, Double> measure) {
    return new Figure(
        name,
        share,
        today().map(measure).orElse(Double.NaN),
        statistics().map(measure).orElse(Double.NaN));
  }
}
