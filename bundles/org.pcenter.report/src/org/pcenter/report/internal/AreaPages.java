package org.pcenter.report.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Area;
import org.pcenter.planning.analysis.AreaColumn;
import org.pcenter.planning.analysis.AreaColumn.Kind;
import org.pcenter.planning.analysis.Review;

/** The areas in print: all of them where two pages are enough, and else those that stand out. */
record AreaPages(Review review) {
  /** What is kept on a page for the title and the sentences. */
  private static final double OPENING = 130;

  /** Prints the section, if the scenario groups by a column and there is something to measure. */
  static void print(Printout out, Review review) {
    List<Area> areas = review.areas();
    if (areas.isEmpty() || review.statistics().or(review::today).isEmpty()) {
      return;
    }
    AreaPages pages = new AreaPages(review);
    double most = 2 * Printout.PAGE - 2 * OPENING;
    List<Line> all = pages.table(areas, most + OPENING);
    boolean whole = Line.height(all) <= most;
    out.section("Area by area", whole ? Line.height(all) + 60 : Printout.PAGE);
    out.add(Line.text(pages.summary(), Look.TEXT, 5));
    out.add(Line.text(pages.note(), Look.NOTE, 2));
    if (!whole) {
      pages.printExtremes(out);
      return;
    }
    for (Line line : all) {
      if (line.height() > out.room()) {
        out.newPage();
        out.add(all.get(0));
      }
      out.add(line);
    }
  }

  private void printExtremes(Printout out) {
    Map<String, List<Area>> lists = new LinkedHashMap<>();
    lists.put("Where the mean grows most", ranked(area -> area.meanChange() > 0, Area::meanChange));
    lists.put(
        "Where the mean falls most",
        ranked(area -> area.meanChange() < 0, area -> -area.meanChange()));
    lists.put(
        "Served worst" + (review.statistics().isPresent() ? " under the plan" : " today"),
        ranked(area -> true, AreaPages::mean));
    lists.values().removeIf(List::isEmpty);
    int left = lists.size();
    for (Map.Entry<String, List<Area>> list : lists.entrySet()) {
      out.add(Line.heading(list.getKey()));
      out.add(table(list.getValue(), out.room() / left - (left > 1 ? 20 : 0)));
      left--;
    }
  }

  private List<Area> ranked(Predicate<Area> which, ToDoubleFunction<Area> by) {
    return review.areas().stream()
        .filter(which)
        .sorted(Comparator.comparingDouble(by).reversed())
        .toList();
  }

  private static double mean(Area area) {
    return area.statistics().or(area::today).orElseThrow().nearest().mean();
  }

  private String summary() {
    String mean = "the mean " + review.words().quantity();
    List<Area> losers = ranked(area -> area.meanChange() > 0, Area::meanChange);
    List<Area> winners = ranked(area -> area.meanChange() < 0, area -> -area.meanChange());
    Area worst = ranked(area -> true, AreaPages::mean).get(0);
    String change =
        review.gains().isEmpty()
            ? ""
            : "Of "
                + Words.count(review.areas().size(), "area")
                + ", "
                + mean
                + " falls in "
                + (winners.isEmpty() ? "none" : winners.size())
                + " and grows in "
                + (losers.isEmpty() ? "none" : losers.size())
                + ". "
                + (losers.isEmpty() ? "" : "It grows most in " + change(losers.get(0)))
                + (winners.isEmpty() ? "" : "It falls most in " + change(winners.get(0)));
    return change
        + worst.label()
        + " is served worst, "
        + (Double.isFinite(mean(worst))
            ? "with a mean of " + review.distance(mean(worst)) + "."
            : "as no facility reaches some of it.");
  }

  private String change(Area area) {
    return area.label()
        + ", from "
        + review.distance(area.now(it -> it.nearest().mean()))
        + " to "
        + review.distance(mean(area))
        + ". ";
  }

  private String note() {
    return "Figures are in "
        + review.unit()
        + ", to the nearest facility."
        + (review.gains().isPresent()
            ? " Better off and worse off count every change, however small."
            : "")
        + (review.hasStandard()
            ? " The standard is "
                + review.standard().replace("own standard", "each point's own")
                + "."
            : "");
  }

  private List<Line> table(List<Area> areas, double height) {
    Fields fields = new Fields();
    fields.add(Column.text(review.scenario().getAreaColumn()), k -> areas.get(k).label());
    // The page has room for the first figures, which come in pairs of today and the plan.
    AreaColumn.of(review).stream()
        .limit(Printout.COLUMNS - 1)
        .forEach(
            column ->
                fields.add(
                    column.kind() == Kind.PEOPLE
                        ? Column.people(column.title(), review)
                        : column.kind() == Kind.SHARE
                            ? Column.percent(column.title())
                            : Column.printed(column.title(), review),
                    k -> column.value().applyAsDouble(areas.get(k))));
    return new PrintedTable(fields).lines(areas.size(), height, "Areas");
  }
}
