package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.core.Point;
import org.pcenter.install.UserFolder;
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
  @TempDir Path folder;
  @RegisterExtension static final DialogGuard DIALOGS = new DialogGuard();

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

  /** Works off events until something is true. */
  static void await(BooleanSupplier condition) {
    assertTrue(Waiting.until(condition), "Waited in vain");
  }

  /** Works off events until a check passes, and fails as it does if it never will. */
  static void eventually(Runnable check) {
    if (!Waiting.until(() -> passes(check))) {
      check.run();
    }
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (AssertionError notYet) {
      return false;
    }
  }

  static void settle() {
    await(() -> session().isIdle() && Background.isIdle());
  }

  /** Opens the town without roads, which is the quicker example. */
  static void openExample() {
    Editors.openCopy(UserFolder.installation().resolve("examples/town/town.pcenter"));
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
    eventually(() -> assertEquals(rows, find(Table.class, table).getItemCount(), table));
    Table found = find(Table.class, table);
    List<String> headers = Arrays.stream(found.getColumns()).map(TableColumn::getText).toList();
    assertTrue(headers.contains(header), headers.toString());
    return IntStream.range(0, rows)
        .mapToObj(row -> found.getItem(row).getText(headers.indexOf(header)))
        .toList();
  }

  /** Returns where a facility of the plan on the map stands. */
  static Point facility(String id) {
    return session().displayedPlan().orElseThrow().plan().facilities().stream()
        .filter(facility -> facility.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The map shows no facility " + id))
        .location();
  }

  /** Drags from one position, in the study's coordinates, to another. */
  static void drag(Point from, Point to, int modifiers) {
    drag(editor().map().pixelOf(from), editor().map().pixelOf(to), modifiers);
  }

  static void clickMap(Point position) {
    int[] at = editor().map().pixelOf(position);
    mouse(SWT.MouseDown, at[0], at[1], SWT.NONE);
    mouse(SWT.MouseUp, at[0], at[1], SWT.NONE);
    settle();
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
    eventually(
        () -> {
          String shown = find(Label.class, label).getText();
          assertTrue(shown.contains(text), shown);
        });
  }

  /** Runs an action that opens a dialog, and works that dialog until it closes. */
  static void inDialog(String title, Runnable action, Runnable steps) {
    CompletableFuture<Void> done = DIALOGS.expect(title, steps);
    action.run();
    assertTrue(Waiting.until(done::isDone), "No dialog is called " + title);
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
