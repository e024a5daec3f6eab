package org.pcenter.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.core.InputException;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.solver.CoverSolver;

/** The algorithms and cover solvers on offer. */
public record Plugins(List<Plugin<Algorithm>> algorithms, List<Plugin<CoverSolver>> coverSolvers) {
  /** The id of the default algorithm. */
  public static final String DEFAULT_ALGORITHM = "auto";

  /** It is the faster on hard programs; {@code docs/performance.md} has the figures. */
  private static final String DEFAULT_COVER_SOLVER = "ortools";

  /** Keeps its own copies. */
  public Plugins {
    algorithms = List.copyOf(algorithms);
    coverSolvers = List.copyOf(coverSolvers);
  }

  /** Returns what the running product's bundles contribute, the default algorithm first. */
  public static Plugins installed() {
    return new Plugins(
        contributions("algorithms", Algorithm.class),
        contributions("coverSolvers", CoverSolver.class));
  }

  /** Returns an algorithm, or refuses its id with a list of those there are. */
  public Plugin<Algorithm> algorithm(String id) {
    return find(algorithms, id, "algorithm");
  }

  /** Returns a cover solver; for an empty id, the default or else the first that can run here. */
  public Plugin<CoverSolver> coverSolver(String id) {
    if (!id.isEmpty() || coverSolvers.isEmpty()) {
      return find(coverSolvers, id, "cover solver");
    }
    List<Plugin<CoverSolver>> preferred =
        coverSolvers.stream()
            .sorted(Comparator.comparing(plugin -> !plugin.id().equals(DEFAULT_COVER_SOLVER)))
            .toList();
    return preferred.stream().filter(Plugins::isUsable).findFirst().orElse(preferred.get(0));
  }

  private static boolean isUsable(Plugin<CoverSolver> plugin) {
    try (CoverSolver solver = plugin.create()) {
      return solver.whyUnavailable().isEmpty();
    } catch (RuntimeException | LinkageError e) {
      return false;
    }
  }

  private static <T> Plugin<T> find(List<Plugin<T>> plugins, String id, String kind) {
    return plugins.stream()
        .filter(plugin -> plugin.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The "
                        + kind
                        + " \""
                        + id
                        + "\" is not installed. Installed: "
                        + plugins.stream().map(Plugin::id).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The product's own come first, so that a third party cannot take over one of their ids. */
  private static <T> List<Plugin<T>> contributions(String point, Class<T> type) {
    List<Plugin<T>> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor("org.pcenter.planning", point)) {
      String contributor = element.getContributor().getName();
      Optional<Bundle> bundle =
          Arrays.stream(
                  FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundles())
              .filter(candidate -> contributor.equals(candidate.getSymbolicName()))
              .findFirst();
      String id = Objects.requireNonNullElse(element.getAttribute("id"), contributor);
      found.add(
          new Plugin<>(
              id,
              Objects.requireNonNullElse(element.getAttribute("name"), id),
              contributor,
              bundle.map(it -> it.getHeaders().get(Constants.BUNDLE_VENDOR)).orElse("unknown"),
              bundle.map(it -> it.getVersion().toString()).orElse(""),
              () -> type.cast(element.createExecutableExtension("class"))));
    }
    found.sort(
        Comparator.<Plugin<T>, Boolean>comparing(
                plugin -> !plugin.bundle().matches("org\\.pcenter\\.(algorithms|cover)\\..*"))
            .thenComparing(plugin -> !plugin.id().equals(DEFAULT_ALGORITHM))
            .thenComparing(Plugin::bundle));
    return found;
  }
}
