package org.pcenter.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.pcenter.core.InputException;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.land.PolygonConversion;
import org.pcenter.io.internal.land.PolygonFile;
import org.pcenter.model.Lands;
import org.pcenter.model.Studies;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/**
 * Allowed or forbidden land from a file, in a study's coordinate system.
 *
 * @param areas new ones, to be added to a scenario
 * @param warnings what was passed over, or is probably wrong
 */
public record LandImport(List<LandArea> areas, List<String> warnings) {
  /**
   * Reads the polygons of a file. The study is not changed.
   *
   * @param layer null to take the only one that can be meant
   * @throws org.pcenter.io.table.ChoiceNeededException with the layers, if one must be named
   * @throws InputException if there is no polygon, or one is broken or cannot be placed
   */
  public static LandImport read(Path file, String layer, Study study) {
    PolygonFile read = new PolygonFile(file, layer);
    CoordinateSystem target = CoordinateSystem.of(study);
    Optional<String> declared = read.coordinateSystem();
    boolean degrees =
        declared
            .map(text -> CoordinateSystem.declared(text, read.name()).isGeographic())
            .orElse(read.fitsDegrees() && target.degrees().isPresent());
    if ((degrees || (declared.isEmpty() && study.isGeographic())) && !read.fitsDegrees()) {
      throw new InputException(
          read.name()
              + ": the coordinates should be longitude and latitude, but are not. Save the file"
              + " with its coordinate system, or in longitude and latitude.");
    }
    UnaryOperator<Point> conversion =
        declared.isEmpty() && !degrees
            ? UnaryOperator.identity()
            : target.from(declared, read.name());
    List<Land.Polygon> polygons =
        new PolygonConversion(conversion, degrees, study.isGeographic(), read.name())
            .apply(read.polygons(degrees));
    List<String> warnings = new ArrayList<>(read.warnings());
    if (isFarFrom(study, polygons)) {
      warnings.add(
          read.name()
              + ": the land is far from all places of the study. It may be in another coordinate"
              + " system, or have its axes swapped.");
    }
    String source = String.valueOf(file.getFileName());
    return new LandImport(
        polygons.stream().map(polygon -> Lands.area(polygon, source)).toList(), warnings);
  }

  /** Takes the scenarios' land along to a new system, or removes it with a warning. */
  static void follow(
      Study study, CoordinateSystem from, CoordinateSystem to, Consumer<String> warn) {
    for (Scenario scenario : study.getScenarios()) {
      String name = "The land of scenario " + scenario.getName();
      if (!Lands.any(scenario) || from.equals(to)) {
        continue;
      }
      if (from.reaches(to)) {
        PolygonConversion conversion =
            new PolygonConversion(from.to(to), from.isGeographic(), to.isGeographic(), name);
        convert(scenario.getAllowedLand(), conversion);
        convert(scenario.getForbiddenLand(), conversion);
      } else {
        scenario.getAllowedLand().clear();
        scenario.getForbiddenLand().clear();
        warn.accept(
            name + " is removed, as the study's coordinate system has changed. Load it again.");
      }
    }
  }

  private static void convert(List<LandArea> areas, PolygonConversion conversion) {
    List<LandArea> converted = new ArrayList<>();
    for (String source : areas.stream().map(LandArea::getSource).distinct().toList()) {
      conversion
          .apply(
              areas.stream()
                  .filter(area -> area.getSource().equals(source))
                  .map(area -> PolygonConversion.geometry(Lands.polygon(area)))
                  .toList())
          .forEach(polygon -> converted.add(Lands.area(polygon, source)));
    }
    areas.clear();
    areas.addAll(converted);
  }

  /** Returns whether the gap between land and places is wider than either of them. */
  private static boolean isFarFrom(Study study, List<Land.Polygon> polygons) {
    Envelope places = new Envelope();
    Studies.places(study)
        .map(Studies::location)
        .filter(Objects::nonNull)
        .forEach(at -> places.expandToInclude(at.x(), at.y()));
    Envelope land = new Envelope();
    polygons.forEach(it -> it.rings().get(0).forEach(at -> land.expandToInclude(at.x(), at.y())));
    if (places.isNull()) {
      return false;
    }
    if (study.isGeographic()) {
      land.translate(360 * Math.rint((places.centre().x - land.centre().x) / 360), 0);
    }
    return land.distance(places) > Math.max(land.getDiameter(), places.getDiameter());
  }
}
