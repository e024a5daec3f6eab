package org.pcenter.core;

/** A distance that follows from coordinates. */
public enum Metric {
  /** The straight line in the plane. */
  EUCLIDEAN {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      double dx = x1 - x2;
      double dy = y1 - y2;
      return Math.sqrt(dx * dx + dy * dy);
    }
  },
  /** The straight line, rounded to the nearest integer. */
  ROUNDED {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.floor(EUCLIDEAN.distance(x1, y1, x2, y2) + 0.5);
    }
  },
  /** Along the axes. */
  MANHATTAN {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.abs(x1 - x2) + Math.abs(y1 - y2);
    }
  },
  /** Kilometres over a sphere, between longitudes (x) and latitudes (y) in degrees. */
  GREAT_CIRCLE {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      double halfEast = Math.toRadians(degreesEast(x1, x2)) / 2;
      double north = Math.sin(Math.toRadians(y2 - y1) / 2);
      double east = Math.sin(halfEast);
      double shrink = cosLatitude(y1) * cosLatitude(y2);
      double haversine = north * north + shrink * east * east;
      if (haversine <= 0.5) {
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine));
      }
      // The arcsine loses half its digits near the far side, so measure from the antipode.
      double mirrored = Math.sin(Math.toRadians(y2 + y1) / 2);
      double west = Math.cos(halfEast);
      double rest = mirrored * mirrored + shrink * west * west;
      return EARTH_RADIUS_KM * (Math.PI - 2 * Math.asin(Math.sqrt(rest)));
    }
  },
  /** TSPLIB's CEIL_2D: the straight line, rounded up. */
  TSPLIB_CEIL_2D {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.ceil(EUCLIDEAN.distance(x1, y1, x2, y2));
    }
  },
  /** TSPLIB's MAN_2D: along the axes, rounded. */
  TSPLIB_MAN_2D {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.floor(MANHATTAN.distance(x1, y1, x2, y2) + 0.5);
    }
  },
  /** TSPLIB's MAX_2D: the longer of the two sides, rounded. */
  TSPLIB_MAX_2D {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.floor(Math.max(Math.abs(x1 - x2), Math.abs(y1 - y2)) + 0.5);
    }
  },
  /** TSPLIB's ATT: the straight line over the root of 10, rounded up. */
  TSPLIB_ATT {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.ceil(Math.sqrt(((x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2)) / 10));
    }
  },
  /** TSPLIB's GEO: whole kilometres between latitudes (x) and longitudes (y) as degrees.minutes. */
  TSPLIB_GEO {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      if (x1 == x2 && y1 == y2) {
        return 0;
      }
      double east = Math.cos(radians(y1) - radians(y2));
      double cos =
          ((1 + east) * Math.cos(radians(x1) - radians(x2))
                  - (1 - east) * Math.cos(radians(x1) + radians(x2)))
              / 2;
      return Math.floor(6378.388 * Math.acos(Math.max(-1, Math.min(1, cos))) + 1);
    }

    // The format prescribes this short value of pi.
    private double radians(double degreesAndMinutes) {
      long degrees = (long) degreesAndMinutes;
      return 3.141592 * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }
  };

  /** The Earth's mean radius. */
  public static final double EARTH_RADIUS_KM = 6371.0088;

  /** Returns the distance between two positions. */
  public abstract double distance(double x1, double y1, double x2, double y2);

  /** Returns the distance between two positions. */
  public double distance(Point a, Point b) {
    return distance(a.x(), a.y(), b.x(), b.y());
  }

  /** Returns the difference of two longitudes the short way round, without losing digits. */
  public static double degreesEast(double from, double to) {
    double east = to - from;
    if (east > 180) {
      return (to - 180) - (from + 180);
    }
    return east < -180 ? (to + 180) - (from - 180) : east;
  }

  /** Returns the cosine of a latitude in degrees, which is exactly 0 at the poles. */
  public static double cosLatitude(double latitude) {
    return Math.sin(Math.toRadians(90 - Math.abs(latitude)));
  }
}
