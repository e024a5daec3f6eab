package org.pcenter.ui.internal.map;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Draws demand points and their lines straight into pixels, which is far faster than as shapes. */
final class DotLayer {
  private static final int LINE_OPACITY = 46;

  private final int width;
  private final int height;
  private final byte[] colours;
  private final byte[] opacity;

  DotLayer(int width, int height) {
    this.width = width;
    this.height = height;
    colours = new byte[3 * width * height];
    opacity = new byte[width * height];
  }

  /** Returns the pixels of a marker as triples of x, y and opacity: a disc, or a diamond. */
  static int[] stamp(double radius, boolean diamond) {
    IntStream.Builder pixels = IntStream.builder();
    int span = (int) radius + 2;
    for (int y = -span; y <= span; y++) {
      for (int x = -span; x <= span; x++) {
        double inside =
            diamond
                ? (1.45 * radius - Math.abs(x) - Math.abs(y)) / 1.4 + 0.5
                : radius - Math.hypot(x, y) + 0.5;
        if (inside > 0.1) {
          pixels.add(x).add(y).add((int) (255 * Math.min(1, inside)));
        }
      }
    }
    return pixels.build().toArray();
  }

  /** Returns the pixels of a plus sign that stands out among discs of a radius. */
  static int[] plus(double radius) {
    IntStream.Builder pixels = IntStream.builder();
    int arm = (int) Math.ceil(radius) + 1;
    for (int y = -arm; y <= arm; y++) {
      for (int x = -arm; x <= arm; x++) {
        int off = Math.min(Math.abs(x), Math.abs(y));
        if (off <= 1) {
          pixels.add(x).add(y).add(off == 0 ? 255 : radius < 2 ? 60 : 130);
        }
      }
    }
    return pixels.build().toArray();
  }

  boolean isNear(int x, int y) {
    return x > -8 && y > -8 && x < width + 8 && y < height + 8;
  }

  void dot(int x, int y, int[] stamp, int rgb) {
    for (int k = 0; k < stamp.length; k += 3) {
      put(x + stamp[k], y + stamp[k + 1], stamp[k + 2], rgb);
    }
  }

  /** Draws a faint line from a pixel in view until it leaves the view. */
  void line(int x, int y, int toX, int toY, int rgb) {
    int steps = Math.max(Math.abs(toX - x), Math.abs(toY - y));
    for (int k = 0; k < Math.min(steps, width + height); k++) {
      put(
          x + (int) ((long) (toX - x) * k / steps),
          y + (int) ((long) (toY - y) * k / steps),
          LINE_OPACITY,
          rgb);
    }
  }

  void paint(GC gc) {
    ImageData data =
        new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff), 1, colours);
    data.alphaData = opacity;
    Image image = new Image(gc.getDevice(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private void put(int x, int y, int strength, int rgb) {
    if (x >= 0
        && y >= 0
        && x < width
        && y < height
        && strength >= (opacity[y * width + x] & 0xff)) {
      int at = y * width + x;
      opacity[at] = (byte) strength;
      colours[3 * at] = (byte) (rgb >> 16);
      colours[3 * at + 1] = (byte) (rgb >> 8);
      colours[3 * at + 2] = (byte) rgb;
    }
  }
}
