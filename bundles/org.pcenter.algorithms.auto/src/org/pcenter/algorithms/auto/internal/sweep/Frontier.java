package org.pcenter.algorithms.auto.internal.sweep;

import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;

/**
 * The partial covers that a sweep from one end still has to consider, row by row. Few of them
 * branch at any one row, so they are sifted only once enough new ones have come together.
 */
final class Frontier {
  private static final long WORK_A_STATE = 900;

  /** The states are sifted when the new ones are this many for each old one. */
  private static final double NEW_SHARE = 0.8;

  private final SweepPlan plan;
  private final Window window;
  private final Branching branching;
  private final int words;
  private final int stride;
  private final Trail trail = new Trail();
  private final DominanceTree tree;
  private final SweepProgress own;
  private final SweepProgress other;
  private final Lookahead lookahead;

  private States states;
  private States spare;

  /** How many of the states, from the first, have been sifted. */
  private int sifted;

  private int position;
  private int level;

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
    branching = new Branching(plan, window);
    words = window.words;
    stride = words * plan.levels;
    tree = new DominanceTree(stride);
    states = new States(stride);
    spare = new States(stride);
    lookahead = new Lookahead(plan, window, this::wasteBeyond);
    if (plan.slack >= 0) {
      states.add(new long[stride], 0, 0, 0, Trail.START, States.RECORDED);
    }
  }

  int size() {
    return states.size;
  }

  /** Returns the least waste of any state, which after the last row is that of any cover. */
  long leastWaste() {
    long least = states.size == 0 ? 0 : states.waste[0];
    for (int state = 1; state < states.size; state++) {
      least = Math.min(least, states.waste[state]);
    }
    return least;
  }

  /** Returns a cover if the last row is passed, and none if no state is left. */
  Verdict verdict() {
    if (states.size == 0) {
      return Verdict.NONE;
    }
    return position == plan.order.length
        ? Verdict.found(trail.columnsUpTo(record(states, 0)))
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
    }
    long work = 500 + 12L * states.size;
    long allowance = plan.slack - wasteBeyond(position);
    setAsideUncovered(allowance);
    if (spare.size > 0) {
      long room = Math.min(1 << 26, states.waste.length + spareBytes / states.bytesFor(2));
      if (!branchAll(allowance, room, cancellation)) {
        return -1;
      }
      work += branching.takeWork();
    }
    if (states.size - sifted > NEW_SHARE * sifted) {
      work += sift(cancellation);
    }
    if (++level == plan.problem.need(window.rowAt(position))) {
      passRow();
    }
    own.bytes =
        states.bytesFor((long) states.waste.length + spare.waste.length)
            + tree.bytes()
            + trail.bytes();
    return work;
  }

  /** Returns the waste that is certain on the rows that share no column with any up to this one. */
  private long wasteBeyond(int at) {
    return other.wasteWithin(window.rowsOutOfReach(at));
  }

  /** Moves the states that lack this level of the row to the spare ones. */
  private void setAsideUncovered(long allowance) {
    int slot = window.slotAt(position);
    int word = level * words + slot / 64;
    int kept = 0;
    int keptSifted = 0;
    spare.size = 0;
    for (int state = 0; state < states.size; state++) {
      if (states.waste[state] > allowance) {
        continue;
      }
      if ((states.bits[state * stride + word] & (1L << slot)) == 0) {
        spare.addFrom(states, state, record(states, state));
      } else {
        keptSifted += state < sifted ? 1 : 0;
        states.move(state, kept++);
      }
    }
    states.size = kept;
    sifted = keptSifted;
  }

  /** Returns false if there is no room for the children. */
  private boolean branchAll(long allowance, long room, Cancellation cancellation) {
    branching.load(window.rowAt(position), allowance, spare.size);

    for (int state = 0; state < spare.size && states.size <= room; state++) {
      if (state % 1024 == 0) {
        cancellation.check();
      }
      branching.branch(spare, state, spare.steps[state], allowance, states);
    }

    return states.size <= room;
  }

  private void passRow() {
    int slot = window.slotAt(position);
    for (int word = slot / 64; word < states.size * stride; word += words) {
      states.bits[word] &= ~(1L << slot);
    }
    window.pass(position);
    level = 0;
    own.passed(++position, leastWaste());
    trail.tidy(states);
  }

  /** Drops the states that must waste too much or are dominated, and returns the work. */
  private long sift(Cancellation cancellation) {
    long work = WORK_A_STATE * states.size;
    work += lookahead.filter(states, sifted, position, cancellation);

    tree.clear();
    spare.size = 0;
    int[] order = states.byWaste();
    for (int k = 0; k < order.length; k++) {
      if (k % 1024 == 0) {
        cancellation.check();
      }
      int next = order[k];
      if (!tree.dominates(states.bits, next * stride, states.counts[next])) {
        tree.add(states.bits, next * stride, states.counts[next]);
        spare.addFrom(states, next, record(states, next));
      }
    }
    States kept = spare;
    spare = states;
    states = kept;
    work += lookahead.learn(states, position, cancellation);
    sifted = states.size;
    return work;
  }

  /** Returns a state's last step, after putting its last column into the trail if it is not. */
  private int record(States holder, int state) {
    return holder.columns[state] == States.RECORDED
        ? holder.steps[state]
        : trail.add(holder.steps[state], holder.columns[state]);
  }
}
