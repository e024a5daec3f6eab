package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The map's styles of text. Where Java finds no font, they take no room and write nothing. */
public enum Lettering {
  HEADING(true, 11.5f, Pens.INK),
  PLAIN(false, 11.5f, Pens.INK),
  SMALL(false, 10, Pens.MUTED),
  FACILITY(true, 11, Pens.INK),
  PLACE(false, 10, Pens.INK),
  TOWN(false, 11, Pens.MUTED);

  /** What to tell the user unless text {@link #works}. */
  public static final String NO_FONT =
      "The map has no text, and so no base map, as Java cannot load a font. On Debian, install"
          + " fontconfig, fonts-dejavu-core and libharfbuzz0b.";

  /** How far the white around a label reaches. */
  static final int HALO = 2;

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final boolean WORKS = loadsFont();
  private static final int MOST_KEPT = 2000;

  /** Outlining a text takes far longer than copying it, and panning shows the same ones again. */
  private static final Map<Label, BufferedImage> LABELS = new ConcurrentHashMap<>();

  private final boolean bold;
  private final float size;
  private final int colour;

  private record Label(Lettering style, String text, double density) {}

  Lettering(boolean bold, float size, Color colour) {
    this.bold = bold;
    this.size = size;
    this.colour = colour.getRGB();
  }

  /** Returns whether Java can write at all. */
  public static boolean works() {
    return WORKS;
  }

  /** Returns whether the fonts have all of a text's letters. */
  boolean canWrite(String text) {
    return WORKS && font().canDisplayUpTo(text) < 0;
  }

  int height() {
    return Math.round(1.25f * size);
  }

  double width(String text) {
    return WORKS ? font().getStringBounds(text, EXACT).getWidth() : 0;
  }

  /** Returns a text on one line, cut short if it is too wide. */
  String fitted(String text, double width) {
    String line = oneLine(text);
    if (width(line) <= width) {
      return line;
    }
    return line.substring(
                0,
                fitting(line, width - width("…"), BreakIterator.getCharacterInstance(Locale.ROOT)))
            .strip()
        + "…";
  }

  /** Breaks a text into lines, between words where it can. */
  List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    // A number keeps its unit.
    String rest = oneLine(text).replaceAll("(\\d) (\\p{L}{1,3}\\b)", "$1\u00a0$2");
    while (!rest.isEmpty()) {
      int end = fitting(rest, width, BreakIterator.getLineInstance(Locale.ROOT));
      end =
          end > 0
              ? end
              : Math.max(1, fitting(rest, width, BreakIterator.getCharacterInstance(Locale.ROOT)));
      lines.add(rest.substring(0, end).strip());
      rest = rest.substring(end);
    }
    return lines;
  }

  void write(Graphics2D pen, String text, double left, double top) {
    if (WORKS) {
      pen.setFont(font());
      pen.setColor(new Color(colour));
      pen.drawString(text, (float) left, (float) Math.rint(top + size));
    }
  }

  /** Writes a text with white around it, in a box that is larger by the {@link #HALO}. */
  void label(Graphics2D pen, String text, double left, double top) {
    if (LABELS.size() > MOST_KEPT) {
      LABELS.clear();
    }
    Pens.stamp(
        pen,
        LABELS.computeIfAbsent(
            new Label(this, text, pen.getTransform().getScaleX()), this::outlined),
        left,
        top);
  }

  private BufferedImage outlined(Label label) {
    BufferedImage picture =
        new BufferedImage(
            (int) Math.ceil((width(label.text) + 2 * HALO) * label.density),
            (int) Math.ceil((height() + 2 * HALO) * label.density),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = Pens.on(picture, label.density);
    if (bold) {
      Pens.fill(
          pen,
          new RoundRectangle2D.Double(
              0, 1, width(label.text) + 2 * HALO, height() + 2 * HALO - 2, 5, 5),
          Pens.faded(Pens.WHITE, 225));
    } else {
      Shape letters =
          new TextLayout(label.text, font(), EXACT)
              .getOutline(AffineTransform.getTranslateInstance(HALO, Math.round(HALO - 1 + size)));
      Pens.draw(pen, letters, Pens.faded(Pens.WHITE, 235), 2 * HALO - 0.5);
    }
    write(pen, label.text, HALO, HALO - 1);
    pen.dispose();
    return picture;
  }

  /** Returns the length of the longest start of a text that fits. */
  private int fitting(String text, double width, BreakIterator breaks) {
    breaks.setText(text);
    int fits = 0;
    for (int end = breaks.next();
        end != BreakIterator.DONE && width(text.substring(0, end).strip()) <= width;
        end = breaks.next()) {
      fits = end;
    }
    return fits;
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }

  private Font font() {
    return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1).deriveFont(size);
  }

  /** A missing font, configuration or library each throws something else. */
  private static boolean loadsFont() {
    try {
      return new TextLayout("0", PLAIN.font(), EXACT).getAdvance() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
