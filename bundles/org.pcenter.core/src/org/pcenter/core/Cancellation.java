package org.pcenter.core;

import java.util.concurrent.CancellationException;

/** Tells running work to stop. Asking is cheap and safe from any thread. */
@FunctionalInterface
public interface Cancellation {
  /** Never asks to stop. */
  Cancellation NEVER = () -> false;

  /** Returns whether the user or a time limit has asked to stop. */
  boolean isCancelled();

  /** Tells whoever waits what a long step is doing, such as "Preparing the roads". */
  default void announce(String step) {}

  /** Throws a {@link CancellationException} if work should stop. */
  default void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
