package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage;
import org.pcenter.osm.Extract;
import org.pcenter.planning.RoadImport;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.map.MapCanvas;

/**
 * Not a test, and not run as one: {@code releng/benchmark map} prints what panning costs. A frame's
 * time is that of its painting and of all that background jobs draw for it, as if there were one
 * core. The toolkit's wait for the screen is left out.
 */
class MapBenchmark extends Driver {
  /** A brisk drag, which soon leaves behind whatever was drawn ahead. */
  private static final int STEP = 12;

  private static final int FRAMES_A_SWEEP = 100;
  private static final int ROUNDS = 3;

  private final Map<Long, Long> workerNanos = new HashMap<>();
  private int painted;
  private long paintingNanos;

  @Test
  void points() throws IOException {
    double small = amongPoints(10_000);
    double large = amongPoints(100_000);
    System.out.printf(
        Locale.ROOT,
        "Panning: %.1f ms a frame with 10,000 points, %.1f ms with 100,000; ratio %.2f%n",
        small,
        large,
        large / small);
  }

  /** Without its base map, the study is measured as the crow flies, so that no road is drawn. */
  @Test
  void liechtenstein() {
    Path extract =
        Path.of(System.getProperty("pcenter.shared", "")).resolve("data/osm/liechtenstein.osm.pbf");
    Study study =
        new StudyImport(
                new ImportRequest()
                    .source(Part.DEMAND, Source.of(extract))
                    .source(
                        Part.EXISTING,
                        new Source(
                            extract,
                            new TableOptions("amenity=fire_station", null, null, 0),
                            Map.of())),
                StudyFactory.eINSTANCE.createStudy())
            .run();
    ScenarioRoads.use(study, Extract.open(extract, Cancellation.NEVER));
    study.getScenarios().get(0).setDistance(DistanceKind.DRIVE_TIME);
    RoadImport.leaveOutFarPlaces(
        study.getScenarios().get(0),
        new RoadImport.PlaceFiles(extract, null, extract),
        true,
        Cancellation.NEVER);
    Editors.openNew(study);
    settle();
    page().toggleZoom(page().getReference(editor()));
    timePainting();
    map().set(MapCanvas.Option.CIRCLES, false);
    for (int zoom : new int[] {1, 4, 16}) {
      double[] without = new double[ROUNDS + 1];
      double[] with = new double[ROUNDS + 1];
      for (int round = 0; round <= ROUNDS; round++) {
        without[round] = onRoads(false, zoom);
        with[round] = onRoads(true, zoom);
      }
      System.out.printf(
          Locale.ROOT,
          "Panning Liechtenstein, %d x %d pixels, zoom %d: %.1f ms a frame without the base map,"
              + " %.1f ms with it and coloured roads; ratio %.2f%n",
          map().canvas.getSize().x,
          map().canvas.getSize().y,
          zoom,
          afterWarmUp(without),
          afterWarmUp(with),
          afterWarmUp(with) / afterWarmUp(without));
    }
  }

  private static double afterWarmUp(double[] rounds) {
    return Arrays.stream(rounds).skip(1).average().orElseThrow();
  }

  private double onRoads(boolean on, int zoom) {
    session()
        .document()
        .edit("Distance")
        .set(
            session().scenario(),
            StudyPackage.Literals.SCENARIO__DISTANCE,
            on ? DistanceKind.DRIVE_TIME : DistanceKind.GREAT_CIRCLE)
        .run();
    map().set(MapCanvas.Option.BASE_MAP, on);
    settle();
    map().fit();
    map().zoom(zoom);
    // Along the valley, where the towns are.
    map().pan(map().canvas.getSize().x / 2 - map().pixelOf(new Point(9.52, 47.14))[0], 0);
    double cost = sweep(Math.min(STEP, 3 * zoom));
    assertEquals(
        on, map().painting().orElseThrow().legend().contains("Time to the nearest facility"));
    return cost;
  }

  private double amongPoints(int size) throws IOException {
    openData(scattered(size));
    type("New facilities", "5");
    choose("New facilities may go", "Anywhere");
    solve();
    timePainting();
    sweep(1);
    double result = sweep(1);
    closeStudies();
    return result;
  }

  /** Returns the milliseconds for each step of a drag from north to south. */
  private double sweep(int step) {
    pan(step * FRAMES_A_SWEEP / 2);
    long before = paintingNanos + jobNanos();
    for (int frame = 0; frame < FRAMES_A_SWEEP; frame++) {
      pan(-step);
    }
    double cost = (paintingNanos + jobNanos() - before) / 1e6 / FRAMES_A_SWEEP;
    pan(step * FRAMES_A_SWEEP / 2);
    return cost;
  }

  private void pan(int down) {
    int before = painted;
    map().pan(0, down);
    await(() -> painted > before && map().isIdle());
  }

  private void timePainting() {
    Listener[] painters = map().canvas.getListeners(SWT.Paint);
    Arrays.stream(painters).forEach(painter -> map().canvas.removeListener(SWT.Paint, painter));
    map()
        .canvas
        .addListener(
            SWT.Paint,
            event -> {
              long began = System.nanoTime();
              Arrays.stream(painters).forEach(painter -> painter.handleEvent(event));
              paintingNanos += System.nanoTime() - began;
              painted++;
            });
  }

  /** The processor time of the jobs' threads. One that ends in between must still count. */
  private long jobNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("Worker-"))
        .forEach(
            thread ->
                workerNanos.merge(
                    thread.getId(), threads.getThreadCpuTime(thread.getId()), Math::max));
    return workerNanos.values().stream().mapToLong(nanos -> nanos).sum();
  }

  private static MapCanvas map() {
    return editor().map();
  }
}
