package org.pcenter.io.internal.distances;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.RawCell;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Study;

/** Reads cells as distances, and knows the ways of saying that there is no route. */
public final class Costs {
  private static final Pattern NO_ROUTE = Pattern.compile("(?i)\\+?(inf|infinity|∞)|unreachable");
  private static final double LARGEST = 1e100;
  private static final Cure MEND =
      Cure.of("Write each distance as a plain number: leaving one out would count as no route.");

  private final List<String> codes;
  private final double[] numericCodes;

  /** Takes the user's own codes for no route, which may be numbers or words. */
  public Costs(List<String> codes) {
    this.codes = codes.stream().map(code -> code.strip().toLowerCase(Locale.ROOT)).toList();
    numericCodes =
        this.codes.stream()
            .filter(code -> code.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  /** Returns whether a text says that there is no route. */
  public boolean isNoRoute(String text) {
    return NO_ROUTE.matcher(text).matches() || codes.contains(text.toLowerCase(Locale.ROOT));
  }

  /**
   * Applies the codes to the distances that a study has already; returns how many entries had one.
   */
  public long applyTo(Study study) {
    long changed = 0;
    for (MatrixRow row :
        study.getMatrix() == null ? List.<MatrixRow>of() : study.getMatrix().getRows()) {
      double[] values = row.getValues().clone();
      changed += apply(values, 0, 1);
      row.setValues(values);
    }
    if (study.getNetwork() != null) {
      double[] edges = study.getNetwork().getEdges().clone();
      changed += apply(edges, 2, 3);
      study.getNetwork().setEdges(edges);
    }
    return changed;
  }

  /**
   * Returns a cell as a distance: infinite if it says that there is no route, and NaN if it says
   * nothing.
   *
   * @param sharesRow whether other distances would be lost with the row
   */
  double read(Table table, Row row, int column, boolean sharesRow) {
    String text = row.text(column);
    if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
      if (isNoRoute(text)) {
        return Double.POSITIVE_INFINITY;
      }
      if (Table.isMissing(text)) {
        return Double.NaN;
      }
      if (Character.isLetter(text.charAt(0)) || text.charAt(0) == '#') {
        boolean code = text.startsWith("#") || text.chars().noneMatch(Character::isDigit);
        throw new BadCell(
            column, BadCell.quote(text) + " is not a number", code ? cure(text, false) : MEND);
      }
    }
    double cost;
    try {
      cost = table.number(row, column);
    } catch (BadCell bad) {
      throw bad.orCuredBy(MEND);
    }
    if (isCode(cost)) {
      return Double.POSITIVE_INFINITY;
    }
    if (cost < 0 || cost > LARGEST) {
      throw new BadCell(
          column,
          "a distance cannot be " + text,
          cure(cost < 0 ? Words.number(cost) : String.valueOf(cost), sharesRow));
    }
    return cost + 0.0;
  }

  /** Returns what {@link #read} would for a plain number that is a distance, and else NaN. */
  double readPlain(Table table, RawCell cell) {
    double cost = table.plainNumber(cell);
    if (!(cost <= LARGEST) || !Character.isDigit(cell.charAt(0))) {
      return Double.NaN;
    }
    return isCode(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  private static Cure cure(String code, boolean forbidsSkipping) {
    String typed =
        code.matches("[-\\w.]{1,40}")
            ? code
            : code.matches("[-\\w.#!/ ]{1,40}") ? "'" + code + "'" : "VALUE";
    return new Cure(
        "If " + BadCell.quote(code) + " stands for no route, say so (--no-route " + typed + ").",
        forbidsSkipping);
  }

  private boolean isCode(double value) {
    for (double code : numericCodes) {
      if (value == code) {
        return true;
      }
    }
    return false;
  }

  private int apply(double[] values, int first, int step) {
    int changed = 0;
    for (int k = first; k < values.length; k += step) {
      if (isCode(values[k])) {
        values[k] = Double.POSITIVE_INFINITY;
        changed++;
      }
    }
    return changed;
  }
}
