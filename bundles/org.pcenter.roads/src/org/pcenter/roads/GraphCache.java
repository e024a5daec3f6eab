package org.pcenter.roads;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.RoadGraph.Part;

/**
 * Keeps prepared graphs in a folder. It only saves time: whatever goes wrong with a file, the graph
 * is made again. A file is written under another name and then moved, so processes may share it.
 */
final class GraphCache {
  /** Raise it whenever the format or the rules of reading change. */
  private static final int VERSION = 1;

  private static final int MOST_FILES = 40;
  private static final long MOST_BYTES = 2_000_000_000L;
  private static final Duration ABANDONED = Duration.ofHours(1);
  private static final String SUFFIX = ".graph";
  private static final String UNFINISHED = ".part";

  private final Path folder;

  GraphCache(Path folder) {
    this.folder = folder;
  }

  /** The start script passes the user's folder as a property. */
  static GraphCache inUserFolder() {
    String otherwise = System.getenv().getOrDefault("PCENTER_HOME", "");
    return new GraphCache(
        Path.of(
            System.getProperty(
                "pcenter.home",
                otherwise.isEmpty() ? System.getProperty("user.home") + "/.pcenter" : otherwise),
            "roads"));
  }

  RoadGraph get(String key, Supplier<RoadGraph> maker) {
    String name = key + "-" + VERSION + SUFFIX;
    return read(name)
        .orElseGet(
            () -> {
              RoadGraph graph = maker.get();
              try {
                write(name, graph);
                prune(name);
              } catch (IOException | UncheckedIOException e) {
                // The next run prepares the graph again.
              }
              return graph;
            });
  }

  private Optional<RoadGraph> read(String name) {
    Path file = folder.resolve(name);
    try {
      if (!Files.isRegularFile(file)
          || Files.size(file) < Integer.BYTES
          || Files.size(file) > MOST_BYTES) {
        return Optional.empty();
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.getInt() != checksum(name, bytes)) {
        return Optional.empty();
      }
      int[][] parts = new int[Part.values().length][];
      for (int k = 0; k < parts.length; k++) {
        parts[k] = new int[bytes.getInt()];
        bytes.asIntBuffer().get(parts[k]);
        bytes.position(bytes.position() + Integer.BYTES * parts[k].length);
      }
      List<String> texts = List.of(UTF_8.decode(bytes).toString().split("\0", -1));
      markUsed(file);
      return Optional.of(new RoadGraph(parts, texts));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static void markUsed(Path file) {
    try {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
    } catch (IOException e) {
      // A folder that cannot be written is not pruned either.
    }
  }

  private void write(String name, RoadGraph graph) throws IOException {
    byte[] texts = String.join("\0", graph.texts()).getBytes(UTF_8);
    long numbers =
        1 + Stream.of(Part.values()).mapToLong(part -> 1L + graph.part(part).length).sum();
    long size = Integer.BYTES * numbers + texts.length;
    if (size > MOST_BYTES) {
      return;
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size).putInt(0);
    for (Part part : Part.values()) {
      bytes.putInt(graph.part(part).length).asIntBuffer().put(graph.part(part));
      bytes.position(bytes.position() + Integer.BYTES * graph.part(part).length);
    }
    bytes.put(texts).putInt(0, checksum(name, bytes));
    Path unfinished = Files.createTempFile(Files.createDirectories(folder), name, UNFINISHED);
    try {
      Files.write(unfinished, bytes.array());
      Files.move(unfinished, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  /** It takes in the name, so that a sound file for another extract, mode or version fails too. */
  private static int checksum(String name, ByteBuffer bytes) {
    Checksum checksum = new CRC32C();
    checksum.update(name.getBytes(UTF_8));
    checksum.update(bytes.duplicate().clear().position(Integer.BYTES));
    return (int) checksum.getValue();
  }

  /** Deletes the files that were used longest ago, and what a killed process left. */
  private void prune(String newest) throws IOException {
    Map<File, Long> used = new HashMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      listed
          .map(Path::toFile)
          .forEach(
              file ->
                  used.put(
                      file, file.getName().equals(newest) ? Long.MAX_VALUE : file.lastModified()));
    }
    long bytes = 0;
    int count = 0;
    for (File file :
        used.keySet().stream().sorted(Comparator.comparing(used::get).reversed()).toList()) {
      boolean isGraph = file.getName().endsWith(SUFFIX);
      bytes += isGraph ? file.length() : 0;
      if (isGraph
          ? ++count > MOST_FILES || bytes > MOST_BYTES
          : file.getName().endsWith(UNFINISHED)
              && used.get(file) < System.currentTimeMillis() - ABANDONED.toMillis()) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }
}
