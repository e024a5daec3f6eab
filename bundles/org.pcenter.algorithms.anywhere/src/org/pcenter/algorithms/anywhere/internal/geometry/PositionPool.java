package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/** Gathers one place for each set of discs, and then keeps the sets that lie in no other. */
final class PositionPool {
  // Larger limits prove larger problems, if the search at sites can follow, and take more memory.
  private static final long MOST_BYTES = 200L << 20;
  private static final long MOST_CELLS = 60_000_000;
  private static final int BYTES_AN_ENTRY = 140;

  private final int discCount;
  private final long mostEntries;
  private final Map<BitSet, Point> places = new LinkedHashMap<>();

  PositionPool(int discCount) {
    this.discCount = discCount;
    mostEntries =
        Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4)
            / (BYTES_AN_ENTRY + discCount / 8);
  }

  boolean lacks(BitSet discs) {
    return !discs.isEmpty() && !places.containsKey(discs);
  }

  void add(BitSet discs, Point place) {
    places.put((BitSet) discs.clone(), place);
    if (places.size() > mostEntries) {
      throw new TooLargeException();
    }
  }

  List<Position> undominated(Cancellation cancellation) {
    List<BitSet> largestFirst = new ArrayList<>(places.keySet());
    largestFirst.sort(Comparator.comparingInt(set -> -set.cardinality()));
    List<Position> kept = new ArrayList<>();
    // For every 64 kept sets, each disc has a word of those that have it.
    List<long[]> blocks = new ArrayList<>();
    for (BitSet set : largestFirst) {
      cancellation.check();
      int[] discs = set.stream().toArray();
      if (isInside(discs, blocks)) {
        continue;
      }
      if (kept.size() % Long.SIZE == 0) {
        blocks.add(new long[discCount]);
      }
      for (int disc : discs) {
        blocks.get(blocks.size() - 1)[disc] |= 1L << kept.size();
      }
      kept.add(new Position(places.get(set), set));
      if ((long) kept.size() * discCount > MOST_CELLS) {
        throw new TooLargeException();
      }
    }
    return kept;
  }

  private static boolean isInside(int[] discs, List<long[]> blocks) {
    for (int b = blocks.size() - 1; b >= 0; b--) {
      long[] block = blocks.get(b);
      long supersets = block[discs[discs.length - 1]] & block[discs[discs.length / 2]];
      for (int k = 0; k < discs.length && supersets != 0; k++) {
        supersets &= block[discs[k]];
      }
      if (supersets != 0) {
        return true;
      }
    }
    return false;
  }
}
