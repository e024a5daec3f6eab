package org.pcenter.io.internal.shapefile;

import static org.pcenter.io.internal.geometry.Geometries.FACTORY;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.pcenter.core.Point;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.Geometries;
import org.pcenter.io.internal.geometry.Positions;
import org.pcenter.io.internal.geometry.Rings;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;

/** The shapes of a .shp file, each reduced to a position. Heights and measures are passed over. */
final class Shapes {
  private static final int HEADER_BYTES = 100;
  private static final int LARGEST_SHAPE = 1 << 28;
  private static final int AFTER_BOUNDS = 36;
  private static final Set<Integer> LINES = Set.of(3, 13, 23);
  private static final Set<Integer> AREAS = Set.of(5, 15, 25);

  private final List<Shape> shapes = new ArrayList<>();
  private final boolean areas;

  /** A shape's position, or else why it has none. */
  record Shape(long offset, Point position, String fault) {}

  /**
   * Reads the file once.
   *
   * @param offsets where the index says that the shapes are; null to take one after the other
   */
  private Shapes(Content file, long[] offsets) throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open()))) {
      ByteBuffer header = littleEndian(in, HEADER_BYTES);
      areas = AREAS.contains(header.getInt(32));
      if (LINES.contains(header.getInt(32))) {
        throw new IOException("it holds lines, not points or areas; export their centroids");
      }
      long end = 2 * Integer.toUnsignedLong(Integer.reverseBytes(header.getInt(24)));
      long at = HEADER_BYTES;
      if (offsets == null) {
        while (at < end) {
          at = readShape(in, at, file);
        }
        return;
      }
      for (long offset : Arrays.stream(offsets).sorted().toArray()) {
        if (offset < at) {
          throw damaged();
        }
        in.skipNBytes(offset - at);
        at = readShape(in, offset, file);
      }
    }
    long[] read = shapes.stream().mapToLong(Shape::offset).toArray();
    List<Shape> byOffset = List.copyOf(shapes);
    for (int k = 0; k < offsets.length; k++) {
      shapes.set(k, byOffset.get(Arrays.binarySearch(read, offsets[k])));
    }
  }

  /** Reads the shapes as they follow one another. */
  static Shapes inOrder(Content file) throws IOException {
    return new Shapes(file, null);
  }

  /**
   * Reads the shapes that the .shx file lists. An editor appends a shape that has grown and leaves
   * the old one in its place, so that only the index has the truth.
   *
   * @return nothing if the index is missing or does not fit the file
   */
  static Optional<Shapes> byIndex(Content file) throws IOException {
    Content index = file.sidecar("shx").orElse(null);
    long count = index == null ? 0 : (index.size() - HEADER_BYTES) / 8;
    if (count <= 0 || count > Limits.PLACES) {
      return Optional.empty();
    }
    ByteBuffer entries = ByteBuffer.wrap(index.start((int) index.size()));
    long[] offsets = new long[(int) count];
    Arrays.setAll(offsets, k -> 2 * Integer.toUnsignedLong(entries.getInt(HEADER_BYTES + 8 * k)));
    try {
      return Optional.of(new Shapes(file, offsets));
    } catch (IOException doesNotFit) {
      return Optional.empty();
    }
  }

  /** Visits the whole geometries at offsets that have been read before, each with its number. */
  static void readAgain(
      Content file,
      SortedMap<Long, Integer> numberAtOffset,
      ObjLongConsumer<Supplier<Geometry>> visitor)
      throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open()))) {
      long at = 0;
      for (Map.Entry<Long, Integer> shape : numberAtOffset.entrySet()) {
        in.skipNBytes(shape.getKey() + 4 - at);
        ByteBuffer bytes = littleEndian(in, 2 * in.readInt());
        at = shape.getKey() + 8 + bytes.capacity();
        visitor.accept(() -> bytes.getInt(0) == 0 ? null : geometry(bytes), shape.getValue());
      }
    }
  }

  int count() {
    return shapes.size();
  }

  Shape get(int index) {
    return shapes.get(index);
  }

  boolean areAreas() {
    return areas;
  }

  /** Returns the offset after the shape. */
  private long readShape(DataInputStream in, long offset, Content file) throws IOException {
    if (shapes.size() >= Limits.PLACES) {
      throw Limits.exceeded(file.file().toString(), Limits.PLACES, "record");
    }
    in.readInt();
    long length = 2L * in.readInt();
    if (length < 4 || length > LARGEST_SHAPE) {
      throw damaged();
    }
    ByteBuffer bytes = littleEndian(in, (int) length);
    try {
      shapes.add(new Shape(offset, Positions.of(geometry(bytes)), null));
    } catch (BadCell bad) {
      shapes.add(new Shape(offset, null, bad.getMessage()));
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
    return offset + 8 + length;
  }

  private IOException damaged() {
    return new IOException("record " + (shapes.size() + 1) + " is damaged");
  }

  private static Geometry geometry(ByteBuffer shape) {
    return switch (shape.getInt(0)) {
      case 0 -> throw new BadCell(-1, "it has no position");
      case 1, 11, 21 -> FACTORY.createPoint(corners(shape, 4, 0, 1).get(0));
      case 8, 18, 28 ->
          FACTORY.createMultiPointFromCoords(
              corners(shape, AFTER_BOUNDS + 4, 0, shape.getInt(AFTER_BOUNDS))
                  .toArray(Coordinate[]::new));
      case 5, 15, 25 -> area(shape);
      case 31 -> throw Geometries.noPlace("MultiPatch");
      default -> throw Geometries.malformed();
    };
  }

  private static Geometry area(ByteBuffer shape) {
    int parts = Objects.checkIndex(shape.getInt(AFTER_BOUNDS), shape.capacity());
    int starts = AFTER_BOUNDS + 8;
    List<LinearRing> rings = new ArrayList<>();
    for (int k = 0; k < parts; k++) {
      int end = shape.getInt(k + 1 < parts ? starts + 4 * (k + 1) : AFTER_BOUNDS + 4);
      rings.add(
          Geometries.ring(corners(shape, starts + 4 * parts, shape.getInt(starts + 4 * k), end)));
    }
    return Rings.toArea(rings);
  }

  private static List<Coordinate> corners(ByteBuffer shape, int offset, int from, int to) {
    Objects.checkFromToIndex(from, to, (shape.capacity() - offset) / 16);
    List<Coordinate> corners = new ArrayList<>(to - from);
    for (int at = offset + 16 * from; at < offset + 16 * to; at += 16) {
      corners.add(new Coordinate(shape.getDouble(at), shape.getDouble(at + 8)));
    }
    // ArcGIS writes the lowest number there is for a point that has no position.
    if (corners.stream().anyMatch(corner -> corner.x < -1e38)) {
      throw new BadCell(-1, "it has no position");
    }
    return corners;
  }

  private static ByteBuffer littleEndian(DataInputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
