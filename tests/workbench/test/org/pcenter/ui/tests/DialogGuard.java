package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pcenter.ui.internal.widgets.Background;

/**
 * Hands each dialog that a test expects to its steps. Any other message would wait for ever, so it
 * is closed and fails the test.
 */
final class DialogGuard implements BeforeEachCallback, AfterEachCallback {
  private static final int LOOK_MILLIS = 20;

  private final List<Expected> expected = new ArrayList<>();
  private final Set<Shell> handled = Collections.newSetFromMap(new WeakHashMap<>());
  private final List<String> unexpected = new ArrayList<>();
  private final Runnable look = this::look;

  private record Expected(String title, Runnable steps, CompletableFuture<Void> done) {}

  /**
   * Returns what completes when the steps have been taken in the next dialog whose title starts so.
   */
  CompletableFuture<Void> expect(String title, Runnable steps) {
    Expected dialog = new Expected(title, steps, new CompletableFuture<>());
    expected.add(dialog);
    return dialog.done();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    expected.clear();
    unexpected.clear();
    look();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Display.getCurrent().timerExec(-1, look);
    assertEquals(List.of(), unexpected, "Messages that the test did not expect");
  }

  private void look() {
    Display.getCurrent().timerExec(LOOK_MILLIS, look);
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && !handled.contains(shell)) {
        Optional<Expected> match =
            expected.stream().filter(any -> shell.getText().startsWith(any.title())).findFirst();
        if (match.isPresent()) {
          handled.add(shell);
          expected.remove(match.get());
          // Outside the timer, so that other timers go on while the steps wait.
          Background.onUi(() -> work(shell, match.get()));
        } else if (shell.getData() instanceof MessageDialog) {
          unexpected.add(shell.getText() + ": " + textOf(shell));
          shell.close();
        }
      }
    }
  }

  private static void work(Shell shell, Expected dialog) {
    try {
      dialog.steps().run();
      dialog.done().complete(null);
    } catch (RuntimeException | AssertionError e) {
      dialog.done().completeExceptionally(e);
      if (!shell.isDisposed()) {
        shell.close();
      }
    }
  }

  private static String textOf(Shell shell) {
    return Driver.tree(shell)
        .filter(Label.class::isInstance)
        .map(label -> ((Label) label).getText())
        .collect(Collectors.joining(" "))
        .strip();
  }
}
