package org.pcenter.algorithms.auto.internal.separation;

/** A disc on the projected plane. */
record Disc(double x, double y, double radius) {
  double squaredDistance(double fromX, double fromY) {
    return (fromX - x) * (fromX - x) + (fromY - y) * (fromY - y);
  }

  boolean holds(double atX, double atY) {
    return squaredDistance(atX, atY) <= radius * radius;
  }

  /** Returns how far a position is outside the rim; negative inside. */
  double beyond(double atX, double atY) {
    return Math.sqrt(squaredDistance(atX, atY)) - radius;
  }

  /** Returns the size of the numbers in its geometry, which sets their rounding. */
  double scale() {
    return Math.abs(x) + Math.abs(y) + radius;
  }

  boolean meets(Disc other) {
    return squaredDistance(other.x, other.y) <= (radius + other.radius) * (radius + other.radius);
  }

  /** Returns the share of the way from a position inside to another at which the rim is passed. */
  double exit(double fromX, double fromY, double toX, double toY) {
    double alongX = toX - fromX;
    double alongY = toY - fromY;
    double square = alongX * alongX + alongY * alongY;
    double half = (fromX - x) * alongX + (fromY - y) * alongY;
    double room = Math.max(0, radius * radius - squaredDistance(fromX, fromY));
    double root = Math.sqrt(half * half + square * room);
    return square == 0 ? 1 : half > 0 ? room / (root + half) : (root - half) / square;
  }
}
