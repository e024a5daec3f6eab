package org.pcenter.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Makes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses, ahead of long work, a file that plainly cannot be written. */
  public static void requireWritable(Path file) {
    try {
      Files.delete(Files.createFile(temporaryBeside(resolve(file))));
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /**
   * Writes to a temporary file, forces it to disk and renames it.
   *
   * @throws InputException with the reason, if that fails
   */
  public static void write(Path file, Content content) {
    try {
      Path target = resolve(file);
      Path temporary = temporaryBeside(target);
      try {
        try (FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          if (Files.exists(target)
              && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
          }
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
          content.writeTo(out);
          out.flush();
          channel.force(true);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.writing(file, e.getCause());
    }
  }

  /** Follows a link, as renaming would replace the link itself. */
  private static Path resolve(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(".pcenter-" + UUID.randomUUID() + ".tmp");
  }
}
