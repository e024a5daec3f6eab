package org.pcenter.planning;

import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;

/** Hears of long work as it goes, on any thread, and can stop it. */
public interface Progress extends Cancellation {
  /** Hears nothing and never stops. */
  Progress NONE = () -> false;

  /** Returns a listener that only stops, for side solves whose bounds and plans would mislead. */
  static Progress silent(Cancellation stop) {
    return stop::isCancelled;
  }

  /** One of several steps begins; {@code total} is 0 if their number is not known. */
  default void onStep(String description, int done, int total) {}

  /** A bound has moved. */
  default void onBounds(Bounds bounds) {}

  /** A better plan has passed the checker. */
  default void onPlan(CheckedPlan plan) {}

  /** The algorithm has a detail to tell. */
  default void onLog(String line) {}
}
