package org.pcenter.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Area;
import org.pcenter.planning.analysis.AreaColumn;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Gains;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.SharedSpots;

/** Results for people to read in a terminal. */
final class TextOutput {
  private static final int WIDTH = 100;

  private TextOutput() {}

  static void result(PrintWriter out, Review review) {
    SolveResult result = review.result();
    out.println(
        result.status().label()
            + (result.plan().isPresent()
                ? ": "
                    + review.words().measure()
                    + " "
                    + (review.words().isCoverage()
                        ? Words.number(result.value(result.cost()))
                            + " of "
                            + Words.number(result.problem().totalPopulation())
                        : Words.number(result.cost()) + " " + review.unit())
                : "")
            + " ("
            + result.effort().algorithm()
            + " with "
            + result.effort().coverSolver()
            + ", "
            + Words.number(TextTable.seconds(result))
            + " s)");
    out.println(
        wrap(
            review.sentences().answer()
                + " "
                + review.sentences().proof()
                + review.sentences().caveat().map(caveat -> " " + caveat).orElse("")
                + review.sentences().change().map(change -> " " + change).orElse(""),
            ""));
    differences(out, review.scenario());
    result
        .plan()
        .ifPresent(
            plan -> {
              Stream.of(
                      review
                          .gains()
                          .filter(any -> review.sentences().change().isPresent())
                          .map(Gains::describe)
                          .orElse(""),
                      review.sentences().worstCase(),
                      review.sentences().pinned().orElse(""))
                  .filter(text -> !text.isEmpty())
                  .forEach(text -> out.println(wrap(text, "")));
              SharedSpots.of(review).ifPresent(spots -> out.println(wrap(spots.sentence(), "")));
              if (!review.outside().isEmpty()) {
                out.println(wrap("Outside: " + Words.list(review.ids(review.outside())) + ".", ""));
              }
              out.println();
              facilities(out, review, plan);
              out.println();
              TextTable table = new TextTable("In " + review.unit(), "Plan", "Today");
              review
                  .figures()
                  .forEach(
                      figure ->
                          table.add(
                              figure.name() + (figure.share() ? " (%)" : ""),
                              shown(figure, figure.plan()),
                              review.today().isEmpty() ? null : shown(figure, figure.today())));
              table.print(out);
            });
    areas(out, review);
    out.flush();
  }

  static void failures(PrintWriter out, Review review, List<Failures.Loss> losses) {
    if (!losses.isEmpty()) {
      out.println();
      TextTable table =
          new TextTable(
              "If lost",
              "Radius within capacities",
              "Load short",
              column(review, " to nearest"),
              column(review, " with backup"),
              "Radius to nearest (" + review.unit() + ")",
              "With full backup",
              "Points affected",
              review.words().isCoverage() ? "Left beyond the standard" : "Left beyond the radius",
              "Within capacities");
      losses.stream()
          .sorted(Failures.WORST_FIRST)
          .forEach(
              loss ->
                  table.add(
                      new LossWords(review).name(loss),
                      loss.capacity().isPresent() ? loss.radius() : null,
                      loss.capacity().map(Failures.WithinCapacity::shortfall).orElse(null),
                      cell(review, loss.nearestCost()),
                      review.hasBackup() && loss.capacity().isEmpty()
                          ? cell(review, loss.cost())
                          : null,
                      loss.nearestRadius(),
                      review.hasBackup() && loss.capacity().isEmpty() ? loss.radius() : null,
                      loss.affected().size(),
                      loss.uncovered(),
                      loss.verdict(review::distance)));
      table.print(out);
    }
  }

  /** Returns the heading of a column of costs. */
  static String column(Review review, String suffix) {
    return review.words().title()
        + suffix
        + " ("
        + (review.words().isCoverage() ? "%" : review.unit())
        + ")";
  }

  /** Returns a cost, or a bound on it, for such a column. */
  static double figure(Review review, double cost) {
    return review.words().isCoverage() ? 100 * review.words().figure(cost) : cost;
  }

  /** The plain radius has a column of its own already. */
  private static Double cell(Review review, double cost) {
    return review.result().problem().objective().isPlainRadius() ? null : figure(review, cost);
  }

