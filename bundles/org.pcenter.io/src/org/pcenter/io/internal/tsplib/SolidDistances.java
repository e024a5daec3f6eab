package org.pcenter.io.internal.tsplib;

import java.util.Set;

/** TSPLIB's distances between points with three coordinates. */
final class SolidDistances {
  static final Set<String> TYPES = Set.of("EUC_3D", "MAN_3D", "MAX_3D", "XRAY1", "XRAY2");

  private SolidDistances() {}

  /** Returns the distance of a type, or the plain straight line for any other name. */
  static double between(String type, double[] a, double[] b) {
    double x = Math.abs(a[0] - b[0]);
    double y = Math.abs(a[1] - b[1]);
    double z = Math.abs(a[2] - b[2]);
    double straight = Math.sqrt(x * x + y * y + z * z);
    // In the crystallography types, the first coordinate is an angle on a full circle.
    double turn = Math.min(x, Math.abs(x - 360));
    return switch (type) {
      case "EUC_3D" -> nearest(straight);
      case "MAN_3D" -> nearest(x + y + z);
      case "MAX_3D" -> nearest(Math.max(x, Math.max(y, z)));
      case "XRAY1" -> nearest(100 * Math.max(turn, Math.max(y, z)));
      case "XRAY2" -> nearest(100 * Math.max(turn / 1.25, Math.max(y / 1.5, z / 1.15)));
      default -> straight;
    };
  }

  private static double nearest(double value) {
    return Math.floor(value + 0.5);
  }
}
