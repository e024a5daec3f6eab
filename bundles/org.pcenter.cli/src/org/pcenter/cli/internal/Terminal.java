package org.pcenter.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.planning.Bounds;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;

/** The two output streams, with progress on the second, and the user's wish to stop. */
public final class Terminal implements Progress {
  private static final double LIVE_SECONDS = 0.1;
  private static final double LOGGED_SECONDS = 2;

  final PrintWriter out;
  final PrintWriter err;
  private final boolean live;
  private final Set<String> warned = new HashSet<>();
  private volatile boolean interrupted;
  private volatile boolean working;
  private boolean verbose;
  private boolean quiet;
  private String unit = "";
  private String step = "";
  private Problem problem;
  private Bounds bounds;
  private long boundsAt;
  private long shownAt;
  private boolean unshown;
  private boolean lineOpen;

  /** Wraps two streams; if {@code live}, progress rewrites one line. */
  public Terminal(PrintWriter out, PrintWriter err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
    shownAt = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);
  }

  /** Asks the command to stop; returns whether it has begun work that is worth waiting for. */
  boolean interrupt() {
    interrupted = true;
    return working;
  }

  /** From here on, Ctrl-C waits for the command to write what it has. */
  synchronized void beginWork(String distanceUnit, boolean showDetail, boolean hideProgress) {
    working = true;
    unit = distanceUnit;
    problem = null;
    verbose = showDetail;
    quiet = hideProgress;
  }

  /** Says whose bounds come next, which decides how they are worded. */
  synchronized void follow(Problem solved) {
    problem = solved;
  }

  synchronized void say(String message) {
    endProgress();
    err.println(message);
    err.flush();
  }

  /** Says a warning, once however many scenarios share it. */
  synchronized void warn(String warning) {
    if (warned.add(warning)) {
      say("Warning: " + warning);
    }
  }

  synchronized void endProgress() {
    if (unshown && !live) {
      show();
    }
    err.print(lineOpen ? "\r\033[K" : "");
    err.flush();
    lineOpen = false;
    unshown = false;
    bounds = null;
  }

  void finish() {
    endProgress();
    out.flush();
  }

  /** The solve asks this many times a second, which also keeps the progress line up to date. */
  @Override
  public boolean isCancelled() {
    if (System.nanoTime() - shownAt > 1e9 * (live ? LIVE_SECONDS : LOGGED_SECONDS)) {
      refresh();
    }
    return interrupted;
  }

  @Override
  public synchronized void announce(String longStep) {
    if (!quiet) {
      say(longStep + "...");
    }
  }

  /** Says whether long steps pass in silence, also those before the work begins. */
  synchronized void setQuiet(boolean hideProgress) {
    quiet = hideProgress;
  }

  @Override
  public synchronized void onStep(String description, int done, int total) {
    step = description + (total > 0 ? " (" + (done + 1) + " of " + total + "): " : ": ");
    bounds = null;
    unshown = false;
  }

  @Override
  public synchronized void onBounds(Bounds moved) {
    bounds = moved;
    boundsAt = System.nanoTime();
    unshown = !quiet && Double.isFinite(moved.lower());
  }

  @Override
  public synchronized void onLog(String line) {
    if (verbose) {
      err.println((lineOpen ? "\r\033[K" : "") + line);
      err.flush();
    }
  }

  private synchronized void refresh() {
    if (bounds != null && (unshown || lineOpen)) {
      show();
    }
  }

  private void show() {
    shownAt = System.nanoTime();
    unshown = false;
    Objective objective = problem == null ? Objective.RADIUS : problem.objective();
    boolean coverage = objective.equals(Objective.COVERAGE);
    DoubleFunction<String> value =
        cost -> Words.number(coverage ? objective.value(cost, problem.totalPopulation()) : cost);
    String line =
        String.format(
            Locale.ROOT,
            "%s%.1f s  %s  %s  gap %.2f%%",
            step,
            bounds.seconds() + (live ? (shownAt - boundsAt) / 1e9 : 0),
            Double.isFinite(bounds.upper())
                ? objective.kind().label() + " " + value.apply(bounds.upper())
                : "no plan yet",
            coverage
                ? "upper bound " + value.apply(bounds.lower())
                : "lower bound " + value.apply(bounds.lower()) + " " + unit,
            100 * (problem == null ? bounds.gap() : SolveResult.gap(problem, bounds)));
    err.print(live ? "\r" + line + "\033[K" : line + System.lineSeparator());
    lineOpen = live;
    err.flush();
  }
}
