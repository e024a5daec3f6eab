package org.pcenter.ui.internal.map;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.install.UserFolder;
import org.pcenter.io.roles.Part;
import org.pcenter.map.BaseMaps;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapTheme;
import org.pcenter.map.RoadScenes;
import org.pcenter.map.ScenarioMap;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.base.TileServer;
import org.pcenter.map.paint.Ground;
import org.pcenter.map.paint.GroundCache;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.Colouring;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.RoadColours;
import org.pcenter.map.scene.Route;
import org.pcenter.model.study.Roads;
import org.pcenter.ui.internal.preferences.Preferences;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;

/** Works out in the background what a session's map shows, layer by layer, and has it redrawn. */
final class MapLayers {
  private final Session session;
  private final Control canvas;
  private final GroundCache cache = new GroundCache();
  private final Latest<MapScene> scenes;
  private final Latest<Base> bases;
  private final Latest<RoadColours> roads;
  private final Latest<List<Route>> ways;
  private final Latest<Boolean> squares;
  private MapChoices choices = MapChoices.of(MapTheme.TIMES);
  private boolean showsBase = true;
  private Optional<TileServer> server = Optional.empty();
  private ScenarioMap map;
  private MapScene scene;
  private Base base = Base.NONE;
  private Ground ground = Ground.NONE;
  private List<Route> routes = List.of();

  /**
   * A base map, with what kept a better one from being used.
   *
   * @param source all that it depends on
   */
  private record Base(BaseMap map, List<String> notes, List<Object> source) {
    static final Base NONE = new Base(BaseMap.NONE, List.of(), List.of());
  }

  MapLayers(Session session, Control canvas) {
    this.session = session;
    this.canvas = canvas;
    scenes = layer("Colouring the map", this::show);
    bases = layer("Reading the base map", this::show);
    roads = layer("Colouring the roads", this::show);
    ways = layer("Finding a route", found -> routes = found);
    squares =
        new Latest<>(
            "Drawing the base map",
            canvas,
            any -> askSquares(),
            fault -> say("Drawing the base map", fault));
    session.on(Session.Topic.ASSESSMENT, this::assessed);
    session.on(Session.Topic.DISPLAYED_PLAN, this::askScene);
    session.on(Session.Topic.SELECTION, this::askRoutes);
    IPropertyChangeListener listener = event -> Background.onUi(this::preferred);
    preferred();
    Preferences.store().addPropertyChangeListener(listener);
    canvas.addListener(
        SWT.Dispose, event -> Preferences.store().removePropertyChangeListener(listener));
  }

  MapChoices choices() {
    return choices;
  }

  void choose(MapChoices chosen) {
    choices = chosen;
    askScene();
  }

  void showBase(boolean on) {
    showsBase = on;
    askBase();
  }

  /** Returns the newest scene, which may lag behind the session by a moment. */
  MapScene scene() {
    return scene.noting(base.notes);
  }

  Ground ground() {
    return ground;
  }

  List<Route> routes() {
    return routes;
  }

  boolean isIdle() {
    return Stream.of(scenes, bases, roads, ways, squares).noneMatch(Latest::isPending);
  }

  /** Paints as much of the ground as is ready, and sees to the rest. */
  void paintGround(BufferedImage picture, double density, Viewport view) {
    cache.paint(picture, density, view, ground);
    askSquares();
  }

  private void askSquares() {
    if (!squares.isPending() && !cache.isFilled()) {
      squares.request(
          cancellation -> {
            cache.fill(cancellation, () -> Background.onUi(this::redraw));
            return true;
          });
    }
  }

  /** Returns the work that gives the whole map as it will be, however far the layers have got. */
  Function<Cancellation, Map.Entry<MapScene, Ground>> finished() {
    Function<Cancellation, MapScene> sceneWork = sceneWork();
    Function<Cancellation, Base> baseWork = baseWork();
    return cancellation -> {
      Base under = baseWork.apply(cancellation);
      MapScene whole = sceneWork.apply(cancellation).noting(under.notes);
      return Map.entry(whole, new Ground(under.map, RoadScenes.colours(whole, cancellation)));
    };
  }

