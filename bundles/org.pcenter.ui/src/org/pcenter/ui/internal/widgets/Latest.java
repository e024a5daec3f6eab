package org.pcenter.ui.internal.widgets;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.pcenter.core.Cancellation;

/** Background work of which only the newest request matters. It is used on the UI thread. */
public final class Latest<T> {
  private final String name;
  private final Widget owner;
  private final Consumer<T> onResult;
  private final Consumer<Throwable> onFault;
  private volatile Function<Cancellation, T> wanted;
  private boolean running;

  /** Prepares to deliver results for as long as the owner lives. */
  public Latest(String name, Widget owner, Consumer<T> onResult, Consumer<Throwable> onFault) {
    this.name = name;
    this.owner = owner;
    this.onResult = onResult;
    this.onFault = onFault;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Asks for work, which cancels and replaces any that was asked for before. */
  public void request(Function<Cancellation, T> work) {
    wanted = work;
    if (!running) {
      start();
    }
  }

  /** Drops what was asked for. */
  public void cancel() {
    wanted = null;
  }

  public boolean isPending() {
    return wanted != null;
  }

  private void start() {
    Function<Cancellation, T> work = wanted;
    running = work != null;
    if (running) {
      Background.run(
          name,
          () -> work.apply(() -> wanted != work),
          result -> finish(work, () -> onResult.accept(result)),
          fault -> finish(work, () -> onFault.accept(fault)));
    }
  }

  private void finish(Function<Cancellation, T> work, Runnable deliver) {
    if (wanted == work && !owner.isDisposed()) {
      wanted = null;
      running = false;
      deliver.run();
    } else {
      start();
    }
  }
}
