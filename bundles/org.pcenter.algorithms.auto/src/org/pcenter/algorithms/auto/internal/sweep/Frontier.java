package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;

/** The partial covers that a sweep from one end still has to consider, row by row. */
final class Frontier {
  private static final long WORK_A_STATE = 900;
  private static final long WORK_A_COLUMN = 10;

  private final SweepPlan plan;
  private final Window window;
  private final int words;
  private final int stride;
  private final Trail trail = new Trail();
  private final DominanceTree tree;
  private final States states;
  private final States candidates;
  private final long[] child;

  private final SweepProgress own;
  private final SweepProgress other;
  private final Lookahead lookahead;

  private int position;
  private int level;

  // The columns of the row in hand, and what each would add to the state in hand.
  private int[] columns;
  private long[] masks;
  private long[] gains;
  private int[] useful;
  private long[] usefulWaste;

  Frontier(SweepPlan plan, boolean reversed, SweepProgress own, SweepProgress other) {
    this.plan = plan;
    this.own = own;
    this.other = other;
    int rows = plan.order.length;
    window =
        new Window(
            plan,
            reversed
                ? IntStream.range(0, rows).map(k -> plan.order[rows - 1 - k]).toArray()
                : plan.order);
    words = window.words;
    stride = words * plan.levels;
    tree = new DominanceTree(stride);
    states = new States(stride);
    candidates = new States(stride);
    child = new long[stride];
    lookahead = new Lookahead(plan, window, this::wasteBeyond);
    if (plan.slack >= 0) {
      states.add(child, 0, 0, 0, Trail.START, States.RECORDED);
    }
  }

  int size() {
    return states.size;
  }

  /** Returns a cover if the last row is passed, and none if no state is left. */
  Verdict verdict() {
    if (states.size == 0) {
      return Verdict.NONE;
    }
    return position == plan.order.length
        ? Verdict.found(trail.columnsUpTo(states.steps[0]))
        : Verdict.OPEN;
  }

  /**
   * Gives the next row one more level of cover in every state.
   *
   * @param spareBytes how much more memory it may take
   * @return the work done, or -1 if memory ran out, after which the frontier is of no use
   */
  long advance(long spareBytes, Cancellation cancellation) {
    if (spareBytes <= 0) {
      return -1;
    }
    if (level == 0) {
      window.moveTo(position);
      loadColumns();
    }
    long allowance = plan.slack - wasteBeyond(position);
    while (states.size > 0 && states.waste[states.size - 1] > allowance) {
      states.size--;
    }
    candidates.size = 0;
    for (int state = 0; state < states.size; state++) {
      if (isCovered(state)) {
        candidates.add(
            states.bits,
            state * stride,
            states.waste[state],
            states.counts[state],
            states.steps[state],
            States.RECORDED);
      }
    }
    int carried = candidates.size;
    long work = 10L * states.size + WORK_A_COLUMN * columns.length * (states.size - carried + 100L);
    if (carried < states.size) {
      long room = Math.min(1 << 26, candidates.waste.length + spareBytes / states.bytesFor(2));
      if (!branchAll(allowance, room, cancellation)) {
        return -1;
      }
      work += WORK_A_STATE * candidates.size;
      lookahead.filter(candidates, carried, position, cancellation);
      keepUndominated(cancellation);
      work += lookahead.learn(states, position, cancellation);
    }
    if (++level == plan.problem.need(window.rowAt(position))) {
      passRow(window.slotAt(position));
    }
    own.bytes =
        states.bytesFor((long) states.waste.length + candidates.waste.length)
            + tree.bytes()
            + trail.bytes();
    return work;
  }

  /** Returns the waste that is certain on the rows that share no column with any up to this one. */
  private long wasteBeyond(int at) {
    return other.wasteWithin(window.rowsOutOfReach(at));
  }

  private boolean isCovered(int state) {
    int slot = window.slotAt(position);
    return (states.bits[state * stride + level * words + slot / 64] & (1L << slot)) != 0;
  }

