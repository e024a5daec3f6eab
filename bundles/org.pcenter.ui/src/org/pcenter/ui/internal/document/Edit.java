package org.pcenter.ui.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pcenter.model.LostPlaces;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.renaming.Renaming;

/** Changes to a study that are done and undone as one. */
public final class Edit {
  private final StudyDocument document;
  private final String label;
  private final List<Consumer<StudyChanges>> steps = new ArrayList<>();
  private final Map<Place, String> newIds = new LinkedHashMap<>();
  private ScenarioScope scope;
  private boolean mayLosePlaces;

  Edit(StudyDocument document, String label) {
    this.document = document;
    this.label = label;
  }

  /**
   * Sets the values of places as a scenario shows them.
   *
   * @param only whether those that a scenario can override change for that one alone
   */
  public Edit seenFrom(Scenario scenario, boolean only) {
    scope = new ScenarioScope(scenario, only);
    return this;
  }

  /**
   * Sets a single value, unless it is that already. A new id or result brings along what it must.
   */
  public Edit set(EObject owner, EStructuralFeature feature, Object value) {
    if ((scope != null && owner instanceof Place place && scope.takes(place, feature, value))
        || Objects.equals(owner.eGet(feature), value)) {
      return this;
    }
    if (feature == Literals.PLACE__ID && owner.eContainer() != null) {
      newIds.put((Place) owner, (String) value);
      mayLosePlaces = true;
      return this;
    }
    if (feature == Literals.SCENARIO__RESULT && value != null) {
      NewFacilities.inheritNames(((Result) value).getFacilities(), (Scenario) owner);
    }
    return then(changes -> changes.set(owner, feature, value));
  }

  /** Makes a plan a scenario's result, and shows it in place of any that was changed by hand. */
  public Edit adopt(Scenario scenario, Result result) {
    return set(scenario, Literals.SCENARIO__RESULT, result)
        .set(scenario, Literals.SCENARIO__DRAFT, null);
  }

  /** Replaces a list's content in linear time, which EMF's own list commands do not. */
  public <T> Edit replace(List<T> list, List<? extends T> content) {
    mayLosePlaces |= !list.isEmpty() && list.get(0) instanceof Place;
    List<T> copy = List.copyOf(content);
    return then(changes -> changes.replace(list, copy));
  }

  /** Changes a scenario's overrides, as far as that makes a difference. */
  public Edit override(OverrideChanges overrides) {
    overrides.result().ifPresent(all -> replace(overrides.scenario().getOverrides(), all));
    return this;
  }

  /** Adds changes that are worked out once the earlier ones are made. */
  public Edit then(Consumer<StudyChanges> step) {
    steps.add(step);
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

  /**
   * Makes the changes.
   *
   * @throws org.pcenter.core.InputException if two places would share an id; nothing changes then
   */
  public void run() {
    run(null);
  }

  /**
   * Makes the changes in place of the last edit if that had the same key, as in typing a number.
   */
  public void run(Object mergeKey) {
    // The overrides go by the old ids, and a proof outlasts the new ones only if nothing else
    // changes.
    List<Consumer<StudyChanges>> all = new ArrayList<>();
    if (scope != null) {
      OverrideChanges overrides = scope.changes();
      overrides
          .result()
          .ifPresent(
              list ->
                  all.add(changes -> changes.replace(overrides.scenario().getOverrides(), list)));
    }
    if (!newIds.isEmpty()) {
      Renaming.requireFree(document.study(), newIds);
      all.add(changes -> Renaming.apply(document.study(), newIds, changes));
    }
    all.addAll(steps);
    if (mayLosePlaces) {
      all.add(changes -> LostPlaces.forget(document.study(), changes));
    }
    if (!all.isEmpty()) {
      document.execute(new RecordedChanges(document.domain(), label, all), mergeKey);
    }
  }
}
