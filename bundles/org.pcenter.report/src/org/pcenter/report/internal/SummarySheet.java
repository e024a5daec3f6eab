package org.pcenter.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Spread;
import org.pcenter.planning.analysis.Statistics;

/** The first page: the question, the answer, its proof, and the change from today. */
public final class SummarySheet {
  private static final int SPAN = 4;
  private static final int CURVE_STEPS = 50;

  private SummarySheet() {}

  /** Adds the sheet. */
  public static void write(Book book, Review review) {
    Page page = book.page("Summary");
    Styles styles = book.styles;
    Study study = Studies.of(review.scenario());
    page.widths(52, 14, 14, 14);
    page.paragraph(study.getName() + ": " + review.scenario().getName(), styles.title, SPAN);
    if (!study.getDescription().isEmpty()) {
      page.paragraph(study.getDescription(), styles.paragraph, SPAN);
    }
    if (review.isOutOfDate()) {
      page.paragraph(review.sentences().proof(), styles.warning, SPAN);
    }
    page.skip(1);
    page.paragraph(review.sentences().question(), styles.paragraph, SPAN);
    page.paragraph(review.sentences().answer(), styles.answer, SPAN);
    if (!review.isOutOfDate()) {
      page.paragraph(
          Words.withoutFlags(review.sentences().proof()),
          review.result().status() == Status.OPTIMAL ? styles.paragraph : styles.warning,
          SPAN);
    }
    review.sentences().caveat().ifPresent(caveat -> page.paragraph(caveat, styles.warning, SPAN));
    review
        .warnings()
        .forEach(warning -> page.paragraph(Words.withoutFlags(warning), styles.warning, SPAN));
    review.sentences().change().ifPresent(change -> page.paragraph(change, styles.paragraph, SPAN));
    review
        .statistics()
        .ifPresent(
            statistics -> {
              worstCase(page, styles, review);
              page.skip(1);
              figures(page, review);
              page.paragraph(
                  "Distances are in "
                      + review.unit()
                      + (review.result().problem().hasDelays()
                          ? ", and include the facilities' turnout delays. "
                          : ". ")
                      + (review.hasPopulation()
                          ? "Means, percentiles and shares count each point by its population."
                          : "Every demand point counts once.")
                      + (review.today().isPresent()
                              && review.figures().stream().anyMatch(Review.Figure::share)
                          ? " A share's change is in percentage points."
                          : ""),
                  styles.paragraph,
                  SPAN);
              page.skip(1);
              page.paragraph(
                  "How much of the demand is within each distance of its nearest facility",
                  styles.heading,
                  SPAN);
              curve(book, page, review, statistics);
            });
  }

  private static void worstCase(Page page, Styles styles, Review review) {
    Optional<String> today =
        review
            .today()
            .filter(
                now ->
                    review.result().problem().objective().isPlainRadius()
                        && review.sentences().change().isPresent())
            .filter(now -> Double.isFinite(now.radius()) && !now.worstPoints().isEmpty())
            .map(
                now ->
                    " Today it is set by "
                        + Words.named("demand point", review.ids(now.worstPoints()))
                        + ".");
    String text =
        review.sentences().worstCase()
            + today.orElse("")
            + (review.outside().isEmpty()
                ? ""
                : " The sheet Outside lists the points that are left outside.");
    if (!text.isBlank()) {
      page.paragraph(text.strip(), styles.paragraph, SPAN);
    }
    review
        .sentences()
        .pinned()
        .ifPresent(pinned -> page.paragraph(Words.withoutFlags(pinned), styles.warning, SPAN));
  }

  private static void figures(Page page, Review review) {
    String format = Column.distance("", review).format();
    boolean hasToday = review.today().isPresent();
    page.table(
        Stream.of(
                Column.text("Measure"),
                new Column("Plan", format),
                new Column("Today", format),
                new Column("Change", format))
            .limit(hasToday ? 4 : 2)
            .toList(),
        false);
    for (Review.Figure figure : review.figures()) {
      double change = figure.plan() - figure.today();
      page.row(
          List.of(
                  figure.name(),
                  figure.plan(),
                  figure.today(),
                  Double.isFinite(change) ? change : Double.NaN)
              .subList(0, hasToday ? 4 : 2),
          figure.share() ? "0.0%" : format);
    }
    ObjectiveWords words = review.words();
    page.row(
        List.of(
            "Proved "
                + (words.isCoverage() ? "upper" : "lower")
                + " bound on the "
                + words.measure(),
            words.figure(review.result().lowerBound())),
        Column.cost("", review).format());
    page.row(List.of("Status", review.status()));
    int existing = Studies.of(review.scenario()).getExisting().size();
    int total = review.result().plan().orElseThrow().facilities().size();
    page.row(
        List.of("Facilities", total, existing, total - existing).subList(0, hasToday ? 4 : 2),
        "#,##0");
  }

  private static void curve(Book book, Page page, Review review, Statistics statistics) {
    Optional<Spread> today = review.today().map(Statistics::nearest);
    double end =
        Stream.concat(Stream.of(statistics.nearest()), today.stream())
            .mapToDouble(Spread::largestServed)
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    Page data = book.chartData();
    Column distance = Column.distance("Distance", review);
    data.table(
        List.of(
            distance, Column.percent("Share within, plan"), Column.percent("Share within, today")),
        false);
    Chart.Rows rows = new Chart.Rows(data, data.nextRow(), data.nextRow() + CURVE_STEPS);
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double within = end * step / CURVE_STEPS;
      data.row(
          List.of(
              within,
              statistics.nearest().shareWithin(within),
              today.map(spread -> spread.shareWithin(within)).orElse(Double.NaN)));
    }
    data.skip(1);
    Chart chart = new Chart(page, SPAN, 17, false, distance.header(), "Share of demand");
    chart.line("Plan", rows, 0, 1, Styles.BLUE, 0);
    today.ifPresent(spread -> chart.line("Today", rows, 0, 2, Styles.ORANGE, 0));
    chart.upFromZero(true);
    chart.across.setNumberFormat("General");
    chart.plot();
  }
}
