package org.pcenter.algorithms.median.internal;

import java.util.Arrays;

/** A rule on the open units: the sum of their coefficients is at most the limit. */
final class Row {
  final int[] units;
  final int[] coefficients;
  final int limit;

  Row(int[] units, int[] coefficients, int limit) {
    this.units = units;
    this.coefficients = coefficients;
    this.limit = limit;
  }

  static Row atMost(int[] units, int count) {
    int[] ones = new int[units.length];
    Arrays.fill(ones, 1);
    return new Row(units, ones, count);
  }

  static Row atLeast(int[] units, int count) {
    return new Row(units, Arrays.stream(units).map(unit -> -1).toArray(), -count);
  }
}
