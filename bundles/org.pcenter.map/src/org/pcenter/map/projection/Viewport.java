package org.pcenter.map.projection;

import java.util.stream.IntStream;

/**
 * The part of the map that a window shows.
 *
 * @param east the projected position at the window's middle
 * @param scale pixels for one projected unit
 */
public record Viewport(double east, double north, double scale, int width, int height) {
  private static final int MARGIN = 18;

  /** Keeps pixel positions within what the drawing library takes. */
  private static final double FAR = 1_000_000;

  /** Shows the whole study, left of a strip that the legend takes. */
  public static Viewport fit(ProjectedStudy projected, int width, int height, int strip) {
    double across = projected.eastings.getMax() - projected.eastings.getMin();
    double up = projected.northings.getMax() - projected.northings.getMin();
    double scale =
        Math.min(
            Math.max(1, width - strip - 2 * MARGIN) / across,
            Math.max(1, height - 2 * MARGIN) / up);
    scale = Double.isFinite(scale) && scale > 0 ? scale : 1;
    return new Viewport(
        projected.eastings.getMin() + across / 2 + strip / 2.0 / scale,
        projected.northings.getMin() + up / 2,
        scale,
        width,
        height);
  }

  public int x(double placeEast) {
    return (int)
        Math.round(Math.max(-FAR, Math.min(FAR, width / 2.0 + (placeEast - east) * scale)));
  }

  public int y(double placeNorth) {
    return (int)
        Math.round(Math.max(-FAR, Math.min(FAR, height / 2.0 - (placeNorth - north) * scale)));
  }

  public int[] pixels(double[] pairs) {
    return IntStream.range(0, pairs.length)
        .map(k -> k % 2 == 0 ? x(pairs[k]) : y(pairs[k]))
        .toArray();
  }

  public double eastAt(double x) {
    return east + (x - width / 2.0) / scale;
  }

  public double northAt(double y) {
    return north - (y - height / 2.0) / scale;
  }

  public Viewport panned(int right, int down) {
    return new Viewport(east - right / scale, north + down / scale, scale, width, height);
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
