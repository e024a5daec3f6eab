package org.pcenter.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.LandImport;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.model.Lands;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.LandKind;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** Loads and clears the chosen scenario's allowed and forbidden land, each as one step for Undo. */
public final class LandActions {
  private static final String PATTERNS =
      "*.geojson;*.json;*.shp;*.gpkg;*.kml;*.kmz;*.zip;*.gz;*.csv";

  private final Session session;

  /** The land that was read, or else the layers of which one must be chosen. */
  private record Reading(LandImport land, List<String> layers) {}

  /** Acts on a session's scenario. */
  public LandActions(Session session) {
    this.session = session;
  }

  /** Asks for a file of polygons, and adds them. */
  public void askToAdd(LandKind kind) {
    Dialogs.fileToOpen(kind.title(), PATTERNS).ifPresent(file -> add(kind, file));
  }

  /** Adds a file's polygons to those that the scenario has. */
  public void add(LandKind kind, Path file) {
    add(kind, file, null);
  }

  private void add(LandKind kind, Path file, String layer) {
    Reading reading =
        Background.await(
                "Reading " + file.getFileName(), "No land was loaded", any -> read(file, layer))
            .orElse(null);
    if (reading == null) {
      return;
    }
    if (reading.land() == null) {
      Dialogs.pick("Choose a layer", "Which layer is the " + kind.noun() + "?", reading.layers())
          .ifPresent(chosen -> add(kind, file, chosen));
      return;
    }
    session
        .document()
        .edit("Add " + kind.noun())
        .add(kind.of(session.scenario()), reading.land().areas())
        .run();
    if (!reading.land().warnings().isEmpty()) {
      MessageDialog.openWarning(
          Dialogs.shell(),
          "Check the land on the map",
          Widgets.literal(Words.withoutFlags(String.join("\n\n", reading.land().warnings()))));
    }
  }

  /** Forbids the land within some corners, or returns why that cannot be done. */
  public Optional<String> forbid(List<Point> corners) {
    Optional<String> fault = Lands.whyNoOutline(corners, session.study().isGeographic());
    if (fault.isEmpty()) {
      session
          .document()
          .edit("Draw forbidden land")
          .add(
              session.scenario().getForbiddenLand(),
              List.of(Lands.area(new Land.Polygon(List.of(corners)), Lands.DRAWN)))
          .run();
    }
    return fault;
  }

  /** Removes all land of some kinds. */
  public void clear(LandKind... kinds) {
    Edit edit =
        session.document().edit("Clear " + (kinds.length == 1 ? kinds[0].noun() : "the land"));
    for (LandKind kind : kinds) {
      edit.remove(kind.of(session.scenario()), kind.of(session.scenario()));
    }
    edit.run();
  }

  private Reading read(Path file, String layer) {
    try {
      return new Reading(
          LandImport.read(file, layer, session.document().snapshot().study()), List.of());
    } catch (ChoiceNeededException e) {
      return new Reading(null, e.choices());
    }
  }
}
