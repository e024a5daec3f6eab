package org.pcenter.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.Outline;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;

/** Turns a scenario's areas into {@link Land}, and polygons into areas. */
public final class Lands {
  /** Stands in place of a file's name for an area that the planner drew. */
  public static final String DRAWN = "the map";

  private Lands() {}

  /** Returns a scenario's land. It is built anew, so keep it for many questions. */
  public static Land of(Scenario scenario) {
    return new Land(
        scenario.getAllowedLand().stream().map(Lands::polygon).toList(),
        scenario.getForbiddenLand().stream().map(Lands::polygon).toList(),
        scenario.getPlacement() == Placement.ANYWHERE
            ? scenario.getDistance() == DistanceKind.GREAT_CIRCLE
            : Studies.of(scenario).isGeographic());
  }

  /** Returns whether a scenario has any allowed or forbidden land. */
  public static boolean any(Scenario scenario) {
    return areas(scenario).findAny().isPresent();
  }

  /** Returns the allowed areas and then the forbidden ones. */
  public static Stream<LandArea> areas(Scenario scenario) {
    return Stream.concat(scenario.getAllowedLand().stream(), scenario.getForbiddenLand().stream());
  }

  /** Returns how many areas there are and which files they are from, or "none". */
  public static String describe(List<LandArea> areas) {
    List<String> sources =
        areas.stream().map(LandArea::getSource).filter(name -> !name.isEmpty()).distinct().toList();
    return areas.isEmpty()
        ? "none"
        : Words.count(areas.size(), "area")
            + (sources.isEmpty() ? "" : " from " + Words.all(sources));
  }

  public static Land.Polygon polygon(LandArea area) {
    return new Land.Polygon(area.getRings().stream().map(Lands::corners).toList());
  }

  /** Returns a new area, with the name of the file that it is from. */
  public static LandArea area(Land.Polygon polygon, String source) {
    LandArea area = StudyFactory.eINSTANCE.createLandArea();
    area.setSource(source);
    for (List<Point> corners : polygon.rings()) {
      Outline ring = StudyFactory.eINSTANCE.createOutline();
      ring.setClosed(true);
      ring.setCoordinates(
          corners.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray());
      area.getRings().add(ring);
    }
    return area;
  }

  /** Returns why some corners are not the outline of an area, if they are not. */
  public static Optional<String> whyNoOutline(List<Point> corners, boolean lonLat) {
    int count = corners.size();
    if (count < 3
        || corners.stream().allMatch(at -> side(corners.get(0), corners.get(1), at) == 0)) {
      return Optional.of("An area needs three corners that are not in a line.");
    }
    for (int k = 0; k < count; k++) {
      Point a = corners.get(k);
      Point b = corners.get((k + 1) % count);
      if (lonLat && Math.abs(a.x() - b.x()) > 180) {
        return Optional.of("The outline crosses the date line. Draw an area on each side.");
      }
      for (int other = k + 2; other < count; other++) {
        Point c = corners.get(other);
        Point d = corners.get((other + 1) % count);
        if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
          return Optional.of("The outline crosses itself.");
        }
      }
    }
    return Optional.empty();
  }

  private static double side(Point from, Point to, Point at) {
    return Math.signum(
        (to.x() - from.x()) * (at.y() - from.y()) - (to.y() - from.y()) * (at.x() - from.x()));
  }

  private static List<Point> corners(Outline ring) {
    double[] pairs = ring.getCoordinates();
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(k -> new Point(pairs[2 * k], pairs[2 * k + 1]))
        .toList();
  }
}
