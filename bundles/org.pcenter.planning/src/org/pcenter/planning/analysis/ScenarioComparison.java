package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Progress;

/**
 * The scenarios of a study side by side.
 *
 * @param places every place at which some scenario has a new facility, the most shared first
 */
public record ScenarioComparison(List<Entry> entries, List<SharedPlace> places) {
  /**
   * One scenario.
   *
   * @param remark why it has no review, or an empty text
   */
  public record Entry(Scenario scenario, Optional<Review> review, String remark) {
    /** Returns the ids of the existing facilities that it does without. */
    public List<String> closed() {
      return review.map(Review::closed).orElseGet(() -> Studies.closedIds(scenario));
    }

    /** Returns how many facilities it may build: p, and one for each that its plan moves. */
    public int newFacilities() {
      return review
          .flatMap(it -> it.result().plan())
          .filter(plan -> !plan.closed().isEmpty())
          .map(plan -> plan.problem().p())
          .orElse(scenario.getP());
    }

    /** Returns what it asks for and what it achieves, such as "Radius for 90%: 4 km". */
    public String objective() {
      return review
          .filter(it -> Double.isFinite(it.result().cost()))
          .map(it -> it.words().title() + ": " + it.words().value(it.result().cost()))
          .orElse("");
    }

    /** Returns its status, or why it has none. */
    public String status() {
      return review.map(Review::status).orElse(remark);
    }
  }

  /**
   * A site, or a position, with the number of new facilities that each scenario has there.
   *
   * @param location null without coordinates
   */
  public record SharedPlace(String name, Point location, List<Integer> facilities) {
    /** Returns how many scenarios use it. */
    public int scenarios() {
      return (int) facilities.stream().filter(count -> count > 0).count();
    }
  }

  /** Returns whether any scenario asks for something other than the plain radius. */
  public boolean hasOtherObjectives() {
    return entries.stream().anyMatch(entry -> !Studies.asksPlainRadius(entry.scenario()));
  }

  /** Returns the names of the scenarios that use a place. */
  public List<String> usersOf(SharedPlace place) {
    return IntStream.range(0, entries.size())
        .filter(k -> place.facilities().get(k) > 0)
        .mapToObj(k -> entries.get(k).scenario().getName())
        .toList();
  }

  /** Compares the results that the scenarios have saved. */
  public static ScenarioComparison of(Study study, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    for (Scenario scenario : study.getScenarios()) {
      progress.check();
      progress.onStep(scenario.getName(), entries.size(), study.getScenarios().size());
      try {
        Optional<Review> review = Review.ofSaved(scenario, progress);
        entries.add(new Entry(scenario, review, review.isPresent() ? "" : "not solved"));
      } catch (InputException e) {
        entries.add(new Entry(scenario, Optional.empty(), "out of date"));
      }
    }
    return new ScenarioComparison(entries, places(entries));
  }

  private static List<SharedPlace> places(List<Entry> entries) {
    Map<String, SharedPlace> places = new LinkedHashMap<>();
    for (int k = 0; k < entries.size(); k++) {
      for (OpenFacility facility :
          entries
              .get(k)
              .review()
              .flatMap(review -> review.result().plan())
              .map(CheckedPlan::facilities)
              .orElse(List.of())) {
        if (!facility.existing()) {
          Point at = facility.location();
          String position = at == null ? "" : Words.number(at.x()) + ", " + Words.number(at.y());
          String name = facility.site() == null ? position : facility.site().id();
          List<Integer> counts =
              places
                  .computeIfAbsent(
                      name + " " + position,
                      key ->
                          new SharedPlace(
                              name, at, new ArrayList<>(Collections.nCopies(entries.size(), 0))))
                  .facilities();
          counts.set(k, counts.get(k) + 1);
        }
      }
    }
    return places.values().stream()
        .sorted(Comparator.comparingInt(place -> -place.scenarios()))
        .toList();
  }
}
