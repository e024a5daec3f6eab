package org.pcenter.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the built product, with a folder for the files that a benchmark makes. */
final class Product implements AutoCloseable {
  static final Path SHARED = Path.of(System.getProperty("pcenter.shared"));

  private final Path scratch;

  /** What a run printed, and its time from start to exit. */
  record Output(Path file, double seconds) {
    JsonElement json() throws IOException {
      return JsonParser.parseString(Files.readString(file));
    }
  }

  Product() throws IOException {
    scratch = Files.createTempDirectory("pcenter-benchmark");
  }

  Path scratch() {
    return scratch;
  }

  Output run(String... arguments) throws IOException, InterruptedException {
    return runWithHeap(4096, List.of(arguments))
        .orElseThrow(() -> new IOException("The product ran out of memory"));
  }

  /** Returns nothing if the heap was too small. */
  Optional<Output> runWithHeap(int megabytes, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("pcenter.product")));
    command.addAll(arguments);
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PCENTER_JAVA_OPTS", "-Xmx" + megabytes + "m");
    long began = System.nanoTime();
    int code = builder.start().waitFor();
    double seconds = (System.nanoTime() - began) / 1e9;
    if (code != 0 && Files.readString(err).contains("memory")) {
      return Optional.empty();
    }
    if (code == 1 || code == 2) {
      throw new IOException(command + " failed: " + Files.readString(err));
    }
    return Optional.of(new Output(out, seconds));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(scratch);
  }
}
