package org.pcenter.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pcenter.core.InputException;

/** Makes the running framework hold exactly the given bundles beside the product's own. */
final class UserBundles {
  private static final String MARK = "pcenter:";

  private UserBundles() {}

  /** Returns, for each file that cannot be used, the reason. */
  static synchronized Map<Path, String> become(List<Path> files) {
    BundleContext context = Launch.context();
    Map<String, Path> wanted = new LinkedHashMap<>();
    // With the time in it, a file that was replaced counts as another bundle.
    files.forEach(file -> wanted.put(MARK + file.toFile().lastModified() + ":" + file, file));
    Map<Path, String> faults = new LinkedHashMap<>();
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    List<Bundle> stale =
        Arrays.stream(context.getBundles())
            .filter(
                bundle ->
                    bundle.getLocation().startsWith(MARK)
                        && !wanted.containsKey(bundle.getLocation()))
            .toList();
    if (!stale.isEmpty()) {
      stale.forEach(UserBundles::uninstall);
      CompletableFuture<Object> refreshed = new CompletableFuture<>();
      wiring.refreshBundles(stale, refreshed::complete);
      refreshed.join();
    }
    wanted.forEach(
        (location, file) ->
            install(context, location, file).ifPresent(fault -> faults.put(file, fault)));
    for (Bundle bundle :
        wanted.keySet().stream().map(context::getBundle).filter(Objects::nonNull).toList()) {
      if (bundle.getState() == Bundle.INSTALLED && !wiring.resolveBundles(List.of(bundle))) {
        faults.put(fileOf(bundle).orElseThrow(), whyUnresolved(bundle));
      }
    }
    return faults;
  }

  /** Returns the file of a bundle that is not the product's own. */
  static Optional<Path> fileOf(Bundle bundle) {
    return Optional.of(bundle.getLocation())
        .filter(location -> location.startsWith(MARK))
        .map(location -> Path.of(location.split(":", 3)[2]));
  }

  /** Returns the file of the bundle with a name, unless it is the product's own. */
  static Optional<Path> fileOf(String symbolicName) {
    return Arrays.stream(Launch.context().getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .flatMap(bundle -> fileOf(bundle).stream())
        .findFirst();
  }

  /** Returns whether the product itself has a bundle of this name. */
  static boolean isProductBundle(String symbolicName) {
    return Arrays.stream(Launch.context().getBundles())
        .anyMatch(
            bundle ->
                fileOf(bundle).isEmpty() && Objects.equals(symbolicName, bundle.getSymbolicName()));
  }

  private static Optional<String> install(BundleContext context, String location, Path file) {
    if (context.getBundle(location) != null) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      Bundle bundle = context.installBundle(location, in);
      String name = bundle.getSymbolicName();
      if (name == null || isProductBundle(name)) {
        uninstall(bundle);
        return Optional.of(
            name == null
                ? "it is not an OSGi bundle"
                : "it has the name of the product's own bundle " + name);
      }
      return Optional.empty();
    } catch (IOException | BundleException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      throw new InputException(
          "The plug-in " + bundle.getSymbolicName() + " cannot be unloaded: " + e.getMessage(), e);
    }
  }

  /**
   * Only an attempt to start says what is missing. It runs no code, as the bundle does not resolve.
   */
  private static String whyUnresolved(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      return "it does not resolve";
    } catch (BundleException e) {
      return "it does not resolve ("
          + String.valueOf(e.getMessage())
              .replaceFirst("^.*\\n", "")
              .replaceAll("\\s+", " ")
              .strip()
          + ")";
    }
  }
}
