package org.pcenter.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;

/**
 * The plug-ins that the user has added. An installed feature is a folder of bundles under the
 * user's folder, so the product stays as it was unpacked; a bare bundle can lie in {@code dropins}.
 */
public final class PluginStore {
  /** Held while the set of plug-ins changes. */
  static final Object LOCK = new Object();

  private static volatile Map<Path, String> faults = Map.of();

  private PluginStore() {}

  /**
   * An algorithm, a cover solver, or a bundle that cannot be used.
   *
   * @param origin "built in", the id of its feature, or its file in dropins
   */
  public record Entry(
      String id, String name, String provider, String version, String origin, boolean removable) {}

  /** Loads the user's plug-ins, and returns a message for each that cannot be used. */
  public static List<String> load() {
    synchronized (LOCK) {
      faults = UserBundles.become(bundles(features()));
    }
    return faults.entrySet().stream()
        .map(fault -> "The plug-in " + fault.getKey() + " is not used: " + fault.getValue() + ".")
        .toList();
  }

  /** Lists what is installed. */
  public static List<Entry> list() {
    Stream<Entry> working =
        loaded()
            .map(
                plugin -> {
                  Optional<Path> file = UserBundles.fileOf(plugin.bundle());
                  return new Entry(
                      plugin.id(),
                      plugin.name(),
                      plugin.provider(),
                      plugin.version(),
                      file.map(PluginStore::origin).orElse("built in"),
                      file.isPresent());
                });
    return Stream.concat(
            working,
            faults.entrySet().stream()
                .map(
                    fault ->
                        new Entry(
                            nameOf(unitOf(fault.getKey())),
                            "Not used: " + fault.getValue(),
                            "",
                            "",
                            origin(fault.getKey()),
                            true)))
        .toList();
  }

  /**
   * Removes a feature or a dropped-in bundle, by its own name or by the id of one of its
   * algorithms.
   *
   * @return the name of what was removed
   */
  public static String remove(String id) {
    List<Plugin<?>> named = loaded().filter(plugin -> plugin.id().equals(id)).toList();
    Path unit =
        Stream.concat(
                Stream.concat(features().stream(), dropins().stream())
                    .filter(any -> nameOf(any).equals(id.replaceFirst("\\.feature\\.group$", ""))),
                named.stream()
                    .flatMap(plugin -> UserBundles.fileOf(plugin.bundle()).stream())
                    .map(PluginStore::unitOf))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        named.isEmpty()
                            ? "No installed plug-in or feature has the id \"" + id + "\"."
                            : id + " is part of the product, and cannot be removed."));
    try {
      if (unit.startsWith(folder())) {
        onDisk().remove(nameOf(unit));
      } else {
        Files.delete(unit);
      }
    } catch (IOException e) {
      throw new InputException(unit + " cannot be deleted: " + e, e);
    }
    load();
    return nameOf(unit);
  }

  /** Returns the algorithms and cover solvers that the framework holds now. */
  static Stream<Plugin<?>> loaded() {
    Plugins plugins = Plugins.installed();
    return Stream.<Plugin<?>>concat(plugins.algorithms().stream(), plugins.coverSolvers().stream());
  }

  static Path folder() {
    return UserFolder.path().resolve("plugins");
  }

  static FeatureFolders onDisk() {
    return new FeatureFolders(folder());
  }

  static List<Path> features() {
    return onDisk().current();
  }

  /**
   * Returns the bundles of some features and of dropins. A bundle that two features share counts
   * once.
   */
  static List<Path> bundles(List<Path> features) {
    Set<Path> names = new HashSet<>();
    return Stream.concat(
            features.stream().flatMap(feature -> FeatureFolders.children(feature).stream()),
            dropins().stream())
        .filter(file -> names.add(file.getFileName()))
        .toList();
  }

  private static List<Path> dropins() {
    return Stream.of(UserFolder.installation(), UserFolder.path())
        .flatMap(home -> FeatureFolders.children(home.resolve("dropins")).stream())
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  /** Returns what is removed as one: a bundle's feature, or the bundle if it was dropped in. */
  private static Path unitOf(Path bundle) {
    return bundle.startsWith(folder()) ? bundle.getParent() : bundle;
  }

  private static String origin(Path bundle) {
    return (bundle.startsWith(folder()) ? "" : "dropins/") + nameOf(unitOf(bundle));
  }

  private static String nameOf(Path unit) {
    return unit.startsWith(folder()) ? FeatureFolders.idOf(unit) : unit.getFileName().toString();
  }
}
