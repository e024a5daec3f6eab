package org.pcenter.core;

import java.util.List;

/**
 * Where new facilities may stand: inside an allowed polygon, if there is any, and outside every
 * forbidden one. The boundary of that land belongs to it. A line with no such land on either side
 * does not, such as the edge that two forbidden polygons share.
 *
 * <p>Edges are straight in the coordinates, also where those are longitude and latitude. For the
 * sake of rounding, a place within the {@link #leeway} of the boundary counts as on it, and a gap
 * between polygons that is narrower than the leeway counts as closed.
 */
public final class Land {
  /** No polygons: every place is allowed. */
  public static final Land EVERYWHERE = new Land(List.of(), List.of(), false);

  private final List<Polygon> allowed;
  private final List<Polygon> forbidden;
  private final boolean geographic;
  private final Overlay overlay;

  /**
   * An area with holes.
   *
   * @param rings the outline and then the holes; each runs either way, and closes by itself
   */
  public record Polygon(List<List<Point>> rings) {
    /** Refuses rings that cannot bound anything. */
    public Polygon {
      rings = rings.stream().map(List::copyOf).toList();
      if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
        throw new IllegalArgumentException("A polygon needs at least 3 corners in each ring");
      }
    }
  }

  /** A straight stretch of the boundary. */
  public record Edge(Point from, Point to) {
    /** Returns the place a part of the way along it, from 0 to 1. */
    public Point at(double part) {
      return part == 1
          ? to
          : new Point(from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()));
    }
  }

  /**
   * Holds polygons, which may touch and overlap.
   *
   * @param geographic whether x is a longitude, which means the same after 360 degrees
   */
  public Land(List<Polygon> allowed, List<Polygon> forbidden, boolean geographic) {
    this.allowed = List.copyOf(allowed);
    this.forbidden = List.copyOf(forbidden);
    this.geographic = geographic;
    overlay = new Overlay(this.allowed, this.forbidden, geographic);
  }

  public List<Polygon> allowed() {
    return allowed;
  }

  public List<Polygon> forbidden() {
    return forbidden;
  }

  public boolean isGeographic() {
    return geographic;
  }

  /** Returns whether there is any polygon. */
  public boolean restricts() {
    return !allowed.isEmpty() || !forbidden.isEmpty();
  }

  /** Returns a trillionth of the largest coordinate of any corner, or of 180 degrees. */
  public double leeway() {
    return overlay.leeway();
  }

  /** Returns whether a new facility may stand at a place. */
  public boolean allows(Point place) {
    return !restricts() || overlay.allows(place);
  }

  /**
   * Returns whether a place is allowed without the leeway, as far as its digits can tell. A search
   * keeps to these places, or it would creep into the leeway and undercut its own bound.
   */
  public boolean allowsStrictly(Point place) {
    return !restricts() || overlay.allowsStrictly(place);
  }

  /**
   * Returns whether there is allowed land within a distance of a place, in kilometres if the land
   * is geographic. It may also say so of land that is a billionth farther.
   */
  public boolean isWithin(double distance, Point place) {
    return distance >= 0 && (allows(place) || overlay.hasBoundaryWithin(distance, place));
  }

  /** Works out the boundary, in no order. It is empty if all places are allowed, or none. */
  public List<Edge> boundary(Cancellation cancellation) {
    return overlay.boundary(cancellation);
  }
}
