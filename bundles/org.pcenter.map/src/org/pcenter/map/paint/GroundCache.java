package org.pcenter.map.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.pcenter.core.Cancellation;
import org.pcenter.map.projection.Viewport;

/**
 * Keeps the ground as squares of pixels, so that panning only copies them. One thread may {@link
 * #paint} while another draws the missing squares.
 */
public final class GroundCache {
  private static final int SIDE = 256;

  /** Squares are kept this many sides beyond the view. */
  private static final int KEPT_MARGIN = 3;

  private Sheet current;

  /**
   * What was shown before the last zoom or change. It stands in until the new squares are there.
   */
  private Sheet earlier;

  private Cell first;
  private Cell last;

  private record Cell(long column, long row) {}

  /** The squares of one ground at one scale, counted in the picture's pixels from the origin. */
  private record Sheet(
      Ground ground, double scale, double density, Map<Cell, BufferedImage> squares) {
    BufferedImage draw(Cell cell) {
      BufferedImage square = Pens.picture(SIDE, SIDE, 1);
      int side = (int) Math.ceil(SIDE / density);
      ground.paint(
          square,
          density,
          new Viewport(
              (cell.column * SIDE / density + side / 2.0) / scale,
              -(cell.row * SIDE / density + side / 2.0) / scale,
              scale,
              side,
              side));
      return square;
    }
  }

  /** Draws what is there of a view at the top left of a picture, and notes what is missing. */
  public synchronized void paint(
      BufferedImage picture, double density, Viewport view, Ground ground) {
    if (ground.isEmpty()) {
      clear();
      ground.paint(picture, density, view);
      return;
    }
    if (current == null
        || !current.ground.equals(ground)
        || current.scale != view.scale()
        || current.density != density) {
      earlier = earlier == null ? current : earlier;
      current = new Sheet(ground, view.scale(), density, new HashMap<>());
    }
    long left = Math.round(view.eastAt(0) * view.scale() * density);
    long top = Math.round(-view.northAt(0) * view.scale() * density);
    first = new Cell(Math.floorDiv(left, SIDE), Math.floorDiv(top, SIDE));
    last =
        new Cell(
            Math.floorDiv(left + (long) (view.width() * density), SIDE),
            Math.floorDiv(top + (long) (view.height() * density), SIDE));
    current.squares.keySet().removeIf(cell -> beyond(cell) > KEPT_MARGIN);
    Graphics2D pen = picture.createGraphics();
    if (missing(0).isEmpty()) {
      earlier = null;
    } else {
      Pens.fill(pen, new Rectangle(picture.getWidth(), picture.getHeight()), Pens.WHITE);
      if (earlier != null) {
        copy(pen, earlier, view.scale() * density / (earlier.scale * earlier.density), left, top);
      }
    }
    copy(pen, current, 1, left, top);
    pen.dispose();
  }

  /** Forgets all, as for another projection. */
  public synchronized void clear() {
    current = null;
    earlier = null;
  }

  /** Returns whether the last view lacks no square, nor any that is drawn ahead around it. */
  public synchronized boolean isFilled() {
    return next().isEmpty();
  }

  /** Draws the missing squares, and tells of each that is in view. */
  public void fill(Cancellation cancellation, Runnable onVisible) {
    while (!cancellation.isCancelled()) {
      Sheet sheet;
      Optional<Cell> cell;
      synchronized (this) {
        sheet = current;
        cell = next();
      }
      if (cell.isEmpty()) {
        return;
      }
      if (keep(sheet, cell.get(), sheet.draw(cell.get()))) {
        onVisible.run();
      }
    }
  }

  private synchronized boolean keep(Sheet sheet, Cell cell, BufferedImage square) {
    sheet.squares.put(cell, square);
    return beyond(cell) == 0;
  }

  private Optional<Cell> next() {
    return current == null
        ? Optional.empty()
        : missing(0).or(() -> missing(current.ground.base().isRemote() ? 0 : 1));
  }

  private Optional<Cell> missing(int margin) {
    return LongStream.rangeClosed(first.row - margin, last.row + margin)
        .boxed()
        .flatMap(
            row ->
                LongStream.rangeClosed(first.column - margin, last.column + margin)
                    .mapToObj(column -> new Cell(column, row)))
        .filter(cell -> !current.squares.containsKey(cell))
        .findFirst();
  }

  /** Returns how many squares a cell is outside the last view. */
  private long beyond(Cell cell) {
    return Math.max(
        0,
        Math.max(
            Math.max(first.column - cell.column, cell.column - last.column),
            Math.max(first.row - cell.row, cell.row - last.row)));
  }

  private static void copy(Graphics2D pen, Sheet sheet, double zoom, long left, long top) {
    sheet.squares.forEach(
        (cell, square) -> {
          double x = cell.column * SIDE * zoom - left;
          double y = cell.row * SIDE * zoom - top;
          if (Math.max(Math.abs(x), Math.abs(y)) < Short.MAX_VALUE
              && SIDE * zoom < Short.MAX_VALUE) {
            pen.drawImage(
                square,
                (int) x,
                (int) y,
                (int) Math.ceil(SIDE * zoom),
                (int) Math.ceil(SIDE * zoom),
                null);
          }
        });
  }
}
