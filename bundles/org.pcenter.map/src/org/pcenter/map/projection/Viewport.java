package org.pcenter.map.projection;

import java.util.stream.IntStream;

/**
 * The part of the map that a picture shows.
 *
 * @param east the projected position at the middle
 * @param scale pixels for one projected unit
 */
public record Viewport(double east, double north, double scale, int width, int height) {
  private static final int MARGIN = 24;

  /** Keeps pixel positions within what the drawing library takes. */
  private static final double FAR = 100_000_000;

  /** Shows the whole study. */
  public static Viewport fit(ProjectedStudy projected, int width, int height) {
    double across = projected.eastings.getMax() - projected.eastings.getMin();
    double up = projected.northings.getMax() - projected.northings.getMin();
    double scale =
        Math.min(Math.max(1, width - 2 * MARGIN) / across, Math.max(1, height - 2 * MARGIN) / up);
    return new Viewport(
        projected.eastings.getMin() + across / 2,
        projected.northings.getMin() + up / 2,
        Double.isFinite(scale) && scale > 0 ? scale : 100,
        width,
        height);
  }

  public double x(double placeEast) {
    return Math.max(-FAR, Math.min(FAR, width / 2.0 + (placeEast - east) * scale));
  }

  public double y(double placeNorth) {
    return Math.max(-FAR, Math.min(FAR, height / 2.0 - (placeNorth - north) * scale));
  }

  /** Returns the nearest whole pixels to pairs of east and north. */
  public int[] pixels(double[] pairs) {
    return IntStream.range(0, pairs.length)
        .map(k -> (int) Math.round(k % 2 == 0 ? x(pairs[k]) : y(pairs[k])))
        .toArray();
  }

  /** Returns whether a pixel is in view or within a margin of it; NaN is not. */
  public boolean shows(double x, double y, double margin) {
    return x >= -margin && y >= -margin && x <= width + margin && y <= height + margin;
  }

  public double eastAt(double x) {
    return east + (x - width / 2.0) / scale;
  }

  public double northAt(double y) {
    return north - (y - height / 2.0) / scale;
  }

  public Viewport panned(int right, int down) {
    return centred(east - right / scale, north + down / scale);
  }

  public Viewport centred(double newEast, double newNorth) {
    return new Viewport(newEast, newNorth, scale, width, height);
  }

  /** Zooms so that what is under a pixel stays there. */
  public Viewport zoomed(double factor, double x, double y) {
    double next = Math.max(1e-13, Math.min(1e9, scale * factor));
    return new Viewport(
        eastAt(x) - (x - width / 2.0) / next,
        northAt(y) + (y - height / 2.0) / next,
        next,
        width,
        height);
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(east, north, scale, newWidth, newHeight);
  }
}
