package org.pcenter.algorithms.auto.internal.decision;

import org.pcenter.core.Cancellation;

/**
 * An exact way to decide one cover problem, a slice at a time. Several threads may call it at once.
 * Work is counted in operations of about a nanosecond, never by a clock, so that a run on one
 * thread can be repeated.
 */
public interface Method {
  /** What a slice showed, and the work that it took. */
  record Slice(Verdict verdict, long work) {
    /** Other threads hold all that there is to do. */
    public static final Slice IDLE = new Slice(Verdict.OPEN, 0);
  }

  /** Goes on for about this much work. After a cancellation the method proves nothing more. */
  Slice advance(long work, Cancellation cancellation);

  /** Returns whether it has ended without an answer, as for want of memory. */
  boolean hasGivenUp();
}
