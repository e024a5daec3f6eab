package org.pcenter.io.internal.content;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A file in a folder. */
record LooseFile(Path file) implements Content {
  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public long size() throws IOException {
    return Files.size(file);
  }

  @Override
  public InputStream open() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(
          "it is a pipe or a device, and has to be read more than once; save it to a file");
    }
    return Files.newInputStream(file);
  }

  @Override
  public Optional<Content> sibling(String name) throws IOException {
    if (Files.exists(file.resolveSibling(name))) {
      return Optional.of(Content.of(file.resolveSibling(name)));
    }
    String stem = name.substring(0, name.lastIndexOf('.') + 1);
    try (Stream<Path> folder = Files.list(file.toAbsolutePath().getParent())) {
      return folder
          .map(Content::of)
          .filter(other -> other.name().equalsIgnoreCase(name))
          .max(Comparator.comparing(other -> other.name().startsWith(stem)));
    } catch (AccessDeniedException unlisted) {
      return Optional.empty();
    }
  }

  @Override
  public LocalFile onDisk() {
    return LocalFile.existing(file);
  }
}
