package org.pcenter.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.pcenter.core.CheckedPlan;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.Progress;

/** A solve or an analysis that is running. Its thread writes here, and the UI thread reads. */
public final class RunningTask implements Progress {
  private final String title;
  private final long began = System.nanoTime();
  private final List<Bounds> history = new ArrayList<>();
  private final AtomicReference<CheckedPlan> newPlan = new AtomicReference<>();
  private volatile String step = "";
  private volatile boolean stopped;

  RunningTask(String title) {
    this.title = title;
  }

  /** Returns what is being done, and for how long. */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s%s… %d s",
        stopped ? "Stopping" : title,
        step,
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
  }

  /** Returns each move of a bound in the current step. */
  public synchronized List<Bounds> history() {
    return List.copyOf(history);
  }

  public void stop() {
    stopped = true;
  }

  @Override
  public boolean isCancelled() {
    return stopped;
  }

  @Override
  public synchronized void onStep(String description, int done, int total) {
    step = ": " + description + (total > 0 ? " (" + (done + 1) + " of " + total + ")" : "");
    history.clear();
  }

  @Override
  public synchronized void onBounds(Bounds bounds) {
    history.add(bounds);
  }

  @Override
  public void onPlan(CheckedPlan plan) {
    newPlan.set(plan);
  }

  Optional<CheckedPlan> takePlan() {
    return Optional.ofNullable(newPlan.getAndSet(null));
  }
}
