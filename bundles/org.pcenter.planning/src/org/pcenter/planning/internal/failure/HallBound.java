package org.pcenter.planning.internal.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Loads;

/**
 * Hall's condition: a group of facilities must carry every share that has no place outside it. The
 * bounds hold for any group, so they do not depend on the search that proposed it.
 */
final class HallBound {
  /** No assignment has a smaller radius; infinite if none serves every share. */
  final double radius;

  /** No assignment leaves less load unserved. */
  final double shortfall;

  /** A load that needs the group unless the radius is at least its way out. */
  private record Confined(double load, double wayOut) {}

  /** Works out the bounds of a group. The radius is at least the one that is known already. */
  HallBound(Choices choices, boolean[] gone, boolean[] group, double known, Budget budget) {
    List<Confined> confined = new ArrayList<>();
    Loads homeless = new Loads(1);
    Loads excess = new Loads(1);
    double least = known;
    for (int point = 0; point < choices.loads.length; point++) {
      int alpha = choices.alphas[point];
      double load = choices.loads[point];
      int anywhere = 0;
      int outside = 0;
      for (int k = 0; k < choices.facilities[point].length && outside < alpha; k++) {
        int facility = choices.facilities[point][k];
        double reach = choices.reaches[point][k];
        budget.spend(1);
        if (!gone[facility] && ++anywhere == alpha) {
          least = Math.max(least, reach);
        }
        if (!gone[facility] && !group[facility]) {
          outside++;
          if (reach > known) {
            confined.add(new Confined(load, reach));
          }
        }
      }
      int served = Math.min(alpha, anywhere);
      least = served < alpha ? Double.POSITIVE_INFINITY : least;
      homeless.add(0, load * (alpha - served));
      excess.add(0, load * (served - outside));
    }
    double capacity =
        IntStream.range(0, group.length)
            .filter(f -> group[f] && !gone[f])
            .mapToDouble(f -> choices.capacities[f])
            .sum();
    // The leeway is given once more, for the rounding of these sums.
    double limit = capacity * (1 + Loads.LEEWAY);
    boolean overloaded = !Loads.fits(excess.on(0), limit);
    shortfall = homeless.on(0) + (overloaded ? excess.on(0) - capacity : 0);
    least = overloaded ? Double.POSITIVE_INFINITY : least;
    confined.sort(Comparator.comparingDouble(Confined::wayOut).reversed());
    budget.spend(10L * confined.size());
    for (Confined share : confined) {
      excess.add(0, share.load());
      if (!Loads.fits(excess.on(0), limit)) {
        least = Math.max(least, share.wayOut());
        break;
      }
    }
    radius = least;
  }
}
