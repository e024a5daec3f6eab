package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Area;
import org.pcenter.planning.analysis.AreaColumn;
import org.pcenter.planning.analysis.Review;

/** Every area with all of its figures. */
final class AreaSheet {
  private AreaSheet() {}

  /** Adds the sheet, if the scenario groups by a column. */
  static void write(Book book, Review review, Progress progress) {
    List<Area> areas = review.areas();
    if (areas.isEmpty()) {
      return;
    }
    List<AreaColumn> columns = new ArrayList<>(AreaColumn.of(review));
    columns.addAll(
        AreaColumn.pair(
            review, "Median", AreaColumn.Kind.DISTANCE, it -> it.nearest().quantile(0.5)));
    columns.addAll(
        AreaColumn.pair(
            review, "90th percentile", AreaColumn.Kind.DISTANCE, it -> it.nearest().quantile(0.9)));
    Fields fields = new Fields();
    fields.add(Column.text(review.scenario().getAreaColumn()), k -> areas.get(k).label());
    for (AreaColumn column : columns) {
      fields.add(
          switch (column.kind()) {
            case PEOPLE ->
                Column.amount(column.title(), areas.stream().mapToDouble(column.value()));
            case DISTANCE -> Column.distance(column.title(), review);
            case SHARE -> Column.percent(column.title());
          },
          k -> column.value().applyAsDouble(areas.get(k)));
    }
    fields.write(book.streamedPage("Areas"), 0, areas.size(), true, progress);
  }
}
