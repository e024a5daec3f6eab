package org.pcenter.osm;

import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/** A box of longitudes and latitudes. */
public record Bounds(double west, double south, double east, double north) {
  /** Returns how many metres a place is outside the box; 0 inside it. */
  public double metresTo(Point place) {
    boolean between =
        west <= east
            ? west <= place.x() && place.x() <= east
            : west <= place.x() || place.x() <= east;
    double lat = Math.max(south, Math.min(north, place.y()));
    return 1000
        * (between
            ? Metric.GREAT_CIRCLE.distance(place, new Point(place.x(), lat))
            : Math.min(
                Metric.GREAT_CIRCLE.distance(place, new Point(west, lat)),
                Metric.GREAT_CIRCLE.distance(place, new Point(east, lat))));
  }
}
