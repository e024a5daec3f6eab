package org.pcenter.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Where things are, and the plug-ins that the bundles register. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("pcenter.root"));
  public static final Plugins PLUGINS =
      new Plugins(
          registered("algorithm", Algorithm.class), registered("coverSolver", CoverSolver.class));

  private Checkout() {}

  /** Returns a file of the reference material, or skips the test where that is absent. */
  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("pcenter.shared")).resolve(name);
    assumeTrue(Files.exists(file), "The reference material is absent: " + file);
    return file;
  }

  public static Path example(String name) {
    return ROOT.resolve("examples/town").resolve(name);
  }

  public static List<Path> bundles() {
    return Arrays.stream(ROOT.resolve("bundles").toFile().listFiles())
        .map(File::toPath)
        .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
        .sorted()
        .toList();
  }

  private static <T> List<Plugin<T>> registered(String tag, Class<T> type) {
    List<Plugin<T>> found = new ArrayList<>();
    for (Path bundle :
        bundles().stream().filter(folder -> Files.exists(folder.resolve("plugin.xml"))).toList()) {
      NodeList elements;
      try {
        elements =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(bundle.resolve("plugin.xml").toFile())
                .getElementsByTagName(tag);
      } catch (Exception e) {
        throw new IllegalStateException(bundle.toString(), e);
      }
      for (int k = 0; k < elements.getLength(); k++) {
        Element element = (Element) elements.item(k);
        found.add(
            new Plugin<>(
                element.getAttribute("id"),
                element.getAttribute("name"),
                bundle.getFileName().toString(),
                "test",
                "0",
                () ->
                    type.cast(
                        Class.forName(element.getAttribute("class"))
                            .getConstructor()
                            .newInstance())));
      }
    }
    // The product lists its default algorithm first.
    found.sort(Comparator.comparing(plugin -> !plugin.id().equals(Plugins.DEFAULT_ALGORITHM)));
    return found;
  }
}
