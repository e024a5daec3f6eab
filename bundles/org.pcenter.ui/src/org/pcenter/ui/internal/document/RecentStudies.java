package org.pcenter.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.preferences.Preferences;

/** The studies that were opened or saved last, the latest first. */
public final class RecentStudies {

  private static volatile List<Path> files = List.of();

  private RecentStudies() {}

  public static List<Path> files() {
    return files.stream().limit(Preferences.recentStudies()).toList();
  }

  /** Reads the list, off the UI thread. */
  public static synchronized void load() {
    try {
      files = Files.readAllLines(store()).stream().map(Path::of).filter(Files::exists).toList();
    } catch (IOException | InvalidPathException noListYet) {
      files = List.of();
    }
  }

  /** Puts a file first, off the UI thread. */
  public static synchronized void add(Path file) {
    files =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), files.stream())
            .distinct()
            .limit(Preferences.recentStudies())
            .toList();
    try {
      Files.createDirectories(store().getParent());
      Files.write(store(), files.stream().map(Path::toString).toList());
    } catch (IOException e) {
      Platform.getLog(RecentStudies.class).warn("The list of recent studies was not saved", e);
    }
  }

  private static Path store() {
    return UserFolder.path().resolve("recent.txt");
  }
}
