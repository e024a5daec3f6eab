package org.pcenter.ui.internal.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.edit.command.SetCommand;
import org.pcenter.model.study.Study;

/** Changes to a study that are done and undone as one. */
public final class Edit {
  private final StudyDocument document;
  private final CompoundCommand commands;

  Edit(StudyDocument document, String label) {
    this.document = document;
    commands = new CompoundCommand(label);
  }

  /** Sets a single value, unless it is that already. */
  public Edit set(EObject owner, EStructuralFeature feature, Object value) {
    if (!Objects.equals(owner.eGet(feature), value)) {
      commands.append(new SetCommand(document.domain(), owner, feature, value));
    }
    return this;
  }

  /** Replaces a list's content in linear time, which EMF's own list commands do not. */
  public <T> Edit replace(List<T> list, List<? extends T> content) {
    commands.append(new Swap<>((InternalEList<T>) list, List.copyOf(content)));
    return this;
  }

  /** Adds items to a list. */
  public <T> Edit add(List<T> list, List<? extends T> items) {
    return replace(list, Stream.<T>concat(list.stream(), items.stream()).toList());
  }

  /** Takes items out of a list. */
  public <T> Edit remove(List<T> list, Collection<?> items) {
    Set<Object> gone = new HashSet<>(items);
    return list.stream().anyMatch(gone::contains)
        ? replace(list, list.stream().filter(item -> !gone.contains(item)).toList())
        : this;
  }

  /** Gives a study all the content of another, which is used up. */
  @SuppressWarnings("unchecked") // A many-valued feature is a list of its values.
  public Edit become(Study other) {
    for (EStructuralFeature feature : other.eClass().getEAllStructuralFeatures()) {
      if (feature.isMany()) {
        List<Object> content = List.copyOf((List<Object>) other.eGet(feature));
        ((List<Object>) other.eGet(feature)).clear();
        replace((List<Object>) document.study().eGet(feature), content);
      } else {
        set(document.study(), feature, other.eGet(feature));
      }
    }
    return this;
  }

  /** Makes the changes. */
  public void run() {
    run(null);
  }

  /**
   * Makes the changes in place of the last edit if that had the same key, as in typing a number.
   */
  public void run(Object mergeKey) {
    if (!commands.isEmpty()) {
      document.execute(commands, mergeKey);
    }
  }

  private static final class Swap<T> extends AbstractCommand {
    private final InternalEList<T> list;
    private List<? extends T> other;

    Swap(InternalEList<T> list, List<? extends T> other) {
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
      list.clear();
      list.addAllUnique(other);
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
