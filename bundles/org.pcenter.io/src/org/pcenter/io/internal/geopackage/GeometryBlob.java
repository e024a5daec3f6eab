package org.pcenter.io.internal.geopackage;

import static org.pcenter.io.internal.geometry.Geometries.FACTORY;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.pcenter.io.internal.geometry.Geometries;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;

/**
 * A GeoPackage's geometry: a short header, perhaps an envelope, and then well-known binary. JTS's
 * reader is not used, as it lacks the curved types in which land registers keep their areas.
 */
final class GeometryBlob {
  private static final int HEADER_BYTES = 8;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int EMPTY = 0x10;

  /** Corners for a quarter of a circle; the area is then right to a ten-thousandth. */
  private static final int STEPS_IN_QUARTER = 64;

  /** An arc takes few bytes and many corners, which must not fill the memory. */
  private static final int MOST_ARC_CORNERS = 5_000_000;

  private final ByteBuffer bytes;
  private int arcCorners;

  private GeometryBlob(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Returns the geometry, null if there is none, or throws {@link BadCell}. */
  static Geometry decode(byte[] blob) {
    if (blob == null) {
      return null;
    }
    if (blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P') {
      throw Geometries.malformed();
    }
    if ((blob[3] & EMPTY) != 0) {
      return null;
    }
    try {
      int start = HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
      return new GeometryBlob(ByteBuffer.wrap(blob, start, blob.length - start)).geometry(0);
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw Geometries.malformed();
    }
  }

  private Geometry geometry(int depth) {
    if (depth > Limits.DEPTH) {
      throw Geometries.malformed();
    }
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // Z and M are told by the thousands, or in the older way by the two highest bits.
    int type = code & 0x3fffffff;
    int extra = Integer.bitCount(type / 1000) + Integer.bitCount(code >>> 30);
    Supplier<List<Coordinate>> corners = () -> several(() -> corner(extra));
    Supplier<List<Coordinate>> curve = () -> List.of(geometry(depth + 1).getCoordinates());
    return switch (type % 1000) {
      case 1 -> FACTORY.createPoint(corner(extra));
      case 2 -> Geometries.line(corners.get());
      case 8 -> Geometries.line(alongArcs(corners.get()));
      case 9 -> Geometries.line(several(curve).stream().flatMap(List::stream).toList());
      case 3 -> area(several(corners));
      case 10 -> area(several(curve));
      case 4, 5, 6, 7, 11, 12 -> FACTORY.buildGeometry(several(() -> geometry(depth + 1)));
      case 15, 16, 17 -> throw Geometries.noPlace("PolyhedralSurface");
      default -> throw Geometries.malformed();
    };
  }

  private <T> List<T> several(Supplier<T> member) {
    List<T> members = new ArrayList<>();
    for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
      members.add(member.get());
    }
    return members;
  }

  private Coordinate corner(int extra) {
    Coordinate corner = new Coordinate(bytes.getDouble(), bytes.getDouble());
    for (int k = 0; k < extra; k++) {
      bytes.getDouble();
    }
    return corner;
  }

  private static Geometry area(List<List<Coordinate>> rings) {
    return rings.isEmpty()
        ? FACTORY.createPolygon()
        : Geometries.polygon(rings.stream().map(Geometries::ring).toList());
  }

  /** Each arc is given by its start, a point on it and its end, which starts the next. */
  private List<Coordinate> alongArcs(List<Coordinate> given) {
    List<Coordinate> corners = new ArrayList<>(List.of(given.get(0)));
    for (int k = 1; k < given.size(); k += 2) {
      addArc(given.get(k - 1), given.get(k), given.get(k + 1), corners);
    }
    return corners;
  }

  private void addArc(Coordinate start, Coordinate on, Coordinate end, List<Coordinate> corners) {
    boolean circle = start.equals2D(end);
    // On a nearly straight arc the centre is lost in rounding.
    if (!circle && !(Math.PI - Angle.angleBetween(start, on, end) > 1e-4)) {
      corners.addAll(List.of(on, end));
      return;
    }
    Coordinate centre =
        circle
            ? new Coordinate((start.x + on.x) / 2, (start.y + on.y) / 2)
            : Triangle.circumcentre(start, on, end);
    if (!centre.isValid() || arcCorners > MOST_ARC_CORNERS) {
      throw Geometries.malformed();
    }
    int turn = circle ? 1 : Orientation.index(start, on, end);
    double from = Angle.angle(centre, start);
    double sweep =
        circle ? 2 * Math.PI : Angle.normalizePositive(turn * (Angle.angle(centre, end) - from));
    int steps = (int) Math.ceil(sweep / (Math.PI / 2) * STEPS_IN_QUARTER);
    for (int k = 1; k < steps; k++) {
      corners.add(Angle.project(centre, from + turn * sweep * k / steps, centre.distance(start)));
    }
    corners.add(end);
    arcCorners += steps;
  }
}
