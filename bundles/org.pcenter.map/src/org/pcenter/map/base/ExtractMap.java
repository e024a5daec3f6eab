package org.pcenter.map.base;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.Projection;
import org.pcenter.map.projection.Viewport;
import org.pcenter.osm.Extract;
import org.pcenter.osm.Shape;
import org.pcenter.osm.Shapes;

/** The base map that an OpenStreetMap extract gives. */
public final class ExtractMap implements BaseMap {
  /** For each kind of place, the pixels to a kilometre from which its name is written. */
  private static final Map<String, Double> PLACES =
      Map.of(
          "city",
          0.0,
          "town",
          2.0,
          "village",
          10.0,
          "suburb",
          25.0,
          "hamlet",
          70.0,
          "quarter",
          80.0,
          "neighbourhood",
          160.0);

  /** Of a larger file, only what shows from afar is kept, to leave the memory to the solver. */
  private static final long MOST_BYTES_IN_FULL = 150_000_000;

  private static final double FROM_AFAR = 5;

  /** The pixels to a kilometre at which lines have their stated width. */
  private static final double TOWN_SCALE = 100;

  private static final double SMALLEST_AREA_PIXELS = 3;

  /** A report draws several maps of one study, and the window asks again after every edit. */
  private static SoftReference<ExtractMap> last = new SoftReference<>(null);

  private final String digest;
  private final String credit;
  private final Projection projection;
  private final Map<Terrain, List<Figure>> figures = new EnumMap<>(Terrain.class);
  private final List<PlaceName> names;

  private ExtractMap(Extract extract, Projection projection, Cancellation cancellation) {
    digest = extract.digest();
    this.projection = projection;
    double finest =
        extract.file().toFile().length() > MOST_BYTES_IN_FULL
            ? FROM_AFAR
            : Double.POSITIVE_INFINITY;
    List<Shape> shapes =
        Shapes.of(
            extract, tags -> isPlace(tags) || isDrawn(Terrain.of(tags), finest), cancellation);
    credit = extract.credit();
    List<double[]> coasts = new ArrayList<>();
    List<double[]> roads = new ArrayList<>();
    for (Shape shape : shapes) {
      cancellation.check();
      Terrain terrain = Terrain.of(shape.tags());
      if (terrain == null || shape.kind() == Shape.Kind.POINT) {
        continue;
      }
      if (terrain == Terrain.SHORE) {
        coasts.addAll(shape.parts());
      } else if (terrain.isRoad()) {
        roads.addAll(shape.parts());
      }
      if (!terrain.isArea() || shape.kind() == Shape.Kind.AREA) {
        add(terrain, shape.parts());
      } else if (terrain == Terrain.WATER) {
        add(Terrain.SHORE, shape.parts());
      }
    }
    Stream.of(Terrain.COVERED, Terrain.EDGE)
        .forEach(terrain -> add(terrain, List.of(Sea.outline(extract.bounds()))));
    add(Terrain.WATER, Sea.of(coasts, extract.bounds(), roads));
    names =
        shapes.stream()
            .filter(shape -> shape.kind() == Shape.Kind.POINT && isPlace(shape.tags()))
            .sorted(Comparator.comparingLong(ExtractMap::population).reversed())
            .map(this::name)
            .sorted(Comparator.comparingDouble(PlaceName::fromScale))
            .toList();
  }

  /** Reads an extract, unless it was the last to be read. */
  public static synchronized ExtractMap of(
      Extract extract, Projection projection, Cancellation cancellation) {
    ExtractMap map = last.get();
    if (map == null || !map.digest.equals(extract.digest()) || !map.projection.equals(projection)) {
      cancellation.announce("Reading the base map");
      map = new ExtractMap(extract, projection, cancellation);
      last = new SoftReference<>(map);
    }
    return map;
  }

  /** Returns the factor on the width of lines, which grow more slowly than the map. */
  public static float lineFactor(Viewport view) {
    return (float) Math.max(0.55, Math.min(3, Math.pow(view.scale() / TOWN_SCALE, 0.35)));
  }

  @Override
  public void paint(Graphics2D pen, Viewport view) {
    figures.forEach(
        (terrain, all) -> {
          if (view.scale() >= terrain.fromScale) {
            pen.setColor(new Color(terrain.colour));
            if (terrain.isArea()) {
              all.stream()
                  .filter(
                      area ->
                          area.size() * view.scale() >= SMALLEST_AREA_PIXELS && area.touches(view))
                  .forEach(area -> pen.fill(area.area(view)));
            } else {
              pen.setStroke(
                  new BasicStroke(
                      terrain.width * lineFactor(view),
                      BasicStroke.CAP_BUTT,
                      BasicStroke.JOIN_BEVEL,
                      1,
                      terrain == Terrain.FERRY || terrain == Terrain.RAIL
                          ? new float[] {6, 3}
                          : null,
                      0));
              pen.draw(Figure.lines(all, view));
            }
          }
        });
  }

  @Override
  public String attribution() {
    return credit;
  }

  @Override
  public List<PlaceName> placeNames() {
    return names;
  }

  private void add(Terrain terrain, List<double[]> parts) {
    figures
        .computeIfAbsent(terrain, any -> new ArrayList<>())
        .add(new Figure(parts.stream().map(projection::project).toList()));
  }

  private PlaceName name(Shape place) {
    double[] at = projection.project(place.parts().get(0));
    return new PlaceName(
        place.tag("name"), place.tag("name:en"), at[0], at[1], PLACES.get(place.tag("place")));
  }

  private static boolean isDrawn(Terrain terrain, double finest) {
    return terrain != null && terrain.fromScale <= finest;
  }

  private static boolean isPlace(Map<String, String> tags) {
    return PLACES.containsKey(tags.getOrDefault("place", "")) && tags.containsKey("name");
  }

  private static long population(Shape place) {
    return place.tag("population").matches("[0-9]{1,12}")
        ? Long.parseLong(place.tag("population"))
        : 0;
  }
}
