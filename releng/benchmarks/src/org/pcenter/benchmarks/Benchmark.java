package org.pcenter.benchmarks;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs suites on the built product, one process a row, and checks every value. */
@Command(
    name = "releng/benchmark",
    mixinStandardHelpOptions = true,
    description = "Exits with 1 if a value is wrong or a solved row is left unproved.")
public final class Benchmark implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "SUITE",
      description =
          "A suite of published.csv; capacitated, capacitated-hard, capacitated-real, pcb3038,"
              + " planners or large; or one of the comparisons erra, pc, million, start, files,"
              + " long-matrix, sweep, roads and map. For the mean: median-networks, median-tsplib,"
              + " median-hard, median-textbook and median-trafford. For coverage and shares:"
              + " coverage-trafford, coverage-cities and coverage-textbook.")
  List<String> suites;

  @Option(names = "--algorithm", description = "Default: auto.")
  String algorithm = "auto";

  @Option(names = "--time-limit", description = "Seconds for each row. Default: 120.")
  String timeLimit = "120";

  @Option(names = "--threads", description = "Default: 2.")
  String threads = "2";

  @Option(names = "--cover-solver", description = "Default: the product's.")
  String coverSolver = "";

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "An option of the algorithm.")
  List<String> algorithmOptions = new ArrayList<>();

  @Option(names = "--instance", description = "A regular expression for the instances to run.")
  String instance = ".*";

  @Option(names = "--min-p", description = "Leave out rows with a smaller p.")
  int minP;

  @Option(names = "--max-p", description = "Leave out rows with a larger p.")
  int maxP = Integer.MAX_VALUE;

  @Option(names = "--rows", description = "solved, open or all (the default).")
  String rows = "all";

  @Option(
      names = "--until-best-known",
      description = "End a row once it has the best known radius.")
  boolean untilBestKnown;

  @Option(
      names = "--optima",
      paramLabel = "FILE",
      description = "Append the plans of open rows that are proved.")
  Path optima;

  /** Takes the suites and options. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean good = true;
    try (Product product = new Product()) {
      for (String suite : suites) {
        switch (suite) {
          case "files" -> Scaling.files(product);
          case "long-matrix" -> Scaling.longMatrix(product, threads);
          case "sweep" -> Scaling.sweep(product);
          case "million" -> good &= Scaling.million(product, threads);
          case "roads" -> good &= new RoadSuite(product, solveOptions()).run();
          case "start" -> Scaling.start(product);
          case "erra" -> good &= Rivals.erra(product, threads, this::isWanted);
          case "pc" -> good &= Rivals.pc(product, threads);
          case "median-networks",
              "median-tsplib",
              "median-hard",
              "median-textbook",
              "median-trafford" ->
              good &= new MedianSuites(product, solveOptions(), this::isWanted).run(suite);
          case "coverage-trafford", "coverage-cities", "coverage-textbook" ->
              good &= new CoverageSuites(product, solveOptions(), this::isWanted).run(suite);
          default -> good &= run(suite, product);
        }
      }
    }
    return good ? 0 : 1;
  }

  private List<String> solveOptions() {
    List<String> options =
        new ArrayList<>(List.of("--time-limit", timeLimit, "--threads", threads));
    if (!coverSolver.isEmpty()) {
      options.addAll(List.of("--cover-solver", coverSolver));
    }
    algorithmOptions.forEach(option -> options.addAll(List.of("--option", option)));
    return options;
  }

  private boolean isWanted(String name, int p) {
    return name.matches(instance) && p >= minP && p <= maxP;
  }

  private boolean isWanted(ReferenceRow row) {
    return isWanted(row.instance(), row.p())
        && (rows.equals("all") || row.isSolved() == rows.equals("solved"));
  }

  private boolean run(String suite, Product product) throws IOException, InterruptedException {
    List<ReferenceRow> chosen = ReferenceRow.of(suite).stream().filter(this::isWanted).toList();
    boolean exact =
        product.run("algorithms", "--json").json().getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .anyMatch(
                entry ->
                    entry.get("id").getAsString().equals(algorithm)
                        && entry.get("exact").getAsBoolean());
    List<Solve> solves = new ArrayList<>();
    int faults = 0;
    for (ReferenceRow row : chosen) {
      List<String> command = new ArrayList<>(List.of("--algorithm", algorithm));
      command.addAll(solveOptions());
      command.addAll(row.arguments(product.scratch()));
      Solve solve = product.solve(command, untilBestKnown ? row.bestKnown() : 0);
      solves.add(solve);
      String fault = row.fault(solve.radius(), solve.bound(), exact && !solve.optimal());
      faults += fault.isEmpty() ? 0 : 1;
      System.out.printf(
          Locale.ROOT,
          "%-10s alpha %-6s p %-4d radius %14.6f  bound %14.6f  %6.2f s (5%% at %.2f s)  %s%n",
          row.instance(),
          row.alpha(),
          row.p(),
          solve.radius(),
          solve.bound(),
          solve.seconds(),
          solve.secondsToNear(),
          fault.isEmpty()
              ? row.remark(solve.radius(), solve.bound(), solve.optimal())
              : "FAULT: " + fault);
      if (optima != null && solve.optimal() && !row.isSolved()) {
        append(row, solve);
      }
    }
    if (!solves.isEmpty()) {
      summarise(
          suite, solves, faults, chosen.stream().mapToDouble(ReferenceRow::publishedSeconds).sum());
    }
    return faults == 0 && !chosen.isEmpty();
  }

  private void append(ReferenceRow row, Solve solve) throws IOException {
    String line =
        String.format(
            Locale.ROOT,
            "%s,%s,%s,%s,%d,%.4f,%s,%n",
            row.instance(),
            row.space(),
            row.distance(),
            row.alpha(),
            row.p(),
            solve.radius(),
            String.join(";", solve.facilities()));
    Files.writeString(optima, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private void summarise(String suite, List<Solve> solves, int faults, double published) {
    DoubleSummaryStatistics seconds =
        solves.stream().mapToDouble(Solve::seconds).summaryStatistics();
    double[] gaps = solves.stream().mapToDouble(Solve::gap).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %d rows, %d proved, %d faults; %.1f s in all, %.1f s at most; published %.0f s;"
            + " median gap %.2f%%; %d of %d long solves were within 5%% after a tenth of their"
            + " time%n%n",
        suite,
        algorithm,
        solves.size(),
        solves.stream().filter(Solve::optimal).count(),
        faults,
        seconds.getSum(),
        seconds.getMax(),
        published,
        50 * (gaps[(gaps.length - 1) / 2] + gaps[gaps.length / 2]),
        solves.stream()
            .filter(solve -> solve.isLong() && solve.secondsToNear() <= solve.seconds() / 10)
            .count(),
        solves.stream().filter(Solve::isLong).count());
  }
}
