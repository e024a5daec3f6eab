package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.views.ViewKind;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Widgets;

/** Works the widgets as a user would, on the UI thread. */
abstract class Driver {
  /** Only there to end a test that hangs: a busy machine must never reach it. */
  private static final int PATIENCE_MINUTES = 10;

  @TempDir Path folder;

  @AfterEach
  void closeStudies() {
    await(
        () -> Editors.all().stream().allMatch(editor -> editor.session().runningTask().isEmpty()));
    page().closeAllEditors(false);
    await(() -> Editors.all().isEmpty());
  }

  static IWorkbenchPage page() {
    return Editors.page().orElseThrow();
  }

  /** Opens a view, and waits until its panel has been told of the study. */
  static void show(ViewKind view) {
    view.open();
    settle();
  }

  static StudyEditor editor() {
    return Editors.active().orElseThrow();
  }

  static Session session() {
    return editor().session();
  }

  static void await(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    do {
      while (display.readAndDispatch()) {
        assertTrue(System.nanoTime() < deadline, "The event queue never emptied");
      }
      assertTrue(System.nanoTime() < deadline, "Waited in vain");
      LockSupport.parkNanos(5_000_000);
    } while (!condition.getAsBoolean());
  }

  static void settle() {
    await(() -> session().isIdle());
  }

  static void openExample() {
    Editors.openExample();
    settle();
  }

  static void solve() {
    click("Solve");
    settle();
  }

  /** Returns the last control with a name, and one that is in view before any that is not. */
  static <T extends Control> T find(Class<T> type, String name) {
    return lookFor(type, name)
        .orElseThrow(() -> new AssertionError("No " + type.getSimpleName() + " is called " + name));
  }

  static <T extends Control> Optional<T> lookFor(Class<T> type, String name) {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(Driver::tree)
        .filter(type::isInstance)
        .filter(
            control ->
                name.equals(Widgets.nameOf(control))
                    || (control instanceof Button button
                        && button.getText().replace("&", "").equals(name)))
        .map(type::cast)
        .sorted(Comparator.comparing(Control::isVisible))
        .reduce((first, second) -> second);
  }

  static void click(String button) {
    Button found = find(Button.class, button);
    assertTrue(found.isEnabled(), button + " is disabled");
    if ((found.getStyle() & SWT.CHECK) != 0) {
      found.setSelection(!found.getSelection());
    }
    found.notifyListeners(SWT.Selection, new Event());
  }

  static void type(String box, String text) {
    find(Text.class, box).setText(text);
  }

  static void choose(String list, String item) {
    Combo combo = find(Combo.class, list);
    assertTrue(combo.indexOf(item) >= 0, item + " is not in " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static void selectRow(String table, int row) {
    await(() -> find(Table.class, table).getItemCount() > row);
    find(Table.class, table).setSelection(row);
    find(Table.class, table).notifyListeners(SWT.Selection, new Event());
  }

  static void paste(String table, String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    PlaceTable.of(find(Table.class, table)).orElseThrow().paste();
    settle();
  }

  /** Returns a column of a table, once it has some rows. */
  static List<String> column(String table, String header, int rows) {
    await(() -> find(Table.class, table).getItemCount() == rows);
    Table found = find(Table.class, table);
    List<String> headers = Arrays.stream(found.getColumns()).map(TableColumn::getText).toList();
    assertTrue(headers.contains(header), headers.toString());
    return IntStream.range(0, rows)
        .mapToObj(row -> found.getItem(row).getText(headers.indexOf(header)))
        .toList();
  }

  static void mouse(int type, int x, int y, int modifiers) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    event.stateMask = modifiers;
    editor().map().canvas.notifyListeners(type, event);
  }

  static void drag(int[] from, int[] to, int modifiers) {
    mouse(SWT.MouseDown, from[0], from[1], modifiers);
    mouse(SWT.MouseMove, to[0], to[1], modifiers);
    mouse(SWT.MouseUp, to[0], to[1], modifiers);
    settle();
  }

  static void assertShows(String label, String text) {
    String shown = find(Label.class, label).getText();
    assertTrue(shown.contains(text), shown);
  }

  /** Runs an action that opens a dialog, and works that dialog until it closes. */
  static void inDialog(String title, Runnable action, Runnable steps) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    Display.getCurrent()
        .timerExec(
            20,
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> dialog =
                    Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getText().startsWith(title) && shell.isVisible())
                        .findFirst();
                if (dialog.isEmpty()) {
                  Display.getCurrent().timerExec(20, this);
                  return;
                }
                // Outside the timer, so that other timers go on while the steps wait.
                Background.onUi(
                    () -> {
                      try {
                        steps.run();
                        done.complete(null);
                      } catch (RuntimeException | AssertionError e) {
                        done.completeExceptionally(e);
                        dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
                      }
                    });
              }
            });
    action.run();
    await(done::isDone);
    done.join();
  }

  Path scattered(int size) throws IOException {
    Random random = new Random(size);
    return Files.writeString(
        folder.resolve(size + ".csv"),
        "x,y\n"
            + IntStream.range(0, size)
                .mapToObj(i -> random.nextInt(99_999) + "," + random.nextInt(99_999) + "\n")
                .collect(Collectors.joining()));
  }

  static void openData(Path demand) {
    Editors.openNew(
        new StudyImport(
                new ImportRequest().source(Part.DEMAND, Source.of(demand)),
                StudyFactory.eINSTANCE.createStudy())
            .run());
    settle();
  }

  static Stream<Control> tree(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Driver::tree))
        : Stream.of(control);
  }
}
