package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.base.ExtractMap;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.RoadColours;

/** The layers that are slow to draw: the base map, and on it the coloured roads. */
public record Ground(BaseMap base, RoadColours roads) {
  public static final Ground NONE = new Ground(BaseMap.NONE, RoadColours.NONE);

  /** In pixels to a kilometre. */
  private static final double MINOR_FROM_SCALE = 110;

  public boolean isEmpty() {
    return base == BaseMap.NONE && roads.stretches().isEmpty();
  }

  /** Draws a view of it at the top left of a picture. */
  public void paint(BufferedImage picture, double density, Viewport view) {
    Graphics2D pen = Pens.on(picture, density);
    Pens.fill(pen, new Rectangle(view.width() + 1, view.height() + 1), Pens.WHITE);
    base.paint(pen, view);
    boolean withMinor = view.scale() >= MINOR_FROM_SCALE || !roads.hasManyMinor();
    for (RoadColours.Stretches stretches : roads.stretches()) {
      double width =
          switch (stretches.rank()) {
            case MINOR -> withMinor ? 0.7 : 0;
            case STREET -> 1.3;
            case MAIN -> 2.2;
          };
      if (width > 0) {
        Pens.draw(
            pen,
            Figure.lines(stretches.lines(), view),
            new Color(stretches.colour()),
            width * ExtractMap.lineFactor(view));
      }
    }
    pen.dispose();
  }
}
