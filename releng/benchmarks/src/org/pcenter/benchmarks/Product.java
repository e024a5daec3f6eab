package org.pcenter.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the built product, with a folder for the files that a benchmark makes. */
final class Product implements AutoCloseable {
  static final Path SHARED = Path.of(System.getProperty("pcenter.shared"));

  private static final Pattern LOGGED_RADIUS = Pattern.compile("Radius ([0-9.]+) with");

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

  /** Runs it with an empty user's folder, so that it finds no prepared roads. */
  Output runWithoutCache(List<String> arguments) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(scratch, "home").getFileName();
    return execute("-Xmx4g -Dpcenter.home=" + home, arguments, 0)
        .orElseThrow(() -> new IOException("The product ran out of memory"));
  }

  /** Solves, and presses Ctrl-C once the log shows a radius that is good enough. */
  Solve solve(List<String> arguments, double enough) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("solve", "--json", enough > 0 ? "--verbose" : "--quiet"));
    command.addAll(arguments);
    Output output =
        execute("-Xmx4g", command, enough)
            .orElseThrow(() -> new IOException("The product ran out of memory"));
    return Solve.read(output.file());
  }

  /** Returns nothing if the heap was too small. */
  Optional<Output> runWithHeap(int megabytes, List<String> arguments)
      throws IOException, InterruptedException {
    return execute("-Xmx" + megabytes + "m", arguments, 0);
  }

  /** Runs it with options for the JVM; {@code enough} is 0 to let it end by itself. */
  Optional<Output> execute(String javaOptions, List<String> arguments, double enough)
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
    builder.environment().put("PCENTER_JAVA_OPTS", javaOptions);
    long began = System.nanoTime();
    Process process = builder.start();
    while (enough > 0 && !process.waitFor(200, TimeUnit.MILLISECONDS)) {
      if (LOGGED_RADIUS
          .matcher(Files.readString(err))
          .results()
          .anyMatch(match -> Double.parseDouble(match.group(1)) <= enough)) {
        process.destroy();
        break;
      }
    }
    int code = process.waitFor();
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
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