  /** Returns false if there is no room for the children. */
  private boolean branchAll(long allowance, long room, Cancellation cancellation) {
    for (int state = 0; state < states.size && candidates.size <= room; state++) {
      if (state % 1024 == 0) {
        cancellation.check();
      }
      if (!isCovered(state)) {
        branch(state, allowance);
      }
    }
    return candidates.size <= room;
  }

  private void passRow(int slot) {
    for (int word = slot / 64; word < states.size * stride; word += words) {
      states.bits[word] &= ~(1L << slot);
    }
    level = 0;
    own.passed(++position, Arrays.stream(states.waste, 0, states.size).min().orElse(0));
    trail.tidy(states);
  }

  /** Takes the row's columns, cut down to the window, without those that are then dominated. */
  private void loadColumns() {
    int[] all = plan.problem.columnsOf(window.rowAt(position));
    columns = new int[all.length];
    masks = new long[all.length * words];
    gains = new long[all.length * words];
    useful = new int[all.length];
    usefulWaste = new long[all.length];
    int count = 0;
    for (int k = 0; k < all.length; k++) {
      System.arraycopy(window.mask(all[k], position), 0, gains, k * words, words);
      count = keepIfMaximal(k, count);
    }
    for (int k = 0; k < count; k++) {
      columns[k] = all[useful[k]];
      System.arraycopy(gains, useful[k] * words, masks, k * words, words);
    }
    columns = Arrays.copyOf(columns, count);
  }

  private void branch(int state, long allowance) {
    int offset = state * stride;
    // Borrow the child's first level for the rows that still need something.
    for (int w = 0; w < words; w++) {
      long wanting = 0;
      for (int at = w; at < stride; at += words) {
        wanting |= window.needed[at] & ~states.bits[offset + at];
      }
      child[w] = wanting;
    }
    int count = 0;
    for (int k = 0; k < columns.length; k++) {
      long waste = states.waste[state] + SweepPlan.UNIT;
      for (int w = 0; w < words; w++) {
        long gain = masks[k * words + w] & child[w];
        gains[k * words + w] = gain;
        for (; gain != 0; gain &= gain - 1) {
          waste -= window.duals[64 * w + Long.numberOfTrailingZeros(gain)];
        }
      }
      if (waste <= allowance) {
        usefulWaste[k] = waste;
        count = keepIfMaximal(k, count);
      }
    }
    for (int u = 0; u < count; u++) {
      int k = useful[u];
      for (int w = 0; w < words; w++) {
        long rising = gains[k * words + w];
        for (int at = w; at < stride; at += words) {
          child[at] = states.bits[offset + at] | rising;
          rising &= states.bits[offset + at];
        }
      }
      candidates.add(
          child, 0, usefulWaste[k], states.counts[state] + 1, states.steps[state], columns[k]);
    }
  }

  /** Adds a gain to the useful ones, of which none is a subset of another, and counts them. */
  private int keepIfMaximal(int k, int count) {
    int kept = 0;
    for (int u = 0; u < count; u++) {
      long onlyNew = 0;
      long onlyOld = 0;
      for (int w = 0; w < words; w++) {
        onlyNew |= gains[k * words + w] & ~gains[useful[u] * words + w];
        onlyOld |= gains[useful[u] * words + w] & ~gains[k * words + w];
      }
      if (onlyNew == 0) {
        return count;
      }
      if (onlyOld != 0) {
        useful[kept++] = useful[u];
      }
    }
    useful[kept] = k;
    return kept + 1;
  }

  private void keepUndominated(Cancellation cancellation) {
    tree.clear();
    states.size = 0;
    int[] order = candidates.byWaste();
    for (int k = 0; k < order.length; k++) {
      if (k % 1024 == 0) {
        cancellation.check();
      }

      int next = order[k];
      int count = candidates.counts[next];
      if (!tree.dominates(candidates.bits, next * stride, count)) {
        tree.add(candidates.bits, next * stride, count);
        int step =
            candidates.columns[next] == States.RECORDED
                ? candidates.steps[next]
                : trail.add(candidates.steps[next], candidates.columns[next]);
        states.add(
            candidates.bits, next * stride, candidates.waste[next], count, step, States.RECORDED);
      }
    }
  }
}
