package org.pcenter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Benchmarks whose results are ratios within one run. */
final class Scaling {
  private static final int[] HEAPS = {64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048};

  private Scaling() {}

  /**
   * Reads, saves, opens and reports on 100,000 and 1,000,000 points, with p = 0 to skip solving.
   */
  static void files(Product product) throws IOException, InterruptedException {
    Files.writeString(
        product.scratch().resolve("existing.csv"),
        "id,x,y\nA,20000,20000\nB,80000,30000\nC,50000,80000\n");
    Map<String, String> steps = new LinkedHashMap<>();
    steps.put("read CSV", "solve points.csv --existing existing.csv -p 0");
    steps.put(
        "read CSV, save", "solve points.csv --existing existing.csv -p 0 --save study.pcenter");
    steps.put("open study", "solve study.pcenter");
    steps.put("open study, report", "report study.pcenter report.xlsx");
    Map<String, Double> small = new HashMap<>();
    for (int size : new int[] {100_000, 1_000_000}) {
      Random random = new Random(size);
      Files.write(
          product.scratch().resolve("points.csv"),
          Stream.concat(
                  Stream.of("id,x,y"),
                  IntStream.range(0, size)
                      .mapToObj(
                          i ->
                              "P"
                                  + i
                                  + ","
                                  + random.nextInt(10_000_000) / 100.0
                                  + ","
                                  + random.nextInt(10_000_000) / 100.0))
              .toList());
      int heap = 0;
      for (Map.Entry<String, String> step : steps.entrySet()) {
        List<String> arguments = List.of(step.getValue().split(" ", -1));
        double seconds = product.runWithHeap(4096, arguments).orElseThrow().seconds();
        small.putIfAbsent(step.getKey(), seconds);
        heap = Math.max(heap, size > 100_000 ? 6 : 0);
        while (product.runWithHeap(HEAPS[heap], arguments).isEmpty()) {
          heap++;
        }
        System.out.printf(
            Locale.ROOT,
            "%,9d points  %-20s %6.1f s  %4.1f times the time for 100,000  fits in %d MB%n",
            size,
            step.getKey(),
            seconds,
            seconds / small.get(step.getKey()),
            HEAPS[heap]);
      }
    }
  }

  /** Compares a sweep with its solves run one by one. */
  static void sweep(Product product) throws IOException, InterruptedException {
    String[] input = {
      Product.SHARED.resolve("data/tsplib/pr439.tsp").toAbsolutePath().toString(),
      "--sites",
      "anywhere",
      "--threads",
      "1",
      "--json"
    };
    Product.Output sweep = product.run(with(input, "sweep", "2..20", "1,2"));
    double together =
        sweep.json().getAsJsonArray().asList().stream()
            .mapToDouble(step -> step.getAsJsonObject().get("seconds").getAsDouble())
            .sum();
    double solving = 0;
    double whole = 0;
    for (int alpha = 1; alpha <= 2; alpha++) {
      for (int p = 2; p <= 20; p++) {
        Product.Output alone =
            product.run(with(input, "solve", String.valueOf(p), String.valueOf(alpha)));
        solving += alone.json().getAsJsonObject().get("seconds").getAsDouble();
        whole += alone.seconds();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Solving: sweep %.1f s, separately %.1f s, ratio %.2f. With start-up: %.1f s, %.1f s, ratio"
            + " %.2f.%n",
        together,
        solving,
        together / solving,
        sweep.seconds(),
        whole,
        sweep.seconds() / whole);
  }

  private static String[] with(String[] input, String command, String p, String alpha) {
    return Stream.concat(Stream.of(command, "-p", p, "--alpha", alpha), Arrays.stream(input))
        .toArray(String[]::new);
  }
}
