package org.pcenter.model;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** Carries out changes to a study at once. The workbench's also records them, for Undo. */
public interface StudyChanges {
  /** Keeps no record. */
  StudyChanges DIRECT =
      new StudyChanges() {
        @Override
        public void set(EObject owner, EStructuralFeature feature, Object value) {
          owner.eSet(feature, value);
        }

        @Override
        public <T> void replace(List<T> list, List<? extends T> content) {
          List<T> copy = List.copyOf(content);
          list.clear();
          ((InternalEList<T>) list).addAllUnique(copy);
        }
      };

  /** Sets a single value. */
  void set(EObject owner, EStructuralFeature feature, Object value);

  /** Replaces the content of one of the study's lists, in linear time. */
  <T> void replace(List<T> list, List<? extends T> content);

  /** Takes some items out of a list, and returns them. */
  default <T> List<T> removeIf(List<T> list, Predicate<? super T> gone) {
    Map<Boolean, List<T>> parts = list.stream().collect(Collectors.partitioningBy(gone));
    if (!parts.get(true).isEmpty()) {
      replace(list, parts.get(false));
    }
    return parts.get(true);
  }
}
