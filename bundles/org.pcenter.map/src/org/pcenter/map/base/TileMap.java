package org.pcenter.map.base;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.map.projection.Projection;
import org.pcenter.map.projection.Viewport;

/** A base map of tiles, which are bent from Web Mercator to the study's projection. */
public final class TileMap implements BaseMap {
  private static final int TILE_PIXELS = 256;

  /** Within a block of this many pixels a side, the two projections are in proportion. */
  private static final int BLOCK = 16;

  /** A view this many zooms above the least would take too many tiles, and gets none. */
  private static final int MOST_SHRINKING = 3;

  private static final int MOST_KEPT = 128;

  private final TileSource source;
  private final Projection projection;
  private final Map<Address, Optional<Tile>> tiles = new LinkedHashMap<>(16, 0.75f, true);
  private volatile boolean anyMissed;
  private volatile boolean anyFound;
  private volatile String fault;

  private record Address(int zoom, int column, int row) {}

  /** A picture, which may be that of a larger tile that stands in for a missing one. */
  private record Tile(Address address, BufferedImage picture) {}

  /** Draws tiles for a projection of longitude and latitude. */
  public TileMap(TileSource source, Projection projection) {
    this.source = source;
    this.projection = projection;
  }

  @Override
  public synchronized void paint(Graphics2D pen, Viewport view) {
    double worldPixels =
        2
            * Math.PI
            * Metric.EARTH_RADIUS_KM
            * Metric.cosLatitude(projection.origin().y())
            * view.scale();
    int wanted =
        (int) Math.max(0, Math.ceil(Math.log(worldPixels / TILE_PIXELS) / Math.log(2) - 0.3));
    if (wanted < source.leastZoom() - MOST_SHRINKING) {
      anyMissed = true;
      return;
    }
    int zoom = Math.max(source.leastZoom(), Math.min(source.mostZoom(), wanted));
    double density = pen.getTransform().getScaleX();
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(view.width() * density),
            (int) Math.ceil(view.height() * density),
            BufferedImage.TYPE_INT_ARGB);
    Set<Address> failed = new HashSet<>();
    for (int top = 0; top < image.getHeight(); top += BLOCK) {
      for (int left = 0; left < image.getWidth(); left += BLOCK) {
        paintBlock(
            image,
            left,
            top,
            zoom,
            (x, y) -> mercator(view.eastAt(x / density), view.northAt(y / density)),
            failed);
      }
    }
    // They are asked for again in the next view.
    tiles.keySet().removeAll(failed);
    pen.drawImage(image, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
  }

  @Override
  public String attribution() {
    return source.attribution();
  }

  @Override
  public Optional<String> fault() {
    return Optional.ofNullable(fault)
        .or(
            () ->
                anyMissed && !anyFound
                    ? Optional.of(source.name() + " has no tiles for this area at this scale.")
                    : Optional.empty());
  }

  @Override
  public boolean isRemote() {
    return source.isRemote();
  }

  private void paintBlock(
      BufferedImage image,
      int left,
      int top,
      int zoom,
      BiFunction<Double, Double, Point> world,
      Set<Address> failed) {
    Point corner = world.apply(left + 0.5, top + 0.5);
    Point right = world.apply(left + 0.5 + BLOCK, top + 0.5);
    Point below = world.apply(left + 0.5, top + 0.5 + BLOCK);
    double rightU = Math.IEEEremainder(right.x() - corner.x(), 1) / BLOCK;
    double belowU = Math.IEEEremainder(below.x() - corner.x(), 1) / BLOCK;
    int[] pixels = Pixels.of(image);
    Address address = null;
    Tile tile = null;
    for (int y = 0; y < Math.min(BLOCK, image.getHeight() - top); y++) {
      for (int x = 0; x < Math.min(BLOCK, image.getWidth() - left); x++) {
        double u = corner.x() + x * rightU + y * belowU;
        double v =
            corner.y() + (x * (right.y() - corner.y()) + y * (below.y() - corner.y())) / BLOCK;
        u -= Math.floor(u);
        if (v >= 0 && v < 1 && u < 1) {
          int column = (int) (u * (1 << zoom));
          int row = (int) (v * (1 << zoom));
          if (address == null || address.column != column || address.row != row) {
            address = new Address(zoom, column, row);
            tile = tile(address, failed).orElse(null);
          }
          pixels[(top + y) * image.getWidth() + left + x] = tile == null ? 0 : sample(tile, u, v);
        }
      }
    }
  }

  /** Returns a position as parts of the world's square, from its north-west corner. */
  private Point mercator(double east, double north) {
    if (Math.hypot(east, north) > Math.PI * Metric.EARTH_RADIUS_KM) {
      return new Point(0, -1e6);
    }
    Point at = projection.unproject(east, north);
    double latitude = Math.toRadians(Math.max(-89.9, Math.min(89.9, at.y())));
    return new Point(
        at.x() / 360 + 0.5, 0.5 - Math.log(Math.tan(Math.PI / 4 + latitude / 2)) / (2 * Math.PI));
  }

  private Optional<Tile> tile(Address address, Set<Address> failed) {
    if (!tiles.containsKey(address)) {
      Optional<Tile> tile = Optional.empty();
      try {
        tile =
            source
                .read(address.zoom, address.column, address.row)
                .map(bytes -> new Tile(address, TilePictures.pale(bytes, source.name())));
      } catch (InputException e) {
        fault = e.getMessage();
        failed.add(address);
      }
      if (tile.isEmpty() && !source.isRemote() && address.zoom > source.leastZoom()) {
        tile = tile(new Address(address.zoom - 1, address.column / 2, address.row / 2), failed);
      }
      anyFound = anyFound || tile.isPresent();
      anyMissed = anyMissed || tile.isEmpty();
      if (tiles.size() >= MOST_KEPT) {
        tiles.remove(tiles.keySet().iterator().next());
      }
      tiles.put(address, tile);
    }
    return tiles.get(address);
  }

  /** Returns the colour at a position in the world's square, mixed from the four nearest pixels. */
  private static int sample(Tile tile, double u, double v) {
    int width = tile.picture.getWidth();
    int height = tile.picture.getHeight();
    double x = Math.max(0, (u * (1 << tile.address.zoom) - tile.address.column) * width - 0.5);
    double y = Math.max(0, (v * (1 << tile.address.zoom) - tile.address.row) * height - 0.5);
    int left = (int) x;
    int right = Math.min(width - 1, left + 1);
    int upper = ((int) y) * width;
    int lower = Math.min(height - 1, (int) y + 1) * width;
    int[] pixels = Pixels.of(tile.picture);
    int across = (int) (255 * (x - left));
    return 0xff000000
        | Pixels.mix(
            Pixels.mix(pixels[upper + left], pixels[upper + right], across),
            Pixels.mix(pixels[lower + left], pixels[lower + right], across),
            (int) (255 * (y - (int) y)));
  }
}
