package org.pcenter.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.core.Cancellation;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.RoadGraph.Part;

class GraphCacheTest {
  @TempDir Path folder;
  private RoadGraph graph;
  private GraphCache cache;
  private final AtomicInteger made = new AtomicInteger();

  @BeforeEach
  void readATown() {
    graph =
        RoadReader.read(new MadeUpTown(new Random(2)).write(folder), Mode.CAR, Cancellation.NEVER);
    cache = new GraphCache(folder.resolve("roads"));
  }

  private void fetch(String key) {
    RoadGraph fetched =
        cache.get(
            key,
            () -> {
              made.incrementAndGet();
              return graph;
            });
    assertThat(fetched.texts()).isEqualTo(graph.texts());
    Stream.of(Part.values())
        .forEach(part -> assertThat(fetched.part(part)).isEqualTo(graph.part(part)));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("roads"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void aDamagedFileIsMadeAgain() throws IOException {
    fetch("a");
    fetch("a");
    assertThat(made).hasValue(1);
    Path file = files().get(0);
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(0);
    for (int round = 0; round < 20; round++) {
      byte[] damaged =
          Arrays.copyOf(
              sound, round < 6 ? round : round < 10 ? random.nextInt(sound.length) : sound.length);
      if (damaged.length == sound.length) {
        damaged[random.nextInt(sound.length)] ^= 4;
      }
      Files.write(file, damaged);
      fetch("a");
      assertThat(made).hasValue(round + 2);
      assertThat(file).hasBinaryContent(sound);
    }
  }

  @Test
  void theFileOfAnotherExtractIsNotBelieved() throws IOException {
    fetch("a");
    fetch("b");
    Files.copy(files().get(0), files().get(1), StandardCopyOption.REPLACE_EXISTING);
    fetch("b");
    assertThat(made).hasValue(3);
  }

  @Test
  void aFolderThatCannotBeWrittenIsDoneWithout() throws IOException {
    Files.writeString(folder.resolve("roads"), "in the way");
    fetch("a");
    fetch("a");
    assertThat(made).hasValue(2);
  }

  @Test
  void manyWritersLeaveAFewWholeFiles() throws IOException {
    fetch("old");
    Path abandoned = Files.writeString(folder.resolve("roads/killed.part"), "half");
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    IntStream.range(0, 120).parallel().forEach(k -> fetch("key" + k % 60));
    fetch("last");
    assertThat(files())
        .hasSizeBetween(20, 40)
        .doesNotContain(abandoned)
        .noneMatch(file -> file.getFileName().toString().startsWith("old"));
  }
}
