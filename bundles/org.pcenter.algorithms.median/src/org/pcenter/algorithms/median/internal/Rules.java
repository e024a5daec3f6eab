package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.pcenter.core.Closures;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/**
 * Which sets of units are plans. With E existing facilities, at most p + E - cuts units are open,
 * and from cuts to cuts + moves of the existing ones are closed. A state holds for each unit
 * whether it is {@link #FREE}, {@link #OPEN} or {@link #CLOSED}.
 */
final class Rules {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte CLOSED = 2;

  final Units units;

  /** The most open units. */
  final int budget;

  /** The rules on closures, on required sites and on the places that closures free. */
  final List<Row> rows = new ArrayList<>();

  /** How many of the existing facilities stay at the least. */
  final int leastExisting;

  private final AtomicReferenceArray<BitSet> clashes;

  Rules(Units units) {
    this.units = units;
    Problem problem = units.problem;
    Closures closures = problem.closures();
    int staying = problem.existing().size() - closures.cuts();
    budget = (int) Math.min(units.count, (long) problem.p() + staying);
    leastExisting = staying - closures.moves();
    clashes = new AtomicReferenceArray<>(units.count);
    if (closures.any()) {
      int[] existing = IntStream.range(0, problem.existing().size()).toArray();
      rows.add(Row.atMost(existing, staying));
      rows.add(Row.atLeast(existing, leastExisting));
    }
    BitSet hasUnit = new BitSet();
    int copy = 0;
    for (int unit = problem.existing().size(); unit < units.count; unit++) {
      hasUnit.set(units.site(unit));
      copy = units.isCopy(unit) ? copy + 1 : 1;
      addPlaceRow(unit, copy);
    }
    if (IntStream.range(0, problem.sites().size())
        .anyMatch(j -> isRequired(j) && !hasUnit.get(j))) {
      rows.add(Row.atLeast(new int[0], 1));
    }
  }

  static int[] select(byte[] state, byte wanted) {
    int[] found = new int[state.length];
    int count = 0;
    for (int unit = 0; unit < state.length; unit++) {
      found[count] = unit;
      count += state[unit] == wanted ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }

  static int[] notClosed(byte[] state) {
    return IntStream.range(0, state.length).filter(unit -> state[unit] != CLOSED).toArray();
  }

  /** Returns the state in which only what must be open is decided. */
  byte[] start() {
    byte[] state = new byte[units.count];
    for (int unit = 0; unit < state.length; unit++) {
      boolean forced =
          units.isExisting(unit)
              ? !units.mayClose(unit)
              : isRequired(units.site(unit)) && !units.isCopy(unit);
      state[unit] = forced ? OPEN : FREE;
    }
    return state;
  }

  boolean hasSeparation() {
    return units.problem.minSeparation() > 0;
  }

  /** Returns the units that are too near a unit to be open with it. Callers must not change it. */
  BitSet clashes(int unit) {
    BitSet near = clashes.get(unit);
    if (near == null) {
      units.cancellation.check();
      near = new BitSet();
      boolean separates = units.problem.minSeparation() > 0;
      for (int other = 0; other < units.count && separates; other++) {
        if (other != unit
            && !(units.isExisting(unit) && units.isExisting(other))
            && PlanChecker.areTooClose(
                units.problem, units.location(unit), units.location(other))) {
          near.set(other);
        }
      }
      clashes.set(unit, near);
    }
    return near;
  }

  /** Decides the units that follow from those decided; returns false if a rule is broken. */
  boolean propagate(byte[] state) {
    byte[] before;
    do {
      before = state.clone();
      int[] open = select(state, OPEN);
      if (open.length > budget
          || !orderCopies(state)
          || (hasSeparation() && !Arrays.stream(open).allMatch(unit -> keepApart(unit, state)))
          || !rows.stream().allMatch(row -> propagate(row, state))) {
        return false;
      }
      if (open.length == budget) {
        Arrays.stream(select(state, FREE)).forEach(unit -> state[unit] = CLOSED);
      }
    } while (!Arrays.equals(before, state));
    return true;
  }

  private static boolean propagate(Row row, byte[] state) {
    int spare = row.limit;
    for (int k = 0; k < row.units.length; k++) {
      byte now = state[row.units[k]];
      spare -= now == OPEN || (now == FREE && row.coefficients[k] < 0) ? row.coefficients[k] : 0;
    }
    for (int k = 0; k < row.units.length; k++) {
      if (state[row.units[k]] == FREE && Math.abs(row.coefficients[k]) > spare) {
        state[row.units[k]] = row.coefficients[k] < 0 ? OPEN : CLOSED;
      }
    }
    return spare >= 0;
  }

  /** The units of a site are alike, so they open in order. */
  private boolean orderCopies(byte[] state) {
    for (int unit = 1; unit < state.length; unit++) {
      if (units.isCopy(unit) && state[unit - 1] == CLOSED) {
        if (state[unit] == OPEN) {
          return false;
        }
        state[unit] = CLOSED;
      } else if (units.isCopy(unit) && state[unit] == OPEN) {
        state[unit - 1] = OPEN;
      }
    }
    return true;
  }

  private boolean keepApart(int unit, byte[] state) {
    BitSet near = clashes(unit);
    for (int other = near.nextSetBit(0); other >= 0; other = near.nextSetBit(other + 1)) {
      if (state[other] == OPEN) {
        return false;
      }
      state[other] = CLOSED;
    }
    return true;
  }

  /** A site's k-th new facility leaves room - k places for the existing ones that may close. */
  private void addPlaceRow(int unit, int copy) {
    int[] tenants = units.existingAt(units.site(unit)).filter(units::mayClose).toArray();
    int displaced = tenants.length - (units.room(units.site(unit)) - copy);
    if (displaced > 0) {
      rows.add(
          new Row(
              IntStream.concat(Arrays.stream(tenants), IntStream.of(unit)).toArray(),
              IntStream.concat(Arrays.stream(tenants).map(any -> 1), IntStream.of(displaced))
                  .toArray(),
              tenants.length));
    }
  }

  private boolean isRequired(int site) {
    return units.problem.sites().get(site).status() == Site.Status.REQUIRED;
  }
}
