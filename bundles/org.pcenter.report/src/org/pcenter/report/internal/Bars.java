package org.pcenter.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A printed chart of named, level bars, whose numbers go to the sheet of chart data. */
record Bars(List<String> names, Map<String, double[]> series) {
  /** More would be too thin to read. */
  static final int MOST = 12;

  private static final int NAME_WIDTH = 230;

  /** Returns whether the bars would show a difference. */
  boolean areWorthDrawing() {
    return series.values().stream()
        .allMatch(
            values ->
                Arrays.stream(values).allMatch(Double::isFinite) && Chart.areWorthBars(values));
  }

  double height() {
    return 60 + names.size() * (8 + 7.0 * series.size());
  }

  void print(Book book, Printout out, Column scale) {
    Page data = book.chartData();
    data.table(
        Stream.concat(
                Stream.of(Column.text("Bar")),
                series.keySet().stream().map(name -> new Column(name, scale.format())))
            .toList(),
        false);
    Chart.Rows rows = new Chart.Rows(data, data.nextRow(), data.nextRow() + names.size() - 1);
    IntStream.range(0, names.size())
        .forEach(
            k ->
                data.row(
                    Stream.concat(
                            Stream.of(Look.NOTE.cut(names.get(k), NAME_WIDTH, 1)),
                            series.values().stream().map(values -> values[k]))
                        .toList()));
    data.skip(1);
    Chart chart = new Chart(out.sheet, out.reserve(height()), true, "", scale.header());
    int column = 0;
    for (String name : series.keySet()) {
      chart.bars(name, rows, column + 1, column == 0 ? Styles.BLUE : Styles.SKY);
      column++;
    }
    chart.upFromZero(scale.format().endsWith("%"));
    chart.plot();
  }
}
