package org.pcenter.planning.internal.failure;

import org.pcenter.core.Cancellation;

/** A number of steps that a search may take. It is no clock, so that results can be repeated. */
final class Budget {
  private final Cancellation cancellation;
  private long left;

  Budget(long steps, Cancellation cancellation) {
    this.cancellation = cancellation;
    left = steps;
  }

  void spend(long steps) {
    left -= steps;
  }

  /** Returns whether steps are left, and throws if the user has asked to stop. */
  boolean lasts() {
    cancellation.check();
    return left > 0;
  }
}
