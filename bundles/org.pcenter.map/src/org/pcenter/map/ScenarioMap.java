package org.pcenter.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.scene.Bands;
import org.pcenter.map.scene.Circles;
import org.pcenter.map.scene.Colouring;
import org.pcenter.map.scene.Colourings;
import org.pcenter.map.scene.Comparison;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.PlaceLabels;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.map.scene.Shading;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.DecidingPoints;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Review;

/** Makes the scenes of one scenario, for whichever of its plans. Its methods may take long. */
public final class ScenarioMap {
  private final ProjectedStudy projected;
  private final Optional<Problem> problem;
  private final Optional<CheckedPlan> today;
  private final Optional<SolveResult> solved;
  private final Map<String, Comparison> comparisons = new HashMap<>();
  private final Map<String, PlaceLabels> labels = new HashMap<>();
  private Bands bands;

  /**
   * Prepares the maps of a snapshot.
   *
   * @param problem absent if the scenario has none that can be solved
   * @param today every existing facility, if there are any
   * @param solved the result whose plan is shown with its deciding points
   */
  public ScenarioMap(
      ProjectedStudy projected,
      Optional<Problem> problem,
      Optional<CheckedPlan> today,
      Optional<SolveResult> solved) {
    this.solved = solved;
    this.projected = projected;
    this.problem = problem;
    this.today = today;
  }

  /** Prepares the maps of a result's scenario. */
  public static ScenarioMap of(Review review) {
    return new ScenarioMap(
        new ProjectedStudy(review.scenario()),
        Optional.of(review.result().problem()),
        review.todaysPlan(),
        Optional.of(review.result()));
  }

  /**
   * Returns the scenario that a change is to be measured from; nothing for today.
   *
   * @throws InputException if there is nothing to compare with
   */
  public static Optional<Scenario> against(Scenario scenario, String name) {
    Study study = Studies.of(scenario);
    if (name.isEmpty()) {
      if (study.getExisting().isEmpty()) {
        throw new InputException(
            "Without existing facilities there is no change from today; compare with another"
                + " scenario (--map-against SCENARIO).");
      }
      return Optional.empty();
    }
    Scenario other =
        study.getScenarios().stream()
            .filter(any -> any.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The study has no scenario \""
                            + name
                            + "\". It has "
                            + Words.list(
                                study.getScenarios().stream()
                                    .map(any -> '"' + any.getName() + '"')
                                    .toList())
                            + "."));
    if (other.getResult() == null) {
      throw new InputException(
          "Scenario \"" + name + "\" has no result to compare with; solve it first.");
    }
    if (!Studies.unit(other).equals(Studies.unit(scenario))) {
      throw new InputException(
          "Scenario \""
              + name
              + "\" is measured in "
              + Studies.unit(other)
              + " and this one in "
              + Studies.unit(scenario)
              + ", so they cannot be compared.");
    }
    return Optional.of(other);
  }

  public ProjectedStudy projected() {
    return projected;
  }

  /** Returns the scene without a plan. */
  public synchronized MapScene scene(MapChoices choices) {
    return new MapScene(projected, Optional.empty(), labels(choices), List.of());
  }

  /**
   * Returns the scene of a plan. A change that cannot be measured gives way to times, with a note.
   *
   * @param worst the points that are served worst
   */
  public synchronized MapScene scene(
      Shading shading, List<Integer> worst, MapChoices choices, Cancellation cancellation) {
    if (bands == null) {
      bands = Bands.of(projected, problem.orElse(shading.plan().problem()), today);
    }
    List<String> notes = new ArrayList<>();
    Optional<Comparison> other = Optional.empty();
    if (choices.theme() == MapTheme.CHANGE) {
      try {
        other =
            Optional.of(
                comparisons.computeIfAbsent(
                    choices.against(), name -> comparison(name, cancellation)));
      } catch (InputException e) {
        notes.add(e.getMessage());
      }
    }
    String unit = Studies.unit(projected.scenario);
    List<String> names =
        IntStream.range(0, shading.plan().facilities().size())
            .mapToObj(FacilityNames.of(projected.scenario, shading.plan())::name)
            .toList();
    boolean byStation = choices.theme() == MapTheme.CATCHMENTS;
    Colouring colouring =
        byStation
            ? Colourings.catchments(shading, projected, names)
            : other
                .map(plan -> Colourings.change(shading, plan, bands, unit))
                .orElseGet(() -> Colourings.times(shading, bands, unit));
    return new MapScene(
        projected,
        Optional.of(
            new PlanScene(
                shading,
                worst,
                solved
                    .filter(
                        result ->
                            choices.theme() == MapTheme.TIMES
                                && shading.lost().isEmpty()
                                && result.plan().equals(Optional.of(shading.plan())))
                    .map(DecidingPoints::of)
                    .orElse(List.of()),
                names,
                bands,
                colouring,
                byStation,
                Circles.of(shading, projected),
                other)),
        labels(choices),
        List.copyOf(notes));
  }

  private PlaceLabels labels(MapChoices choices) {
    return labels.computeIfAbsent(choices.labels(), choice -> PlaceLabels.of(projected, choice));
  }

  private Comparison comparison(String name, Cancellation cancellation) {
    Optional<Scenario> other = against(projected.scenario, name);
    if (other.isEmpty()) {
      return new Comparison(
          "today",
          projected.scenario,
          new Shading(
              today.orElseThrow(
                  () ->
                      new InputException(
                          "Today's facilities cannot all be measured, so there is no change to"
                              + " show.")),
              List.of()));
    }
    Review review = Review.ofSaved(other.get(), cancellation).orElseThrow();
    return new Comparison(
        '"' + name + '"' + (review.isOutOfDate() ? " (out of date)" : ""),
        other.get(),
        new Shading(
            review
                .result()
                .plan()
                .orElseThrow(
                    () ->
                        new InputException(
                            "Scenario \"" + name + "\" has no plan to compare with.")),
            List.of()));
  }
}
