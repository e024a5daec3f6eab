package org.pcenter.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.planning.Plugin;

/** An update site's plug-ins, fetched but not installed. None of their code has run. */
public final class Download implements AutoCloseable {
  /** What users must be told before they install. */
  public static final String WARNING =
      "A plug-in runs with your rights: it can read, change and send your files. Its maker is not"
          + " verified, so install it only if you trust where it came from.";

  private final Path scratch;
  private final List<String> descriptions;

  private Download(Path scratch, List<String> descriptions) {
    this.scratch = scratch;
    this.descriptions = descriptions;
  }

  /**
   * Fetches from a folder, a zip file or an HTTPS address.
   *
   * @throws InputException with the reason, if that fails
   */
  public static Download from(String site, Cancellation cancellation) {
    try {
      Path scratch = PluginStore.onDisk().scratch();
      try {
        return new Download(scratch, UpdateSite.fetch(site, scratch, cancellation));
      } catch (RuntimeException | IOException e) {
        FeatureFolders.delete(scratch);
        throw e;
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Returns each feature's name, version and provider, a line for each. */
  public String describe() {
    return String.join("\n", descriptions);
  }

  /**
   * Installs the features, in place of earlier versions, if they resolve and add something.
   *
   * @return the ids of their algorithms and cover solvers
   * @throws InputException with the reason, after which all is as it was
   */
  public List<String> install() {
    List<Path> staged = FeatureFolders.children(scratch);
    Set<String> names = staged.stream().map(FeatureFolders::idOf).collect(Collectors.toSet());
    synchronized (PluginStore.LOCK) {
      try {
        List<String> ids =
            tryOut(
                Stream.concat(
                        staged.stream(),
                        PluginStore.features().stream()
                            .filter(feature -> !names.contains(FeatureFolders.idOf(feature))))
                    .toList());
        PluginStore.onDisk().add(staged);
        return ids;
      } catch (IOException e) {
        throw unwritable(e);
      } finally {
        PluginStore.load();
      }
    }
  }

  @Override
  public void close() {
    try {
      FeatureFolders.delete(scratch);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private List<String> tryOut(List<Path> features) {
    UserBundles.become(PluginStore.bundles(features))
        .forEach(
            (file, fault) -> {
              if (file.startsWith(scratch)) {
                throw new InputException(
                    "The plug-in " + file.getFileName() + " was not installed: " + fault + ".");
              }
            });
    List<Plugin<?>> all = PluginStore.loaded().toList();
    List<String> added =
        all.stream()
            .filter(
                plugin ->
                    UserBundles.fileOf(plugin.bundle())
                        .filter(file -> file.startsWith(scratch))
                        .isPresent())
            .map(Plugin::id)
            .toList();
    if (added.isEmpty()) {
      throw new InputException("The update site has no algorithm or cover solver.");
    }
    added.stream()
        .filter(id -> all.stream().filter(plugin -> plugin.id().equals(id)).count() > 1)
        .findFirst()
        .ifPresent(
            id -> {
              throw new InputException(
                  "The plug-in " + id + " was not installed: another has that id already.");
            });
    return added;
  }

  private static InputException unwritable(IOException fault) {
    return new InputException(
        "The folder for plug-ins, " + PluginStore.folder() + ", cannot be written: " + fault,
        fault);
  }
}
