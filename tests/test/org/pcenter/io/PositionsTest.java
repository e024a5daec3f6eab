package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.pcenter.core.Point;
import org.pcenter.io.internal.geometry.Positions;

class PositionsTest {
  private static Point position(String text) throws ParseException {
    return Positions.of(new WKTReader().read(text));
  }

  @Test
  void anAreaKeepsItsCentroidWhereverTheDateLineFalls() throws ParseException {
    Geometry area =
        new WKTReader()
            .read(
                "MULTIPOLYGON(((0 0,8 0,9 7,0 4,0 0),(5 1,7 1,7 3,5 1)),((-6 0,-2 0,-2 3,-6 0)))");
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double shift = 168 + 20 * random.nextDouble();
      Geometry moved = area.copy();
      moved.apply((CoordinateFilter) c -> c.setX(Math.IEEEremainder(c.x + shift, 360)));
      moved.geometryChanged();
      Point position = Positions.of(moved);
      assertThat(position.x())
          .isCloseTo(Math.IEEEremainder(area.getCentroid().getX() + shift, 360), within(1e-9));
      assertThat(position.y()).isCloseTo(area.getCentroid().getY(), within(1e-9));
    }
  }

  @Test
  void anAreaCutAtTheDateLineIsJoined() throws ParseException {
    String cut =
        "MULTIPOLYGON(((-180 0,-179 0,-179 2,-180 2,-180 0)),((20 0,180 0,180 2,20 2,20 0)))";
    assertThat(position(cut)).isEqualTo(new Point(100.5, 1));
  }

  @Test
  void wideAreasAreNotWrapped() throws ParseException {
    assertThat(position("POLYGON((-180 0,180 0,180 2,-180 2,-180 0))")).isEqualTo(new Point(0, 1));
    assertThat(position("POLYGON((-100 0,100 0,100 2,-100 2,-100 0))")).isEqualTo(new Point(0, 1));
    assertThat(position("POLYGON((0 0,400 0,400 2,0 2,0 0))")).isEqualTo(new Point(200, 1));
  }

  @Test
  void noPlaceIsLost() throws ParseException {
    String square = "POLYGON((0 0,2 0,2 2,0 2,0 0))";
    assertThat(position("MULTIPOINT((1 2),(1 2))")).isEqualTo(new Point(1, 2));
    assertThat(position("GEOMETRYCOLLECTION(POINT(0 1)," + square + ")"))
        .isEqualTo(new Point(1, 1));
    assertThatThrownBy(() -> position("GEOMETRYCOLLECTION(POINT(9 9)," + square + ")"))
        .hasMessageContaining("away from its area");
    assertThatThrownBy(() -> position("MULTIPOINT((1 2),(3 4))")).hasMessageContaining("2 points");
    assertThatThrownBy(() -> position("LINESTRING(1 2,3 4)")).hasMessageContaining("LineString");
    assertThatThrownBy(() -> position("POINT EMPTY")).hasMessage("it has no geometry");
  }
}
