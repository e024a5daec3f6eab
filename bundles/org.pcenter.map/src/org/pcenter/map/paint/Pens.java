package org.pcenter.map.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** The map's own colours, which no theme changes, and ways to draw with them. */
public final class Pens {
  static {
    // Beside SWT, a second toolkit must never open the display. This comes before the first Color.
    System.setProperty("java.awt.headless", "true");
  }

  static final Color WHITE = new Color(0xffffff);
  static final Color INK = new Color(0x1f2937);
  static final Color MUTED = new Color(0x5f6773);
  static final Color FAINT = new Color(0xdee2e7);
  static final Color RED = new Color(0xb02010);
  static final Color BLUE = new Color(0x0072b2);
  static final Color VERMILION = new Color(0xe06800);
  static final Color PURPLE = new Color(0xcc3c96);

  private Pens() {}

  /** Returns an opaque picture for a size, with some pixels for each pixel of that size. */
  public static BufferedImage picture(int width, int height, double density) {
    return new BufferedImage(
        Math.max(1, (int) Math.round(width * density)),
        Math.max(1, (int) Math.round(height * density)),
        BufferedImage.TYPE_INT_RGB);
  }

  static Graphics2D on(BufferedImage picture, double density) {
    Graphics2D pen = picture.createGraphics();
    pen.scale(density, density);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return pen;
  }

  static void draw(Graphics2D pen, Shape shape, Color colour, double width, float... dashes) {
    pen.setColor(colour);
    pen.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    pen.draw(shape);
  }

  static void fill(Graphics2D pen, Shape shape, Color colour) {
    pen.setColor(colour);
    pen.fill(shape);
  }

  static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  static Shape square(double x, double y, double half) {
    return new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
  }

  static Color faded(Color colour, int opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  /** Copies a small picture to a pixel, without the blur that a position between pixels gives. */
  static void stamp(Graphics2D pen, BufferedImage picture, double left, double top) {
    AffineTransform scaled = pen.getTransform();
    pen.setTransform(new AffineTransform());
    pen.drawImage(
        picture,
        (int) Math.round(left * scaled.getScaleX()),
        (int) Math.round(top * scaled.getScaleY()),
        null);
    pen.setTransform(scaled);
  }
}
