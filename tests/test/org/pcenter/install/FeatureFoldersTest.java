package org.pcenter.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stops a replacement, a whole version of each feature stays in use. */
class FeatureFoldersTest {
  @TempDir Path root;

  private Path staged(String id, String version) throws IOException {
    Path feature = Files.createDirectory(new FeatureFolders(root).scratch().resolve(id));
    Files.writeString(feature.resolve("bundle.jar"), version);
    return feature;
  }

  private void install(String id, String version) throws IOException {
    new FeatureFolders(root).add(List.of(staged(id, version)));
  }

  /** Returns what a process that starts now would load. */
  private List<String> inUse() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path feature : new FeatureFolders(root).current()) {
      found.add(
          FeatureFolders.idOf(feature) + " " + Files.readString(feature.resolve("bundle.jar")));
    }
    return found;
  }

  /** Returns folders that note, before and after each rename, what a kill would leave in use. */
  private FeatureFolders watched(List<List<String>> states) {
    return new FeatureFolders(
        root,
        (from, to) -> {
          states.add(inUse());
          Files.move(from, to);
          states.add(inUse());
        });
  }

  private FeatureFolders failingAt(int rename) {
    AtomicInteger renames = new AtomicInteger();
    return new FeatureFolders(
        root,
        (from, to) -> {
          if (renames.incrementAndGet() == rename) {
            throw new IOException("The disk is full");
          }
          Files.move(from, to);
        });
  }

  @Test
  void atEveryMomentOfAReplacementTheOldOrTheNewIsInUse() throws IOException {
    install("a", "0");
    // Beyond ten, where the order of the names is no longer that of their numbers.
    for (int version = 1; version <= 11; version++) {
      List<List<String>> states = new ArrayList<>();
      watched(states).add(List.of(staged("a", "" + version)));
      assertThat(states.stream().distinct())
          .containsExactly(List.of("a " + (version - 1)), List.of("a " + version));
    }
    assertThat(FeatureFolders.children(root)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aFailedRenameLeavesEveryFeatureAsItWas(int rename) throws IOException {
    install("a", "old");
    install("c", "old");
    List<Path> site = List.of(staged("a", "new"), staged("b", "new"), staged("c", "new"));
    assertThatIOException().isThrownBy(() -> failingAt(rename).add(site));
    assertThat(inUse()).containsExactly("a old", "c old");
  }

  @Test
  void anOldVersionThatWasLeftBehindNeverComesBack() throws IOException {
    install("a", "old");
    failingAt(2).add(List.of(staged("a", "new")));
    assertThat(FeatureFolders.children(root)).hasSize(2);
    List<List<String>> states = new ArrayList<>();
    watched(states).remove("a");
    assertThat(states.stream().distinct()).containsExactly(List.of("a new"), List.of());
  }
}