  /** Names the closures under a table or verdict that does not. */
  static void closures(PrintWriter out, Scenario scenario) {
    differences(out, scenario);
    if (!scenario.getClosed().isEmpty()) {
      out.println(
          wrap(
              "Closed in this scenario: "
                  + Words.all(
                      Studies.closedIds(scenario).stream()
                          .map(FacilityNames.of(scenario)::describeExisting)
                          .toList())
                  + ".",
              ""));
    }
  }

  private static void differences(PrintWriter out, Scenario scenario) {
    FacilityNames.of(scenario)
        .differences()
        .besideClosures()
        .forEach(sentence -> out.println(wrap(sentence, "")));
  }

  static void sideBySide(PrintWriter out, Review yours, Review best) {
    closures(out, yours.scenario());
    out.println();
    TextTable table = new TextTable("In " + yours.unit(), "Your plan", "Best plan");
    List<Review.Figure> own = yours.figures();
    List<Review.Figure> other = best.figures();
    for (int k = 0; k < own.size(); k++) {
      table.add(
          own.get(k).name() + (own.get(k).share() ? " (%)" : ""),
          shown(own.get(k), own.get(k).plan()),
          shown(other.get(k), other.get(k).plan()));
    }
    table.print(out);
    best.result()
        .plan()
        .filter(plan -> !plan.closed().isEmpty())
        .ifPresent(
            plan ->
                out.println(
                    wrap("The best plan closes " + Words.all(best.closedNames()) + ".", "")));
    areas(out, yours);
  }

  /** Prints the figures by area, if the scenario asks for them. */
  static void areas(PrintWriter out, Review review) {
    if (review.areas().isEmpty()) {
      return;
    }
    List<AreaColumn> columns = AreaColumn.of(review);
    TextTable table =
        new TextTable(
            Stream.concat(
                    Stream.of(review.scenario().getAreaColumn()),
                    columns.stream()
                        .map(
                            column ->
                                column.title()
                                    + (column.kind() == AreaColumn.Kind.SHARE ? " (%)" : "")))
                .toList());
    for (Area area : review.areas()) {
      table.add(
          Stream.concat(
                  Stream.of(area.label()),
                  columns.stream()
                      .map(
                          column -> {
                            double value = column.value().applyAsDouble(area);
                            return column.kind() == AreaColumn.Kind.SHARE
                                ? TextTable.percent(value)
                                : TextTable.rounded(value);
                          }))
              .toArray());
    }
    out.println();
    out.println("By area, in " + review.unit() + " to the nearest facility:");
    table.print(out);
  }

  static String wrap(String text, String indent) {
    return text.replaceAll("(.{1," + (WIDTH - indent.length()) + "}|\\S+)(?: +|$)", indent + "$1\n")
        .stripTrailing();
  }

  private static void facilities(PrintWriter out, Review review, CheckedPlan plan) {
    boolean lonLat = Studies.of(review.scenario()).isGeographic();
    int[] served = new int[plan.facilities().size()];
    IntStream.range(0, plan.problem().demand().size())
        .filter(i -> plan.assignedCount(i) > 0)
        .forEach(i -> served[plan.assignedFacility(i, 0)]++);
    TextTable table =
        new TextTable(
            "Facility",
            "Kind",
            "Site",
            lonLat ? "Longitude" : "x",
            lonLat ? "Latitude" : "y",
            "Points served first",
            "Load",
            "Capacity",
            "Name",
            "Where");
    for (int f = 0; f < served.length; f++) {
      OpenFacility facility = plan.facilities().get(f);
      Point at = facility.location();
      String site = facility.site() == null ? "" : facility.site().id();
      boolean loads = plan.problem().hasCapacities();
      table.add(
          facility.id(),
          facility.existing() ? "existing" : "new",
          site,
          at == null ? null : at.x(),
          at == null ? null : at.y(),
          served[f],
          loads ? plan.load(f) : null,
          loads ? facility.capacity() : null,
          review.names().name(f).equals(facility.id()) || review.names().name(f).equals(site)
              ? null
              : review.names().name(f),
          review
              .names()
              .where(f)
              .replaceFirst("^at (site|demand point) " + Pattern.quote(site) + "(, |$)", ""));
    }
    table.print(out);
  }

  private static double shown(Review.Figure figure, double value) {
    return figure.share() ? TextTable.percent(value) : value;
  }
}
