package org.pcenter.ui.internal.document;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.pcenter.model.StudyChanges;

/** Takes the steps of an edit in turn, and records what they change for Undo and Redo. */
final class RecordedChanges extends CompoundCommand implements StudyChanges {
  private final EditingDomain domain;
  private final List<Consumer<StudyChanges>> steps;

  RecordedChanges(EditingDomain domain, String label, List<Consumer<StudyChanges>> steps) {
    super(label);
    this.domain = domain;
    this.steps = steps;
  }

  @Override
  public void set(EObject owner, EStructuralFeature feature, Object value) {
    if (!Objects.equals(owner.eGet(feature), value)) {
      record(new SetCommand(domain, owner, feature, value));
    }
  }

  @Override
  public <T> void replace(List<T> list, List<? extends T> content) {
    record(new Swap<>(list, List.copyOf(content)));
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    steps.forEach(step -> step.accept(this));
  }

  private void record(Command command) {
    if (!appendAndExecute(command)) {
      throw new IllegalStateException(getLabel() + " cannot be carried out: " + command);
    }
  }

  private static final class Swap<T> extends AbstractCommand {
    private final List<T> list;
    private List<? extends T> other;

    Swap(List<T> list, List<? extends T> other) {
      this.list = list;
      this.other = other;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      List<T> before = List.copyOf(list);
      DIRECT.replace(list, other);
      other = before;
    }

    @Override
    public void undo() {
      execute();
    }

    @Override
    public void redo() {
      execute();
    }
  }
}
