package org.pcenter.map.scene;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.planning.Sites;

/**
 * The distances at which the map's colour changes. No plan has a say in them, so a better plan
 * never looks worse.
 *
 * @param edges ascending; each belongs to the band below it
 * @param standard the one that they are tied to; NaN for none
 */
public record Bands(List<Double> edges, double standard) {
  private static final List<Double> PARTS_OF_STANDARD = List.of(0.5, 0.75, 1.0, 1.5);

  /** Five of these in a row span a factor of ten, which suits a few facilities as well as many. */
  private static final int[] ROUND = {1, 2, 3, 5};

  private static final int ROUND_EDGES = 5;

  /** The few points beyond this share would stretch the bands for everybody else. */
  private static final double MOST = 0.95;

  /**
   * Returns the bands of a scenario. Without a standard they are round numbers up to about what
   * most points have today or, with no facilities today, most of what one in the middle would give.
   */
  public static Bands of(ProjectedStudy projected, Problem problem, Optional<CheckedPlan> today) {
    double standard =
        Objects.requireNonNullElseGet(
            projected.scenario.getStandard(), () -> commonestStandard(problem));
    if (standard > 0 && Double.isFinite(standard)) {
      return new Bands(PARTS_OF_STANDARD.stream().map(part -> part * standard).toList(), standard);
    }
    double now = today.map(Bands::mostOf).orElse(0.0);
    return upTo(now > 0 ? now : 0.7 * fromTheMiddle(projected, problem));
  }

  public boolean hasStandard() {
    return !Double.isNaN(standard);
  }

  /** Returns the number of the band that holds a value. */
  public int of(double value) {
    int band = 0;
    while (band < edges.size()
        && value > edges.get(band) + PlanChecker.ROUNDING * Math.abs(edges.get(band))) {
      band++;
    }
    return band;
  }

  /** Returns each band's range, such as "4 to 6 min". */
  public List<String> labels(String unit) {
    return IntStream.rangeClosed(0, edges.size())
        .mapToObj(
            band ->
                (band == 0
                        ? "up to "
                        : band == edges.size()
                            ? "over "
                            : Words.rounded(edges.get(band - 1)) + " to ")
                    + Words.rounded(edges.get(Math.min(band, edges.size() - 1)))
                    + " "
                    + unit)
        .toList();
  }

  /**
   * Returns the bands of a change in distance: much less, less, about the same, more, much more.
   */
  public Bands ofChange() {
    double much = hasStandard() ? standard / 4 : edges.get(1);
    return new Bands(List.of(-much, -much / 10, much / 10, much), Double.NaN);
  }

  private static Bands upTo(double value) {
    int top = ROUND.length * (int) Math.floor(Math.log10(value > 0 ? value : 10));
    while (round(top) < value) {
      top++;
    }
    return new Bands(
        IntStream.rangeClosed(top - ROUND_EDGES + 1, top).mapToObj(Bands::round).toList(),
        Double.NaN);
  }

  private static double round(int step) {
    return BigDecimal.valueOf(ROUND[Math.floorMod(step, ROUND.length)])
        .scaleByPowerOfTen(Math.floorDiv(step, ROUND.length))
        .doubleValue();
  }

  private static double commonestStandard(Problem problem) {
    return problem.demand().stream()
        .map(DemandPoint::standard)
        .filter(standard -> !standard.isNaN())
        .collect(Collectors.groupingBy(standard -> standard, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Double.NaN);
  }

  private static double fromTheMiddle(ProjectedStudy projected, Problem problem) {

    return Sites.nearest(problem, projected.middle())
        .or(
            () ->
                problem.sites().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Facility.atSite(problem, 0)))
        .map(
            facility ->
                mostOf(
                    IntStream.range(0, problem.demand().size())
                        .mapToDouble(i -> problem.distance(i, facility))))
        .orElse(0.0);
  }

  private static double mostOf(CheckedPlan plan) {
    return mostOf(
        IntStream.range(0, plan.problem().demand().size())
            .filter(i -> plan.assignedCount(i) > 0)
            .mapToDouble(i -> plan.assignedDistance(i, 0)));
  }

  private static double mostOf(DoubleStream distances) {
    double[] sorted = distances.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (MOST * sorted.length)];
  }
}
