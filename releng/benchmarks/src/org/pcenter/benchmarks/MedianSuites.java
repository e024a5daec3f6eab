package org.pcenter.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** The suites for the least mean distance. The reference gives totals, so means are multiplied. */
final class MedianSuites {
  private static final double NETWORK_SECONDS = 10;
  private static final double QUICK_PUBLISHED_SECONDS = 30;
  private static final double TEXTBOOK_SECONDS = 60;
  private static final double LEAST_SPEED_UP = 10;

  private final Product product;
  private final List<String> options;
  private final BiPredicate<String, Integer> wanted;

  private record Row(String instance, int p, long lower, long upper, String publishedSeconds) {
    boolean isNetwork() {
      return publishedSeconds.isEmpty();
    }

    String suite() {
      return isNetwork()
          ? "median-networks"
          : Double.parseDouble(publishedSeconds) <= QUICK_PUBLISHED_SECONDS
              ? "median-tsplib"
              : "median-hard";
    }
  }

  private record Result(Solve solve, String fault) {}

  /** Takes the product's options for every solve, and a filter on instance and p. */
  MedianSuites(Product product, List<String> options, BiPredicate<String, Integer> wanted) {
    this.product = product;
    this.options = options;
    this.wanted = wanted;
  }

  /** Runs a suite, and returns whether it had rows and all met their targets. */
  boolean run(String suite) throws IOException, InterruptedException {
    if (suite.equals("median-textbook")) {
      return compareWithTextbook();
    }
    List<Result> results = suite.equals("median-trafford") ? trafford() : new ArrayList<>();
    for (Row row : rows(suite)) {
      results.add(solve(row, "auto", !suite.equals("median-hard")));
    }
    long faults = results.stream().filter(result -> !result.fault().isEmpty()).count();
    System.out.printf(
        Locale.ROOT,
        "%s: %d rows, %d proved, %d faults; %.1f s in all, %.1f s at most%n%n",
        suite,
        results.size(),
        results.stream().filter(result -> result.solve().optimal()).count(),
        faults,
        results.stream().mapToDouble(result -> result.solve().seconds()).sum(),
        results.stream().mapToDouble(result -> result.solve().seconds()).max().orElse(0));
    return faults == 0 && !results.isEmpty();
  }

  /** Takes the networks in order until the textbook program has needed over a minute. */
  private boolean compareWithTextbook() throws IOException, InterruptedException {
    List<String> sample = new ArrayList<>();
    double own = 0;
    double theirs = 0;
    boolean agree = true;
    for (Row row : rows("median-networks")) {
      if (theirs <= TEXTBOOK_SECONDS) {
        Result auto = solve(row, "auto", true);
        Result textbook = solve(row, "median-textbook", false);
        agree &= auto.fault().isEmpty() && textbook.fault().isEmpty();
        own += auto.solve().seconds();
        theirs += textbook.solve().seconds();
        sample.add(row.instance());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: auto %.2f s; median-textbook %.1f s; %.0f times as long%n%n",
        String.join(", ", sample),
        own,
        theirs,
        Math.floor(theirs / own));
    return agree && theirs / own >= LEAST_SPEED_UP;
  }

  /** Only the rows at the polling stations must be proved. */
  private List<Result> trafford() throws IOException, InterruptedException {
    Path folder = Product.SHARED.resolve("data/real/greater-manchester").toAbsolutePath();
    List<Result> results = new ArrayList<>();
    for (String name : List.of("stations-alpha1", "stations-alpha2", "postcodes")) {
      boolean atStations = name.startsWith("stations");
      for (int p : atStations ? List.of(5, 10, 15) : List.of(10)) {
        if (wanted.test(name, p)) {
          Solve solve =
              solve(
                  p,
                  List.of(
                      folder + "/trafford_postcodes.csv",
                      "--sites",
                      atStations ? folder + "/trafford_polling_stations.csv" : "demand",
                      "--alpha",
                      name.endsWith("2") ? "2" : "1"));
          results.add(print(name, p, solve, 1, atStations && !solve.optimal() ? "not proved" : ""));
        }
      }
    }
    return results;
  }

  private List<Row> rows(String suite) throws IOException {
    return ReferenceRow.read("median.csv")
        .map(
            cells ->
                new Row(
                    cells[0],
                    Integer.parseInt(cells[2]),
                    Long.parseLong(cells[3]),
                    Long.parseLong(cells[4]),
                    cells[5]))
        .filter(row -> row.suite().equals(suite) && wanted.test(row.instance(), row.p()))
        .toList();
  }

  private Result solve(Row row, String algorithm, boolean mustProve)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("--algorithm", algorithm));
    Path data = Product.SHARED.resolve("data").toAbsolutePath();
    int points;
    if (row.isNetwork()) {
      Path file = data.resolve("orlib/" + row.instance() + ".txt");
      points = Integer.parseInt(Files.readString(file).strip().split("\\s+", 2)[0]);
      arguments.add(file.toString());
    } else {
      Path file = data.resolve("tsplib/" + row.instance() + ".tsp");
      Path matrix = product.scratch().resolve("matrix.csv");
      points = writeRoundedDown(file, matrix);
      arguments.addAll(
          List.of(file.toString(), "--sites", "demand", "--matrix", matrix.toString()));
    }
    Solve solve = solve(row.p(), arguments);
    String fault = "";
    if (Double.isFinite(solve.valueBound()) && solve.valueBound() * points > row.upper() + 0.01) {
      fault = "the bound is above the published " + row.upper();
    } else if (solve.value() * points < row.lower() - 0.01) {
      fault = "the plan is below the published " + row.lower();
    } else if (mustProve && !solve.optimal()) {
      fault = "not proved; published " + row.upper();
    } else if (mustProve && row.isNetwork() && solve.seconds() > NETWORK_SECONDS) {
      fault = "too slow";
    }
    return print(row.instance() + " " + algorithm, row.p(), solve, points, fault);
  }

  private Solve solve(int p, List<String> input) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(input);
    arguments.addAll(List.of("--objective", "mean", "-p", String.valueOf(p)));
    arguments.addAll(options);
    return product.solve(arguments, 0);
  }

  private static Result print(String name, int p, Solve solve, int factor, String fault) {
    solve.print(name, p, factor, fault);
    return new Result(solve, fault);
  }

  /** Writes the Euclidean distances rounded down, and returns the number of points. */
  private static int writeRoundedDown(Path tsplib, Path matrix) throws IOException {
    List<String[]> lines =
        Files.readAllLines(tsplib).stream()
            .map(line -> line.strip().split("\\s+", -1))
            .filter(words -> words[0].matches("\\d+"))
            .toList();
    double[] x = lines.stream().mapToDouble(words -> Double.parseDouble(words[1])).toArray();
    double[] y = lines.stream().mapToDouble(words -> Double.parseDouble(words[2])).toArray();
    try (BufferedWriter out = Files.newBufferedWriter(matrix)) {
      out.write(
          lines.stream().map(words -> words[0]).collect(Collectors.joining(",", "id,", "\n")));
      for (int i = 0; i < x.length; i++) {
        out.write(lines.get(i)[0]);
        for (int j = 0; j < x.length; j++) {
          double dx = x[i] - x[j];
          double dy = y[i] - y[j];
          out.write("," + (long) Math.sqrt(dx * dx + dy * dy));
        }
        out.newLine();
      }
    }
    return x.length;
  }
}
