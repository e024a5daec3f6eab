package org.pcenter.ui.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pcenter.ui.internal.widgets.Widgets;

/** Writes names beside markers, each on the first side where it hides no other name or marker. */
final class NameLayer {
  /** Half the width of the largest marker. */
  private static final int MARKER = 11;

  private final List<Named> markers = new ArrayList<>();

  private record Named(String name, int x, int y) {}

  /** Notes a marker, whose name may be empty. Earlier names get the better places. */
  void add(String name, int x, int y) {
    markers.add(new Named(name, x, y));
  }

  void paint(GC gc) {
    List<Rectangle> taken = new ArrayList<>();
    markers.forEach(
        at -> taken.add(new Rectangle(at.x - MARKER, at.y - MARKER, 2 * MARKER, 2 * MARKER)));
    for (Named marker : markers.stream().filter(any -> !any.name.isEmpty()).toList()) {
      int width = gc.stringExtent(marker.name).x + 4;
      int height = gc.stringExtent(marker.name).y;
      List<Rectangle> sides =
          List.of(
              new Rectangle(marker.x + MARKER + 2, marker.y - height / 2, width, height),
              new Rectangle(marker.x - MARKER - 2 - width, marker.y - height / 2, width, height),
              new Rectangle(marker.x - width / 2, marker.y + MARKER, width, height),
              new Rectangle(marker.x - width / 2, marker.y - MARKER - height, width, height));
      Rectangle box =
          sides.stream()
              .filter(side -> taken.stream().noneMatch(side::intersects))
              .findFirst()
              .orElse(sides.get(0));
      taken.add(box);
      gc.setBackground(Widgets.WHITE);
      gc.setAlpha(210);
      gc.fillRoundRectangle(box.x, box.y, width, height, 4, 4);
      gc.setAlpha(255);
      gc.setForeground(Widgets.INK);
      gc.drawString(marker.name, box.x + 2, box.y, true);
    }
  }
}
