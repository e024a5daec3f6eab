package org.pcenter.ui.internal.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.map.BaseMaps;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapTheme;
import org.pcenter.map.base.MbTiles;
import org.pcenter.map.scene.PlaceLabels;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;

/** The map's commands that ask the user something, or change the study. */
public final class MapActions {
  private final MapCanvas map;
  private final Session session;

  /** Acts on a session's map. */
  public MapActions(MapCanvas map, Session session) {
    this.map = map;
    this.session = session;
  }

  /** Asks for another scenario, and shows the change from its result. */
  public void askAgainst() {
    List<String> solved =
        session.study().getScenarios().stream()
            .filter(other -> other != session.scenario() && other.getResult() != null)
            .map(Scenario::getName)
            .toList();
    if (solved.isEmpty()) {
      Dialogs.error(
          "There is nothing to compare with",
          new InputException("No other scenario has a result. Solve another one first."));
    } else {
      (solved.size() == 1
              ? Optional.of(solved.get(0))
              : Dialogs.pick("Change", "Show the change from:", solved))
          .ifPresent(
              name -> map.choose(new MapChoices(MapTheme.CHANGE, name, map.choices().labels())));
    }
  }

  /** Asks what to label the places by. */
  public void askLabels() {
    Dialogs.pick(
            "Labels", "Label sites and demand points by:", PlaceLabels.choices(session.study()))
        .ifPresent(
            choice ->
                map.choose(new MapChoices(map.choices().theme(), map.choices().against(), choice)));
  }

  /** Makes an MBTiles file the study's base map, if it is one that can be drawn. */
  public void loadTiles(Path file) {
    boolean geographic = session.study().isGeographic();
    Background.await(
            "Reading " + file.getFileName(),
            "The tiles were not loaded",
            any -> {
              if (!geographic) {
                throw new InputException(BaseMaps.PLANAR);
              }
              return MbTiles.open(file);
            })
        .ifPresent(
            any -> {
              setTiles("Load map tiles", file.toAbsolutePath().toString());
              map.set(MapCanvas.Option.BASE_MAP, true);
            });
  }

  public void removeTiles() {
    setTiles("Remove map tiles", "");
  }

  private void setTiles(String label, String file) {
    session
        .document()
        .edit(label)
        .set(session.study(), StudyPackage.Literals.STUDY__TILES, file)
        .run();
  }
}
