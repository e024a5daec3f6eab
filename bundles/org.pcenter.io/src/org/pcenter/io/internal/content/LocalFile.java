package org.pcenter.io.internal.content;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A file on disk. If it is a temporary copy, closing removes it and all that is beside it. */
public final class LocalFile implements Closeable {
  private final Path path;
  private final boolean temporary;

  private LocalFile(Path path, boolean temporary) {
    this.path = path;
    this.temporary = temporary;
  }

  static LocalFile existing(Path file) {
    return new LocalFile(file, false);
  }

  /** Copies bytes to a private folder, and any companions whose names add one of the suffixes. */
  public static LocalFile copyOf(Content content, String... suffixes) throws IOException {
    Path folder = Files.createTempDirectory("pcenter-" + ProcessHandle.current().pid() + "-");
    // For a run that is interrupted before it can close the copy.
    folder.toFile().deleteOnExit();
    LocalFile copy = new LocalFile(folder.resolve("copy"), true);
    try {
      write(content, copy.path);
      for (String suffix : suffixes) {
        Content companion = content.sibling(content.name() + suffix).orElse(null);
        if (companion != null) {
          write(companion, folder.resolve("copy" + suffix));
        }
      }
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      try (Stream<Path> files = Files.list(path.getParent())) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(path.getParent());
    }
  }

  private static void write(Content content, Path target) throws IOException {
    target.toFile().deleteOnExit();
    try (InputStream in = content.open()) {
      Files.copy(in, target);
    }
  }
}
