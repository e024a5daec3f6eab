package org.pcenter.contract;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.pcenter.core.DemandPoint;

/** Draws loads of mixed magnitudes, and capacities within one unit of a sum of them. */
final class TightLoads {
  private final Random random;
  private final int decimals;
  private final long[] units;

  TightLoads(Random random, int count) {
    this.random = random;
    decimals = random.nextBoolean() ? 0 : 1 + random.nextInt(9);
    units = new long[count];
    int pattern = random.nextInt(4);
    long large = (long) Math.pow(10, 3 + random.nextInt(7)) / 4;
    for (int i = 0; i < count; i++) {
      long nearlyRound = large * (1 + random.nextInt(4)) + random.nextInt(3) - 1;
      units[i] =
          switch (pattern) {
            case 0 -> nearlyRound;
            case 1 -> random.nextInt(3) == 0 ? nearlyRound : 1 + random.nextInt(3);
            case 2 -> Math.round(Math.pow(10, 9 * random.nextDouble()));
            default -> 1 + random.nextLong(4 * large);
          };
    }
  }

  double load(int point) {
    return amount(units[point]);
  }

  /** Shares the loads out among the first facilities, and gives the others like capacities. */
  double[] capacities(List<DemandPoint> demand, int sharing, int count) {
    long[] sums = new long[sharing];
    for (int i = 0; i < units.length; i++) {
      int first = random.nextInt(sharing);
      for (int rank = 0; rank < demand.get(i).alpha(); rank++) {
        sums[(first + rank) % sharing] += units[i];
      }
    }
    double[] capacities = new double[count];
    for (int f = 0; f < count; f++) {
      int luck = random.nextInt(6);
      capacities[f] = amount(Math.max(0, sums[f % sharing] + (luck < 2 ? 2 * luck - 1 : 0)));
    }
    return capacities;
  }

  private double amount(long count) {
    return BigDecimal.valueOf(count, decimals).doubleValue();
  }
}
