package org.pcenter.ui.internal.changes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Differences;
import org.pcenter.planning.Differences.Difference;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.Widgets;

/** Says in words how the scenario differs from the study, and resets each difference. */
public final class ChangesPanel implements Panel {
  private final Session session;
  private final Composite control;
  private final Listing listing;
  private final Button reset;
  private final Button resetAll;
  private final Latest<Map<Point, String>> locating;
  private List<Difference> differences = List.of();

  /** Finding these may mean reading an extract, so coordinates stand in until they are known. */
  private Map<Point, String> whereabouts = Map.of();

  /** Makes the panel. */
  public ChangesPanel(Composite parent, Session session) {
    this.session = session;
    control = Widgets.grid(parent, 1, 2);
    Composite bar = Widgets.bar(control);
    Widgets.button(bar, "Change for this scenario…", () -> OverrideDialog.open(session));
    reset = Widgets.button(bar, "Reset", this::resetSelected);
    resetAll = Widgets.button(bar, "Reset all", () -> reset("Reset all changes", differences));
    listing = new Listing(control, "Changes");
    Widgets.filling(listing.table);
    listing.onSelect(row -> reset.setEnabled(true));
    listing.table.addListener(
        SWT.DefaultSelection, event -> selected().ifPresent(this::selectPlaces));
    listing.table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.DEL) {
            resetSelected();
          }
        });
    locating =
        new Latest<>(
            "Naming positions",
            control,
            this::located,
            fault -> session.say(Dialogs.explain(fault)));
    session.on(Session.Topic.EDITED, this::refresh);
    session.on(
        Session.Topic.ASSESSMENT,
        () -> {
          Scenario snapshot = session.assessment().orElseThrow().scenario();
          locating.request(any -> locate(snapshot));
        });
  }

  @Override
  public Composite control() {
    return control;
  }

  @Override
  public void setFocus() {
    (differences.isEmpty() ? control : listing.table).setFocus();
  }

  private static Map<Point, String> locate(Scenario snapshot) {
    FacilityNames names = FacilityNames.of(snapshot);
    Map<Point, String> found = new HashMap<>();
    new Differences(snapshot, at -> found.computeIfAbsent(at, names::where)).all();
    return found;
  }

  private void located(Map<Point, String> found) {
    if (!found.equals(whereabouts)) {
      whereabouts = found;
      refresh();
    }
  }

  private void refresh() {
    int row = Math.max(0, listing.table.getSelectionIndex());
    differences = new Differences(session.scenario(), at -> whereabouts.getOrDefault(at, "")).all();
    listing.show(
        List.of(
            differences.isEmpty()
                ? "This scenario takes every place as the study has it."
                : "How this scenario differs from the study. Enter selects the places, and Delete"
                    + " resets."),
        differences,
        difference -> List.of(difference.sentence()));
    listing.table.setSelection(Math.min(row, differences.size() - 1));
    reset.setEnabled(selected().isPresent());
    resetAll.setEnabled(!differences.isEmpty());
  }

  private Optional<Difference> selected() {
    return Optional.of(listing.table.getSelectionIndex())
        .filter(row -> row >= 0)
        .map(differences::get);
  }

  private void resetSelected() {
    selected().ifPresent(difference -> reset("Reset a change", List.of(difference)));
  }

  private void reset(String label, List<Difference> some) {
    Edit edit = session.document().edit(label);
    some.forEach(difference -> edit.then(difference.reset()));
    edit.run();
  }

  private void selectPlaces(Difference difference) {
    if (!difference.places().isEmpty()) {
      Part part = Places.partOf(difference.places().get(0));
      List<? extends Place> all = Places.of(session.study(), part);
      Set<Place> wanted = new HashSet<>(difference.places());
      session.select(
          PlaceSelection.of(
              part, IntStream.range(0, all.size()).filter(row -> wanted.contains(all.get(row)))));
    }
  }
}
