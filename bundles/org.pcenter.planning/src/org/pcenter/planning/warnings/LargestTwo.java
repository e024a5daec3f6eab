package org.pcenter.planning.warnings;

/** The two largest finite values among some distances, which differ; 0 stands in for none. */
final class LargestTwo {
  private double first;
  private double second;

  void add(double value) {
    if (value > second && value != first && Double.isFinite(value)) {
      second = Math.min(value, first);
      first = Math.max(value, first);
    }
  }

  double first() {
    return first;
  }

  double second() {
    return second;
  }
}
