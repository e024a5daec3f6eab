package org.pcenter.map.scene;

import org.pcenter.map.projection.Figure;

/**
 * The way between a demand point and a facility that serves it.
 *
 * @param byRoad false for a straight line that only joins the two
 * @param label its distance and the facility's name
 */
public record Route(Figure line, boolean byRoad, String label) {}
