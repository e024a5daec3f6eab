package org.pcenter.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pcenter.contract.Discs.Disc;
import org.pcenter.contract.ExhaustiveSearch.Remainder;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;

/**
 * Exhaustive search where facilities may stand anywhere. Each limit on a point's distance is a
 * disc, and every choice among the places that {@link Discs} lists is tried. A radius is bisected.
 */
final class AnywhereSearch {
  private static final double PRECISION = 1 + 1e-10;

  private final Problem problem;
  private final Remainder remainder;
  private final Discs geometry;

  AnywhereSearch(Problem problem, Remainder remainder) {
    this.problem = problem;
    this.remainder = remainder;
    geometry = new Discs(problem);
  }

  /** Returns the least cost, or the ceiling if none is below that. */
  double leastBelow(double ceiling) {
    if (problem.objective().equals(Objective.COVERAGE)) {
      return Math.min(ceiling, leastAt(Double.NaN));
    }
    double low = 0;
    double high = Math.min(ceiling, leastAt(ceiling));
    // Most often a plan's own radius is the least, so every other step asks just below it.
    for (int step = 0; Double.isFinite(high) && low * PRECISION * PRECISION < high; step++) {
      double radius = step % 2 == 0 ? high / PRECISION / PRECISION : (low + high) / 2;
      double found = leastAt(radius);
      if (found > radius * PRECISION) {
        low = radius * PRECISION;
      }
      high = Math.min(high, found);
    }
    return high;
  }

  /** Returns the cost of some plan, which for a radius meets the given one if any plan does. */
  private double leastAt(double radius) {
    List<double[]> places = undominatedPlaces(discs(radius));
    double[] least = {Double.POSITIVE_INFINITY};
    Consumer<List<Integer>> measure =
        chosen -> {
          if (chosen.size() == remainder.p() || places.isEmpty()) {
            least[0] = Math.min(least[0], cost(chosen.stream().map(places::get).toList()));
          }
        };
    ExhaustiveSearch.forEachMultiset(places.size(), remainder.p(), measure);
    return least[0];
  }

  private List<Disc> discs(double radius) {
    List<Disc> discs = new ArrayList<>();
    for (int i = 0; i < problem.demand().size(); i++) {
      DemandPoint point = problem.demand().get(i);
      double cap = problem.maxRadius() / point.weight();
      for (double limit :
          Double.isNaN(radius)
              ? new double[] {cap, point.standard(), problem.backupStandard()}
              : new double[] {cap, radius / point.weight()}) {
        if (Double.isFinite(limit)) {
          discs.add(new Disc(i, limit));
        }
      }
    }
    return discs;
  }

  /** The discs' radii still include the delay. */
  private List<double[]> undominatedPlaces(List<Disc> discs) {
    double delay = problem.delayAnywhere();
    Map<BitSet, double[]> places = new LinkedHashMap<>();
    for (double[] place :
        geometry.places(
            discs.stream().map(disc -> new Disc(disc.point(), disc.radius() - delay)).toList())) {
      BitSet inside = new BitSet();
      for (int k = 0; k < discs.size(); k++) {
        Disc disc = discs.get(k);
        inside.set(k, delay + place[disc.point()] <= disc.radius() * Math.sqrt(PRECISION));
      }
      places.putIfAbsent(inside, place);
    }
    return places.entrySet().stream()
        .filter(
            place ->
                places.keySet().stream()
                    .noneMatch(
                        other ->
                            !other.equals(place.getKey())
                                && place.getKey().stream().allMatch(other::get)))
        .map(Map.Entry::getValue)
        .toList();
  }

  private double cost(List<double[]> chosen) {
    List<Integer> open = remainder.open();
    double[][] distances = new double[problem.demand().size()][open.size() + chosen.size()];
    for (int i = 0; i < distances.length; i++) {
      for (int f = 0; f < distances[i].length; f++) {
        distances[i][f] =
            f < open.size()
                ? problem.distanceToExisting(i, open.get(f))
                : problem.delayAnywhere() + chosen.get(f - open.size())[i];
      }
      Arrays.sort(distances[i]);
    }
    return Definitions.cost(problem, distances);
  }
}
