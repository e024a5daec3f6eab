package org.pcenter.ui.internal.importing;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.pcenter.core.Cancellation;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * Background work at the foot of a page: the step that it is at, and a button to stop or resume.
 */
final class ProgressStrip<T> {

  private final ProgressBar bar;
  private final Label step;
  private final Button button;
  private final Latest<T> latest;
  private final Consumer<String> onFault;
  private final Runnable onRestart;

  /** Prepares to tell of the result of the newest work, or why there is none. */
  ProgressStrip(
      Composite page, Consumer<T> onResult, Consumer<String> onFault, Runnable onRestart) {
    this.onRestart = onRestart;
    this.onFault = onFault;
    Composite control = Widgets.wide(Widgets.grid(page, 3, 0));
    bar = new ProgressBar(control, SWT.INDETERMINATE);
    step = Widgets.wide(Widgets.named(Widgets.label(control, ""), "Import step"));
    button = Widgets.button(control, "Read again", this::stopOrResume);
    latest =
        new Latest<>(
            "Reading the files",
            control,
            result -> {
              show();
              onResult.accept(result);
            },
            fault -> {
              show();
              onFault.accept(Dialogs.explain(fault));
            });
    latest.onStep(this::show);
    show();
  }

  /** Starts work, in place of any that is under way. */
  void start(Function<Cancellation, T> work) {
    latest.request(work);
    show();
  }

  /** Drops the work, as its page is left. */
  void cancel() {
    latest.cancel();
  }

  boolean isBusy() {
    return latest.isPending();
  }

  private void stopOrResume() {
    if (isBusy()) {
      cancel();
      show();
      onFault.accept("Stopped. Nothing has changed.");
    } else {
      onRestart.run();
    }
  }

  private void show() {
    bar.setVisible(isBusy());
    Widgets.setText(step, isBusy() ? latest.step().orElse("Reading") + "…" : "");
    button.setText(isBusy() ? "St&op" : "Read a&gain");
    button.requestLayout();
  }
}
