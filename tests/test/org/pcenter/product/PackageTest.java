package org.pcenter.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.ResultStatus;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Product;
import org.pcenter.testing.Run;

/**
 * The Linux archive, unpacked outside the checkout, with the example plug-in built against the
 * update site.
 */
@Timeout(value = Product.PATIENCE_MINUTES, unit = TimeUnit.MINUTES)
class PackageTest {
  private static final Path BUILT = Checkout.ROOT.resolve("releng/product/target");

  /** Keys that are repeated sooner would pile up in a busy window. */
  private static final int SECONDS_BETWEEN_KEYS = 4;

  @TempDir static Path folder;
  private static Path installation;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("a place with spaces"));
    tool("tar", "-xzf", BUILT.resolve("products/pcenter-linux.gtk.x86_64.tar.gz"), "-C", place);
    installation = place.resolve("pcenter");
  }

  private static void tool(Object name, Object... arguments) throws Exception {
    Map<String, String> quickMaven = Map.of("MAVEN_OPTS", Product.QUICK_JVM + " -XX:+UseSerialGC");
    Run run = new Product(Path.of(name.toString()), folder, quickMaven, arguments).finish();
    assertThat(run.code()).as("%s%s", run.out(), run.err()).isZero();
  }

  private static Run pcenter(Object... arguments) throws Exception {
    return new Product(installation.resolve("pcenter"), folder, Map.of(), arguments).finish();
  }

  private static List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(installation)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void theExamplePluginIsBuiltInstalledUsedAndRemovedWithoutTouchingTheProduct() throws Exception {
    tool("cp", "-r", installation.resolve("examples/farthest-first"), folder);
    tool(folder.resolve("farthest-first/build"), BUILT.resolve("pcenter-update-site.zip"));
    // Neither the zip file nor the folder has a path that p2 could read.
    Path built =
        Files.move(folder.resolve("farthest-first/target"), folder.resolve("[100%] #1 why? now!"));
    Path site = built.resolve("farthest-first.zip");
    Path town = installation.resolve("examples/town/town.pcenter");
    List<String> before = contents();

    assertThat(pcenter("plugins install", site).succeeded().err())
        .contains("runs with your rights", "by Example");
    Run solved =
        pcenter(
                "solve",
                town,
                "--algorithm farthest-first --option rounds=3 --json --save kept.pcenter")
            .succeeded();
    assertThat(solved.json().get("status").getAsString()).isEqualTo("feasible");
    assertThat(pcenter("plugins test farthest-first --cases 60").succeeded().out())
        .contains("keeps the contract");

    // The same site as a folder, with a damaged bundle: the installed version has to survive.
    Path repository = built.resolve("repository");
    Path bundle = repository.resolve("plugins/org.example.farthestfirst_1.0.0.jar");
    byte[] good = Files.readAllBytes(bundle);
    Files.write(bundle, Arrays.copyOf(good, good.length / 2));
    pcenter("plugins install", repository).refused("org.example.farthestfirst");
    assertThat(pcenter("plugins list").out())
        .containsPattern("farthest-first .* Example +1.0.0 +org.example.farthestfirst.feature");

    Files.write(bundle, good);
    try (LocalHttpsSite server = new LocalHttpsSite(repository, folder)) {
      pcenter("plugins install", server.address()).refused("cannot be read as an update site");
      new Product(
              installation.resolve("pcenter"),
              folder,
              server.trustingEnvironment(),
              "plugins install",
              server.address())
          .finish()
          .succeeded();
    }

    pcenter("plugins remove farthest-first").succeeded();
    pcenter("solve kept.pcenter").refused("\"farthest-first\" is not installed");
    Files.write(Files.createDirectories(folder.resolve("user/dropins")).resolve("bare.jar"), good);
    assertThat(pcenter("solve kept.pcenter --json").succeeded().json().get("radius"))
        .isEqualTo(solved.json().get("radius"));
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aBundleThatDoesNotResolveIsNamedAndTheRestWorks() throws Exception {
    Manifest manifest =
        new Manifest(
            new ByteArrayInputStream(
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: needy\nImport-Package: not.there\n"
                    .getBytes(UTF_8)));
    Path jar = installation.resolve("dropins/needy.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new ZipEntry("empty"));
    }
    assertThat(pcenter("algorithms").succeeded().err())
        .contains("needy.jar is not used", "not.there");
    pcenter("plugins remove needy.jar").succeeded();
    assertThat(jar).doesNotExist();
    pcenter("plugins remove auto").refused("part of the product");
    pcenter("plugins install", folder).refused("cannot be read as an update site");
  }

  @Test
  void everyPlatformHasItsArchiveAndEveryLibraryItsNotice() throws IOException {
    assertThat(BUILT.resolve("products").toFile().list())
        .contains("pcenter-win32.win32.x86_64.zip", "pcenter-macosx.cocoa.aarch64.tar.gz");
    assertThat(installation.resolve("LICENSE")).isNotEmptyFile();
    String notice = Files.readString(installation.resolve("NOTICE.md"));
    List<String> prefixes =
        Pattern.compile("`([\\w.-]+)\\*?`")
            .matcher(notice)
            .results()
            .map(match -> match.group(1))
            .toList();
    try (Stream<Path> files = Files.walk(installation.resolve("plugins"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("org.pcenter."))
                  .filter(name -> prefixes.stream().noneMatch(name::startsWith)))
          .isEmpty();
    }
  }

  /** Two real keys solve the example; the work survives a kill, and quitting ends the process. */
  @Test
  void theWindowSolvesTheExampleRecoversItAfterAKillAndQuits() throws Exception {
    Map<String, String> display = Map.of("DISPLAY", System.getenv("DISPLAY"));
    Path recovery = folder.resolve("user/recovery");
    try (Product window = new Product(installation.resolve("pcenter"), folder, display)) {
      pressUntil(window, "^PCenter Workbench", "space", "River town");
      pressUntil(window, "River town", "F5", "^\\*River town");
      window.await(
          () ->
              Files.exists(recovery)
                  && Arrays.stream(recovery.toFile().list())
                      .anyMatch(name -> name.endsWith(".pcenter")));
    }
    Path copy =
        Arrays.stream(recovery.toFile().listFiles())
            .filter(file -> file.getName().endsWith(".pcenter"))
            .findFirst()
            .orElseThrow()
            .toPath();
    assertThat(StudyFile.load(copy).getScenarios().get(0).getResult().getStatus())
        .isEqualTo(ResultStatus.OPTIMAL);
    Path town = installation.resolve("examples/town/town.pcenter");
    try (Product window = new Product(installation.resolve("pcenter"), folder, display, town)) {
      window.await(
          () -> {
            press("Recover unsaved work", "Return");
            return windowCalled("^town").isPresent();
          });
      // It asks only because the recovered study is open, with its unsaved work.
      pressUntil(window, "^town", "ctrl+q", "^Unsaved changes");
      do {
        press("^Unsaved changes", "alt+n");
      } while (!window.process.waitFor(SECONDS_BETWEEN_KEYS, TimeUnit.SECONDS));
      window.finish().succeeded();
    }
    assertThat(folder.resolve("workbench.xmi")).doesNotExist();
    assertThat(
            folder.resolve(
                "user/workspace/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi"))
        .isNotEmptyFile();
  }

  /** Presses keys in the window with one title until a window has another. */
  private static void pressUntil(Product window, String title, String keys, String wanted)
      throws Exception {
    window.await(
        () -> {
          if (press(title, keys)) {
            long again = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_BETWEEN_KEYS);
            window.await(() -> System.nanoTime() > again || windowCalled(wanted).isPresent());
          }
          return windowCalled(wanted).isPresent();
        });
  }

  /** Presses keys in the window with a title, and returns whether there is one. */
  private static boolean press(String title, String keys) throws Exception {
    Optional<String> id = windowCalled(title);
    if (id.isPresent()) {
      xdotool("windowfocus", id.get(), "key", keys);
    }
    return id.isPresent();
  }

  private static Optional<String> windowCalled(String pattern) throws Exception {
    return xdotool("search --onlyvisible --name", List.of(pattern)).lines().findFirst();
  }

  private static String xdotool(Object... arguments) throws Exception {
    return new Product(
            Path.of("xdotool"), folder, Map.of("DISPLAY", System.getenv("DISPLAY")), arguments)
        .finish()
        .out();
  }
}
