package org.pcenter.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.install.UserFolder;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.document.RecentStudies;
import org.pcenter.ui.internal.document.Recovery;
import org.pcenter.ui.internal.document.Storage;
import org.pcenter.ui.internal.document.StudyDocument;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Opens studies, and knows which one is in front. */
public final class Editors {
  private static final List<Runnable> LISTENERS = new ArrayList<>();

  private Editors() {}

  /** Tells when the study in front, or what can be done with it, has changed. */
  public static void onStateChange(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  public static void stateChanged() {
    List.copyOf(LISTENERS).forEach(Runnable::run);
  }

  /** Returns the study in front, if a study is. */
  public static Optional<StudyEditor> active() {
    return page()
        .map(IWorkbenchPage::getActiveEditor)
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast)
        .filter(editor -> editor.panels() != null);
  }

  /** Returns every open study. */
  public static List<StudyEditor> all() {
    return page().stream()
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast)
        .toList();
  }

  public static void showWelcome() {
    show(WelcomePage.INPUT, WelcomePage.ID);
  }

  public static void askToOpen() {
    Dialogs.fileToOpen("Open a study", "*" + StudyFile.EXTENSION).ifPresent(Editors::open);
  }

  /** Opens a study's file, or brings it to the front if it is open. */
  public static void open(Path given) {
    Path file = given.toAbsolutePath().normalize();
    all().stream()
        .filter(editor -> editor.file().equals(Optional.of(file)))
        .findFirst()
        .ifPresentOrElse(
            editor -> editor.getSite().getPage().activate(editor),
            () ->
                load(
                    file,
                    any -> {
                      String stamp = Storage.stampOf(file);
                      StudyDocument document = new StudyDocument(StudyFile.load(file), true);
                      RecentStudies.add(file);
                      return new StudyEditor.Input(document, file, stamp, Recovery.create());
                    }));
  }

  /** Opens the example without its file, so that saving asks for a place of the user's own. */
  public static void openExample() {
    openCopy(UserFolder.installation().resolve("examples/river/river.pcenter"));
  }

  /** Opens a saved study as one that has no file yet. */
  public static void openCopy(Path file) {
    load(
        file,
        any ->
            new StudyEditor.Input(
                new StudyDocument(StudyFile.load(file), true), null, null, Recovery.create()));
  }

  /** Opens a study that has no file yet. */
  public static void openNew(Study study) {
    show(
        new StudyEditor.Input(new StudyDocument(study, false), null, null, Recovery.create()),
        StudyEditor.ID);
  }

  /** Offers each copy of unsaved work that an earlier run left behind, and then goes on. */
  public static void offerRecovery(Runnable afterwards) {
    Background.run(
        "Looking for unsaved work",
        Recovery::orphans,
        orphans -> {
          offer(orphans);
          afterwards.run();
        },
        fault -> {
          Dialogs.error("Unsaved work cannot be looked for", fault);
          afterwards.run();
        });
  }

  private static void offer(List<Recovery> orphans) {
    for (Recovery orphan : orphans) {
      Background.await(
              "Reading unsaved work",
              "Unsaved work cannot be recovered",
              any ->
                  orInputFault(
                      () -> {
                        Path origin = orphan.origin().orElse(null);
                        return new StudyEditor.Input(
                            new StudyDocument(StudyFile.load(orphan.copy()), false),
                            origin,
                            origin == null ? null : Storage.stampOf(origin),
                            orphan);
                      }))
          .ifPresent(
              input -> {
                int answer =
                    Dialogs.ask(
                        "Recover unsaved work",
                        "PCenter Workbench ended with unsaved changes to "
                            + (input.file == null ? input.getName() : input.file)
                            + ".",
                        "&Recover",
                        "&Discard",
                        "Ask next time");
                if (answer == 0) {
                  show(input, StudyEditor.ID);
                } else if (answer == 1) {
                  Background.await(
                      "Discarding",
                      "The copy was not deleted",
                      any ->
                          orInputFault(
                              () -> {
                                orphan.discard(true);
                                return true;
                              }));
                }
              });
    }
  }

  private static <T> T orInputFault(Callable<T> work) {
    try {
      return work.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static void load(Path file, Function<Cancellation, StudyEditor.Input> reader) {
    Background.await("Opening " + file.getFileName(), "The study cannot be opened", reader)
        .ifPresent(input -> show(input, StudyEditor.ID));
  }

  private static void show(IEditorInput input, String id) {
    try {
      IWorkbenchPage page = page().orElseThrow();
      page.openEditor(input, id);
      if (input != WelcomePage.INPUT && page.findEditor(WelcomePage.INPUT) != null) {
        page.closeEditor(page.findEditor(WelcomePage.INPUT), false);
      }
    } catch (PartInitException e) {
      Dialogs.error("It cannot be opened", e);
    }
  }

  /** Returns the page of the one window, unless that is opening or has closed. */
  public static Optional<IWorkbenchPage> page() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage);
  }
}
