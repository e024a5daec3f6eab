package org.pcenter.io.internal.crs;

import java.util.Arrays;
import java.util.List;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;
import org.pcenter.core.Point;

/**
 * An ellipsoid, and where it lies against WGS 84.
 *
 * @param name the same for all spellings of a datum that is known
 * @param shifts the best first; none if it is not known where the ellipsoid lies
 */
record Datum(String name, Ellipsoid ellipsoid, List<Shift> shifts) {
  private static final GeocentricConverter WGS84 = new GeocentricConverter(Ellipsoid.WGS84);

  /** A Helmert transformation to WGS 84, and the longitudes and latitudes where it applies. */
  static final class Shift {
    static final Shift NONE = everywhere(0, 0, 0);

    private final double[] box;
    private final double[] terms;

    /** Takes west, south, east and north, and the three or seven terms of PROJ's +towgs84. */
    Shift(double[] box, double... terms) {
      if (terms.length != 3 && terms.length != 7) {
        throw new IllegalArgumentException("a shift has three or seven terms");
      }
      this.box = box;
      this.terms = Arrays.copyOf(terms, 7);
    }

    static Shift everywhere(double... terms) {
      return new Shift(new double[] {-180, -90, 180, 90}, terms);
    }

    private double degreesFrom(Point point) {
      double width = box[2] - box[0] + (box[2] < box[0] ? 360 : 0);
      double across = Math.abs(Math.IEEEremainder(point.x() - box[0] - width / 2, 360)) - width / 2;
      return Math.max(0, Math.max(across, Math.max(box[1] - point.y(), point.y() - box[3])));
    }

    /** The terms are so small that changing their sign undoes them, to a few centimetres. */
    private void apply(ProjCoordinate p, int sign) {
      double turn = sign * Math.toRadians(1.0 / 3600);
      double scale = 1 + sign * terms[6] / 1e6;
      double x = p.x + turn * (terms[4] * p.z - terms[5] * p.y);
      double y = p.y + turn * (terms[5] * p.x - terms[3] * p.z);
      double z = p.z + turn * (terms[3] * p.y - terms[4] * p.x);
      p.x = scale * x + sign * terms[0];
      p.y = scale * y + sign * terms[1];
      p.z = scale * z + sign * terms[2];
    }
  }

  static Ellipsoid ellipsoid(double radius, double inverseFlattening) {
    if (radius < 1 || radius > 1e9 || (inverseFlattening != 0 && inverseFlattening < 2)) {
      throw new IllegalArgumentException("no ellipsoid");
    }
    double flattening = inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    return new Ellipsoid("", radius, flattening * (2 - flattening), "");
  }

  /**
   * Returns a datum for which no shift is published. One on the ellipsoid of GPS was fixed by
   * satellite, within metres of WGS 84; maps on a sphere take their latitudes from WGS 84 as well.
   */
  static Datum withoutShift(String name, Ellipsoid ellipsoid) {
    boolean sphere =
        ellipsoid.getEccentricitySquared() == 0 && Math.abs(ellipsoid.getA() - 6_378_137) < 20_000;
    boolean global = sphere || isAlike(ellipsoid, Ellipsoid.WGS84);
    return new Datum(name, ellipsoid, global ? List.of(Shift.NONE) : List.of());
  }

  static boolean isAlike(Ellipsoid one, Ellipsoid other) {
    return Math.abs(one.getA() - other.getA()) < 1 && Math.abs(one.getB() - other.getB()) < 1;
  }

  boolean isPlaced() {
    return !shifts.isEmpty();
  }

  boolean isSameAs(Datum other) {
    return name.equals(other.name) && isAlike(ellipsoid, other.ellipsoid);
  }

  Point toWgs84(Point degrees) {
    return move(degrees, 1);
  }

  Point fromWgs84(Point degrees) {
    return move(degrees, -1);
  }

  private Point move(Point degrees, int sign) {
    Shift nearest = shifts.get(0);
    for (Shift shift : shifts) {
      nearest = shift.degreesFrom(degrees) < nearest.degreesFrom(degrees) ? shift : nearest;
    }
    if (nearest.equals(Shift.NONE)) {
      return degrees;
    }
    GeocentricConverter own = new GeocentricConverter(ellipsoid);
    ProjCoordinate p =
        new ProjCoordinate(Math.toRadians(degrees.x()), Math.toRadians(degrees.y()), 0);
    (sign > 0 ? own : WGS84).convertGeodeticToGeocentric(p);
    nearest.apply(p, sign);
    (sign > 0 ? WGS84 : own).convertGeocentricToGeodetic(p);
    return new Point(Math.toDegrees(p.x), Math.toDegrees(p.y));
  }
}
