package org.pcenter.map.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pcenter.map.projection.Viewport;

/**
 * Writes labels where they hide no other label and no marker, and leaves out those without room.
 */
final class Labels {
  private static final double WIDEST = 190;

  /** Hiding fewer squares than these is no reason to leave the usual side. */
  private static final int SLIGHT = 3;

  /** Beside a marker, and then beside it but half a line up or down. */
  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
  };

  private final Graphics2D pen;
  private final Viewport view;
  private final Crowding crowding;
  private final List<Rectangle> taken = new ArrayList<>();
  private final List<Rectangle> avoided = new ArrayList<>();
  private final List<Painting.Text> written = new ArrayList<>();

  Labels(Graphics2D pen, Viewport view, Crowding crowding) {
    this.crowding = crowding;
    this.pen = pen;
    this.view = view;
  }

  /** Keeps labels off a marker. */
  void spare(int x, int y, int half) {
    if (view.shows(x, y, half)) {
      taken.add(new Rectangle(x - half, y - half, 2 * half, 2 * half));
    }
  }

  /** Keeps labels off a marker, but for a facility's name that has no other room. */
  void avoid(int x, int y, int half) {
    avoided.add(new Rectangle(x - half, y - half, 2 * half, 2 * half));
  }

  /** Writes a label on the free side of a marker where it hides the fewest points. */
  void beside(String text, Lettering style, int x, int y, int half) {
    place(text, style, x, y, half, List.of(SIDES));
  }

  /**
   * Writes a label on a position, or else above or below it. Beside it, it may seem to name
   * another.
   */
  void at(String text, Lettering style, int x, int y, int near, boolean orBeside) {
    boolean placed =
        place(text, style, x, y, 0, List.of(new int[] {0, 0}))
            || place(text, style, x, y, near, List.of(SIDES).subList(2, 4));
    for (int gap = near; orBeside && !placed && gap <= 2 * near; gap += near) {
      placed = place(text, style, x, y, gap, List.of(SIDES));
    }
  }

  List<Painting.Text> written() {
    return List.copyOf(written);
  }

  private boolean place(String text, Lettering style, int x, int y, int half, List<int[]> sides) {
    String line = view.shows(x, y, 0) && Lettering.works() ? style.fitted(text, WIDEST) : "";
    if (line.isEmpty()) {
      return false;
    }
    int width = (int) Math.ceil(style.width(line)) + 2 * Lettering.HALO;
    int height = style.height() + 2 * Lettering.HALO;
    Rectangle whole = new Rectangle(view.width(), view.height());
    List<Rectangle> open =
        sides.stream()
            .map(
                side ->
                    new Rectangle(
                        x + side[0] * half + (side[0] - 1) * width / 2,
                        y + (side[0] == 0 ? side[1] * half : 0) + (side[1] - 1) * height / 2,
                        width,
                        height))
            .filter(box -> whole.contains(box) && taken.stream().noneMatch(box::intersects))
            .toList();
    Comparator<Rectangle> hidden = Comparator.comparingInt(box -> crowding.under(box) / SLIGHT);
    Optional<Rectangle> free =
        open.stream()
            .filter(box -> avoided.stream().noneMatch(box::intersects))
            .min(hidden)
            .or(() -> open.stream().filter(any -> style == Lettering.FACILITY).min(hidden));
    free.ifPresent(
        box -> {
          taken.add(box);
          written.add(new Painting.Text(line, box));
          style.label(pen, line, box.x, box.y);
        });
    return free.isPresent();
  }
}
