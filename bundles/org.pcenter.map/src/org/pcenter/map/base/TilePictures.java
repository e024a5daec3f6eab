package org.pcenter.map.base;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.pcenter.core.InputException;

/** Decodes tiles. */
final class TilePictures {
  static final int MOST_BYTES = 8_000_000;
  private static final int LONGEST_SIDE = 1024;

  private TilePictures() {}

  /**
   * Returns a tile with half its colour and half its contrast, so that the plan stands out.
   *
   * @throws InputException that names the source, if the bytes are no such picture
   */
  static BufferedImage pale(byte[] bytes, String source) {
    BufferedImage read = decode(bytes, source);
    BufferedImage tile =
        new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = tile.createGraphics();
    pen.drawImage(read, 0, 0, Color.WHITE, null);
    pen.dispose();
    int[] pixels = Pixels.of(tile);
    for (int k = 0; k < pixels.length; k++) {
      int red = (pixels[k] >> 16) & 0xff;
      int green = (pixels[k] >> 8) & 0xff;
      int blue = pixels[k] & 0xff;
      int base = 2 * 0xff + (red + 2 * green + blue) / 4;
      pixels[k] = (((base + red) / 4) << 16) | (((base + green) / 4) << 8) | ((base + blue) / 4);
    }
    return tile;
  }

  /** Returns a tile as it is, or refuses it. */
  static BufferedImage decode(byte[] bytes, String source) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new InputException(
            source + " has " + describe(bytes) + "; the map needs raster tiles in PNG or JPEG.");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LONGEST_SIDE) {
          throw new InputException(
              source + " has tiles of more than " + LONGEST_SIDE + " pixels a side.");
        }
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(source + " has a damaged tile.", e);
    }
  }

  private static String describe(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
    // Vector tiles are gzipped, or start with the tag of a layer.
    return start.startsWith("\037\213") || start.startsWith("\032")
        ? "vector tiles"
        : start.endsWith("WEBP") ? "WebP tiles" : "a tile that is no picture";
  }
}
