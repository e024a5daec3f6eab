package org.pcenter.report.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Review;

/**
 * A column of a table.
 *
 * @param format Excel's number format, or null for text
 */
record Column(String header, String format) {
  static Column text(String header) {
    return new Column(header, null);
  }

  static Column count(String header) {
    return new Column(header, "#,##0");
  }

  static Column percent(String header) {
    return new Column(header, "0.0%");
  }

  /** Returns a column that shows numbers of about this size to four digits. */
  static Column sized(String header, double typical) {
    int decimals = Words.decimalsFor(typical);
    return new Column(header, "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)));
  }

  /** Returns a column for amounts such as loads, with decimals only if one of them has any. */
  static Column amount(String header, DoubleStream values) {
    return new Column(
        header, values.allMatch(value -> value == Math.rint(value)) ? "#,##0" : "#,##0.00#");
  }

  /** Returns a column for distances like a review's radius. */
  static Column distance(String header, Review review) {
    return sized(header + " (" + review.unit() + ")", typical(review));
  }

  /** Returns a column of distances for print: without the unit, and with a digit fewer. */
  static Column printed(String header, Review review) {
    return sized(header, 10 * typical(review));
  }

  /** Returns a column of people for print, who are whole unless there are very few. */
  static Column people(String header, Review review) {
    return review.hasPopulation()
        ? sized(header, 10 * review.result().problem().totalPopulation())
        : count(header);
  }

  /** Returns the same column for differences, which show their sign. */
  Column signed() {
    // From 50% to 66% is 16 points, and not 16% more.
    String step = format.endsWith("%") ? format + "\" points\"" : format;
    return new Column(header, "+" + step + ";-" + step + ";0");
  }

  private static double typical(Review review) {
    // The mean is infinite where a point is not served.
    return review.statistics().or(review::today).stream()
        .flatMapToDouble(
            it ->
                DoubleStream.of(
                    it.nearest().mean(), it.nearest().quantile(0.5), it.cover().largestServed()))
        .filter(value -> value > 0 && Double.isFinite(value))
        .findFirst()
        .orElse(1);
  }

  /** Returns a column for the objective's figures: shares for coverage, and else distances. */
  static Column cost(String header, Review review) {
    return review.words().isCoverage() ? percent(header) : distance(header, review);
  }

  /** Returns the column for the proved bound on those figures. */
  static Column bound(Review review) {
    return cost(review.words().isCoverage() ? "Upper bound" : "Lower bound", review);
  }

  /** Returns the two columns of a position. */
  static List<Column> position(Review review) {
    return Studies.of(review.scenario()).isGeographic()
        ? List.of(new Column("Longitude", "0.000000"), new Column("Latitude", "0.000000"))
        : List.of(new Column("x", "0.00##"), new Column("y", "0.00##"));
  }
}
