package org.pcenter.roads;

import java.util.List;
import org.pcenter.core.Point;

/**
 * A short stretch of road, and how facilities serve it.
 *
 * @param line longitudes and latitudes
 * @param startCost minutes or km at the line's start, with the delay; infinite without a route
 * @param endCost the same at its end
 * @param facility the index of the nearest facility, or -1 if none has a route
 */
public record RoadPiece(
    List<Point> line, double startCost, double endCost, int facility, String roadClass) {}
