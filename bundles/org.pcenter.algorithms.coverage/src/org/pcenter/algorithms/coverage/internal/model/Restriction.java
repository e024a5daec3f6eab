package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/**
 * Decisions about a subproblem, and the smaller subproblem that is left after them. A row's need
 * falls by the facilities that are decided, which makes the relaxation tighter for alpha above 1.
 */
public final class Restriction {
  private static final int DROPPED = -1;

  private final Subproblem from;
  private final Model model;
  private final int[] least;
  private final int[] most;
  private final Rows rows;
  private double lost;

  /** Starts with no decision. */
  public Restriction(Subproblem from) {
    this.from = from;
    model = from.model;
    least = new int[model.columns()];
    most = model.most.clone();
    rows = model.rows.copy();
    lost = model.lost;
  }

  /** Decides that a column has at least so many facilities. */
  public Restriction atLeast(int column, int count) {
    least[column] = Math.max(least[column], count);
    return this;
  }

  /** Decides that a column has at most so many facilities. */
  public Restriction atMost(int column, int count) {
    most[column] = Math.min(most[column], count);
    return this;
  }

  /** Returns what is left to decide, or nothing if the decisions break a rule. Call it once. */
  public Optional<Subproblem> apply(Cancellation cancellation) {
    long budget = model.budget - IntStream.of(least).asLongStream().sum();
    closeClashing();
    if (budget < 0 || !takeDecided((int) budget)) {
      return Optional.empty();
    }
    int[] rowTarget = openRows((int) budget);
    if (lost == Rows.HARD) {
      return Optional.empty();
    }
    int[] columnTarget = new int[most.length];
    double[] shares = new double[most.length];
    for (int column = 0; column < most.length; column++) {
      most[column] = usefulCount(column, rowTarget);
      columnTarget[column] = most[column] > 0 ? column : DROPPED;
      shares[column] = Math.max(0, from.shares[column] - least[column]);
    }
    Model decided =
        new Model(
            model.matrix,
            rows,
            most,
            model.place,
            (int) budget,
            model.places(least),
            lost,
            model.clashes);
    Subproblem left = merge(new Subproblem(decided, shares, from.prices), rowTarget, columnTarget);
    if (Redundancy.suits(left.model)) {
      Redundancy redundancy = new Redundancy(left.model);
      left = merge(left, redundancy.equalRows(), redundancy.betterColumns(cancellation));
    }
    left.balance = from.balance;
    return Optional.of(left);
  }

  private void closeClashing() {
    for (int column = 0; model.clashes != null && column < most.length; column++) {
      if (least[column] > 0) {
        BitSet clashing = model.clashes.apply(model.place[column]);
        Arrays.setAll(most, other -> clashing.get(model.place[other]) ? 0 : most[other]);
      }
    }
  }

  /** Takes the decided facilities off the needs and the columns; returns whether the rules hold. */
  private boolean takeDecided(int budget) {
    double[] given = model.matrix.rowSums(least);
    double[] full = new double[rows.count()];
    for (int row = 0; row < full.length; row++) {
      rows.need[row] -= (int) given[row];
      if (rows.weight[row] == Rows.LIMIT && rows.need[row] <= 0) {
        if (rows.need[row] < 0) {
          return false;
        }
        full[row] = 1;
      }
    }
    double[] blocked = model.matrix.columnSums(full);
    for (int column = 0; column < most.length; column++) {
      if (least[column] > most[column]) {
        return false;
      }
      most[column] = blocked[column] > 0 ? 0 : Math.min(budget, most[column] - least[column]);
    }
    return true;
  }

  /** Drops the rows whose fate is certain, and counts those among them that are lost. */
  private int[] openRows(int budget) {
    double[] supply = model.matrix.rowSums(most);
    int[] target = new int[rows.count()];
    Arrays.setAll(target, row -> row);
    for (int row = 0; row < target.length; row++) {
      double possible = Math.min(budget, supply[row]);
      int partner = rows.partner[row];
      if (rows.weight[row] == Rows.LIMIT) {
        target[row] = possible > rows.need[row] ? row : DROPPED;
      } else if (rows.need[row] <= 0 || rows.weight[row] == 0) {
        target[row] = DROPPED;
      } else if (possible < rows.need[row] && target[row] != DROPPED) {
        lost += rows.weight[row];
        target[row] = DROPPED;
        if (partner != Rows.ALONE) {
          target[partner] = DROPPED;
        }
      }
    }
    return target;
  }

  /** Returns how many facilities in a column can help: no more than its neediest row asks for. */
  private int usefulCount(int column, int[] rowTarget) {
    int[] edges = model.matrix.edges;
    int useful = 0;
    for (int at = model.matrix.starts[column]; at < model.matrix.starts[column + 1]; at += 2) {
      for (int row = edges[at]; row < edges[at + 1]; row++) {
        if (rowTarget[row] != DROPPED && rows.weight[row] != Rows.LIMIT) {
          useful = Math.max(useful, rows.need[row]);
        }
        if (useful >= most[column]) {
          return most[column];
        }
      }
    }
    return useful;
  }

  /** Keeps the rows and columns that are their own targets, and adds the others to theirs. */
  private static Subproblem merge(Subproblem from, int[] rowTarget, int[] columnTarget) {
    Model model = from.model;
    int[] rowAt = keptBefore(rowTarget);
    Rows rows = new Rows(rowAt[rowTarget.length]);
    double[] prices = new double[rows.count()];
    for (int row = 0; row < rowTarget.length; row++) {
      if (rowTarget[row] == DROPPED) {
        continue;
      }
      int to = rowAt[rowTarget[row]];
      prices[to] += from.prices[row];
      rows.weight[to] = model.rows.weight[row] + (model.rows.isSoft(row) ? rows.weight[to] : 0);
      if (rowTarget[row] == row) {
        int partner = model.rows.partner[row];
        rows.need[to] = model.rows.need[row];
        rows.partner[to] =
            partner == Rows.ALONE || rowTarget[partner] == DROPPED
                ? Rows.ALONE
                : rowAt[rowTarget[partner]];
      }
    }
    int[] columnAt = keptBefore(columnTarget);
    int[] kept = new int[columnAt[columnTarget.length]];
    double[] shares = new double[kept.length];
    for (int column = 0; column < columnTarget.length; column++) {
      if (columnTarget[column] != DROPPED) {
        kept[columnAt[columnTarget[column]]] = columnTarget[column];
        shares[columnAt[columnTarget[column]]] += from.shares[column];
      }
    }
    int[] most = new int[kept.length];
    int[] place = new int[kept.length];
    Arrays.setAll(most, column -> model.most[kept[column]]);
    Arrays.setAll(place, column -> model.place[kept[column]]);
    RunMatrix matrix = model.matrix.select(rowAt, kept);
    return new Subproblem(
        new Model(matrix, rows, most, place, model.budget, model.opened, model.lost, model.clashes),
        shares,
        prices);
  }

  private static int[] keptBefore(int[] target) {
    int[] before = new int[target.length + 1];
    for (int k = 0; k < target.length; k++) {
      before[k + 1] = before[k] + (target[k] == k ? 1 : 0);
    }
    return before;
  }
}
