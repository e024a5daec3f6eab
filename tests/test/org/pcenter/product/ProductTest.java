package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pcenter.model.StudyFile;
import org.pcenter.planning.Plugin;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Product;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** The built product, in processes of its own. */
class ProductTest extends Scratch {
  /** Far too hard to finish, so that the test decides when it ends. */
  private Product startLongSolve(String options) throws Exception {
    Path points = scatteredPoints(1, 3000, 9999);
    Product product =
        new Product(
            Product.SCRIPT,
            folder,
            Map.of(),
            "solve",
            points,
            "-p 90 --alpha 2 --sites anywhere --cover-solver glpk --json",
            options);
    product.await(() -> glpk(product).isPresent() && product.errorsSoFar().contains("lower bound"));
    return product;
  }

  private static Optional<ProcessHandle> glpk(Product product) {
    return product
        .process
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("GlpkWorker"))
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
  }

  @Test
  void ctrlCStillWritesTheBestPlan() throws Exception {
    try (Product product = startLongSolve("--save kept.pcenter --report kept.xlsx")) {
      ProcessHandle child = glpk(product).orElseThrow();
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

  @Test
  void whenGlpkDiesTheUserIsToldAndKeepsThePlan() throws Exception {
    try (Product product = startLongSolve("")) {
      glpk(product).orElseThrow().destroyForcibly();
      Run run = product.finish().succeeded();
      assertThat(run.err())
          .contains("error: The GLPK process ended unexpectedly", "best plan so far is kept");
      assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
    }
  }

  @Test
  void glpkEndsWithItsParent() throws Exception {
    try (Product product = startLongSolve("")) {
      ProcessHandle child = glpk(product).orElseThrow();
      product.process.toHandle().destroyForcibly();
      // An orphan that nobody reaps stays listed, but has no command any more.
      while (child.info().command().isPresent()) {
        Thread.sleep(50);
      }
      assertThat(product.finish().code()).isEqualTo(137);
    }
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
