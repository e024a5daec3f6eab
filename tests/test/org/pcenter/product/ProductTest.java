package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.io.Samples;
import org.pcenter.model.StudyFile;
import org.pcenter.planning.Plugin;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Product;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/**
 * The built product, in processes of its own. They share a user's folder, as the first two starts
 * in one are slow.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = Product.PATIENCE_MINUTES, unit = TimeUnit.MINUTES)
class ProductTest extends Scratch {
  @TempDir static Path home;

  private Product start(Map<String, String> environment, Object... arguments) throws IOException {
    Map<String, String> shared = new HashMap<>(environment);
    shared.put("PCENTER_HOME", home.toString());
    return new Product(Product.SCRIPT, folder, shared, arguments);
  }

  private Run run(Map<String, String> environment, Object... arguments) throws Exception {
    return start(environment, arguments).finish();
  }

  /**
   * It soon calls on the solver, and is far too hard to finish, so the test decides when it ends.
   */
  private Product startLongSolve(String solver, String options) throws Exception {
    Path points = scatteredPoints(1, 1000, 9999);
    Product product =
        start(
            Map.of(),
            "solve",
            points,
            // A second thread could overtake the solver, which ends its process without an error.
            "-p 60 --alpha 2 --threads 1 --json",
            "--option proof=solver --cover-solver " + solver,
            options);
    product.await(() -> child(product).isPresent() && product.errorsSoFar().contains("radius"));
    return product;
  }

  private static Optional<ProcessHandle> child(Product product) {
    return product
        .process
        .children()
        .filter(child -> child.info().commandLine().orElse("").endsWith("Worker"))
        .findFirst();
  }

  /** First, so that both find the user's folder empty. */
  @Test
  @Order(1)
  void solvesTheExampleAndWritesItsReportWhileOthersRun() throws Exception {
    // On a shared computer, POI's own temporary folder is another user's.
    file("poifiles", "taken");
    try (Product other = start(Map.of(), "algorithms --json")) {
      Run run =
          run(
              Map.of("PCENTER_JAVA_OPTS", "-Djava.io.tmpdir=" + folder),
              "solve",
              Checkout.example("town.pcenter"),
              "--json --report",
              List.of("plan für -data.xlsx"));
      assertThat(run.optimum())
          .isEqualTo(
              Run.of("solve", Checkout.example("town.pcenter"), "--json").optimum(), within(1e-3));
      assertThat(folder.resolve("plan für -data.xlsx")).isNotEmptyFile();
      assertThat(other.finish().jsonArray())
          .extracting(algorithm -> algorithm.get("id").getAsString())
          .containsExactlyElementsOf(
              Checkout.PLUGINS.algorithms().stream().map(Plugin::id).toList());
    }
  }

  @Test
  void theExampleIsWhatItsGeneratorMakes() throws Exception {
    new Product(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            folder,
            Map.of(),
            Checkout.example("MakeTown.java"),
            folder)
        .finish()
        .succeeded();
    List.of("demand.csv", "sites.csv", "stations.csv")
        .forEach(
            name ->
                assertThat(folder.resolve(name)).hasSameBinaryContentAs(Checkout.example(name)));
    assertThat(places(StudyFile.load(Checkout.example("town.pcenter"))))
        .containsAll(places(read(Checkout.example("demand.csv"))));
  }

  @Test
  void everyLibraryWorksInsideEquinox() throws Exception {
    run(
            Map.of(),
            "solve",
            file("a.csv", KITE),
            "-p 1 --crs EPSG:27700 --geojson a.geojson --report a.xlsx")
        .succeeded();
    Run run =
        run(
            Map.of(),
            "solve a.xlsx --sheet Assignments -p 0 --crs EPSG:27700 --json --existing a.geojson");
    assertThat(run.optimum()).isLessThan(1e-4);
    String point = Samples.binary(1, 1.0, 2.0);
    Samples.geoPackage(folder.resolve("a.gpkg"), Samples.layer("a", "POINT", point));
    assertThat(run(Map.of(), "solve a.gpkg -p 1 --json").optimum()).isZero();
  }

  @Test
  void ctrlCStillWritesTheBestPlan() throws Exception {
    try (Product product = startLongSolve("glpk", "--save kept.pcenter --report kept.xlsx")) {
      ProcessHandle child = child(product).orElseThrow();
      // A background job ignores SIGINT, and the JVM treats SIGTERM in the same way.
      product.process.toHandle().destroy();
      Run run = product.finish().succeeded();
      assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
      assertThat(
              StudyFile.load(folder.resolve("kept.pcenter"))
                  .getScenarios()
                  .get(0)
                  .getResult()
                  .getRadius())
          .isEqualTo(run.json().get("radius").getAsDouble());
      assertThat(folder.resolve("kept.xlsx")).isNotEmptyFile();
      child.onExit().get();
    }
  }

  @ParameterizedTest
  @CsvSource({"glpk, GLPK", "ortools, OR-Tools"})
  void whenTheSolverDiesTheUserIsToldAndKeepsThePlan(String solver, String name) throws Exception {
    try (Product product = startLongSolve(solver, "")) {
      child(product).orElseThrow().destroyForcibly();
      Run run = product.finish().succeeded();
      assertThat(run.err())
          .contains(
              "error: The " + name + " process ended unexpectedly", "best plan so far is kept");
      assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"glpk", "ortools"})
  void theSolverEndsWithItsParent(String solver) throws Exception {
    try (Product product = startLongSolve(solver, "")) {
      ProcessHandle child = child(product).orElseThrow();
      product.process.toHandle().destroyForcibly();
      // An orphan that nobody reaps stays listed, but has no command any more.
      while (child.info().command().isPresent()) {
        Thread.sleep(50);
      }
      assertThat(product.finish().code()).isEqualTo(137);
    }
  }

  @Test
  void eitherSolverAloneIsEnoughAndIsNamed() throws Exception {
    Path points = scatteredPoints(2, 30, 100);
    String options = "-p 3 --algorithm daskin --json";
    Run withoutGlpk = run(Map.of("PCENTER_GLPK_JAR", "none.jar"), "solve", points, options);
    Map<String, String> noOrTools = Map.of("PCENTER_ORTOOLS_LIBRARY_PATH", "nowhere");
    Run withoutOrTools = run(noOrTools, "solve", points, options);
    assertThat(withoutGlpk.json().get("coverSolver").getAsString()).isEqualTo("ortools");
    assertThat(withoutOrTools.json().get("coverSolver").getAsString()).isEqualTo("glpk");
    assertThat(withoutGlpk.optimum()).isEqualTo(withoutOrTools.optimum());
    run(noOrTools, "solve", points, "-p 3 --cover-solver ortools")
        .refused("was not found in nowhere");
  }

  @Test
  void theClassArchiveIsMadeOnceAndADamagedOneIsHarmless() throws Exception {
    Path points = file("a.csv", KITE);
    double optimum = run(Map.of(), "solve", points, "-p 1 --json").optimum();
    Map<String, String> logging = Map.of("PCENTER_JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");
    run(logging, "solve", points, "-p 1").succeeded();
    assertThat(folder.resolve("loaded.txt"))
        .content()
        .contains("RadiusSearch source: shared objects file");
    Path archive =
        home.resolve("configuration").toFile().listFiles()[0].toPath().resolve("classes/solve.jsa");
    Path sound = Files.move(archive, home.resolve("sound.jsa"));
    Files.writeString(archive, "damaged");
    assertThat(run(Map.of(), "solve", points, "-p 1 --json").optimum()).isEqualTo(optimum);
    assertThat(archive).hasContent("damaged");
    Files.move(sound, archive, StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void aMissingGlpkAndAnOversizedFileAreRefusedClearly() throws Exception {
    run(
            Map.of("PCENTER_GLPK_JAR", "none.jar"),
            "solve",
            file("a.csv", KITE),
            "-p 1 --cover-solver glpk")
        .refused("libglpk-java");
    run(
            Map.of("PCENTER_JAVA_OPTS", "-Xmx64m"),
            "solve",
            file("huge.csv", "x,y\n" + "1,2\n".repeat(3_000_001)),
            "-p 1")
        .refused("more than 3,000,000 rows");
  }
}
