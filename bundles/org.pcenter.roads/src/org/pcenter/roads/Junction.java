package org.pcenter.roads;

import java.util.List;
import org.pcenter.core.Point;

/**
 * A place where three or more roads meet.
 *
 * @param id its OpenStreetMap node, such as "node/42"
 * @param streets the different names of those roads; may be empty
 */
public record Junction(String id, Point position, List<String> streets) {}
