package org.pcenter.cover;

import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** The geometry of the plane or the sphere, as seen from one point at a time. */
public enum Surface {
  /** Planar coordinates with Euclidean distance. */
  PLANE {
    @Override
    public void offset(Point origin, Point target, double[] eastNorth) {
      eastNorth[0] = target.x() - origin.x();
      eastNorth[1] = target.y() - origin.y();
    }

    @Override
    public Point move(Point origin, double east, double north) {
      return new Point(origin.x() + east, origin.y() + north);
    }

    @Override
    double farthest() {
      return Double.MAX_VALUE;
    }

    @Override
    boolean isSurelyBeyond(Point a, Point b, double distance) {
      double east = a.x() - b.x();
      double north = a.y() - b.y();
      return east * east + north * north > distance * distance;
    }

    @Override
    double haversine(double own, double other, double apart) {
      return (other - own + apart) / (2 * apart) * ((other + own - apart) / (2 * own));
    }
  },
  /** Longitude and latitude with great-circle distance in kilometres. */
  SPHERE {
    @Override
    public void offset(Point origin, Point target, double[] eastNorth) {
      double turn = Math.toRadians(Metric.degreesEast(origin.x(), target.x()));
      double halfTurn = Math.sin(turn / 2);
      double cosTarget = Metric.cosLatitude(target.y());
      double east = cosTarget * Math.sin(turn);
      double north =
          Math.sin(Math.toRadians(target.y() - origin.y()))
              + 2 * Math.sin(Math.toRadians(origin.y())) * cosTarget * halfTurn * halfTurn;
      double length = Math.sqrt(east * east + north * north);
      double distance = Metric.GREAT_CIRCLE.distance(origin, target);
      eastNorth[0] = length == 0 ? distance : distance * east / length;
      eastNorth[1] = length == 0 ? 0 : distance * north / length;
    }

    @Override
    public Point move(Point origin, double east, double north) {
      double distance = Math.hypot(east, north);
      if (distance == 0) {
        return origin;
      }
      double angle = distance / Metric.EARTH_RADIUS_KM;
      double sinLatitude = Math.sin(Math.toRadians(origin.y()));
      double cosLatitude = Metric.cosLatitude(origin.y());
      double ahead = Math.sin(angle) * north / distance;
      // Unit vector in a frame whose first axis lies in the origin's meridian.
      double x = Math.cos(angle) * cosLatitude - ahead * sinLatitude;
      double y = Math.sin(angle) * east / distance;
      double z = Math.cos(angle) * sinLatitude + ahead * cosLatitude;
      double longitude = origin.x() + Math.toDegrees(Math.atan2(y, x));
      return new Point(
          Math.IEEEremainder(longitude, 360), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
    }

    @Override
    double farthest() {
      return Math.PI * Metric.EARTH_RADIUS_KM;
    }

    @Override
    boolean isSurelyBeyond(Point a, Point b, double distance) {
      return Math.toRadians(Math.abs(a.y() - b.y())) * Metric.EARTH_RADIUS_KM > distance;
    }

    @Override
    double haversine(double own, double other, double apart) {
      double perKm = 1 / Metric.EARTH_RADIUS_KM;
      return Math.sin((other - own + apart) * perKm / 2)
          * Math.sin((other + own - apart) * perKm / 2)
          / Math.abs(Math.sin(own * perKm) * Math.sin(apart * perKm));
    }
  };

  /** Returns the surface that a problem's coordinates lie on. */
  public static Surface of(Problem problem) {
    return problem.isGeographic() ? SPHERE : PLANE;
  }

  /** Writes how far east and north a target lies. Its distance and direction are true. */
  public abstract void offset(Point origin, Point target, double[] eastNorth);

  /** Returns the point at an {@link #offset}. */
  public abstract Point move(Point origin, double east, double north);

  /** Returns the largest distance there is. */
  abstract double farthest();

  /** A quick test that may miss points that are beyond the distance. */
  abstract boolean isSurelyBeyond(Point a, Point b, double distance);

  /** The law of cosines in a form that keeps its digits when the discs barely touch. */
  abstract double haversine(double own, double other, double apart);

  /**
   * Returns how much of one disc's rim lies in another disc, as the haversine of half that arc:
   * below 0 for none of it, and 1 or more for all.
   */
  double rimInside(double own, double other, double apart) {
    if (other >= Math.min(own + apart, farthest())) {
      return 1;
    }
    return other < Math.abs(own - apart) || apart == 0 || own == 0
        ? -1
        : haversine(own, other, apart);
  }
}
