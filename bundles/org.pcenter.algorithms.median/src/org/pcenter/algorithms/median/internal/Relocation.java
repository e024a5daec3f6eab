package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Loads;

/** Finds plans with capacities, by turns sharing out the points and moving the facilities. */
final class Relocation {
  /** Among how many units near its points a facility looks for a better place. */
  static final int PLACES_TRIED = 30;

  private final Units units;
  private final Bounds bounds;
  private final Cancellation cancellation;
  private final byte[] start;
  private final Set<List<Integer>> tried = new HashSet<>();

  Relocation(Rules rules, Bounds bounds, Cancellation cancellation) {
    units = rules.units;
    start = rules.start();
    this.bounds = bounds;
    this.cancellation = cancellation;
  }

  /** Shares the points out among some units, unless that was tried before. */
  Optional<Allocation> allocate(int[] open) {
    if (!tried.add(Arrays.stream(open).boxed().toList())) {
      return Optional.empty();
    }
    Optional<Allocation> allocation = Allocation.find(units, open, cancellation);
    allocation
        .filter(found -> bounds.isBetter(found.total()))
        .ifPresent(found -> bounds.offer(found.plan()));
    return allocation;
  }

  /** Allocates the points and moves each facility to suit its own, for as long as that helps. */
  void improve(Selection selection, Neighbours lists) {
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      int[] open = selection.open();
      Allocation allocation = allocate(open).orElse(null);
      if (allocation == null || allocation.total() >= before) {
        return;
      }
      before = allocation.total();
      for (int f = 0; f < open.length; f++) {
        if (start[open[f]] == Rules.FREE) {
          relocate(selection, lists, open[f], allocation.members(f), allocation.load(f));
        }
      }
    }
  }

  private void relocate(
      Selection selection, Neighbours lists, int from, int[] members, double load) {
    if (members.length == 0) {
      return;
    }
    IntToDoubleFunction total =
        u -> Arrays.stream(members).mapToDouble(i -> units.cost(i, u)).sum();
    int central =
        Order.falling(members, i -> -units.cost(i, from) / (units.weight[i] + Double.MIN_NORMAL))[
            0];
    int[] places =
        IntStream.concat(
                IntStream.of(from),
                Arrays.stream(lists.units[central])
                    .filter(u -> !selection.isOpen[u] && Loads.fits(load, units.capacity(u)))
                    .filter(u -> selection.allows(u, from))
                    .limit(PLACES_TRIED))
            .toArray();
    int best = Order.falling(places, unit -> -total.applyAsDouble(unit))[0];
    if (best != from) {
      selection.exchange(best, from);
    }
  }
}
