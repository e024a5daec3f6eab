package org.pcenter.map.base;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Work on pixels as 0xRRGGBB, for what is too slow as shapes. */
public final class Pixels {
  private Pixels() {}

  /** Returns a picture's own pixels, row by row. It must keep each in an int. */
  public static int[] of(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Lays one colour over another, with an opacity from 0 to 255. */
  public static int mix(int under, int over, int opacity) {
    int part = opacity + (opacity >> 7);
    int redAndBlue = ((under & 0xff00ff) * (256 - part) + (over & 0xff00ff) * part) >>> 8;
    int green = ((under & 0xff00) * (256 - part) + (over & 0xff00) * part) >>> 8;
    return (redAndBlue & 0xff00ff) | (green & 0xff00);
  }
}
