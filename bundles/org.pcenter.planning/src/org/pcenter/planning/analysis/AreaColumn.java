package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A figure of each area, as the terminal, the window and the workbook all list it.
 *
 * @param title without a unit
 */
public record AreaColumn(String title, Kind kind, ToDoubleFunction<Area> value) {
  /** What a figure counts. */
  public enum Kind {
    PEOPLE,
    DISTANCE,
    /** A share from 0 to 1. */
    SHARE
  }

  /** Returns the figures that suit a review, with today's before each of the plan's. */
  public static List<AreaColumn> of(Review review) {
    List<AreaColumn> columns = new ArrayList<>();
    columns.add(
        new AreaColumn(
            review.hasPopulation() ? "Population" : "Points", Kind.PEOPLE, Area::population));
    if (review.gains().isPresent()) {
      columns.add(new AreaColumn("Better off", Kind.PEOPLE, Area::betterOff));
      columns.add(new AreaColumn("Worse off", Kind.PEOPLE, Area::worseOff));
    }
    columns.addAll(pair(review, "Mean", Kind.DISTANCE, it -> it.nearest().mean()));
    if (review.hasStandard()) {
      columns.addAll(pair(review, "Within standard", Kind.SHARE, Statistics::nearestWithin));
    }
    columns.addAll(pair(review, "Farthest", Kind.DISTANCE, it -> it.nearest().largest()));
    if (review.hasBackup()) {
      columns.addAll(pair(review, "Farthest backup", Kind.DISTANCE, it -> it.cover().largest()));
    }
    return columns;
  }

  /** Returns a figure for today and for the plan, as far as a review has those. */
  public static List<AreaColumn> pair(
      Review review, String title, Kind kind, ToDoubleFunction<Statistics> figure) {
    List<AreaColumn> pair = new ArrayList<>();
    if (review.today().isPresent()) {
      pair.add(new AreaColumn(title + ", today", kind, area -> area.now(figure)));
    }
    if (review.result().plan().isPresent()) {
      pair.add(
          new AreaColumn(
              title + (pair.isEmpty() ? "" : ", plan"), kind, area -> area.planned(figure)));
    }
    return pair;
  }
}
