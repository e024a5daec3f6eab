package org.pcenter.model;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
public final class AtomicFile {
  /** A virus scanner or an indexer holds a file for a moment only, so a second is waited for it. */
  private static final int TRIES = 10;

  private static final long PAUSE_MILLIS = 100;

  private static final String IN_USE =
      "another program has it open, or it is protected. It is unchanged: close it there and try"
          + " again, or choose another name";

  private AtomicFile() {}

  /** Makes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** A renaming, which Windows denies while another program has either file open. */
  @FunctionalInterface
  interface Renaming {
    void rename(Path from, Path to) throws IOException;
  }

  /** Refuses, ahead of long work, a file that plainly cannot be written. */
  public static void requireWritable(Path file) {
    try {
      Path target = resolve(file);
      Files.delete(Files.createFile(temporaryBeside(target)));
      if (File.separatorChar == '\\' && Files.exists(target)) {
        // This changes nothing, but is denied whenever replacing the file would be.
        patiently(AtomicFile::rename, target, target);
      }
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
    write(file, content, AtomicFile::rename);
  }

  static void write(Path file, Content content, Renaming renaming) {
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
        patiently(renaming, temporary, target);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.writing(file, e.getCause());
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void patiently(Renaming renaming, Path from, Path to) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        renaming.rename(from, to);
        return;
      } catch (FileSystemException e) {
        // Windows words a sharing violation in the user's language, so only the case tells it.
        boolean inUse = e instanceof AccessDeniedException || (from.equals(to) && Files.exists(to));
        if (tried == TRIES) {
          throw inUse ? new IOException(IN_USE, e) : e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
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
