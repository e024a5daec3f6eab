package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;

/** The weighted discs that a facility on the move could pierce. Some may be taken off the end. */
final class Discs {
  double[] x = new double[64];
  double[] y = new double[64];

  /** The squares of their radii. */
  double[] squares = new double[64];

  long[] weights = new long[64];
  int size;

  void add(double centreX, double centreY, double square, long weight) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size);
      y = Arrays.copyOf(y, 2 * size);
      squares = Arrays.copyOf(squares, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    x[size] = centreX;
    y[size] = centreY;
    squares[size] = square;
    weights[size++] = weight;
  }
}
