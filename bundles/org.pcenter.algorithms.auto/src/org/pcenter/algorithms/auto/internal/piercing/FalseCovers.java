package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;

/**
 * Finds the rows that a proof lacks. It seeks positions that reach the rows so far, and each time
 * makes rows of the worst points that they miss. The proof would meet the same false covers, but
 * would have to start again after each.
 */
public final class FalseCovers {
  private static final int ROWS_A_COVER = 3;

  private final FlatMap map;
  private final PiercingSearch search;
  private final IntList added = new IntList();
  private boolean isTrueCover;

  private FalseCovers(FlatMap map, PiercingSearch search) {
    this.map = map;
    this.search = search;
  }

  /** Starts from a plan and from demand points as rows, unless the radius is beyond the map. */
  public static Optional<FalseCovers> of(
      FlatMap map, List<Facility> start, double radius, int[] rows, SplittableRandom random) {
    double onMap = map.radiusFor(radius);
    BitSet isRow = new BitSet();
    Arrays.stream(rows).forEach(isRow::set);
    int[] places =
        IntStream.range(0, map.sizes.length).filter(k -> isRow.get(map.points.ids[k])).toArray();
    return FlatMap.isInRange(onMap) && !start.isEmpty()
        ? Optional.of(new FalseCovers(map, new PiercingSearch(map, start, onMap, places, random)))
        : Optional.empty();
  }

  /** Searches until this much work has brought no false cover, or the most work is done. */
  public void run(long patience, long mostWork, Cancellation cancellation) {
    long limit = search.work() + mostWork;
    long end = search.work() + patience;
    while (search.work() < Math.min(end, limit) && !isTrueCover) {
      cancellation.check();
      if (search.run(16)) {
        int[] worst = search.fillGaps(Math.max(ROWS_A_COVER, search.seats.count() / 8), true);
        Arrays.stream(worst).forEach(place -> added.add(map.points.ids[place]));
        isTrueCover = worst.length == 0;
        end = search.work() + patience;
      }
    }
  }

  public boolean hasRows() {
    return added.size > 0;
  }

  /** Returns the demand points that turned false covers away. */
  public int[] rows() {
    return Arrays.copyOf(added.items, added.size);
  }

  /** Returns facilities that reach every point, if it has come upon any. */
  public Optional<List<Facility>> plan() {
    return isTrueCover ? Optional.of(search.seats.facilities()) : Optional.empty();
  }

  /** Returns about how many nanoseconds' worth of operations it has done. */
  public long work() {
    return search.work();
  }
}
