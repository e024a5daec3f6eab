package org.pcenter.ui.internal.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.pcenter.core.Cancellation;

/** Keeps slow work off the UI thread. */
public final class Background {
  private static final AtomicInteger UNDELIVERED = new AtomicInteger();
  private static volatile boolean ended;

  private Background() {}

  /** Runs work as a job, and then hands its result or its fault to the UI thread. */
  public static <T> void run(
      String name, Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFault) {
    UNDELIVERED.incrementAndGet();
    Job.createSystem(
            name,
            monitor -> {
              try {
                T result = work.call();
                deliver(() -> onResult.accept(result));
              } catch (Exception | OutOfMemoryError | LinkageError | StackOverflowError e) {
                deliver(() -> onFault.accept(e));
              }
            })
        .schedule();
  }

  /** Returns whether all work that was started has been handed to the UI thread. */
  public static boolean isIdle() {
    return UNDELIVERED.get() == 0;
  }

  private static void deliver(Runnable outcome) {
    onUi(
        () -> {
          UNDELIVERED.decrementAndGet();
          outcome.run();
        });
  }

  /**
   * Runs work whose outcome the caller needs, while the window goes on painting.
   *
   * @return nothing if it failed, of which the user has then been told under the title
   */
  public static <T> Optional<T> await(
      String task, String failureTitle, Function<Cancellation, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                result.set(work.apply(watch(monitor)));
              });
    } catch (InvocationTargetException e) {
      Dialogs.error(failureTitle, e.getCause());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(result.get());
  }

  private static Cancellation watch(IProgressMonitor monitor) {
    return new Cancellation() {
      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }

      @Override
      public void announce(String step) {
        monitor.subTask(step);
      }
    };
  }

  /** Notes that the workbench has ended: it claims to run still while its display is disposed. */
  public static void end() {
    ended = true;
  }

  /** Returns whether the workbench is shutting down, or has. */
  public static boolean isEnding() {
    return ended || !PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing();
  }

  /** Runs something on the UI thread soon, unless the workbench has ended. */
  public static void onUi(Runnable work) {
    Display display =
        PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
    if (display != null && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!isEnding()) {
              work.run();
            }
          });
    }
  }
}
