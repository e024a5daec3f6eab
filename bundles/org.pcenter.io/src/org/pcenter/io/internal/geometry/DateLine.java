package org.pcenter.io.internal.geometry;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Puts an area that lies on both sides of the date line into one piece. */
public final class DateLine {
  /**
   * An edge or a spread of parts this wide is taken to go the short way round. At 180, small plane
   * drawings and the wide boxes of map extents would be taken for degrees that wrap.
   */
  private static final double WIDE = 270;

  /** Cut edges often lie a rounding error past 180 degrees. */
  private static final Envelope DEGREES = new Envelope(-180.01, 180.01, -90.01, 90.01);

  private DateLine() {}

  /** Moves corners by whole turns where needed; returns false if the parts cannot be affected. */
  public static boolean join(List<Geometry> parts) {
    Envelope all = new Envelope();
    parts.forEach(part -> all.expandToInclude(part.getEnvelopeInternal()));
    if (all.getWidth() <= WIDE || !DEGREES.covers(all)) {
      return false;
    }
    for (Geometry part : parts) {
      if (part instanceof Polygon polygon) {
        unwrap(polygon);
      } else if (part instanceof LineString line) {
        unwrap(line);
      }
    }
    closeWidestGap(parts);
    return true;
  }

  private static void unwrap(Polygon polygon) {
    unwrap(polygon.getExteriorRing());
    double middle = polygon.getExteriorRing().getEnvelopeInternal().centre().x;
    for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
      LineString hole = polygon.getInteriorRingN(k);
      if (!hole.isEmpty()) {
        unwrap(hole);
        turn(hole, Math.rint((middle - hole.getEnvelopeInternal().centre().x) / 360));
      }
    }
    polygon.geometryChanged();
  }

  private static void unwrap(LineString line) {
    CoordinateSequence corners = line.getCoordinateSequence();
    double[] xs = new double[corners.size()];
    xs[0] = corners.getX(0);
    double turns = 0;
    boolean hasWidth = false;
    for (int k = 1; k < xs.length; k++) {
      double step = corners.getX(k) - corners.getX(k - 1);
      turns -= Math.abs(step) > WIDE ? Math.signum(step) : 0;
      xs[k] = corners.getX(k) + 360 * turns;
      hasWidth |= xs[k] != xs[0];
    }
    // A ring round a pole and a band round the world do span all longitudes.
    if (hasWidth && (turns == 0 || !line.isClosed())) {
      for (int k = 0; k < xs.length; k++) {
        corners.setOrdinate(k, CoordinateSequence.X, xs[k]);
      }
      line.geometryChanged();
    }
  }

  /** Takes the parts west of the widest gap once round, if that brings them closer to the rest. */
  private static void closeWidestGap(List<Geometry> parts) {
    List<Geometry> eastwards =
        parts.stream()
            .sorted(Comparator.comparingDouble(part -> part.getEnvelopeInternal().getMinX()))
            .toList();
    double west = eastwards.get(0).getEnvelopeInternal().getMinX();
    double east = west;
    double widest = 0;
    int westOfGap = 0;
    for (int k = 0; k < eastwards.size(); k++) {
      Envelope bounds = eastwards.get(k).getEnvelopeInternal();
      if (bounds.getMinX() - east > widest) {
        widest = bounds.getMinX() - east;
        westOfGap = k;
      }
      east = Math.max(east, bounds.getMaxX());
    }
    if (widest > 360 - (east - west)) {
      eastwards.subList(0, westOfGap).forEach(part -> turn(part, 1));
    }
  }

  private static void turn(Geometry part, double turns) {
    part.apply(AffineTransformation.translationInstance(360 * turns, 0));
  }
}
