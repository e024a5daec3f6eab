package org.pcenter.osm;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/** Measures shapes that are close to a position, on the plane that touches the Earth there. */
record Surroundings(Point middle) {
  private static final double METRES_PER_DEGREE = Math.toRadians(1000 * Metric.EARTH_RADIUS_KM);

  /** Returns a shape's box in degrees. */
  static Envelope box(Shape shape) {
    Envelope box = new Envelope();
    for (double[] part : shape.parts()) {
      for (int at = 0; at < part.length; at += 2) {
        box.expandToInclude(part[at], part[at + 1]);
      }
    }
    return box;
  }

  /** Returns a box in degrees that holds all within some metres. */
  Envelope within(double metres) {
    Envelope box = new Envelope(new Coordinate(middle.x(), middle.y()));
    box.expandBy(metres / METRES_PER_DEGREE / Math.max(0.01, Metric.cosLatitude(middle.y())));
    return box;
  }

  /** Returns the distance to a shape's line or outline. */
  double metresTo(Shape shape) {
    return lines(shape)
        .mapToDouble(line -> Distance.pointToSegmentString(new Coordinate(), line))
        .min()
        .orElseThrow();
  }

  boolean isInside(Shape area) {
    return lines(area).filter(ring -> PointLocation.isInRing(new Coordinate(), ring)).count() % 2
        == 1;
  }

  private Stream<Coordinate[]> lines(Shape shape) {
    double east = METRES_PER_DEGREE * Metric.cosLatitude(middle.y());
    return shape.parts().stream()
        .map(
            part ->
                IntStream.range(0, part.length / 2)
                    .mapToObj(
                        k ->
                            new Coordinate(
                                east * Metric.degreesEast(middle.x(), part[2 * k]),
                                METRES_PER_DEGREE * (part[2 * k + 1] - middle.y())))
                    .toArray(Coordinate[]::new));
  }
}
