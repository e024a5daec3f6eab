package org.pcenter.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Widget;
import org.pcenter.model.FileFaults;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;

/**
 * Keeps an open study safe: saves it, keeps a copy of unsaved work, and notices changes on disk.
 */
public final class Storage {
  private static final int COPY_DELAY_MILLIS = 1000;
  private static final int WATCH_MILLIS = 2000;

  private final StudyDocument document;
  private final Recovery recovery;
  private final Widget owner;
  private final Runnable onChange;
  private final Latest<Boolean> copying;
  private Path file;
  private String knownStamp;
  private boolean busy;
  private boolean warnedOfCopy;

  /** Starts to look after a study. The stamp is its file's as it was read; both may be null. */
  public Storage(
      StudyDocument document,
      Path file,
      String stamp,
      Recovery recovery,
      Widget owner,
      Runnable onChange) {
    this.document = document;
    this.file = file;
    this.recovery = recovery;
    this.owner = owner;
    this.onChange = onChange;
    knownStamp = stamp;
    copying = new Latest<>("Keeping unsaved work", owner, done -> {}, this::copyFailed);
    Runnable copy = this::updateCopy;
    document.onChange(() -> owner.getDisplay().timerExec(COPY_DELAY_MILLIS, copy));
    updateCopy();
    watchSoon();
  }

  /** Returns what tells one version of a file from the next; empty if there is no such file. */
  public static String stampOf(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException gone) {
      return "";
    }
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Saves to a file, and returns whether that worked. If not, the user is told and nothing is lost.
   */
  public boolean save(Path target) {
    busy = true;
    try {
      String expected = target.equals(file) ? knownStamp : null;
      boolean changed =
          expected != null
              && Background.await(
                      "Saving", "Not saved", any -> !Set.of("", expected).contains(stampOf(target)))
                  .orElse(false);
      if (changed
          && Dialogs.ask(
                  "Changed on disk",
                  target + " has been changed by another program. Saving replaces those changes.",
                  "Save anyway",
                  "Cancel")
              != 0) {
        return false;
      }
      return Background.await(
              "Saving " + target.getFileName(),
              "The study was not saved; your changes are still here",
              any -> {
                StudyDocument.Snapshot snapshot = document.snapshot();
                snapshot.save(target);
                RecentStudies.add(target);
                return Map.entry(snapshot, stampOf(target));
              })
          .map(
              saved -> {
                file = target;
                knownStamp = saved.getValue();
                document.markSaved(saved.getKey());
                updateCopy();
                onChange.run();
                return true;
              })
          .orElse(false);
    } finally {
      busy = false;
    }
  }

  /** Deletes the copy, once the user has saved or chosen not to. */
  public void close() {
    // Not a job: those are dropped when the workbench ends.
    Thread deleting =
        new Thread(
            () -> {
              try {
                recovery.discard(true);
              } catch (IOException e) {
                Platform.getLog(Storage.class).warn("A recovery copy was not deleted", e);
              }
            },
            "discard recovery copy");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    deleting.join();
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    deleting.start();
  }

  private void updateCopy() {
    if (owner.isDisposed()) {
      return;
    }
    boolean dirty = document.isDirty();
    Path origin = file;
    copying.request(
        any -> {
          try {
            if (dirty) {
              recovery.keep(document.snapshot(), origin);
            } else {
              recovery.discard(false);
            }
            return true;
          } catch (IOException e) {
            throw FileFaults.writing(recovery.copy(), e);
          }
        });
  }

  private void copyFailed(Throwable fault) {
    if (!warnedOfCopy) {
      warnedOfCopy = true;
      Dialogs.error("Unsaved work cannot be kept against a crash; save often", fault);
    }
  }

  private void watchSoon() {
    if (!owner.isDisposed()) {
      owner
          .getDisplay()
          .timerExec(
              WATCH_MILLIS,
              () -> {
                Path watched = file;
                String expected = knownStamp;
                Background.run(
                    "Watching the file",
                    () -> watched == null ? "" : stampOf(watched),
                    stamp -> {
                      if (watched != null
                          && !busy
                          && !owner.isDisposed()
                          && watched.equals(file)
                          && Objects.equals(expected, knownStamp)
                          && !stamp.equals(expected)) {
                        changedOnDisk(stamp);
                      }
                      watchSoon();
                    },
                    fault -> watchSoon());
              });
    }
  }

  private void changedOnDisk(String stamp) {
    knownStamp = stamp;
    Path changed = file;
    boolean reload =
        !stamp.isEmpty()
            && Dialogs.ask(
                    "Changed on disk",
                    changed
                        + " has been changed by another program. Load it as it is now? Undo brings"
                        + " your version back.",
                    "Reload",
                    "Keep mine")
                == 0;
    Optional<Study> loaded =
        reload
            ? Background.await(
                "Reloading",
                "The study was not reloaded",
                any -> new StudyDocument(StudyFile.load(changed), true).study())
            : Optional.empty();
    if (!owner.isDisposed()) {
      loaded.ifPresent(study -> document.edit("Reload").become(study).run());
      document.markSaved(loaded.isPresent());
      updateCopy();
      onChange.run();
    }
  }
}
