package org.pcenter.io.internal.places;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;

/** Refuses longitudes and latitudes that are no position, or are swapped in a row or a file. */
final class DegreeCheck {
  private static final double FAR_KM = 500;

  /** The share of a file's rows above which a fault lies in its columns, and not in the rows. */
  private static final double MOST = 0.5;

  private DegreeCheck() {}

  /** The region of the demand. */
  private record Region(Point middle, double spread) {
    static Region of(List<Point> points) {
      Point middle = Extent.middle(points);
      return new Region(
          middle, Extent.quantile(points, p -> Metric.GREAT_CIRCLE.distance(p, middle), 0.6));
    }

    double kmTo(Point point) {
      return Metric.GREAT_CIRCLE.distance(point, middle);
    }

    /** Returns whether a pair is astray, but would lie in the region with the two exchanged. */
    boolean showsSwapped(Point pair) {
      return (!isPosition(pair) || kmTo(pair) > Math.max(FAR_KM, 20 * spread))
          && isPosition(exchanged(pair))
          && kmTo(exchanged(pair)) < Math.max(FAR_KM / 5, 4 * spread);
    }
  }

  /**
   * Checks layers that are all in degrees, the demand first.
   *
   * @throws InputException with the flags that cure it, if whole files are swapped
   */
  static void check(List<Layer> layers, BadRows badRows) {
    List<Point> demand = Extent.sample(layers.get(0));
    boolean demandSwapped = layers.get(0).isNew() && isSwapped(demand);
    List<Point> positions =
        demand.stream()
            .map(pair -> demandSwapped ? exchanged(pair) : pair)
            .filter(DegreeCheck::isPosition)
            .toList();
    Region region = positions.isEmpty() ? null : Region.of(positions);
    Predicate<Point> swapped = pair -> region != null && region.showsSwapped(pair);
    List<Layer> whole = new ArrayList<>(demandSwapped ? layers.subList(0, 1) : List.of());
    layers.stream()
        .skip(1)
        .filter(layer -> layer.isNew() && share(Extent.sample(layer), swapped) > MOST)
        .forEach(whole::add);
    if (!whole.isEmpty()) {
      throw swappedFiles(whole, layers.get(0));
    }
    for (Layer layer : layers) {
      if (layer.isNew()) {
        layer.reject(badRows, place -> fault(place, region));
      }
    }
  }

  /** Takes out the places that are no position, where there is nothing to compare them with. */
  static void checkAlone(Layer layer, BadRows badRows) {
    layer.reject(badRows, place -> fault(place, null));
  }

  /** Returns whether a file's own numbers show that its columns are exchanged. */
  private static boolean isSwapped(List<Point> pairs) {
    Predicate<Point> onlyExchanged = pair -> !isPosition(pair) && isPosition(exchanged(pair));
    // A code for "unknown" is one pair, however often it is repeated.
    List<Point> distinct = pairs.stream().distinct().toList();
    List<Point> telling = distinct.stream().filter(onlyExchanged).toList();
    if (telling.isEmpty() || share(distinct, onlyExchanged) > MOST) {
      return !telling.isEmpty();
    }
    // Where longitudes lie on both sides of 90, the rest are positions either way.
    Region exchanged = Region.of(distinct.stream().map(DegreeCheck::exchanged).toList());
    return telling.size() > 1
        && share(distinct, onlyExchanged) > 0.1
        && share(distinct, pair -> isPosition(exchanged(pair))) > 0.9
        && share(telling, exchanged::showsSwapped) > MOST;
  }

  private static InputException swappedFiles(List<Layer> files, Layer demand) {
    Layer first = files.get(0);
    List<Point> pairs = Extent.sample(first);
    Point example =
        pairs.stream().filter(pair -> !isPosition(pair)).findFirst().orElse(pairs.get(0));
    String evidence =
        isPosition(example)
            ? " lie far from " + demand.name + ", unless it is that file which has them swapped"
            : " are no position";
    return new InputException(
        String.join(" and ", files.stream().map(layer -> layer.name).toList())
            + ": longitude and latitude seem to be swapped throughout: "
            + quote(example)
            + evidence
            + ". Exchange the two ("
            + String.join(" ", files.stream().map(layer -> flags(layer, true)).toList())
            + ").");
  }

  /** Returns the flags that read a layer's positions as degrees, as they stand or exchanged. */
  static String flags(Layer layer, boolean exchange) {
    Columns columns = layer.columns;
    for (Role pair : List.of(Role.LAT_LON, Role.LON_LAT, Role.X_Y)) {
      if (columns.has(pair)) {
        boolean latitudeFirst = (pair == Role.LAT_LON) != exchange;
        return columns.flag(latitudeFirst ? Role.LAT_LON : Role.LON_LAT, columns.of(pair));
      }
    }
    int x = columns.of(columns.has(Role.LON) ? Role.LON : Role.X);
    int y = columns.of(columns.has(Role.LON) ? Role.LAT : Role.Y);
    return columns.flag(Role.LON, exchange ? y : x)
        + " "
        + columns.flag(Role.LAT, exchange ? x : y);
  }

  private static String fault(Place place, Region region) {
    Point pair = Studies.location(place);
    if (region != null && region.showsSwapped(pair)) {
      return quote(pair)
          + " seem to be swapped: "
          + (isPosition(pair)
              ? "they are " + Math.round(region.kmTo(pair)) + " km from the demand"
              : "a latitude is from -90 to 90");
    }
    if (!isPosition(pair)) {
      return quote(pair) + " are no position on Earth; perhaps they are a code for \"unknown\"";
    }
    place.setX(pair.x() > 180 ? pair.x() - 360 : pair.x());
    return null;
  }

  private static String quote(Point pair) {
    return "longitude " + inFull(pair.x()) + " and latitude " + inFull(pair.y());
  }

  private static String inFull(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static double share(List<Point> pairs, Predicate<Point> test) {
    return pairs.isEmpty() ? 0 : (double) pairs.stream().filter(test).count() / pairs.size();
  }

  private static boolean isPosition(Point pair) {
    return Math.abs(pair.y()) <= 90 && pair.x() >= -180 && pair.x() <= 360;
  }

  private static Point exchanged(Point pair) {
    return new Point(pair.y(), pair.x());
  }
}
