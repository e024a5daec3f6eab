package org.pcenter.algorithms.auto.internal.separation;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/**
 * Decides whether facilities that keep the separation can reach every point within one radius. It
 * branches on {@link Choice}s, and jumps back over those that a failure does not depend on.
 */
final class ZoneSearch {
  /** The search starts again after this much work, and later each time, with what it has learnt. */
  private static final double FIRST_RUN = 2e7;

  private static final double RUN_GROWTH = 1.3;

  /** Of so many random roots, the one that leaves the fewest facilities spare is taken. */
  private static final int ROOTS = 10;

  private static final int DEEPEST = 1000;

  /** Choices from this depth on share one bit of a cause. */
  private static final int LAST_BIT = Long.SIZE - 1;

  private final RowPool pool;
  private final RowDiscs rows;
  private final Cancellation cancellation;
  private long runEnd;
  private Answer answer;

  enum Answer {
    NONE,
    FOUND,
    OPEN
  }

  ZoneSearch(RowPool pool, double radius, Cancellation cancellation) {
    this.pool = pool;
    this.cancellation = cancellation;
    rows = pool.at(radius);
  }

  /** Searches everywhere for about this much work. A plan that it finds has gone to the pool. */
  Answer decide(long work) {
    long end = pool.work + work;
    double run = FIRST_RUN;
    do {
      long start = pool.work;
      Layout root = null;
      for (int k = 0; k < ROOTS && (root == null || pool.work < start + run); k++) {
        Layout other = new Layout(pool, rows, cancellation);
        if (!other.propagate()) {
          return Answer.NONE;
        }
        root = root == null || other.count > root.count ? other : root;
      }
      searchFrom(root, (long) run);
      run *= RUN_GROWTH;
    } while (answer == Answer.OPEN && pool.work < end);
    return answer;
  }

  /** Searches only where each facility is within a distance of its position, which is no proof. */
  Answer searchNear(List<Point> positions, double distance, long work) {
    Layout root = new Layout(pool, rows, cancellation);
    positions.forEach(at -> root.seatIn(new Disc(at.x(), at.y(), distance)));
    searchFrom(root, work);
    return answer;
  }

  private void searchFrom(Layout root, long work) {
    runEnd = pool.work + work;
    answer = Answer.NONE;
    search(root, 0);
  }

  /** Returns the cause of a node's failure, which means nothing once the answer has changed. */
  private long search(Layout layout, int depth) {
    while (layout.propagate()) {
      Optional<Choice> choice = Choice.at(layout, rows, pool);
      if (pool.work > runEnd || depth > DEEPEST) {
        answer = Answer.OPEN;
      } else if (choice.isEmpty()) {
        tryOut(layout);
      } else {
        long bit = 1L << Math.min(LAST_BIT, depth);
        boolean side = pool.random.nextBoolean();
        long conflict = search(layout.taking(choice.get(), side, bit), depth + 1);
        if ((conflict & bit) == 0) {
          return conflict;
        }
        layout.refuse(choice.get(), side, depth > LAST_BIT ? conflict : conflict & ~bit);
      }
      if (answer != Answer.NONE) {
        return 0;
      }
    }
    return layout.conflict;
  }

  private void tryOut(Layout layout) {
    int before = rows.count;
    if (pool.tryOut(layout.centroids(), rows)) {
      answer = Answer.FOUND;
    } else if (rows.count == before) {
      // Only rounding keeps it from being a plan, so the radius cannot be ruled out.
      answer = Answer.OPEN;
    }
  }
}
