package org.pcenter.map.paint;

import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.map.base.Pixels;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.Palette;
import org.pcenter.map.scene.PlanScene;

/** Draws demand points and their lines straight into pixels, which is far faster than as shapes. */
final class DotLayer {
  private static final int LINE_OPACITY = 90;
  private static final int MOST_LINES = 3000;
  private static final int PICKED = 0x00b4ff;

  /** From this radius on, a point has a white rim that sets it off from a road of its colour. */
  private static final double RIMMED = 2.2;

  private final int[] pixels;
  private final int stride;
  private final int width;
  private final int height;
  private final double density;
  private final Viewport view;
  private final ProjectedStudy projected;
  private final double[] at;
  private final double radius;
  private final Crowding crowding;

  DotLayer(
      BufferedImage picture,
      double density,
      Viewport view,
      ProjectedStudy projected,
      Crowding crowding) {
    pixels = Pixels.of(picture);
    stride = picture.getWidth();
    width = Math.min(stride, (int) Math.round(view.width() * density));
    height = picture.getHeight();
    this.density = density;
    this.view = view;
    this.projected = projected;
    at = projected.positions.get(PlaceKind.DEMAND);
    radius = Math.max(1.1, Math.min(4, 0.3 * projected.spacing * view.scale()));
    this.crowding = crowding;
  }

  /** Joins points to their facilities; of very many, an even sample. */
  void paintLines(CheckedPlan plan) {
    List<double[]> facilities =
        plan.facilities().stream().map(facility -> projected.project(facility.location())).toList();
    BitSet drawn = new BitSet();
    for (int i = 0; i < at.length / 2; i += at.length / 2 / MOST_LINES + 1) {
      for (int rank = 0; rank < plan.assignedCount(i) && isNear(i); rank++) {
        double[] to = facilities.get(plan.assignedFacility(i, rank));
        line(x(i), y(i), view.x(to[0]) * density, view.y(to[1]) * density, drawn);
      }
    }
  }

  /** Paints the points, with those outside and the picked ones on top. */
  void paintPoints(Optional<PlanScene> plan, BitSet picked) {
    IntUnaryOperator colour =
        plan.<IntUnaryOperator>map(scene -> scene.colouring()::colour).orElse(i -> Palette.PLAIN);
    IntPredicate outside =
        plan.<IntPredicate>map(scene -> scene.shading()::isOutside).orElse(i -> false);
    int[] disc = stamp((x, y) -> radius - Math.hypot(x, y));
    int[] diamond = stamp((x, y) -> (1.35 * radius - Math.abs(x) - Math.abs(y)) / Math.sqrt(2));
    int[] plus =
        stamp(
            (x, y) ->
                Math.min(
                    1.1 * radius + 1.6 - Math.max(Math.abs(x), Math.abs(y)),
                    0.3 + radius / 4 - Math.min(Math.abs(x), Math.abs(y))));
    int[] large = stamp((x, y) -> radius + 1 - Math.hypot(x, y));
    int count = at.length / 2;
    for (int i = 0; i < count; i++) {
      if (!outside.test(i)) {
        dot(i, projected.needsBackup.get(i) ? diamond : disc, colour.applyAsInt(i));
      }
    }
    IntStream.range(0, count).filter(outside).forEach(i -> dot(i, plus, colour.applyAsInt(i)));
    picked.stream().filter(i -> i < count).forEach(i -> dot(i, large, PICKED));
  }

  /**
   * Makes a marker from how deep inside it each position is: fours of x, y, opacity and whiteness.
   */
  private int[] stamp(DoubleBinaryOperator depth) {
    IntStream.Builder stamp = IntStream.builder();
    int span = (int) Math.ceil((1.4 * radius + 3) * density);
    for (int y = -span; y <= span; y++) {
      for (int x = -span; x <= span; x++) {
        double inside = depth.applyAsDouble(x / density, y / density) * density + 0.5;
        double rim = inside + (radius >= RIMMED ? 0.7 * density : 0);
        if (rim > 0.1) {
          stamp
              .add(x)
              .add(y)
              .add((int) (255 * Math.min(1, rim)))
              .add((int) (255 * (1 - Math.max(0, Math.min(1, inside)) / Math.min(1, rim))));
        }
      }
    }
    return stamp.build().toArray();
  }

  private void dot(int point, int[] shape, int colour) {
    if (isNear(point)) {
      int x = x(point);
      int y = y(point);
      crowding.add(x / density, y / density);
      for (int k = 0; k < shape.length; k += 4) {
        if (isInside(x + shape[k], y + shape[k + 1])) {
          int pixel = (y + shape[k + 1]) * stride + x + shape[k];
          pixels[pixel] =
              Pixels.mix(pixels[pixel], Pixels.mix(colour, 0xffffff, shape[k + 3]), shape[k + 2]);
        }
      }
    }
  }

  /** Each pixel is darkened once, or the lines would blot out the middle of their star. */
  private void line(int x, int y, double toX, double toY, BitSet drawn) {
    double steps = Math.max(Math.abs(toX - x), Math.abs(toY - y));
    for (int k = 0; k < Math.min(steps, width + height); k++) {
      int across = (int) Math.round(x + (toX - x) * k / steps);
      int down = (int) Math.round(y + (toY - y) * k / steps);
      int pixel = down * stride + across;
      if (isInside(across, down) && !drawn.get(pixel)) {
        drawn.set(pixel);
        pixels[pixel] = Pixels.mix(pixels[pixel], Palette.PLAIN, LINE_OPACITY);
      }
    }
  }

  private boolean isInside(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  private boolean isNear(int point) {
    return view.shows(view.x(at[2 * point]), view.y(at[2 * point + 1]), 8);
  }

  private int x(int point) {
    return (int) Math.floor(view.x(at[2 * point]) * density);
  }

  private int y(int point) {
    return (int) Math.floor(view.y(at[2 * point + 1]) * density);
  }
}
