package org.pcenter.ui.tests;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;
import org.pcenter.ui.internal.widgets.Background;

/**
 * Waits on the UI thread, by the workbench's own pace and not by the clock, so load cannot fail a
 * test.
 */
final class Waiting {
  private static final long PAUSE_NANOS = 20_000_000;

  /** Pauses with no work under way, after which nothing more will come: 20 s on an idle machine. */
  private static final int MOST_IDLE_PAUSES = 1000;

  /** Only there to end work that hangs. */
  private static final int MOST_MINUTES = 10;

  private Waiting() {}

  /** Works off events, and returns whether a condition came true. */
  static boolean until(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MOST_MINUTES);
    int idle = 0;
    long pause = PAUSE_NANOS / 16;
    while (idle < MOST_IDLE_PAUSES && System.nanoTime() < deadline) {
      if (!display.readAndDispatch()) {
        if (condition.getAsBoolean()) {
          return true;
        }
        idle += Background.isIdle() ? 1 : 0;
        // Most waits are short, and looking often in a long one would slow the work down.
        LockSupport.parkNanos(pause);
        pause = Math.min(2 * pause, PAUSE_NANOS);
      }
    }
    return false;
  }
}
