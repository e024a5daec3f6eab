package org.pcenter.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;

/** Questions and errors in plain words. */
public final class Dialogs {
  private static String lastFolder = System.getProperty("user.dir");

  private Dialogs() {}

  public static Shell shell() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    return display.getActiveShell() != null || windows.length == 0
        ? display.getActiveShell()
        : windows[0].getShell();
  }

  /** Says why something could not be done. A fault of the program also goes to the log. */
  public static void error(String title, Throwable fault) {
    if (!(fault instanceof CancellationException)) {
      MessageDialog.openError(shell(), title, Widgets.literal(explain(fault)));
    }
  }

  /** Returns a fault in words for the user. */
  public static String explain(Throwable fault) {
    if (fault instanceof InputException || fault instanceof BadCell) {
      return Words.withoutFlags(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "There is not enough memory. Close other studies, or start with"
          + " PCENTER_JAVA_OPTS=-Xmx8g, say.";
    }
    Platform.getLog(Dialogs.class).error("Unexpected fault", fault);
    return "Something went wrong in the program; your study is unchanged.\n\n"
        + fault
        + "\n\nThe details are in "
        + Platform.getLogFileLocation()
        + ".";
  }

  /** Returns the index of the button that was pressed; -1 for Escape. */
  public static int ask(String title, String question, String... buttons) {
    return new MessageDialog(
            shell(), title, null, Widgets.literal(question), MessageDialog.QUESTION, 0, buttons)
        .open();
  }

  /** Asks for a value, and keeps OK disabled for as long as the parser refuses the text. */
  public static Optional<String> input(
      String title, String question, String initial, Consumer<String> parser) {
    InputDialog dialog =
        new InputDialog(
            shell(),
            title,
            Widgets.literal(question),
            initial,
            text -> {
              try {
                parser.accept(text.strip());
                return null;
              } catch (InputException | BadCell e) {
                return explain(e);
              }
            });
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** Asks for one of some texts. */
  public static Optional<String> pick(String title, String question, List<String> choices) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(shell(), new LabelProvider());
    dialog.setTitle(title);
    dialog.setMessage(Widgets.literal(question));
    dialog.setElements(choices.toArray());
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK
        ? Optional.ofNullable((String) dialog.getFirstResult())
        : Optional.empty();
  }

  /** Asks for a file to read; the patterns are separated by semicolons. */
  public static Optional<Path> fileToOpen(String title, String patterns) {
    return choose(dialog(SWT.OPEN, title, patterns));
  }

  /** Asks for a file to write, and gives it the suggested name's ending if it has none. */
  public static Optional<Path> fileToSave(String title, String name, String extension) {
    FileDialog dialog = dialog(SWT.SAVE, title, "*" + extension);
    dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + extension);
    dialog.setOverwrite(true);
    return choose(dialog)
        .flatMap(
            file -> {
              if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                return Optional.of(file);
              }
              Path completed = Path.of(file + extension);
              return Optional.of(completed)
                  .filter(
                      any ->
                          !Files.exists(completed)
                              || ask(title, completed + " exists already.", "Replace", "Cancel")
                                  == 0);
            });
  }

  private static FileDialog dialog(int style, String title, String patterns) {
    FileDialog dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    dialog.setFilterNames(new String[] {patterns.replace(";", " "), "All files"});
    dialog.setFilterPath(lastFolder);
    return dialog;
  }

  private static Optional<Path> choose(FileDialog dialog) {
    Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
    file.ifPresent(chosen -> lastFolder = String.valueOf(chosen.getParent()));
    return file;
  }
}
