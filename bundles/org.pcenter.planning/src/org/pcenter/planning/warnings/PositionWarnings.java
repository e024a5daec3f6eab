package org.pcenter.planning.warnings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Length;
import org.pcenter.model.NearbyFacilities;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Finding;

/** Coordinates that probably do not say where a place is. */
final class PositionWarnings {
  /** How many times farther out than the rest a demand point must be to stand alone. */
  private static final double DEMAND_GAP = 10;

  /** A hospital may well be a long way from the town that it serves. */
  private static final double FACILITY_GAP = 20;

  private static final double SAME_STATION_METRES = 100;

  private final Scenario scenario;
  private final Study study;
  private final List<Finding> warnings;
  private final Metric metric;
  private final List<DemandPoint> located;
  private Boolean originAlone;

  PositionWarnings(Scenario scenario, List<Finding> warnings) {
    this.scenario = scenario;
    this.warnings = warnings;
    study = Studies.of(scenario);
    metric = study.isGeographic() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    located = study.getDemand().stream().filter(PositionWarnings::isLocated).toList();
  }

  void find() {
    if (!study.getTsplibType().isEmpty()) {
      return;
    }
    boolean lookedUp = Studies.isLookedUpById(scenario);
    if (!located.isEmpty() && (!lookedUp || scenario.getMinSeparation() > 0)) {
      flatDegrees();
      zeroColumn();
      strays();
    }
    sharedStations();
  }

  private void flatDegrees() {
    if (Studies.unit(scenario).equals("degrees")) {
      warnings.add(
          new Finding(
              scenario,
              "The "
                  + scenario.getDistance()
                  + " distance treats degrees as flat, which distorts it. Use great-circle distance"
                  + " (--distance great-circle)."));
    } else if (!study.isGeographic()
        && study.getCoordinateSystem().isEmpty()
        && study.getCoordinateUnit().isEmpty()
        && looksLikeDegrees()) {
      boolean swapped = extent(Place::getY).getMax() > 90 || extent(Place::getY).getMin() < -90;
      warnings.add(
          new Finding(
              scenario,
              "The demand points' x and y look like degrees, but are measured as a plane, which"
                  + " distorts distances. "
                  + (swapped
                      ? "If x is the latitude, import the columns with the roles lat and lon"
                          + " (--column lat=NAME --column lon=NAME)"
                      : "If x is the longitude and y the latitude, import them in the system"
                          + " EPSG:4326 (--crs EPSG:4326)")
                  + "; if they are planar, name their unit (--unit TEXT)."));
    }
  }

  /** Made-up planar data has whole numbers, or begins at the origin; places on Earth do neither. */
  private boolean looksLikeDegrees() {
    DoubleSummaryStatistics x = extent(Place::getX);
    DoubleSummaryStatistics y = extent(Place::getY);
    double farX = Math.max(-x.getMin(), x.getMax());
    double farY = Math.max(-y.getMin(), y.getMax());
    long fractional =
        located.stream().filter(place -> place.getX() % 1 != 0 || place.getY() % 1 != 0).count();
    double fromOrigin =
        Math.hypot(
            Math.max(0, Math.max(x.getMin(), -x.getMax())),
            Math.max(0, Math.max(y.getMin(), -y.getMax())));
    double size = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    boolean worldwide = x.getMin() < -30 && farX > 1.2 * farY;
    return Math.max(farX, farY) <= 180
        && Math.min(farX, farY) <= 90
        && 2 * fractional > located.size()
        && (fromOrigin > size / 4 || worldwide || isAtOriginOnlyByStrays());
  }

  private boolean isAtOriginOnlyByStrays() {
    return located.stream().anyMatch(PositionWarnings::isAtOrigin)
        && located.stream()
            .allMatch(place -> isAtOrigin(place) || Math.hypot(place.getX(), place.getY()) > 30);
  }

  private void zeroColumn() {
    boolean noX = located.stream().allMatch(place -> place.getX() == 0);
    boolean noY = located.stream().allMatch(place -> place.getY() == 0);
    // A made-up line along an axis has small whole numbers on the other.
    boolean real =
        study.isGeographic()
            || Math.max(extent(Place::getX).getMin(), extent(Place::getY).getMin()) > 10_000;
    if (located.size() > 1 && ((noX && noY) || (real && (noX || noY)))) {
      String zeros =
          noX && noY
              ? "coordinates are"
              : study.isGeographic()
                  ? (noX ? "longitude is" : "latitude is")
                  : noX ? "x is" : "y is";
      warnings.add(
          new Finding(
              scenario,
              "Every demand point's "
                  + zeros
                  + " 0. Import them with the columns that hold their positions (--column"
                  + " ROLE=NAME)."));
    }
  }

