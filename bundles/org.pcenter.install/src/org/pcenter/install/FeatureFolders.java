package org.pcenter.install;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The installed features on disk. Each is a folder of bundles, called {@code ID} at first and
 * {@code ID@1}, {@code ID@2} and so on as it is replaced; the highest number counts. One rename
 * therefore replaces a feature, and a whole version is in use wherever the process stops.
 */
final class FeatureFolders {
  private static final Pattern NUMBERED = Pattern.compile("(.+)@(\\d{1,9})");

  private final Path root;
  private final Renamer renamer;

  /** The one step by which what is installed changes. */
  interface Renamer {
    void rename(Path from, Path to) throws IOException;
  }

  FeatureFolders(Path root) {
    this(root, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  FeatureFolders(Path root, Renamer renamer) {
    this.root = root;
    this.renamer = renamer;
  }

  /** Returns the folder in use of each feature. */
  List<Path> current() {
    return all().map(FeatureFolders::idOf).distinct().flatMap(id -> newest(id).stream()).toList();
  }

  /** Moves features in, in place of their earlier versions. If one fails, none stays. */
  void add(List<Path> staged) throws IOException {
    List<Path> added = new ArrayList<>();
    try {
      for (Path feature : staged) {
        forceToDisk(feature);
        String id = idOf(feature);
        Path target =
            root.resolve(id + newest(id).map(old -> "@" + (numberOf(old) + 1)).orElse(""));
        renamer.rename(feature, target);
        added.add(target);
      }
    } catch (IOException e) {
      added.forEach(this::discardIfPossible);
      throw e;
    }
    for (Path feature : added) {
      versions(idOf(feature)).stream()
          .filter(other -> numberOf(other) < numberOf(feature))
          .forEach(this::discardIfPossible);
    }
  }

  /** Removes a feature: its oldest folder first, so that none comes back into use. */
  void remove(String id) throws IOException {
    for (Path version : versions(id)) {
      discard(version);
    }
  }

  /** Returns a new folder on the same disk as the features, which is not taken for one. */
  Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(root), ".");
  }

  static String idOf(Path feature) {
    Matcher name = NUMBERED.matcher(feature.getFileName().toString());
    return name.matches() ? name.group(1) : feature.getFileName().toString();
  }

  /** Returns what a folder holds, apart from hidden files; nothing if it does not exist. */
  static List<Path> children(Path folder) {
    File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    return Arrays.stream(files)
        .filter(file -> !file.getName().startsWith("."))
        .map(File::toPath)
        .sorted()
        .toList();
  }

  static void delete(Path top) throws IOException {
    try (Stream<Path> tree = Files.walk(top)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Stream<Path> all() {
    return children(root).stream().filter(Files::isDirectory);
  }

  private List<Path> versions(String id) {
    return all()
        .filter(folder -> idOf(folder).equals(id))
        .sorted(Comparator.comparingInt(FeatureFolders::numberOf))
        .toList();
  }

  private Optional<Path> newest(String id) {
    return versions(id).stream().reduce((older, newer) -> newer);
  }

  private static int numberOf(Path feature) {
    Matcher name = NUMBERED.matcher(feature.getFileName().toString());
    return name.matches() ? Integer.parseInt(name.group(2)) : 0;
  }

  /** Renames first, so that a failure half way leaves no half of a feature in use. */
  private void discard(Path version) throws IOException {
    Path bin = scratch();
    try {
      renamer.rename(version, bin.resolve("removed"));
    } finally {
      delete(bin);
    }
  }

  private void discardIfPossible(Path version) {
    try {
      discard(version);
    } catch (IOException e) {
      // It is whole, and the feature's next replacement or removal tries again.
    }
  }

  /** Otherwise a power cut could leave empty bundles in place of the earlier version. */
  private static void forceToDisk(Path feature) throws IOException {
    for (Path bundle : children(feature)) {
      try (FileChannel file = FileChannel.open(bundle, StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
  }
}
