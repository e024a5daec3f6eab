package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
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

/** The built product, in processes of its own. */
class ProductTest extends Scratch {
  /** Far too hard to finish, so that the test decides when it ends. */
  private Product startLongSolve(String solver, String options) throws Exception {
    Path points = scatteredPoints(1, 1000, 9999);
    Product product =
        new Product(
            Product.SCRIPT,
            folder,
            Map.of(),
            "solve",
            points,
            // A second thread could overtake the solver, which ends its process without an error.
            "-p 60 --alpha 2 --sites anywhere --threads 1 --json",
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

  @Test
  void solvesTheExampleAndWritesItsReportWhileOthersRun() throws Exception {
    try (Product other = new Product(Product.SCRIPT, folder, Map.of(), "algorithms --json")) {
      Run run =
          Product.run(
              folder,
              Map.of(),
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
    Product.run(
            folder,
            Map.of(),
            "solve",
            file("a.csv", KITE),
            "-p 1 --crs EPSG:27700 --geojson a.geojson --report a.xlsx")
        .succeeded();
    Run run =
        Product.run(
            folder,
            Map.of(),
            "solve a.xlsx --sheet Assignments -p 0 --crs EPSG:27700 --json --existing a.geojson");
    assertThat(run.optimum()).isLessThan(1e-4);
    String point = Samples.binary(1, 1.0, 2.0);
    Samples.geoPackage(folder.resolve("a.gpkg"), Samples.layer("a", "POINT", point));
    assertThat(Product.run(folder, Map.of(), "solve a.gpkg -p 1 --json").optimum()).isZero();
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
    Run withoutGlpk =
        Product.run(folder, Map.of("PCENTER_GLPK_JAR", "none.jar"), "solve", points, options);
    Map<String, String> noOrTools = Map.of("PCENTER_ORTOOLS_LIBRARY_PATH", "nowhere");
    Run withoutOrTools = Product.run(folder, noOrTools, "solve", points, options);
    assertThat(withoutGlpk.json().get("coverSolver").getAsString()).isEqualTo("ortools");
    assertThat(withoutOrTools.json().get("coverSolver").getAsString()).isEqualTo("glpk");
    assertThat(withoutGlpk.optimum()).isEqualTo(withoutOrTools.optimum());
    Product.run(folder, noOrTools, "solve", points, "-p 3 --cover-solver ortools")
        .refused("was not found in nowhere");
  }

  @Test
  void theClassArchiveIsMadeOnceAndADamagedOneIsHarmless() throws Exception {
    Path points = file("a.csv", KITE);
    double optimum = Product.run(folder, Map.of(), "solve", points, "-p 1 --json").optimum();
    Map<String, String> logging = Map.of("PCENTER_JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");
    Product.run(folder, logging, "solve", points, "-p 1").succeeded();
    assertThat(folder.resolve("loaded.txt"))
        .content()
        .contains("RadiusSearch source: shared objects file");
    Path archive =
        folder
            .resolve("user/configuration")
            .toFile()
            .listFiles()[0]
            .toPath()
            .resolve("classes/solve.jsa");
    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(Product.run(folder, Map.of(), "solve", points, "-p 1 --json").optimum())
        .isEqualTo(optimum);
    assertThat(archive).hasContent("damaged");
  }

  @Test
  void aMissingGlpkAndAnOversizedFileAreRefusedClearly() throws Exception {
    Product.run(
            folder,
            Map.of("PCENTER_GLPK_JAR", "none.jar"),
            "solve",
            file("a.csv", KITE),
            "-p 1 --cover-solver glpk")
        .refused("libglpk-java");
    Product.run(
            folder,
            Map.of("PCENTER_JAVA_OPTS", "-Xmx64m"),
            "solve",
            file("huge.csv", "x,y\n" + "1,2\n".repeat(3_000_001)),
            "-p 1")
        .refused("more than 3,000,000 rows");
  }
}
