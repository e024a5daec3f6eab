package org.pcenter.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Problem;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.Progress;

/** A solve or an analysis that is running. Its thread writes here, and the UI thread reads. */
public final class RunningTask implements Progress {
  private final String title;
  private final String unit;
  private final long began = System.nanoTime();
  private final List<Bounds> history = new ArrayList<>();
  private final AtomicReference<CheckedPlan> newPlan = new AtomicReference<>();
  private volatile Problem problem;
  private volatile String step = "";
  private volatile String longStep = "";
  private volatile boolean stopped;

  RunningTask(String title, String unit) {
    this.unit = unit;
    this.title = title;
  }

  /** Returns what is being done, and for how long. */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s%s… %d s",
        stopped ? "Stopping" : title,
        longStep.isEmpty() ? step : longStep,
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
  }

  /** Returns each move of a bound in the current step, once a plan has told the objective. */
  public synchronized Optional<BoundsHistory> history() {
    return Optional.ofNullable(problem)
        .map(solved -> new BoundsHistory(Measure.of(solved, unit), List.copyOf(history)));
  }

  public void stop() {
    stopped = true;
  }

  @Override
  public boolean isCancelled() {
    return stopped;
  }

  @Override
  public void announce(String begun) {
    longStep =
        begun.isEmpty() ? "" : ": " + Character.toLowerCase(begun.charAt(0)) + begun.substring(1);
  }

  @Override
  public synchronized void onStep(String description, int done, int total) {
    longStep = "";
    step = ": " + description + (total > 0 ? " (" + (done + 1) + " of " + total + ")" : "");
    history.clear();
  }

  @Override
  public synchronized void onBounds(Bounds bounds) {
    longStep = "";
    history.add(bounds);
  }

  @Override
  public void onPlan(CheckedPlan plan) {
    problem = plan.problem();
    newPlan.set(plan);
  }

  Optional<CheckedPlan> takePlan() {
    return Optional.ofNullable(newPlan.getAndSet(null));
  }
}
