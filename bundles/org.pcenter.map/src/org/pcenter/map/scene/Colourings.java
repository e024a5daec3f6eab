package org.pcenter.map.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.planning.analysis.ObjectiveWords;

/** The three ways to colour a plan's points. */
public final class Colourings {

  private Colourings() {}

  /** Colours by distance. A point with a standard of its own is coloured against that. */
  public static Colouring times(Shading shading, Bands bands, String unit) {
    List<DemandPoint> demand = shading.plan().problem().demand();
    IntPredicate hasOwn =
        i ->
            bands.hasStandard()
                && demand.get(i).standard() > 0
                && demand.get(i).standard() != bands.standard();
    long own = IntStream.range(0, demand.size()).filter(hasOwn).count();
    List<String> notes = new ArrayList<>();
    if (bands.hasStandard()) {
      notes.add(
          "Reds are beyond the standard of " + Words.rounded(bands.standard()) + " " + unit + ".");
    }
    if (own > 0) {
      notes.add(
          "For "
              + Words.count(own, "point")
              + " with another standard, the bands stretch to that.");
    }
    if (IntStream.range(0, demand.size()).anyMatch(i -> shading.weight(i) != 1)) {
      notes.add("Colours leave out the weights.");
    }
    return new Colouring(
        measure(shading, shading.isToNearest(), unit),
        shading.plan().problem(),
        bands.labels(unit),
        bands.hasStandard() ? Palette.ABOUT_STANDARD : Palette.NEAR_TO_FAR,
        i ->
            Double.isInfinite(shading.plain(i))
                ? -1
                : bands.of(
                    shading.plain(i)
                        * (hasOwn.test(i) ? bands.standard() / demand.get(i).standard() : 1)),
        notes);
  }

  /** Colours by the facility that serves a point first. Key and facility have the same number. */
  public static Colouring catchments(
      Shading shading, ProjectedStudy projected, List<String> names) {
    return new Colouring(
        "Served first by",
        shading.plan().problem(),
        names,
        apart(
            shading.plan().facilities().stream()
                .map(facility -> projected.project(facility.location()))
                .toList()),
        shading::serving,
        List.of());
  }

  /** Colours by how much the distance differs from that in another plan. */
  public static Colouring change(Shading shading, Comparison other, Bands bands, String unit) {
    Bands steps = bands.ofChange();
    boolean timed = isTime(shading, unit);
    String better = timed ? " faster" : " nearer";
    String worse = timed ? " slower" : " farther";
    String little = Words.rounded(steps.edges().get(2));
    String much = Words.rounded(steps.edges().get(3)) + " " + unit;
    boolean toNearest = other.isToNearest(shading);
    return new Colouring(
        "Change from " + other.name(),
        shading.plan().problem(),
        List.of(
            "over " + much + better,
            "up to " + much + better,
            "same, ± " + little + " " + unit,
            "up to " + much + worse,
            "over " + much + worse),
        Palette.GAIN_TO_LOSS,
        i -> {
          double change =
              toNearest
                  ? shading.nearest(i) - other.shading().nearest(i)
                  : shading.plain(i) - other.shading().plain(i);
          return Double.isNaN(change) ? -1 : steps.of(change);
        },
        List.of(measure(shading, toNearest, unit) + "."));
  }

  private static String measure(Shading shading, boolean toNearest, String unit) {
    Problem problem = shading.plan().problem();
    String start = isTime(shading, unit) ? "Time" : "Distance";
    if (!shading.lost().isEmpty()) {
      return start + " to the nearest facility left";
    }
    if (!toNearest && problem.demand().stream().anyMatch(point -> point.alpha() > 1)) {
      return start + " to the last facility needed";
    }
    return start
        + (problem.hasCapacities() ? " to the assigned facility" : " to the nearest facility");
  }

  /**
   * Gives each place in turn the colour whose nearest use is farthest away. Existing facilities
   * come first, so they keep their colours from plan to plan.
   */
  private static List<Integer> apart(List<double[]> places) {
    int[] chosen = new int[places.size()];
    for (int f = 0; f < chosen.length; f++) {
      double[] nearest = new double[Palette.STATIONS.size()];
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int before = 0; before < f; before++) {
        double apart =
            Metric.EUCLIDEAN.distance(
                places.get(f)[0], places.get(f)[1], places.get(before)[0], places.get(before)[1]);
        nearest[chosen[before]] =
            Math.min(nearest[chosen[before]], Double.isNaN(apart) ? f - before : apart);
      }
      for (int colour = 1; colour < nearest.length; colour++) {
        chosen[f] = nearest[colour] > nearest[chosen[f]] ? colour : chosen[f];
      }
    }
    return Arrays.stream(chosen).mapToObj(Palette.STATIONS::get).toList();
  }

  private static boolean isTime(Shading shading, String unit) {
    return new ObjectiveWords(shading.plan().problem(), value -> Words.rounded(value) + " " + unit)
        .quantity()
        .equals("time");
  }
}