  private <T> Latest<T> layer(String name, Consumer<T> onResult) {
    return new Latest<>(
        name,
        canvas,
        result -> {
          onResult.accept(result);
          redraw();
        },
        fault -> say(name, fault));
  }

  /** A dialog would come again with every frame. */
  private void say(String work, Throwable fault) {
    if (!(fault instanceof CancellationException)) {
      session.say(work + " has failed. " + Dialogs.explain(fault));
    }
  }

  private void assessed() {
    Assessment assessment = session.assessment().orElseThrow();
    ProjectedStudy projected = assessment.projected();
    map =
        new ScenarioMap(
            projected,
            assessment.problem(),
            assessment.today(),
            assessment.solved().map(review -> review.result()));
    if (scene == null || !scene.projected().projection.equals(projected.projection)) {
      Stream.of(roads, ways).forEach(Latest::cancel);
      scene = MapScene.bare(projected);
      base = Base.NONE;
      ground = Ground.NONE;
      routes = List.of();
      cache.clear();
    }
    askBase();
  }

  private void askScene() {
    if (map != null && map.projected().hasCoordinates()) {
      scenes.request(sceneWork());
    }
  }

  private Function<Cancellation, MapScene> sceneWork() {
    ScenarioMap current = map;
    MapChoices chosen = choices;
    // A solve may have begun before rows were added or deleted.
    Optional<DisplayedPlan> plan =
        session
            .displayedPlan()
            .filter(shown -> shown.distances().length == current.projected().demandCount());
    return cancellation ->
        plan.map(shown -> current.scene(shown.shading(), shown.worst(), chosen, cancellation))
            .orElseGet(() -> current.scene(chosen));
  }

  private void show(MapScene made) {
    // The roads keep their colours until the new ones are there, unless the key has changed.
    if (!key(made).equals(key(scene))) {
      show(RoadColours.NONE);
    }
    scene = made;
    roads.request(cancellation -> RoadScenes.colours(made, cancellation));
    askRoutes();
  }

  private static List<String> key(MapScene any) {
    return any.plan().stream()
        .flatMap(plan -> plan.colouring().keys().stream())
        .map(Colouring.Key::label)
        .toList();
  }

  private void show(RoadColours colours) {
    ground = new Ground(ground.base(), colours);
  }

  private void askRoutes() {
    PlaceSelection selection = session.selection();
    MapScene current = scene;
    if (current != null && selection.part() == Part.DEMAND && selection.rows().cardinality() == 1) {
      int point = selection.rows().nextSetBit(0);
      ways.request(cancellation -> RoadScenes.routes(current, point, cancellation));
    } else {
      ways.cancel();
      routes = List.of();
    }
    redraw();
  }

  private void preferred() {
    try {
      server =
          Optional.of(Preferences.tileAddress())
              .filter(address -> !address.isEmpty())
              .map(
                  address -> new TileServer(address, Preferences.tileCredit(), UserFolder.tiles()));
    } catch (InputException e) {
      server = Optional.empty();
      session.say(e.getMessage());
    }
    askBase();
  }

  private void askBase() {
    if (map != null && map.projected().hasCoordinates() && !canvas.isDisposed()) {
      bases.request(baseWork());
    }
  }

  private Function<Cancellation, Base> baseWork() {
    ProjectedStudy projected = map.projected();
    Roads extract = projected.study.getRoads();
    Optional<TileServer> agreed = server;
    List<Object> source =
        List.of(
            projected.projection,
            projected.study.getTiles(),
            extract == null ? "" : extract.getFile() + extract.getDigest(),
            agreed);
    Base known =
        !showsBase ? Base.NONE : base.source.equals(source) && base.notes.isEmpty() ? base : null;
    return cancellation -> {
      if (known != null) {
        return known;
      }
      List<String> notes = new ArrayList<>();

      return new Base(BaseMaps.of(projected, agreed, notes::add, cancellation), notes, source);
    };
  }

  private void show(Base found) {
    base = found;
    ground = new Ground(found.map, ground.roads());
  }

  private void redraw() {
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }
}
