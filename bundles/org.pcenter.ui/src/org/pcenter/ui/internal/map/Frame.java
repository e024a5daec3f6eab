package org.pcenter.ui.internal.map;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.pcenter.map.base.Pixels;
import org.pcenter.map.paint.Pens;

/**
 * The picture that the map is painted on, in the screen's own pixels, and its way to the canvas.
 */
final class Frame {
  private static final PaletteData RGB = new PaletteData(0xff0000, 0xff00, 0xff);

  private BufferedImage picture;
  private ImageData data;
  private int[] size = {};

  /** Returns the screen's pixels for each of the toolkit's, which tells that in no other way. */
  static double density() {
    return zoom() / 100.0;
  }

  /** Returns the picture for a canvas of some size. It is the last one again, if that fits. */
  BufferedImage picture(int width, int height) {
    int[] wanted = {width, height, zoom()};
    if (!Arrays.equals(size, wanted)) {
      size = wanted;
      picture = Pens.picture(width, height, density());
      data = new ImageData(picture.getWidth(), picture.getHeight(), 32, RGB);
    }
    return picture;
  }

  void show(GC gc) {
    ByteBuffer.wrap(data.data).asIntBuffer().put(Pixels.of(picture));
    ImageDataProvider atZoom =
        zoom -> zoom == size[2] ? data : data.scaledTo(size[0] * zoom / 100, size[1] * zoom / 100);
    Image image = new Image(gc.getDevice(), atZoom);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private static int zoom() {
    return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
  }
}
