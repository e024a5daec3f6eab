package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.pcenter.core.Words;

/**
 * A row of the printed pages. Its height is known beforehand, so that a page can be planned.
 *
 * @param height in points
 */
record Line(List<Item> items, double height) {
  private static final double PADDING = 4;
  private static final double INDENT = 10;

  /**
   * A text or a number across some columns.
   *
   * @param format Excel's number format, or null in a column of texts
   * @param link the sheet that it leads to, or null
   */
  record Item(Object value, int span, Look look, String format, String link) {
    static Item text(String text, int span, Look look) {
      return new Item(text, span, look, null, null);
    }
  }

  /** Returns a row whose texts are cut after some lines. */
  static Line of(List<Item> items, int mostLines) {
    List<Item> fitted = new ArrayList<>();
    double height = 0;
    int column = 0;
    for (Item item : items) {
      Object value = item.value();
      int lines = 1;
      if (value instanceof String text) {
        double width =
            Printout.width(column, item.span())
                - PADDING
                - (item.look() == Look.NOTE_CELL ? INDENT : 0);
        String shown = item.look().cut(text.strip(), width, mostLines);
        lines = item.look().lineStarts(shown, width).size();
        value = shown;
      }
      fitted.add(new Item(value, item.span(), item.look(), item.format(), item.link()));
      height = Math.max(height, item.look().height(lines));
      column += item.span();
    }
    return new Line(fitted, height + PADDING);
  }

  /** Returns a paragraph across the page, without any hints at flags. */
  static Line text(String text, Look look, int mostLines) {
    return of(List.of(Item.text(Words.withoutFlags(text), Printout.COLUMNS, look)), mostLines);
  }

  /** Returns a text that leads to a sheet. */
  static Line link(String text, String sheet) {
    return of(List.of(new Item(text, Printout.COLUMNS, Look.LINK, null, sheet)), 2);
  }

  /** Returns the line that ends a list which was cut short. */
  static Line more(int count, String sheet) {
    return link(String.format(Locale.ROOT, "and %,d more, see sheet %s", count, sheet), sheet);
  }

  static Line gap(double points) {
    return new Line(List.of(), points);
  }

  /** Returns a heading with the space above it. */
  static List<Line> heading(String text) {
    return List.of(gap(7), text(text, Look.HEADING, 2));
  }

  static double height(List<Line> lines) {
    return lines.stream().mapToDouble(Line::height).sum();
  }

  /** Returns as many entries as fit in a height, and then how many are left to a sheet. */
  static List<Line> fitting(
      int entries, IntFunction<List<Line>> entry, double height, String sheet) {
    List<Line> lines = new ArrayList<>();
    double left = height;
    double forMore = more(entries, sheet).height();
    for (int k = 0; k < entries; k++) {
      List<Line> next = entry.apply(k);
      left -= height(next);
      if (k > 0 && left < (k == entries - 1 ? 0 : forMore)) {
        lines.add(more(entries - k, sheet));
        break;
      }
      lines.addAll(next);
    }
    return lines;
  }
}
