package org.pcenter.algorithms.auto.internal.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.pcenter.core.Cancellation;

/**
 * The calling thread and its helpers, each of which repeats a task until they are cancelled. A
 * failure in one stops all, and closing throws it.
 */
public final class WorkerThreads implements Cancellation, AutoCloseable {
  private final Cancellation done;
  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private volatile boolean closed;

  public WorkerThreads(Cancellation done) {
    this.done = done;
  }

  public int size() {
    return 1 + helpers.size();
  }

  public void add(Runnable task) {
    Thread helper =
        new Thread(
            () -> {
              while (!isCancelled()) {
                task.run();
              }
            },
            "algorithm auto " + (size() + 1));
    helper.setDaemon(true);
    helper.setUncaughtExceptionHandler((thread, e) -> failure.compareAndSet(null, e));
    helpers.add(helper);
    helper.start();
  }

  @Override
  public boolean isCancelled() {
    return closed || failure.get() != null || done.isCancelled();
  }

  /** Waits for the helpers, as one of them may still hold the cover solver. */
  @Override
  public void close() {
    closed = true;
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
