package org.pcenter.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Length;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Takes a planar study to longitude and latitude, which roads need. */
final class LonLatConversion {
  private LonLatConversion() {}

  /**
   * Converts every position. A scenario that measured in the plane then measures on the sphere, in
   * the same unit, so that its standards keep their meaning.
   */
  static void apply(Study study, ImportLog log) {
    if (study.isGeographic()) {
      return;
    }
    CoordinateSystem plane = CoordinateSystem.of(study);
    if (!plane.isKnown() || !plane.reaches(CoordinateSystem.LON_LAT)) {
      throw new InputException(
          "Roads need places on Earth, but "
              + (Studies.places(study).anyMatch(place -> place.getX() != null)
                  ? "the system of their coordinates is not known. Import them with it (--crs"
                      + " EPSG:CODE)."
                  : "the study's places have no coordinates."));
    }
    Length unit = Length.ofLines(study).orElse(Length.METRE);
    study.getScenarios().forEach(scenario -> keepLengths(scenario, unit));
    LandImport.follow(
        study, plane, CoordinateSystem.LON_LAT, warning -> log.warn(Part.DEMAND, warning));
    UnaryOperator<Point> conversion = plane.to(CoordinateSystem.LON_LAT);
    UnaryOperator<Point> checked =
        point ->
            Optional.ofNullable(conversion.apply(point))
                .orElseThrow(
                    () ->
                        new InputException(
                            "The position "
                                + Words.number(point.x())
                                + ", "
                                + Words.number(point.y())
                                + " lies outside "
                                + plane.name()
                                + ", so it cannot be put on the roads."));
    study.eAllContents().forEachRemaining(object -> move(object, checked));
    study.getBackdrop().forEach(line -> line.setCoordinates(moved(line.getCoordinates(), checked)));
    SourceRecord.convert(study, conversion);
    CoordinateSystem.LON_LAT.storeIn(study);
    log.note(
        "The study is converted from "
            + plane.name()
            + " to longitude and latitude, which roads need. Straight lines are now measured on the"
            + " sphere, so earlier results are out of date.");
  }

  private static void keepLengths(Scenario scenario, Length unit) {
    if (Studies.isLookedUp(scenario)) {
      scenario.setMinSeparation(scenario.getMinSeparation() * unit.in(Length.KILOMETRE));
    } else if (scenario.getDistance() == DistanceKind.EUCLIDEAN) {
      scenario.setLengthUnit(Studies.unit(scenario));
      scenario.setDistance(DistanceKind.GREAT_CIRCLE);
    } else {
      throw new InputException(
          "Roads need longitude and latitude, in which scenario "
              + scenario.getName()
              + " cannot keep its "
              + scenario.getDistance()
              + " distance. Give it the straight line first.");
    }
  }

  /** Places, the facilities of results and moved stations all have an x and a y. */
  private static void move(EObject object, UnaryOperator<Point> conversion) {
    EStructuralFeature x = object.eClass().getEStructuralFeature("x");
    EStructuralFeature y = object.eClass().getEStructuralFeature("y");
    Point at = x == null ? null : Studies.point((Double) object.eGet(x), (Double) object.eGet(y));
    if (at != null) {
      Point image = conversion.apply(at);
      object.eSet(x, image.x());
      object.eSet(y, image.y());
    }
  }

  private static double[] moved(double[] pairs, UnaryOperator<Point> conversion) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(k -> conversion.apply(new Point(pairs[2 * k], pairs[2 * k + 1])))
        .flatMapToDouble(point -> Arrays.stream(new double[] {point.x(), point.y()}))
        .toArray();
  }
}
