package org.pcenter.ui.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.pcenter.install.UserFolder;
import org.pcenter.model.StudyFile;

/**
 * A copy of a study's unsaved work, for after a crash. A lock shows that its owner still runs; the
 * locked file names the study's own file.
 */
public final class Recovery {
  private final Path copy;
  private final Path marker;
  private FileChannel channel;
  private boolean closed;

  private Recovery(Path marker) {
    this.marker = marker;
    copy = Path.of(marker + StudyFile.EXTENSION);
  }

  /** Prepares a copy, which is not written until there is something to keep. */
  public static Recovery create() {
    return new Recovery(folder().resolve(UUID.randomUUID() + ".open"));
  }

  /** Takes over the copies whose owners have died. */
  public static List<Recovery> orphans() throws IOException {
    Files.createDirectories(folder());
    List<Recovery> orphans = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder())) {
      for (Recovery found :
          files
              .filter(file -> file.toString().endsWith(".open"))
              .sorted()
              .map(Recovery::new)
              .toList()) {
        if (Files.exists(found.copy) && found.lock()) {
          orphans.add(found);
        }
      }
    }
    return orphans;
  }

  public Path copy() {
    return copy;
  }

  /** Returns the study's own file, if it had one. */
  public synchronized Optional<Path> origin() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(1 << 14, channel.size()));
    channel.read(bytes, 0);
    return Optional.of(new String(bytes.array(), UTF_8))
        .filter(name -> !name.isEmpty())
        .map(Path::of);
  }

  /** Writes the copy; {@code origin} is null for a study that has no file yet. */
  public synchronized void keep(StudyDocument.Snapshot snapshot, Path origin) throws IOException {
    Files.createDirectories(folder());
    if (!closed && (channel != null || lock())) {
      channel
          .truncate(0)
          .write(ByteBuffer.wrap((origin == null ? "" : origin.toString()).getBytes(UTF_8)), 0);
      snapshot.save(copy);
    }
  }

  /** Deletes the copy; if for good, it is never written again. */
  public synchronized void discard(boolean forGood) throws IOException {
    closed |= forGood;
    Files.deleteIfExists(copy);
    if (channel != null) {
      channel.close();
      channel = null;
      Files.deleteIfExists(marker);
    }
  }

  private synchronized boolean lock() throws IOException {
    channel =
        FileChannel.open(
            marker, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    FileLock lock;
    try {
      lock = channel.tryLock();
    } catch (OverlappingFileLockException ownedHere) {
      lock = null;
    }
    if (lock == null) {
      channel.close();
      channel = null;
    }
    return lock != null;
  }

  private static Path folder() {
    return UserFolder.path().resolve("recovery");
  }
}
