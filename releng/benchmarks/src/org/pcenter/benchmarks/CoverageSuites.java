package org.pcenter.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;

/** The suites for the most coverage and the radius for a share. */
final class CoverageSuites {
  private static final Path DATA = Product.SHARED.resolve("data").toAbsolutePath();
  private static final Path TRAFFORD = DATA.resolve("real/greater-manchester");
  private static final String TRAFFORD_STANDARD_KM = "1.5";

  private static final double SINGLE_SECONDS = 5;
  private static final double BACKUP_SECONDS = 60;
  private static final double POSTCODES_SECONDS = 60;
  private static final double MOST_GAP = 0.01;
  private static final double MOST_SHORTFALL = 0.001;
  private static final double LEAST_SPEED_UP = 10;

  private final Product product;
  private final List<String> options;
  private final BiPredicate<String, Integer> wanted;
  private final List<Solve> solves = new ArrayList<>();
  private int faults;

  /** Takes the product's options for every solve, and a filter on instance and p. */
  CoverageSuites(Product product, List<String> options, BiPredicate<String, Integer> wanted) {
    this.product = product;
    this.options = options;
    this.wanted = wanted;
  }

  /** Runs a suite, and returns whether it had rows and all met their targets. */
  boolean run(String suite) throws IOException, InterruptedException {
    switch (suite) {
      case "coverage-trafford" -> trafford();
      case "coverage-textbook" -> compareWithTextbook();
      default -> cities();
    }
    long proved = solves.stream().filter(Solve::optimal).count();
    System.out.printf(
        "%s: %d rows, %d proved, %d faults%n%n", suite, solves.size(), proved, faults);
    return faults == 0 && !solves.isEmpty();
  }

  private void trafford() throws IOException, InterruptedException {
    for (String question : List.of("share", "coverage")) {
      for (int alpha = 1; alpha <= 2; alpha++) {
        String name = question + "-alpha" + alpha;
        for (int p : List.of(5, 10, 15)) {
          if (wanted.test(name, p)) {
            Solve solve = solve("auto", p, atStations(question, alpha));
            boolean slow = solve.seconds() > (alpha == 1 ? SINGLE_SECONDS : BACKUP_SECONDS);
            print(name, p, solve, !solve.optimal() ? "not proved" : slow ? "too slow" : "");
          }
        }
      }
    }
    if (wanted.test("postcodes", 10)) {
      List<String> command = new ArrayList<>(options);
      command.set(command.indexOf("--time-limit") + 1, String.valueOf(POSTCODES_SECONDS));
      command.addAll(
          List.of(
              TRAFFORD + "/trafford_postcodes.csv",
              "--sites",
              "demand",
              "--share",
              "90",
              "-p",
              "10"));
      Solve solve = product.solve(command, 0);
      print("postcodes", 10, solve, solve.gap() <= MOST_GAP ? "" : "the gap is too wide");
    }
  }

  private void cities() throws IOException, InterruptedException {
    for (String[] row : ReferenceRow.read("coverage.csv").toList()) {
      int p = Integer.parseInt(row[1]);
      if (wanted.test(row[0], p)) {
        String file = DATA.resolve("coverage/" + row[0] + ".csv").toString();
        Solve solve =
            solve(
                "auto",
                p,
                List.of(
                    file, "--sites", "demand", "--objective", "coverage", "--standard", row[2]));
        double known = Double.parseDouble(row[3]);
        String name =
            String.format(Locale.ROOT, "%s (%+.3f%%)", row[0], 100 * (solve.value() / known - 1));
        print(name, p, solve, fault(solve, known, row[4].equals("yes")));
      }
    }
  }

  private static String fault(Solve solve, double known, boolean proved) {
    if (solve.valueBound() < known || (proved && solve.value() > known)) {
      return "it contradicts the published value";
    }
    if (solve.value() < known * (1 - MOST_SHORTFALL)) {
      return "the plan is too far from the published one";
    }
    if (proved) {
      return solve.optimal() ? "" : "not proved";
    }
    return solve.gap() < MOST_GAP ? "" : "the gap is too wide";
  }

  /** A textbook run that the time limit ends counts with that time, which flatters it. */
  private void compareWithTextbook() throws IOException, InterruptedException {
    double own = 0;
    double theirs = 0;
    for (int p : List.of(5, 10, 15)) {
      if (wanted.test("coverage-alpha2", p)) {
        Solve auto = solve("auto", p, atStations("coverage", 2));
        print("coverage-alpha2 auto", p, auto, auto.optimal() ? "" : "not proved");
        Solve textbook = solve("max-cover-textbook", p, atStations("coverage", 2));
        boolean differs = textbook.optimal() && textbook.value() != auto.value();
        print("coverage-alpha2 textbook", p, textbook, differs ? "the optima differ" : "");
        own += auto.seconds();
        theirs += textbook.seconds();
      }
    }
    faults += theirs < LEAST_SPEED_UP * own ? 1 : 0;
    System.out.printf(Locale.ROOT, "auto %.2f s; max-cover-textbook %.1f s%n", own, theirs);
  }

  private static List<String> atStations(String question, int alpha) {
    List<String> input =
        new ArrayList<>(
            List.of(
                TRAFFORD + "/trafford_postcodes.csv",
                "--sites",
                TRAFFORD + "/trafford_polling_stations.csv",
                "--alpha",
                String.valueOf(alpha)));
    input.addAll(
        question.equals("share")
            ? List.of("--share", "90")
            : List.of("--objective", "coverage", "--standard", TRAFFORD_STANDARD_KM));
    return input;
  }

  private Solve solve(String algorithm, int p, List<String> input)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("--algorithm", algorithm, "-p", String.valueOf(p)));
    arguments.addAll(input);
    return product.solve(arguments, 0);
  }

  private void print(String name, int p, Solve solve, String fault) {
    solves.add(solve);
    faults += fault.isEmpty() ? 0 : 1;
    solve.print(name, p, 1, fault);
  }
}
