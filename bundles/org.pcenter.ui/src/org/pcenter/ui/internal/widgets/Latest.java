package org.pcenter.ui.internal.widgets;

import java.util.Optional;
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
  private volatile Function<Cancellation, T> stopped;
  private boolean running;
  private String step;
  private Runnable onStep = () -> {};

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

  /** Asks the work under way to stop, and still delivers whatever it then returns. */
  public void stop() {
    stopped = wanted;
  }

  /** Returns whether the newest work has been asked to stop. */
  public boolean isStopped() {
    return wanted != null && stopped == wanted;
  }

  /** Returns the long step that the work under way last announced. */
  public Optional<String> step() {
    return Optional.ofNullable(step).filter(any -> isPending());
  }

  /** Tells when a long step begins. */
  public void onStep(Runnable listener) {
    onStep = listener;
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
          () -> work.apply(watch(work)),
          result -> finish(work, () -> onResult.accept(result)),
          fault -> finish(work, () -> onFault.accept(fault)));
    }
  }

  private Cancellation watch(Function<Cancellation, T> work) {
    return new Cancellation() {
      @Override
      public boolean isCancelled() {
        return wanted != work || stopped == work;
      }

      @Override
      public void announce(String begun) {
        Background.onUi(
            () -> {
              if (wanted == work && !owner.isDisposed()) {
                step = begun;
                onStep.run();
              }
            });
      }
    };
  }

  private void finish(Function<Cancellation, T> work, Runnable deliver) {
    step = null;
    if (wanted == work && !owner.isDisposed()) {
      wanted = null;
      running = false;
      deliver.run();
    } else {
      start();
    }
  }
}
