package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pcenter.core.Status;
import org.pcenter.model.LocalPaths;
import org.pcenter.model.Studies;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.report.internal.Line.Item;

/** What the figures rest on, and the last page, which says so and leads to the sheets of data. */
final class Basis {
  private static final Pattern UUID_TAIL =
      Pattern.compile("(?<=\\b\\p{XDigit}{8})(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\b");

  private static final List<Map.Entry<String, String>> SHEETS =
      List.of(
          Map.entry("Facilities", "each facility, with its position and whom it serves"),
          Map.entry("Outside", "the demand points that the plan leaves outside"),
          Map.entry("Deciding points", "the demand points that rule out a better plan"),
          Map.entry("Assignments", "each demand point, with its facilities"),
          Map.entry("Areas", "every area, with more figures"),
          Map.entry("Failures", "the loss of each facility"),
          Map.entry("Alternatives", "the other plans that were found"),
          Map.entry("Trade-off", "the figures for other numbers of facilities"),
          Map.entry("Scenarios", "all scenarios; each other one has a sheet of its facilities too"),
          Map.entry("Shared sites", "the sites that the scenarios use"),
          Map.entry(
              "Inputs", "the data, rules and settings that repeat the run, and all warnings"));

  private static final Map<String, String> MEANINGS =
      Map.of(
          "optimal",
          "Proved to be a best plan",
          "feasible",
          "Keeps the rules, but a better plan may exist",
          "infeasible",
          "Proved: no plan keeps the rules",
          "unknown",
          "No plan was found, but one may exist");

  private Basis() {}

  /** Returns a warning for print, with facilities as short as the other pages call them. */
  static String plain(String warning) {
    return UUID_TAIL.matcher(LocalPaths.removed(warning)).replaceAll("");
  }

  /** Returns what a reader must know of the distances before relying on any figure. */
  static String caution(Review review) {
    String what = review.words().quantity().equals("time") ? "Times" : "Distances";
    return switch (review.scenario().getDistance()) {
          case EUCLIDEAN, ROUNDED, GREAT_CIRCLE, TSPLIB ->
              what + " are measured in straight lines, and not along roads.";
          case MANHATTAN ->
              what + " are measured as on a grid of streets, and not along real roads.";
          case MATRIX -> what + " come from the table that was supplied, and are as good as that.";
          case NETWORK -> what + " are the shortest ways through the network that was supplied.";
          case DRIVE_TIME ->
              "Times are estimates from the roads' usual speeds. Traffic is not modelled.";
          case ROAD_LENGTH -> "Distances are measured along the roads.";
        }
        + (review.result().problem().hasDelays()
            ? " They include the facilities' turnout delays."
            : "");
  }

  /** Returns how distances were found, in full. */
  static List<String> distances(Review review) {
    List<String> roads = ScenarioRoads.basis(review.scenario());
    return roads.isEmpty() ? List.of(caution(review)) : roads;
  }

  static void print(Book book, Printout out, Review review) {
    List<Line> lines = new ArrayList<>();
    distances(review).forEach(sentence -> lines.add(Line.text(sentence, Look.TEXT, 6)));
    lines.add(
        Line.text(
            (review.hasPopulation()
                    ? "Means, percentiles and shares count each demand point by its population."
                    : "Every demand point counts once, however many people live there.")
                + (review.today().isPresent()
                    ? " Today is every existing facility where it stands now."
                    : "")
                + " A proof holds for the data and the rules that were given; it says nothing of"
                + " cost, or of whether a site can be had.",
            Look.TEXT,
            4));
    lines.addAll(status(review));
    review
        .sentences()
        .whyNotBetter()
        .ifPresent(
            why -> {
              lines.addAll(Line.heading("Why can it not be better?"));
              lines.add(
                  Line.text(
                      plain(why) + " Anyone can have that checked by another program.",
                      Look.TEXT,
                      4));
            });
    lines.addAll(list("In this scenario only", review.names().differences().sentences(), 90));
    lines.addAll(
        list(
            "The data",
            Studies.of(review.scenario()).getSources().stream().distinct().toList(),
            130));
    lines.addAll(Line.heading("The sheets of this workbook, which are not printed"));
    SHEETS.stream()
        .filter(sheet -> book.hasSheet(sheet.getKey()))
        .forEach(
            sheet ->
                lines.add(Line.link(sheet.getKey() + ": " + sheet.getValue(), sheet.getKey())));
    out.section("What this rests on", Line.height(lines));
    out.add(lines);
  }

  private static List<Line> status(Review review) {
    ObjectiveWords words = review.words();
    List<Line> lines =
        new ArrayList<>(
            List.of(
                Line.gap(4),
                entry(
                    "Status",
                    review.status(),
                    "General",
                    MEANINGS.getOrDefault(review.status(), ""))));
    if (review.result().plan().isPresent()
        && (review.result().lowerBound() > 0 || review.result().status() == Status.OPTIMAL)) {
      lines.add(
          entry(
              "Proved "
                  + (words.isCoverage() ? "upper" : "lower")
                  + " bound on the "
                  + words.measure(),
              words.figure(review.result().lowerBound()),
              Column.cost("", review).format(),
              "No plan can do better than this"));
    }
    return lines;
  }

  private static Line entry(String name, Object value, String format, String meaning) {
    return Line.of(
        List.of(
            Item.text(name, 1, Look.CELL),
            new Item(value, 2, Look.CELL, format, null),
            Item.text(meaning, Printout.COLUMNS - 3, Look.NOTE_CELL)),
        3);
  }

  private static List<Line> list(String title, List<String> texts, double height) {
    List<Line> lines = new ArrayList<>(texts.isEmpty() ? List.of() : Line.heading(title));
    lines.addAll(
        Line.fitting(
            texts.size(),
            k -> List.of(Line.text(plain(texts.get(k)), Look.NOTE, 3)),
            height,
            "Inputs"));
    return lines;
  }
}
