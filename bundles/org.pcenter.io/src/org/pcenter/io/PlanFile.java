package org.pcenter.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.guessing.PlaceColumns;
import org.pcenter.io.internal.positions.PositionReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Reads a plan made by hand: a row for each new facility, with a site's id or coordinates. */
public final class PlanFile {
  private PlanFile() {}

  /**
   * Returns the new facilities as places in the study's coordinate system. An exported list of
   * facilities can be read back: its existing ones are passed over.
   */
  public static List<Place> read(Path file, Study study) {
    Table table = Source.of(file).open(Part.SITES);
    Columns columns =
        PlaceColumns.guess(
            table,
            Part.SITES,
            Map.of(Role.STATUS, "", Role.MAX, "", Role.CAPACITY, ""),
            false,
            Set.of(),
            named -> named.matching(Role.SITE::isNamedBy).isEmpty() && !named.has(Role.ID));
    int site =
        columns.matching(Role.SITE::isNamedBy).stream().findFirst().orElse(columns.of(Role.ID));
    int existing =
        columns.matching(name -> Role.simplify(name).equals("existing")).stream()
            .findFirst()
            .orElse(-1);
    int kind =
        columns.matching(name -> Role.simplify(name).equals("kind")).stream()
            .findFirst()
            .orElse(-1);
    PositionReader positions = columns.hasPosition() ? new PositionReader(table, columns) : null;
    if (site < 0 && positions == null) {
      throw new InputException(
          table.name() + " needs a column called site, or coordinates. " + columns.offer());
    }
    CoordinateSystem target = CoordinateSystem.of(study);
    boolean geometry = positions != null && positions.isGeometry();
    UnaryOperator<Point> conversion =
        positions != null && positions.isLonLat()
            ? target.fromDegrees(table.name())
            : geometry ? target.from(table.coordinateSystem(), table.name()) : point -> point;
    List<Place> places = new ArrayList<>();
    BadRows badRows = new BadRows();
    table.forEach(
        badRows,
        row -> {
          if (!row.text(existing).equalsIgnoreCase("true") && !row.text(kind).equals("demand")) {
            Place place = StudyFactory.eINSTANCE.createSite();
            place.setId(
                row.text(site).isEmpty() ? "in " + table.place(row.number()) : row.text(site));
            Point location =
                positions == null || positions.isAbsent(row)
                    ? null
                    : conversion.apply(positions.read(row));
            place.setX(location == null ? null : location.x());
            place.setY(location == null ? null : location.y());
            places.add(place);
          }
        });
    if (badRows.count() > 0) {
      throw new InputException(
          Words.count(badRows.count(), "bad row") + ":\n" + badRows.describe());
    }
    return places;
  }
}
