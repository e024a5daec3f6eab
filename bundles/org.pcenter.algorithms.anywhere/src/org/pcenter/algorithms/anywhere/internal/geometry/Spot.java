package org.pcenter.algorithms.anywhere.internal.geometry;

/** A place, or a direction, in three dimensions. */
public record Spot(double x, double y, double z) {
  /** Returns the square of the straight distance. */
  public double squaredTo(Spot other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }

  double chordTo(Spot other) {
    return Math.sqrt(squaredTo(other));
  }

  Spot plus(double factor, Spot other) {
    return new Spot(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  double dot(Spot other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