  private void strays() {
    Point middle = new Point(median(Place::getX), median(Place::getY));
    double[] out = located.stream().mapToDouble(place -> from(middle, place)).sorted().toArray();
    double core = core(out);
    strays(located, "demand point", middle, core, DEMAND_GAP);
    if (scenario.getPlacement() == Placement.SITES) {
      strays(study.getSites(), "site", middle, core, FACILITY_GAP);
    }
    strays(study.getExisting(), "existing facility", middle, core, FACILITY_GAP);
  }

  private void strays(
      List<? extends Place> places, String noun, Point middle, double core, double gap) {
    List<Place> atOrigin = new ArrayList<>();
    List<Place> far = new ArrayList<>();
    for (Place place : places) {
      if (isLocated(place) && isAtOrigin(place) && isOriginAlone()) {
        atOrigin.add(place);
      } else if (isLocated(place)
          && core > 0
          && located.size() > 2
          && from(middle, place) > gap * core) {
        far.add(place);
      }
    }
    if (!atOrigin.isEmpty()) {
      warnings.add(
          new Finding(
              atOrigin.get(0),
              subject(noun, atOrigin)
                  + " at 0, 0, which usually stands for an unknown position. Give the true one, or"
                  + " delete the row."));
    }
    if (!far.isEmpty()) {
      double least = far.stream().mapToDouble(place -> from(middle, place)).min().orElseThrow();
      warnings.add(
          new Finding(
              far.get(0),
              subject(noun, far)
                  + " far from the "
                  + (far.get(0) instanceof DemandPoint ? "other " : "")
                  + "demand points: "
                  + (far.size() > 1 ? "at least " : "")
                  + Words.rounded(least)
                  + " "
                  + (study.isGeographic() ? "km" : Studies.coordinateUnit(study))
                  + " from their middle, where they are within "
                  + Words.rounded(core)
                  + ". Check the coordinates, or delete the row."));
    }
  }

  /**
   * Returns whether the other points lie well away from the origin, for how spread out they are.
   */
  private boolean isOriginAlone() {
    if (originAlone == null) {
      Point origin = new Point(0, 0);
      DoubleSummaryStatistics others =
          located.stream()
              .filter(place -> !isAtOrigin(place))
              .mapToDouble(place -> from(origin, place))
              .summaryStatistics();
      originAlone =
          others.getCount() > 0
              && (study.isGeographic()
                  ? others.getMin() > 300
                  : others.getCount() > 1
                      && others.getMin() > 20
                      && others.getMin() > others.getMax() / 2);
    }
    return originAlone;
  }

  /** Returns how far out the bulk of the demand reaches: up to the first wide gap near the end. */
  private static double core(double[] out) {
    int mostStrays = out.length < 4 ? 0 : Math.max(Math.min(3, out.length / 4), out.length / 20);
    for (int k = out.length - mostStrays; k < out.length; k++) {
      if (out[k - 1] > 0 && out[k] > DEMAND_GAP * out[k - 1]) {
        return out[k - 1];
      }
    }
    return out[out.length - 1];
  }

  private void sharedStations() {
    // Without a unit, only coordinates as large as a national grid's are likely to be metres.
    boolean measurable =
        Length.ofLines(study).isPresent()
            || (study.getCoordinateUnit().isEmpty()
                && extent(Place::getY).getMin() > 10_000
                && !located.isEmpty());
    List<List<ExistingFacility>> groups =
        measurable ? NearbyFacilities.groups(study, SAME_STATION_METRES) : List.of();
    if (!groups.isEmpty()) {
      warnings.add(
          new Finding(
              groups.get(0).get(0),
              "Some existing facilities are within 100 m of each other: "
                  + groups.stream().limit(5).map(Warnings::rows).collect(Collectors.joining("; "))
                  + (groups.size() > 5
                      ? "; and " + Words.count(groups.size() - 5L, "more group")
                      : "")
                  + ". Each counts as a facility of its own, and as backup for the next. If they"
                  + " are buildings of one station, merge them on import (--merge-within 100)."));
    }
  }

  private static String subject(String noun, List<Place> places) {
    return (places.size() == 1 ? "The " + noun : Words.count(places.size(), noun) + ",")
        + " "
        + Warnings.rows(places)
        + (places.size() == 1 ? " lies" : ", lie");
  }

  private double from(Point origin, Place place) {
    return metric.distance(origin.x(), origin.y(), place.getX(), place.getY());
  }

  private double median(ToDoubleFunction<Place> coordinate) {
    int step = located.size() / 10_000 + 1;
    double[] sample =
        IntStream.iterate(0, k -> k < located.size(), k -> k + step)
            .mapToDouble(k -> coordinate.applyAsDouble(located.get(k)))
            .sorted()
            .toArray();
    return sample[sample.length / 2];
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<Place> coordinate) {
    return located.stream().mapToDouble(coordinate).summaryStatistics();
  }

  private static boolean isAtOrigin(Place place) {
    return place.getX() == 0 && place.getY() == 0;
  }

  private static boolean isLocated(Place place) {
    return Studies.location(place) != null;
  }
}
