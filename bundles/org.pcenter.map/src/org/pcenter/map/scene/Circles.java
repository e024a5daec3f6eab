package org.pcenter.map.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Words;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.model.Studies;
import org.pcenter.planning.Sites;

/**
 * Outlines around the facilities that all mean the same.
 *
 * @param label that meaning, for the legend
 */
public record Circles(String label, List<Circle> circles) {
  /** More circles around one facility could not be told apart. */
  private static final int MOST_KINDS = 3;

  private static final int MOST_FACILITIES = 500;

  /**
   * One outline.
   *
   * @param radius in the scenario's unit, after the facility's delay
   */
  public record Circle(int facility, double radius, Figure outline) {}

  /**
   * Returns the circles that are true of a plan: one for each weight or standard, if those are few.
   * Where coordinates do not tell the distance there are none.
   */
  public static List<Circles> of(Shading shading, ProjectedStudy projected) {
    String unit = " " + Studies.unit(projected.scenario);
    Map<Double, Integer> pointByLimit = new TreeMap<>();
    IntStream.range(0, shading.distances().length)
        .forEach(i -> pointByLimit.putIfAbsent(shading.limit(i), i));
    List<Circles> kinds = new ArrayList<>();
    if (pointByLimit.size() <= MOST_KINDS) {
      pointByLimit.forEach(
          (limit, point) ->
              kinds.add(
                  around(
                      shading,
                      projected,
                      shading.weight(point) == 1
                              && (shading.isCoverage() || pointByLimit.size() == 1)
                          ? "Reach in " + Words.rounded(limit) + unit
                          : "Weight "
                              + Words.rounded(shading.weight(point))
                              + ": "
                              + Words.rounded(limit)
                              + unit,
                      facility -> limit)));
    } else if (!shading.isCoverage() && shading.lost().isEmpty()) {
      double[] farthest = farthestServed(shading.plan());
      kinds.add(
          around(shading, projected, "Farthest point served", facility -> farthest[facility]));
    }
    kinds.removeIf(kind -> kind.circles().isEmpty());
    return List.copyOf(kinds);
  }

  private static Circles around(
      Shading shading, ProjectedStudy projected, String label, IntToDoubleFunction limit) {
    List<OpenFacility> facilities = shading.plan().facilities();
    List<Circle> circles = new ArrayList<>();
    for (int f = 0; f < facilities.size() && facilities.size() <= MOST_FACILITIES; f++) {
      int facility = f;
      double radius = limit.applyAsDouble(f) - Sites.delay(shading.plan(), f);
      if (radius > 0 && Double.isFinite(radius) && !shading.lost().contains(f)) {
        projected
            .reachOutline(facilities.get(f).location(), radius)
            .ifPresent(outline -> circles.add(new Circle(facility, radius, outline)));
      }
    }
    return new Circles(label, List.copyOf(circles));
  }

  private static double[] farthestServed(CheckedPlan plan) {
    double[] farthest = new double[plan.facilities().size()];
    for (int i = 0; i < plan.problem().demand().size(); i++) {
      for (int rank = 0; rank < plan.assignedCount(i) && !plan.isOutside(i); rank++) {
        int facility = plan.assignedFacility(i, rank);
        farthest[facility] = Math.max(farthest[facility], plan.assignedDistance(i, rank));
      }
    }
    return farthest;
  }
}
