package org.pcenter.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Minimise a linear cost of non-negative variables, some of them whole, under linear constraints.
 */
public final class LinearProgram {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private int[] lastSeenIn = {};
  private int attempts;

  /** A variable between 0 and {@code upper}, which may be infinite. */
  public record Variable(double cost, double upper, boolean integer) {}

  /** A sum of variables times coefficients, between two bounds that may be infinite. */
  public static final class Constraint {
    private final int[] variables;
    private final double[] coefficients;
    private final double lower;
    private final double upper;

    private Constraint(int[] variables, double[] coefficients, double lower, double upper) {
      this.variables = variables;
      this.coefficients = coefficients;
      this.lower = lower;
      this.upper = upper;
    }

    /** Returns the number of terms. */
    public int size() {
      return variables.length;
    }

    /** Returns a term's variable. */
    public int variable(int term) {
      return variables[term];
    }

    /** Returns a term's coefficient. */
    public double coefficient(int term) {
      return coefficients == null ? 1 : coefficients[term];
    }

    public double lower() {
      return lower;
    }

    public double upper() {
      return upper;
    }
  }

  /** Adds a variable and returns its index. */
  public int addVariable(double cost, double upper, boolean integer) {
    if (!Double.isFinite(cost) || !(upper >= 0)) {
      throw new IllegalArgumentException("Variable with cost " + cost + " and bound " + upper);
    }
    variables.add(new Variable(cost, integer ? Math.floor(upper) : upper, integer));
    return variables.size() - 1;
  }

  /** Bounds the plain sum of distinct variables, and returns the constraint's index. */
  public int addSum(int[] terms, double lower, double upper) {
    return add(new Constraint(terms.clone(), null, lower, upper));
  }

  /**
   * Bounds a plain sum plus one more variable times a coefficient, and returns the constraint's
   * index.
   */
  public int addSumPlus(int[] terms, int other, double coefficient, double lower, double upper) {
    int[] all = Arrays.copyOf(terms, terms.length + 1);
    double[] coefficients = new double[all.length];
    Arrays.fill(coefficients, 1);
    all[terms.length] = other;
    coefficients[terms.length] = coefficient;
    return addConstraint(all, coefficients, lower, upper);
  }

  /** Bounds a weighted sum of distinct variables, and returns the constraint's index. */
  public int addConstraint(int[] terms, double[] coefficients, double lower, double upper) {
    if (terms.length != coefficients.length
        || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Each term needs one finite coefficient");
    }
    return add(new Constraint(terms.clone(), coefficients.clone(), lower, upper));
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Constraint> constraints() {
    return Collections.unmodifiableList(constraints);
  }

  // Native solvers take NaN and stray indexes without complaint, and then answer wrongly.
  private int add(Constraint constraint) {
    if (!(constraint.lower <= constraint.upper)) {
      throw new IllegalArgumentException(
          "Constraint from " + constraint.lower + " to " + constraint.upper);
    }

    lastSeenIn =
        lastSeenIn.length < variables.size()
            ? Arrays.copyOf(lastSeenIn, 2 * variables.size())
            : lastSeenIn;
    attempts++;
    for (int variable : constraint.variables) {
      if (lastSeenIn[Objects.checkIndex(variable, variables.size())] == attempts) {
        throw new IllegalArgumentException("Variable " + variable + " is in a constraint twice");
      }
      lastSeenIn[variable] = attempts;
    }
    constraints.add(constraint);
    return constraints.size() - 1;
  }
}
