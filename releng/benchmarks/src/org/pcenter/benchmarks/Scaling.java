package org.pcenter.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** Solves a made-up matrix with a row for each of 2,300 by 2,300 pairs, three times. */
  static void longMatrix(Product product, String threads) throws IOException, InterruptedException {
    int size = 2300;
    double[] x = new Random(1).doubles(size, 0, 100).toArray();
    double[] y = new Random(2).doubles(size, 0, 100).toArray();
    Files.write(
        product.scratch().resolve("demand.csv"),
        Stream.concat(Stream.of("id"), IntStream.range(0, size).mapToObj(i -> "d" + i)).toList());
    try (Writer out = Files.newBufferedWriter(product.scratch().resolve("long.csv"))) {
      out.write("demand,site,cost\n");
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double cost = Math.round(1000 * Math.hypot(x[i] - x[j], y[i] - y[j])) / 1000.0;
          out.write("d" + i + ",s" + j + "," + cost + "\n");
        }
      }
    }
    for (int run = 0; run < 3; run++) {
      Product.Output output =
          product.run(
              "solve",
              "demand.csv",
              "--matrix",
              "long.csv",
              "-p",
              "5",
              "--threads",
              threads,
              "--json");
      Solve solve = Solve.read(output.file());
      System.out.printf(
          Locale.ROOT,
          "%,d rows  radius %.3f  %.2f s in all  %.2f s solving%n",
          size * size,
          solve.radius(),
          output.seconds(),
          solve.seconds());
    }
  }

  /** Solves 100,000 and 1,000,000 made-up points in the same 30 clusters, anywhere, with p = 10. */
  static boolean million(Product product, String threads) throws IOException, InterruptedException {
    Random layout = new Random(30);
    double[][] clusters =
        Stream.generate(
                () ->
                    new double[] {
                      1e5 * layout.nextDouble(),
                      1e5 * layout.nextDouble(),
                      500 + 3500 * layout.nextDouble()
                    })
            .limit(30)
            .toArray(double[][]::new);
    List<Solve> solves = new ArrayList<>();
    for (int size : new int[] {100_000, 1_000_000}) {
      Random random = new Random(size);
      List<String> lines = new ArrayList<>(List.of("x,y"));
      while (lines.size() <= size) {
        double[] cluster = clusters[random.nextInt(clusters.length)];
        lines.add(
            (float) (cluster[0] + cluster[2] * random.nextGaussian())
                + ","
                + (float) (cluster[1] + cluster[2] * random.nextGaussian()));
      }
      Files.write(product.scratch().resolve("points.csv"), lines);
      Solve solve =
          product.solve(
              List.of(
                  "points.csv",
                  "-p",
                  "10",
                  "--sites",
                  "anywhere",
                  "--time-limit",
                  "120",
                  "--threads",
                  threads),
              0);
      solves.add(solve);
      System.out.printf(
          Locale.ROOT,
          "%,9d points  radius %.2f  gap %.2f%%  %.2f s (5%% at %.2f s)  %.1f times the time for"
              + " 100,000%n",
          size,
          solve.radius(),
          100 * solve.gap(),
          solve.seconds(),
          solve.secondsToNear(),
          solve.seconds() / solves.get(0).seconds());
    }
    return solves.stream().allMatch(Solve::optimal);
  }

  /** Times a small solve from start to exit, with and without its class archive, and a bare JVM. */
  static void start(Product product) throws IOException, InterruptedException {
    Path study =
        Path.of(System.getProperty("pcenter.product")).resolveSibling("examples/town/town.pcenter");
    List<String> solve = List.of("solve", study.toString());
    double[][] seconds = new double[3][9];
    for (int round = 0; round < seconds[0].length; round++) {
      seconds[0][round] = product.execute("", solve, 0).orElseThrow().seconds();
      // With no name, the JVM keeps only the archive of its own classes.
      seconds[1][round] =
          product
              .execute("-XX:SharedArchiveFile= -XX:-UseTransparentHugePages", solve, 0)
              .orElseThrow()
              .seconds();
      long began = System.nanoTime();
      new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version")
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
      seconds[2][round] = (System.nanoTime() - began) / 1e9;
    }
    double[] medians =
        Arrays.stream(seconds)
            .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "A small solve takes %.2f s: %.2f of the %.2f s without the class archive and large pages,"
            + " and %.0f times the %.3f s of java -version.%n",
        medians[0],
        medians[0] / medians[1],
        medians[1],
        medians[0] / medians[2],
        medians[2]);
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
