package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Results;

/**
 * The scenarios of a study side by side.
 *
 * @param today every existing facility, measured as one of the scenarios does; absent without any
 * @param places every place at which some scenario has a new facility, the most shared first
 */
public record ScenarioComparison(
    Optional<Today> today, List<Entry> entries, List<SharedPlace> places) {
  /** Today's network, with the review whose {@link Review#today} it is. */
  public record Today(Review review, ScenarioRow row) {}

  /**
   * One scenario.
   *
   * @param review measured on today's inputs, with its result's own p and alpha
   */
  public record Entry(Scenario scenario, Optional<Review> review, ScenarioRow row) {}

  /**
   * A site, or a position, with the number of new facilities that each scenario has there.
   *
   * @param name the site's id, or else the position
   * @param label what people call it
   * @param location null without coordinates
   */
  public record SharedPlace(String name, String label, Point location, List<Integer> facilities) {
    /** Returns how many scenarios use it. */
    public int scenarios() {
      return (int) facilities.stream().filter(count -> count > 0).count();
    }
  }

  /** Returns the table: today, if there are existing facilities, and then each scenario. */
  public List<ScenarioRow> rows() {
    return Stream.concat(today.stream().map(Today::row), entries.stream().map(Entry::row)).toList();
  }

  /** Returns whether any row is about something other than the plain radius. */
  public boolean hasOtherObjectives() {
    return entries.stream().anyMatch(entry -> !entry.row().plainRadius());
  }

  /** Returns whether any row has a share within a standard. */
  public boolean hasStandards() {
    return rows().stream().anyMatch(row -> !Double.isNaN(row.shareWithin()));
  }

  /** Says how the figures are measured. */
  public String note() {
    return "The mean, the 90% and the share within the standard are to the nearest facility."
        + today
            .map(now -> " Today is measured as in \"" + now.review().scenario().getName() + "\".")
            .orElse("")
        + (entries.stream().anyMatch(entry -> entry.row().isOutOfDate())
            ? " A row that is out of date shows the inputs that it was solved with."
            : "");
  }

  /** Returns the names of the scenarios that use a place. */
  public List<String> usersOf(SharedPlace place) {
    return IntStream.range(0, entries.size())
        .filter(k -> place.facilities().get(k) > 0)
        .mapToObj(k -> entries.get(k).scenario().getName())
        .toList();
  }

  /**
   * Compares the results that a study's scenarios have saved.
   *
   * @param reference the scenario by whose distances, alpha and standard today is measured
   */
  public static ScenarioComparison of(Scenario reference, Progress progress) {
    List<Scenario> scenarios = Studies.of(reference).getScenarios();
    List<Entry> entries = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      progress.check();
      progress.onStep(scenario.getName(), entries.size(), scenarios.size());
      Optional<Review> review =
          Optional.ofNullable(scenario.getResult())
              .flatMap(saved -> unlessRefused(() -> asSolved(scenario, saved, progress)));
      entries.add(new Entry(scenario, review, ScenarioRow.of(scenario, review)));
    }
    Optional<Today> today =
        entries
            .get(scenarios.indexOf(reference))
            .review()
            .filter(review -> !review.isOutOfDate())
            .or(
                () ->
                    Studies.of(reference).getExisting().isEmpty()
                        ? Optional.empty()
                        : unlessRefused(
                            () -> Review.unsolved(reference, Problems.of(reference, progress))))
            .flatMap(review -> ScenarioRow.today(review).map(row -> new Today(review, row)));
    return new ScenarioComparison(today, entries, places(entries));
  }

  private static Review asSolved(Scenario scenario, Result saved, Progress progress) {
    Problem problem = Problems.of(scenario, progress);
    boolean current = !Results.isOutOfDate(scenario);
    return new Review(
        scenario,
        Results.restore(
            saved,
            current ? problem : Problems.vary(problem, scenario, saved.getP(), saved.getAlpha()),
            current));
  }

  /** A scenario with faults has no figures, which its row shows, and must not stop the others. */
  private static Optional<Review> unlessRefused(Supplier<Review> review) {
    try {
      return Optional.of(review.get());
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static List<SharedPlace> places(List<Entry> entries) {
    Map<String, SharedPlace> places = new LinkedHashMap<>();
    for (int k = 0; k < entries.size(); k++) {
      Optional<Review> review = entries.get(k).review();
      List<OpenFacility> open =
          review.flatMap(it -> it.result().plan()).map(CheckedPlan::facilities).orElse(List.of());
      for (int f = 0; f < open.size(); f++) {
        OpenFacility facility = open.get(f);
        int number = f;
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
                              name,
                              review.orElseThrow().names().place(number),
                              at,
                              new ArrayList<>(Collections.nCopies(entries.size(), 0))))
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
