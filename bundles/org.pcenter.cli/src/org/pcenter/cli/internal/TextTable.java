package org.pcenter.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pcenter.core.Objective;
import org.pcenter.core.Words;
import org.pcenter.planning.SolveResult;

/** A table for the terminal, with numbers to the right of their columns. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  TextTable(String... headers) {
    this(List.of(headers));
  }

  TextTable(List<String> headers) {
    rows.add(headers);
  }

  static double seconds(SolveResult result) {
    return Math.round(100 * result.effort().seconds()) / 100.0;
  }

  /** Returns a share as a percentage with one decimal, which is 100 only if the share is whole. */
  static double percent(double share) {
    double rounded = Math.rint(1000 * share) / 10;
    return rounded == 100 && share < 1 - Objective.POPULATION_ROUNDING ? 99.9 : rounded;
  }

  /** Returns a number to four digits, or with all of its whole part. */
  static double rounded(double value) {
    double scale = Math.pow(10, Words.decimalsFor(value));
    return Math.rint(value * scale) / scale;
  }

  void add(Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        numeric.set(row.size());
        row.add(Double.isFinite(number.doubleValue()) ? Words.number(number.doubleValue()) : "-");
      } else {
        row.add(cell == null ? "" : cell.toString().replaceAll("\\p{Cntrl}", " "));
      }
    }
    rows.add(row);
  }

  /** Prints the table without the columns that are empty. */
  void print(PrintWriter out) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    Arrays.setAll(
        widths,
        k ->
            rows.stream()
                .skip(1)
                .mapToInt(row -> k < row.size() ? row.get(k).length() : 0)
                .max()
                .orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        if (widths[k] > 0) {
          String padding =
              " ".repeat(Math.max(widths[k], rows.get(0).get(k).length()) - row.get(k).length());
          line.append(numeric.get(k) ? padding + row.get(k) : row.get(k) + padding).append("  ");
        }
      }
      out.println(line.toString().stripTrailing());
    }
    out.flush();
  }
}
