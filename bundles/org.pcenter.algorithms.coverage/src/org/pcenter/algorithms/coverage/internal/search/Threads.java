package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.pcenter.core.Cancellation;

/** Runs a task on several threads, the caller's among them. A failure in one stops all. */
public final class Threads {
  private Threads() {}

  /** One thread's part of the work. */
  @FunctionalInterface
  public interface Task {
    /** Does the part with this number, from 0. */
    void run(int thread, Cancellation cancellation);
  }

  /** Returns once all parts have ended, and throws the first failure. */
  public static void run(int count, Cancellation cancellation, Task task) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Cancellation stop = () -> failure.get() != null || cancellation.isCancelled();
    List<Thread> others = new ArrayList<>();
    try {
      for (int k = 1; k < count; k++) {
        int number = k;
        Thread thread = new Thread(() -> task.run(number, stop), "algorithm coverage " + (k + 1));
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, e) -> failure.compareAndSet(null, e));
        thread.start();
        others.add(thread);
      }
      task.run(0, stop);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
    try {
      for (Thread thread : others) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, new CancellationException());
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
