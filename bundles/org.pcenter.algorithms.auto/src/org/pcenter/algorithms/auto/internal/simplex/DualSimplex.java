package org.pcenter.algorithms.auto.internal.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

/**
 * The linear relaxation of a cover problem, kept between solves so that a change of bounds costs a
 * few pivots. The variables are the columns and then, for each row, its total cover. The duals are
 * feasible at every step, but only to rounding: whoever draws a bound from them has to check them.
 */
public final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double DUAL_TOLERANCE = 1e-9;
  private static final double LEAST_PIVOT = 1e-6;
  private static final double MOST_DRIFT = 1e-6;

  /** How far to go along a ray of the duals, which shows that the bounds allow no solution. */
  private static final double RAY_GAIN = 1e3;

  /** Beyond this many rows, a pivot in the dense inverse takes too long. */
  private static final int MOST_ROWS = 1100;

  /** Costs are lowered by up to this much at random, as equal costs make the method stall. */
  private static final double PERTURBATION = 2e-6;

  private final CoverProblem problem;
  private final int rows;
  private final int columns;
  private final double[] costs;
  private final BasisInverse inverse;

  // By variable. The reduced cost of a row's total is the row's dual.
  private final double[] lower;
  private final double[] upper;
  private final double[] reducedCosts;
  private final double[] pivotRow;
  private final int[] candidates;

  /** 1 at the lower bound, -1 at the upper one, and 0 in the basis. */
  private final double[] sides;

  // By basis position.
  private final int[] basic;
  private final double[] values;
  private final double[] entering;

  private double objective;
  private long work;

  /** Starts with the problem's needs and copies, and a cost of 1 for each column. */
  public DualSimplex(CoverProblem problem) {
    this(problem, column -> 1);
  }

  /** Starts with the problem's needs and copies, and a cost of at least 0 for each column. */
  public DualSimplex(CoverProblem problem, IntToDoubleFunction costOf) {
    this.problem = problem;
    rows = problem.rowCount();
    columns = problem.columnCount();
    SplittableRandom random = new SplittableRandom(columns);
    costs = new double[columns];
    Arrays.setAll(
        costs,
        column -> Math.abs(costOf.applyAsDouble(column) - PERTURBATION * random.nextDouble()));
    inverse = new BasisInverse(rows);
    lower = new double[columns + rows];
    Arrays.setAll(lower, variable -> variable < columns ? 0 : problem.need(variable - columns));
    upper = new double[lower.length];
    // A bound that cannot bind would only take dual value away from the rows.
    Arrays.setAll(
        upper,
        variable ->
            variable < columns && problem.isLimited(variable)
                ? problem.copies(variable)
                : Double.POSITIVE_INFINITY);
    reducedCosts = new double[lower.length];
    pivotRow = new double[lower.length];
    candidates = new int[lower.length];
    sides = new double[lower.length];
    basic = new int[rows];
    values = new double[rows];
    entering = new double[rows];
    restart();
  }

  /** Returns whether a problem is small enough for this method. */
  public static boolean suits(CoverProblem problem) {
    return problem.rowCount() <= MOST_ROWS;
  }

  /** Returns a guess at the work of solving a problem from the start. */
  public static long workFor(CoverProblem problem) {
    long rows = problem.rowCount();
    return rows * rows * rows;
  }

  /** Returns the most memory that one takes for a problem. */
  public static long bytesFor(CoverProblem problem) {
    long rows = problem.rowCount();
    return 8 * rows * rows + 56 * (rows + problem.columnCount() + 1);
  }

  /** Takes over the bounds and the basis of another on the same problem and costs. */
  public void copyFrom(DualSimplex other) {
    inverse.copyFrom(other.inverse);
    System.arraycopy(other.lower, 0, lower, 0, lower.length);
    System.arraycopy(other.upper, 0, upper, 0, lower.length);
    System.arraycopy(other.reducedCosts, 0, reducedCosts, 0, lower.length);
    System.arraycopy(other.sides, 0, sides, 0, lower.length);
    System.arraycopy(other.basic, 0, basic, 0, rows);
    System.arraycopy(other.values, 0, values, 0, rows);
    objective = other.objective;
    work += (long) rows * inverse.tightCount / 4 + columns;
  }

  /** Moves a variable's bounds. A column's may only be narrowed. */
  public void setBounds(int variable, double least, double most) {
    double before = valueAtBound(variable);
    lower[variable] = least;
    upper[variable] = most;
    double change = sides[variable] == 0 ? 0 : valueAtBound(variable) - before;
    if (change != 0) {
      addColumn(variable, -change, values);
      objective += change * reducedCosts[variable];
    }
  }

  /** Changes a row's need, which may be 0. */
  public void setNeed(int row, int need) {
    setBounds(columns + row, need, upper[columns + row]);
  }

  /**
   * Pivots until the duals are optimal, their value passes the cutoff, or the pivots are spent.
   * Returns whether they are optimal.
   */
  public boolean solve(double cutoff, int mostPivots, Cancellation cancellation) {
    for (int pivots = 0; pivots < mostPivots && objective <= cutoff; pivots++) {
      cancellation.check();
      int position = mostInfeasible();
      if (position < 0) {
        return true;
      }
      double excess = excess(position);
      fillPivotRow(position, excess < 0 ? 1 : -1);
      int variable = ratioTest();
      if (variable < 0) {
        moveDuals(position, RAY_GAIN / Math.abs(excess));
        return false;
      }
      if (!pivot(position, variable)) {
        restart();
      }
    }
    return false;
  }

  /** Solves with as many pivots as it can need, unless it cycles. */
  public boolean solve(double cutoff, Cancellation cancellation) {
    return solve(cutoff, 1000 + 50 * rows, cancellation);
  }

  /** Returns the value of the duals. */
  public double objective() {
    return objective;
  }

  /** Returns a row's dual. */
  public double dual(int row) {
    return Math.max(0, reducedCosts[columns + row]);
  }

  /** Returns a variable's lower bound. */
  public double lower(int variable) {
    return lower[variable];
  }

  /** Returns a variable's upper bound. */
  public double upper(int variable) {
    return upper[variable];
  }

  /** Returns how much of each column the relaxation takes, once it is solved. */
  public double[] shares() {
    double[] shares = new double[lower.length];
    Arrays.setAll(shares, this::valueAtBound);
    for (int position = 0; position < rows; position++) {
      shares[basic[position]] = values[position];
    }
    return Arrays.copyOf(shares, columns);
  }

  /** Returns, for each basic variable, how far the duals have to move to shift it by one. */
  public double[] reaches() {
    double[] reaches = new double[lower.length];
    for (int position = 0; position < rows; position++) {
      reaches[basic[position]] = Math.sqrt(inverse.weights[position]);
    }
    return reaches;
  }

  /** Returns about how many nanoseconds' worth of operations it has done. */
  public long work() {
    return work;
  }

  /** Forgets the basis, which cures an inverse that rounding has spoilt. */
  public void restart() {
    inverse.reset();
    Arrays.fill(reducedCosts, 0);
    System.arraycopy(costs, 0, reducedCosts, 0, columns);
    Arrays.fill(sides, 0, columns, 1);
    Arrays.fill(sides, columns, columns + rows, 0);
    Arrays.setAll(basic, row -> columns + row);
    Arrays.fill(values, 0);
    objective = 0;
    for (int column = 0; column < columns; column++) {
      if (lower[column] > 0) {
        addColumn(column, -lower[column], values);
        objective += lower[column] * costs[column];
      }
    }
  }

  private double valueAtBound(int variable) {
    return sides[variable] < 0 ? upper[variable] : lower[variable];
  }

  /** Returns how far a basic variable is above its bounds, or, if negative, below them. */
  private double excess(int position) {
    double below = values[position] - lower[basic[position]];
    double above = values[position] - upper[basic[position]];
    return Math.min(below, 0) + Math.max(above, 0);
  }

  private int mostInfeasible() {
    int steepest = -1;
    double most = 0;
    for (int position = 0; position < rows; position++) {
      double excess = excess(position);
      if (excess * excess > most * inverse.weights[position]
          && Math.abs(excess) > PRIMAL_TOLERANCE) {
        most = excess * excess / inverse.weights[position];
        steepest = position;
      }
    }
    return steepest;
  }

  /** Fills in how each reduced cost changes as the variable at a position leaves for a side. */
  private void fillPivotRow(int position, int side) {
    Arrays.fill(pivotRow, 0);
    for (int k = 0; k < inverse.tightCount; k++) {
      int row = inverse.tight[k];
      double entry = inverse.entry(position, row);
      if (entry != 0) {
        addToPivotRow(row, side * entry);
      }
    }
    if (basic[position] >= columns) {
      addToPivotRow(basic[position] - columns, -side);
    }
  }

  private void addToPivotRow(int row, double entry) {
    int[] reaching = problem.columnsOf(row);
    for (int column : reaching) {
      pivotRow[column] += entry;
    }
    pivotRow[columns + row] = -entry;
    work += reaching.length / 2;
  }

  /** Harris's test: the largest pivot among those that keep the duals feasible to the tolerance. */
  private int ratioTest() {
    int count = 0;
    for (int variable = 0; variable < pivotRow.length; variable++) {
      // The sign bit counts without a branch, which would be mispredicted half the time.
      candidates[count] = variable;
      double slope = pivotRow[variable] * sides[variable];
      count += (int) (Double.doubleToRawLongBits(slope + LEAST_PIVOT) >>> 63);
    }
    double step = Double.MAX_VALUE;
    for (int k = 0; k < count; k++) {
      int variable = candidates[k];
      double room = Math.abs(reducedCosts[variable]) + DUAL_TOLERANCE;
      double slope = Math.abs(pivotRow[variable]);
      if (room < slope * step && lower[variable] < upper[variable]) {
        step = room / slope;
      }
    }
    int best = -1;
    double largest = 0;
    for (int k = 0; k < count; k++) {
      int variable = candidates[k];
      double slope = Math.abs(pivotRow[variable]);
      if (Math.abs(reducedCosts[variable]) <= slope * step
          && slope > largest
          && lower[variable] < upper[variable]) {
        best = variable;
        largest = slope;
      }
    }
    return best;
  }

  /** Returns false if the pivot, computed by row and by column, does not agree. */
  private boolean pivot(int position, int variable) {
    Arrays.fill(entering, 0);
    addColumn(variable, 1, entering);
    double excess = excess(position);
    int side = excess < 0 ? 1 : -1;
    double pivot = entering[position];
    if (!(Math.abs(pivot - side * pivotRow[variable]) <= MOST_DRIFT * Math.abs(pivot))) {
      return false;
    }
    moveDuals(position, Math.max(0, reducedCosts[variable] * sides[variable]) / Math.abs(pivot));
    BasisInverse.addMultiple(entering, -excess / pivot, values);
    values[position] = valueAtBound(variable) + excess / pivot;
    int leaving = basic[position];
    reducedCosts[variable] = 0;
    sides[leaving] = side;
    sides[variable] = 0;
    basic[position] = variable;
    int changed = inverse.pivot(position, entering, rowOf(leaving), rowOf(variable));
    work += (changed + 20L) * (rows + 60) / 8 + 2L * columns;
    return true;
  }

  private void moveDuals(int position, double step) {
    BasisInverse.addMultiple(pivotRow, step, reducedCosts);
    objective += step * Math.abs(excess(position));
  }

  /** Adds a multiple of the inverse times a variable's column to a vector. */
  private void addColumn(int variable, double factor, double[] sum) {
    if (variable < columns) {
      for (int row : problem.rowsOf(variable)) {
        inverse.addColumn(row, factor, sum);
      }
    } else {
      inverse.addColumn(variable - columns, -factor, sum);
    }
    work += rows / 8;
  }

  private int rowOf(int variable) {
    return variable < columns ? BasisInverse.NONE : variable - columns;
  }
}
