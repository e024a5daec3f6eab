package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs tasks side by side. */
final class Workers {
  private Workers() {}

  /**
   * Runs a task for each number below a count, number 0 on this thread, and waits for all. If one
   * throws, {@code onFailure} must make the others end; the first failure is then thrown.
   */
  static void run(int count, IntConsumer task, Runnable onFailure) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntConsumer guarded =
        number -> {
          try {
            task.accept(number);
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            onFailure.run();
          }
        };
    CompletableFuture<?>[] others = new CompletableFuture<?>[count - 1];
    Arrays.setAll(
        others, k -> CompletableFuture.runAsync(() -> guarded.accept(k + 1), Workers::start));
    guarded.accept(0);
    CompletableFuture.allOf(others).join();
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "median");
    thread.setDaemon(true);
    thread.start();
  }
}
