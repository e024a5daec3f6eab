package org.pcenter.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Review;

/** The plan as a scatter chart with equal scales on both axes. */
public final class MapSheet {
  /** Excel draws many more points slowly, and they would only blot. */
  private static final int MOST_POINTS = 5000;

  private static final int COLUMNS = 10;
  private static final int COLUMN_CHARACTERS = 12;
  private static final int ROWS = 36;
  private static final double PLOT_WIDTH = 0.86;
  private static final double PLOT_HEIGHT = 0.82;

  /** The plot's width over its height, with 7 pixels to a character and 20 to a row. */
  private static final double ASPECT =
      PLOT_WIDTH * COLUMNS * COLUMN_CHARACTERS * 7 / (PLOT_HEIGHT * ROWS * 20);

  private final Page data;
  private final boolean lonLat;
  private final double middle;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  private record Mark(String id, Point location) {}

  private MapSheet(Page data, boolean lonLat, double middle) {
    this.data = data;
    this.lonLat = lonLat;
    this.middle = middle;
  }

  /** Adds the sheet, unless the demand has no coordinates. */
  public static void write(Book book, Review review, CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    if (demand.get(0).location() == null) {
      return;
    }
    int step = (demand.size() + MOST_POINTS - 1) / MOST_POINTS;
    Page page = book.page("Map");
    page.widths(IntStream.range(0, COLUMNS).map(column -> COLUMN_CHARACTERS).toArray());
    long hidden =
        plan.facilities().stream().filter(facility -> facility.location() == null).count();
    page.paragraph(
        "Map of the plan"
            + (step > 1 ? ", showing one demand point in " + step : "")
            + (hidden > 0
                ? "; no coordinates are known for " + Words.count(hidden, "facility")
                : ""),
        book.styles.heading,
        COLUMNS);
    List<Column> position = Column.position(review);
    MapSheet map =
        new MapSheet(
            book.chartData(),
            Studies.of(review.scenario()).isGeographic(),
            demand.get(0).location().x());
    map.data.table(List.of(Column.text("On the map"), position.get(0), position.get(1)), false);
    Chart chart =
        new Chart(page, COLUMNS, ROWS, false, position.get(0).header(), position.get(1).header());
    map.draw(chart, review, plan, step);
    map.scale(chart);
    chart.plot();
  }

  private void draw(Chart chart, Review review, CheckedPlan plan, int step) {
    List<DemandPoint> demand = plan.problem().demand();
    Map<Boolean, List<DemandPoint>> byOutside =
        IntStream.iterate(0, i -> i < demand.size(), i -> i + step)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    plan::isOutside, Collectors.mapping(demand::get, Collectors.toList())));
    List<DemandPoint> shown = byOutside.get(false);
    int dot = demand.size() > 600 ? 2 : 5;
    Optional<Chart.Rows> closed =
        add(
            Stream.concat(
                plan.closed().stream()
                    .map(facility -> new Mark(facility.id(), facility.location())),
                review.scenario().getClosed().stream()
                    .map(off -> new Mark(off.getId(), Studies.location(off)))));
    Optional<Chart.Rows> existing = add(facilities(plan, true));
    Optional<Chart.Rows> added = add(facilities(plan, false));
    Runnable drawFacilities =
        () -> {
          added.ifPresent(
              rows ->
                  chart.markers("New facility", rows, Styles.VERMILION, MarkerStyle.TRIANGLE, 12));
          existing.ifPresent(
              rows -> chart.markers("Existing facility", rows, 0, MarkerStyle.SQUARE, 9));
          closed.ifPresent(
              rows -> chart.markers("Closed", rows, Styles.GREY, MarkerStyle.DIAMOND, 12));
        };
    // LibreOffice draws the first series on top and Excel the last, so facilities are both.
    drawFacilities.run();
    add(byOutside.get(true).stream().map(MapSheet::mark))
        .ifPresent(
            rows ->
                chart.markers(
                    "Outside (" + Words.count(review.outside().size(), "point") + ")",
                    rows,
                    Styles.ORANGE,
                    MarkerStyle.SQUARE,
                    dot + 1));
    add(shown.stream().filter(point -> point.alpha() == 1).map(MapSheet::mark))
        .ifPresent(rows -> chart.markers("Demand", rows, Styles.SKY, MarkerStyle.CIRCLE, dot));
    add(shown.stream().filter(point -> point.alpha() > 1).map(MapSheet::mark))
        .ifPresent(
            rows ->
                chart.markers(
                    "Demand that needs backup", rows, Styles.BLUE, MarkerStyle.CIRCLE, dot));
    add(review.statistics().orElseThrow().worstPoints().stream()
            .limit(200)
            .map(demand::get)
            .map(MapSheet::mark))
        .ifPresent(
            rows ->
                chart.markers(
                    AssignmentSheets.worstName(review),
                    rows,
                    Styles.PURPLE,
                    MarkerStyle.DIAMOND,
                    9));
    chart.withoutLegend(drawFacilities);
  }

  private static Mark mark(DemandPoint point) {
    return new Mark(point.id(), point.location());
  }

  private static Stream<Mark> facilities(CheckedPlan plan, boolean existing) {
    return plan.facilities().stream()
        .filter(facility -> facility.existing() == existing)
        .map(facility -> new Mark(facility.id(), facility.location()));
  }

  private Optional<Chart.Rows> add(Stream<Mark> marks) {
    int first = data.nextRow();
    marks
        .filter(mark -> mark.location() != null)
        .forEach(
            mark -> {
              // Longitudes run on past 180, so that a region on the date line stays in one piece.
              double x =
                  lonLat && Math.abs(mark.location().x() - middle) > 180
                      ? middle + Metric.degreesEast(middle, mark.location().x())
                      : mark.location().x();
              xs.accept(x);
              ys.accept(mark.location().y());
              data.row(List.of(mark.id(), x, mark.location().y()));
            });
    return data.nextRow() == first
        ? Optional.empty()
        : Optional.of(new Chart.Rows(data, first, data.nextRow() - 1));
  }

  private void scale(Chart chart) {
    double middleY = (ys.getMin() + ys.getMax()) / 2;
    double stretch = ASPECT / (lonLat ? Math.max(0.05, Metric.cosLatitude(middleY)) : 1);
    double height = Math.max(ys.getMax() - ys.getMin(), (xs.getMax() - xs.getMin()) / stretch);
    height = height == 0 ? 1 : 1.12 * height;
    // Starting each axis at a round number gives it round labels.
    double tick = Math.pow(10, Math.floor(Math.log10(height / 20)));
    double west =
        tick * Math.round(((xs.getMin() + xs.getMax()) / 2 - height * stretch / 2) / tick);
    double south = tick * Math.round((middleY - height / 2) / tick);
    chart.across.setMinimum(west);
    chart.across.setMaximum(west + height * stretch);
    chart.up.setMinimum(south);
    chart.up.setMaximum(south + height);
    String format =
        tick >= 1 ? "0" : "0." + "0".repeat((int) Math.min(12, Math.round(-Math.log10(tick))));
    chart.across.setNumberFormat(format);
    chart.up.setNumberFormat(format);
    chart.plotArea(PLOT_WIDTH, PLOT_HEIGHT);
  }
}
