package org.pcenter.ui.tests;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;

/** Not a test, and not run as one: {@code releng/benchmark map} prints what panning costs. */
class MapBenchmark extends Driver {
  private static final int FRAMES = 150;

  @Test
  void panning() throws IOException {
    double small = millisecondsAFrame(10_000);
    double large = millisecondsAFrame(100_000);
    System.out.printf(
        Locale.ROOT,
        "Panning: %.1f ms a frame with 10,000 points, %.1f ms with 100,000; ratio %.2f%n",
        small,
        large,
        large / small);
  }

  private double millisecondsAFrame(int size) throws IOException {
    openData(scattered(size));
    type("New facilities", "5");
    choose("New facilities may go", "Anywhere");
    solve();
    AtomicInteger painted = new AtomicInteger();
    editor().map().canvas.addListener(SWT.Paint, event -> painted.incrementAndGet());
    AtomicLong nanos = new AtomicLong();
    Listener[] painters = editor().map().canvas.getListeners(SWT.Paint);
    // Times the painting itself: the toolkit holds frames back to the screen's rate.
    Arrays.stream(painters)
        .forEach(painter -> editor().map().canvas.removeListener(SWT.Paint, painter));
    editor()
        .map()
        .canvas
        .addListener(
            SWT.Paint,
            event -> {
              long began = System.nanoTime();
              Arrays.stream(painters).forEach(painter -> painter.handleEvent(event));
              nanos.addAndGet(painted.get() > FRAMES ? System.nanoTime() - began : 0);
            });
    while (painted.get() < 2 * FRAMES) {
      int before = painted.get();
      editor().map().pan(before % 20 < 10 ? 3 : -3, 0);
      await(() -> painted.get() > before);
    }
    double result = nanos.get() / 1e6 / (painted.get() - FRAMES);
    closeStudies();
    return result;
  }
}
