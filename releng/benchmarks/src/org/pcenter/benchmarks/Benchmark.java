package org.pcenter.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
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
      description = "A suite of published.csv; or capacitated, files, sweep or map.")
  List<String> suites;

  @Option(names = "--algorithm", description = "Default: auto.")
  String algorithm = "auto";

  @Option(names = "--time-limit", description = "Seconds for each row. Default: 120.")
  String timeLimit = "120";

  @Option(names = "--threads", description = "Default: 1.")
  String threads = "1";

  @Option(names = "--cover-solver", description = "Default: glpk.")
  String coverSolver = "glpk";

  @Option(names = "--instance", description = "A regular expression for the instances to run.")
  String instance = ".*";

  @Option(names = "--max-p", description = "Leave out rows with a larger p.")
  int maxP = Integer.MAX_VALUE;

  @Option(names = "--rows", description = "solved (the default), open or all.")
  String rows = "solved";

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
          case "sweep" -> Scaling.sweep(product);
          default -> good &= run(suite, product);
        }
      }
    }
    return good ? 0 : 1;
  }

  private boolean run(String suite, Product product) throws IOException, InterruptedException {
    List<ReferenceRow> chosen =
        ReferenceRow.of(suite).stream()
            .filter(
                row ->
                    row.instance().matches(instance)
                        && row.p() <= maxP
                        && (rows.equals("all") || row.isSolved() == rows.equals("solved")))
            .toList();
    boolean exact =
        product.run("algorithms", "--json").json().getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .anyMatch(
                entry ->
                    entry.get("id").getAsString().equals(algorithm)
                        && entry.get("exact").getAsBoolean());
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    int proved = 0;
    int faults = 0;
    for (ReferenceRow row : chosen) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  "solve",
                  "--json",
                  "--algorithm",
                  algorithm,
                  "--time-limit",
                  timeLimit,
                  "--threads",
                  threads,
                  "--cover-solver",
                  coverSolver));
      command.addAll(row.arguments(product.scratch()));
      JsonObject result = product.run(command.toArray(String[]::new)).json().getAsJsonObject();
      double radius =
          result.get("radius").isJsonNull()
              ? Double.POSITIVE_INFINITY
              : result.get("radius").getAsDouble();
      double lower =
          result.get("lowerBound").isJsonNull()
              ? Double.POSITIVE_INFINITY
              : result.get("lowerBound").getAsDouble();
      boolean optimal = result.get("status").getAsString().equals("optimal");
      String fault = row.fault(radius, lower, exact && !optimal);
      seconds.accept(result.get("seconds").getAsDouble());
      proved += optimal ? 1 : 0;
      faults += fault.isEmpty() ? 0 : 1;
      System.out.printf(
          Locale.ROOT,
          "%-10s alpha %-6s p %-4d radius %14.6f  bound %14.6f  %7.2f s  %s%n",
          row.instance(),
          row.alpha(),
          row.p(),
          radius,
          lower,
          result.get("seconds").getAsDouble(),
          fault.isEmpty() ? row.remark(radius, lower, optimal) : "FAULT: " + fault);
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %d rows, %d proved, %d faults; %.1f s in all, %.1f s at most; published %.0f"
            + " s%n%n",
        suite,
        algorithm,
        chosen.size(),
        proved,
        faults,
        seconds.getSum(),
        seconds.getMax(),
        chosen.stream().mapToDouble(ReferenceRow::publishedSeconds).sum());
    return faults == 0 && !chosen.isEmpty();
  }
}
