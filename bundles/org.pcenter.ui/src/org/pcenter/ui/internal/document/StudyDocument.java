package org.pcenter.ui.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/**
 * An open study with its editing domain. Only the UI thread changes it, and only by an {@link
 * Edit}; other threads work on snapshots.
 */
public final class StudyDocument {
  private static final Object NEVER_SAVED = new Object();

  private final Study study;
  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
  private final List<Runnable> listeners = new ArrayList<>();

  /** Odd while a change is under way. */
  private final AtomicLong revision = new AtomicLong();

  private volatile Object state;
  private Object savedState;
  private Object lastMergeKey;
  private Snapshot snapshot;

  /**
   * A copy of the study that nobody changes.
   *
   * @param state stands for the study's place in the undo history
   */
  public record Snapshot(Study study, long revision, Object state) {
    /** Saves the copy. */
    public void save(Path file) {
      synchronized (study) {
        StudyFile.save(study, file);
      }
    }
  }

  /** Takes a study over; {@code saved} says whether its file holds it as it is. */
  public StudyDocument(Study study, boolean saved) {
    this.study = study;
    savedState = saved ? null : NEVER_SAVED;
    if (study.getScenarios().isEmpty()) {
      Scenario scenario = StudyFactory.eINSTANCE.createScenario();
      scenario.setName("Scenario 1");
      scenario.setDistance(Studies.usualDistance(study));
      study.getScenarios().add(scenario);
    }
  }

  public Study study() {
    return study;
  }

  /** Starts an edit, under the name that Undo will show. */
  public Edit edit(String label) {
    return new Edit(this, label);
  }

  /** Tells of every edit, undo and redo. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Returns the name of the edit that can be undone, if there is one. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
  }

  /** Returns the name of the edit that can be redone, if there is one. */
  public Optional<String> redoLabel() {
    return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
  }

  /** Returns whether the last edit had a merge key, so that another with it takes its place. */
  public boolean wasLast(Object mergeKey) {
    return mergeKey.equals(lastMergeKey);
  }

  public void undo() {
    change(stack::undo, null);
  }

  public void redo() {
    change(stack::redo, null);
  }

  /** Returns the number that a {@link Snapshot} of the study as it is would have. */
  public long revision() {
    return revision.get();
  }

  public boolean isDirty() {
    return state != savedState;
  }

  /** Notes that the file now holds a snapshot. */
  public void markSaved(Snapshot saved) {
    savedState = saved.state();
    lastMergeKey = null;
  }

  /** Notes that the file holds the study as it is, or that it holds something else. */
  public void markSaved(boolean same) {
    savedState = same ? state : NEVER_SAVED;
    lastMergeKey = null;
  }

  /**
   * Returns a snapshot, on any thread but the UI's. It copies without a lock, so that the UI never
   * waits, and starts again if an edit came in between.
   */
  public synchronized Snapshot snapshot() {
    while (snapshot == null || snapshot.revision() != revision.get()) {
      long before = revision.get();
      try {
        if (before % 2 == 0) {
          Object stateBefore = state;
          snapshot = new Snapshot(EcoreUtil.copy(study), before, stateBefore);
        }
      } catch (RuntimeException e) {
        if (revision.get() == before) {
          throw e;
        }
      }
      Thread.onSpinWait();
    }
    return snapshot;
  }

  EditingDomain domain() {
    return domain;
  }

  void execute(Command command, Object mergeKey) {
    change(
        () -> {
          if (mergeKey != null && mergeKey.equals(lastMergeKey)) {
            stack.undo();
          }
          stack.execute(command);
        },
        mergeKey);
  }

  private void change(Runnable work, Object mergeKey) {
    revision.incrementAndGet();
    try {
      work.run();
      state = stack.getUndoCommand();
      lastMergeKey = mergeKey;
    } finally {
      revision.incrementAndGet();
    }
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
