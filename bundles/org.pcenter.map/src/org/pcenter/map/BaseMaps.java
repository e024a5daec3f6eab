package org.pcenter.map;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.base.ExtractMap;
import org.pcenter.map.base.MbTiles;
import org.pcenter.map.base.TileMap;
import org.pcenter.map.base.TileServer;
import org.pcenter.map.paint.Lettering;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.model.study.Study;
import org.pcenter.planning.ScenarioRoads;

/** Chooses a study's base map. Longitude and latitude are needed for any. */
public final class BaseMaps {
  /** Why a study with planar coordinates has none. */
  public static final String PLANAR =
      "Tiles need a study in longitude and latitude, and this one has planar coordinates.";

  private BaseMaps() {}

  /**
   * Returns the study's tile file, or else its extract, or else the user's server.
   *
   * @param notes is told of a file that cannot be used
   */
  public static BaseMap of(
      ProjectedStudy projected,
      Optional<TileServer> server,
      Consumer<String> notes,
      Cancellation cancellation) {
    Study study = projected.study;
    if (!study.isGeographic() || !Lettering.works()) {
      return BaseMap.NONE;
    }
    ScenarioRoads.missing(study)
        .ifPresent(
            any ->
                notes.accept(
                    "The roads are not drawn, as their extract has moved or changed (--roads"
                        + " FILE)."));
    Optional<BaseMap> own = Optional.empty();
    if (!study.getTiles().isEmpty()) {
      own =
          attempt(
              () ->
                  Optional.of(
                      new TileMap(MbTiles.open(Path.of(study.getTiles())), projected.projection)),
              notes);
    }
    return own.or(
            () ->
                attempt(
                    () ->
                        ScenarioRoads.extract(study)
                            .map(
                                extract ->
                                    ExtractMap.of(extract, projected.projection, cancellation)),
                    notes))
        .orElseGet(() -> server.map(any -> of(projected, any)).orElse(BaseMap.NONE));
  }

  /** Returns a server's map, whatever the study has of its own. */
  public static BaseMap of(ProjectedStudy projected, TileServer server) {
    return projected.study.isGeographic() && Lettering.works()
        ? new TileMap(server, projected.projection)
        : BaseMap.NONE;
  }

  private static Optional<BaseMap> attempt(
      Supplier<Optional<BaseMap>> reading, Consumer<String> notes) {
    try {
      return reading.get();
    } catch (InputException | InvalidPathException e) {
      notes.accept(e.getMessage());
      return Optional.empty();
    }
  }
}
