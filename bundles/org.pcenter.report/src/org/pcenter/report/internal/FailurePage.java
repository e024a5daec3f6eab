package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Objective;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Failures.Loss;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;

/** The losses in print, the worst first, under a row with every facility working. */
record FailurePage(Review review, LossWords words, Failures failures) {
  /** Prints the section, unless there is only one facility to lose. */
  static void print(Book book, Printout out, Review review, List<Loss> losses) {
    if (losses.size() < 2) {
      return;
    }
    FailurePage page =
        new FailurePage(review, new LossWords(review), review.failures().orElseThrow());
    Map<Column, ToDoubleFunction<Loss>> columns = page.columns();
    Loss worst = losses.get(0);
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.text(
            "Each facility is taken out in turn. "
                + page.words.headline(worst)
                + "."
                + page.worstForMost(losses),
            Look.TEXT,
            6));
    lines.add(Line.text(page.note(), Look.NOTE, 4));
    Optional<Map.Entry<Column, Bars>> chart =
        page.chart(columns, losses.subList(0, Math.min(Bars.MOST, losses.size())));
    double chartHeight = chart.map(it -> it.getValue().height() + 10).orElse(0.0);
    lines.addAll(
        page.table(columns, losses, Printout.PAGE - 40 - Line.height(lines) - chartHeight));
    out.section("If a facility fails", Line.height(lines) + chartHeight);
    out.add(lines);
    chart.ifPresent(
        it -> {
          out.add(Line.gap(10));
          it.getValue().print(book, out, it.getKey());
        });
  }

  /** One remote point can make a small facility's loss the worst, so the mean is heard too. */
  private String worstForMost(List<Loss> losses) {
    if (hasCapacities()) {
      return "";
    }
    double[] means = losses.stream().mapToDouble(failures::meanLeft).toArray();
    int worst =
        IntStream.range(0, means.length)
            .reduce((a, b) -> means[b] > means[a] ? b : a)
            .orElseThrow();
    return worst == 0
        ? ""
        : " The mean "
            + review.words().quantity()
            + " suffers most if "
            + words.name(losses.get(worst))
            + " is lost: it grows from "
            + Words.rounded(review.statistics().orElseThrow().nearest().mean())
            + " to "
            + review.distance(means[worst])
            + ".";
  }

  private boolean hasCapacities() {
    return review.result().problem().hasCapacities();
  }

  private Map<Column, ToDoubleFunction<Loss>> columns() {
    ObjectiveWords aim = review.words();
    Function<String, Column> cost =
        title -> aim.isCoverage() ? Column.percent(title) : Column.printed(title, review);
    Map<Column, ToDoubleFunction<Loss>> columns = new LinkedHashMap<>();
    if (hasCapacities()) {
      columns.put(Column.printed("Worst case within capacity", review), Loss::radius);
      columns.put(Column.count("Load short"), loss -> loss.capacity().orElseThrow().shortfall());
    } else if (!review.result().problem().objective().isPlainRadius()) {
      columns.put(cost.apply(aim.title()), loss -> aim.figure(loss.nearestCost()));
    }
    columns.put(
        Column.printed(hasCapacities() ? "Worst case to nearest" : "Worst case", review),
        Loss::nearestRadius);
    if (review.hasBackup() && !hasCapacities()) {
      columns.put(cost.apply(aim.title() + " with full backup"), loss -> aim.figure(loss.cost()));
    }
    if (!hasCapacities() && !review.result().problem().objective().equals(Objective.MEAN)) {
      columns.put(Column.printed("Mean", review), failures::meanLeft);
    }
    columns.put(
        Column.people((review.hasPopulation() ? "Population" : "Points") + " affected", review),
        Loss::affectedPopulation);
    return columns;
  }

  private String note() {
    return "Figures are in "
        + review.unit()
        + ", to the nearest facility left. A point is affected if the lost facility is one that"
        + " serves it."
        + (hasCapacities()
            ? " Within capacity, any point may be sent elsewhere to make room. " + words.baseline()
            : "");
  }

  private List<Line> table(
      Map<Column, ToDoubleFunction<Loss>> columns, List<Loss> losses, double height) {
    List<Loss> rows = new ArrayList<>(losses);
    if (!hasCapacities()) {
      rows.add(0, failures.of(List.of()));
    }
    Fields fields = new Fields();
    fields.add(
        Column.text("If this fails"),
        k -> rows.get(k).lost().isEmpty() ? "None: all are working" : name(rows.get(k)));
    columns.forEach((column, value) -> fields.add(column, k -> value.applyAsDouble(rows.get(k))));
    return new PrintedTable(fields)
        .marking(k -> rows.get(k).lost().isEmpty())
        .withRemarks(k -> rows.get(k).isProved() ? "" : rows.get(k).verdict(review::distance))
        .lines(rows.size(), height, "Failures");
  }

  private String name(Loss loss) {
    return words.name(loss) + (loss.isWholeSite() ? ", which share a site" : "");
  }

  /** Charts the first figure that tells the losses apart; one remote point makes radii alike. */
  private Optional<Map.Entry<Column, Bars>> chart(
      Map<Column, ToDoubleFunction<Loss>> columns, List<Loss> losses) {
    List<Column> all = List.copyOf(columns.keySet());
    return all.stream()
        .filter(column -> !column.header().equals("Load short"))
        .map(
            column ->
                Map.entry(
                    new Column(
                        column.header()
                            + (!column.equals(all.get(all.size() - 1))
                                ? " after the loss"
                                    + (column.format().endsWith("%")
                                        ? ""
                                        : " (" + review.unit() + ")")
                                : ""),
                        column.format()),
                    new Bars(
                        losses.stream().map(this::name).toList(),
                        Map.of(
                            column.header(),
                            losses.stream().mapToDouble(columns.get(column)).toArray()))))
        .filter(chart -> chart.getValue().areWorthDrawing())
        .findFirst();
  }
}
