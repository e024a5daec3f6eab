package org.pcenter.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An instance and a p, with the bounds on its radius as they are printed. */
record ReferenceRow(
    String instance,
    String space,
    String distance,
    String alpha,
    int p,
    String lower,
    String upper,
    double publishedSeconds) {
  private static final String POSTCODES = "/real/greater-manchester/trafford_postcodes.csv";

  /** Trafford, with facilities at least a kilometre apart. */
  private static final String APART = "trafford-1km";

  static List<ReferenceRow> of(String suite) throws IOException {
    return switch (suite) {
      case "capacitated", "capacitated-hard" ->
          read(suite + ".csv")
              .map(
                  row ->
                      new ReferenceRow(
                          row[0],
                          "discrete",
                          "matrix",
                          "1",
                          Integer.parseInt(row[2]),
                          row[3],
                          row[suite.endsWith("hard") ? 4 : 3],
                          0))
              .toList();
      case "capacitated-real" ->
          Stream.of("trafford", "york")
              .map(name -> new ReferenceRow(name, "discrete", "real", "1", 10, "0", "", 0))
              .toList();
      case "pcb3038" ->
          read("pcb3038.csv")
              .map(
                  row ->
                      new ReferenceRow(
                          suite,
                          "discrete",
                          "euclidean",
                          "1",
                          Integer.parseInt(row[0]),
                          "0",
                          row[1],
                          0))
              .toList();
      case "planners" ->
          List.of(
              new ReferenceRow("trafford", "continuous", "postcodes", "1", 20, "0", "", 0),
              new ReferenceRow("trafford", "discrete", "postcodes", "2", 50, "0", "", 0),
              new ReferenceRow("trafford", "continuous", "postcodes", "1", 60, "0", "", 0),
              new ReferenceRow(APART, "continuous", "postcodes", "2", 12, "0", "", 0),
              new ReferenceRow("usa13509", "discrete", "rounded", "1", 25, "0", "", 0),
              new ReferenceRow("usa13509", "discrete", "rounded", "1", 100, "0", "", 0),
              new ReferenceRow("d18512", "discrete", "rounded", "1", 25, "0", "", 0),
              new ReferenceRow("pla85900", "discrete", "rounded", "1", 1000, "0", "", 0));
      case "large" ->
          Stream.of("usa13509", "d18512", "pla85900")
              .flatMap(
                  name ->
                      Stream.of(5, 10)
                          .map(
                              p ->
                                  new ReferenceRow(
                                      name, "discrete", "rounded", "1", p, "0", "", 0)))
              .toList();
      default ->
          read("published.csv")
              .filter(row -> row[0].equals(suite))
              .map(
                  row ->
                      new ReferenceRow(
                          row[1],
                          row[2],
                          row[3],
                          row[4],
                          Integer.parseInt(row[5]),
                          row[6],
                          row[7],
                          Double.parseDouble(row[8])))
              .toList();
    };
  }

  static Stream<String[]> read(String name) throws IOException {
    // The columns in use come before any that is quoted.
    return Files.readAllLines(Product.SHARED.resolve("reference").resolve(name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1));
  }

  boolean isSolved() {
    return lower.equals(upper);
  }

  /** Returns the largest radius that would be printed as the best known one; 0 if there is none. */
  double bestKnown() {
    return upper.isEmpty() ? 0 : Double.parseDouble(upper) + lastDigit(upper) / 2;
  }

  /** Returns the input and options for the product. */
  List<String> arguments(Path scratch) throws IOException {
    Path data = Product.SHARED.resolve("data").toAbsolutePath();
    List<String> arguments = new ArrayList<>(List.of("-p", String.valueOf(p)));
    if (distance.equals("matrix")) {
      arguments.addAll(
          List.of(
              data + "/capacitated/" + instance + ".points.csv",
              "--sites",
              "demand",
              "--matrix",
              data + "/capacitated/" + instance + ".matrix.csv"));
    } else if (distance.equals("real")) {
      arguments.addAll(
          instance.equals("york")
              ? List.of(
                  data + "/real/york/york_crime_subset_591_longlat.csv",
                  "--sites",
                  data + "/real/york/york_facility_subset_1821_longlat.csv",
                  "--capacity",
                  "65")
              : List.of(data + POSTCODES, "--capacity", "1250"));
    } else if (distance.equals("postcodes")) {
      arguments.addAll(List.of(data + POSTCODES, "--alpha", alpha, "--sites", sites()));
      arguments.addAll(List.of("--min-separation", instance.equals(APART) ? "1" : "0"));
    } else if (distance.equals("network")) {
      arguments.add(data + "/orlib/" + instance + ".txt");
    } else {
      Path file = data.resolve("tsplib/" + instance + ".tsp");
      arguments.addAll(
          alpha.equals("cyclic")
              ? List.of(withCyclicAlpha(file, scratch).toString())
              : List.of(file.toString(), "--alpha", alpha));
      arguments.addAll(
          List.of("--distance", distance, "--max-per-site", "unlimited", "--sites", sites()));
    }
    return arguments;
  }

  private String sites() {
    return space.equals("continuous") ? "anywhere" : "demand";
  }

  /** Returns how a result contradicts the reference or falls short of it; else an empty text. */
  String fault(double radius, double bound, boolean unproved) {
    if (!upper.isEmpty() && bound > Double.parseDouble(upper) + lastDigit(upper)) {
      return "the bound is above the published " + upper;
    }
    if (isSolved() && radius < Double.parseDouble(lower) - lastDigit(lower)) {
      return "the plan is below the published " + lower;
    }
    return isSolved() && unproved ? "not proved; published " + upper : "";
  }

  String remark(double radius, double bound, boolean optimal) {
    String state =
        optimal ? "proved" : String.format(Locale.ROOT, "gap %.2f%%", 100 * (1 - bound / radius));
    if (isSolved()) {
      return optimal
          ? state
          : String.format(
              Locale.ROOT,
              "%s; %.2f%% above the optimum",
              state,
              100 * (radius / Double.parseDouble(upper) - 1));
    }
    return state
        + (radius < Double.parseDouble(lower) - lastDigit(lower)
            ? "; below the published lower bound " + lower
            : upper.isEmpty()
                ? ""
                : String.format(
                    Locale.ROOT,
                    "; %+.2f%% against the best known %s",
                    100 * (radius / Double.parseDouble(upper) - 1),
                    upper));
  }

  /** A printed value is good to one unit in its last digit; whole distances have whole optima. */
  private double lastDigit(String value) {
    return value.contains(".") ? 1.000001 * Math.pow(10, -new BigDecimal(value).scale()) : 1e-6;
  }

  private static Path withCyclicAlpha(Path tsplib, Path scratch) throws IOException {
    List<String> rows = new ArrayList<>(List.of("id,x,y,alpha"));
    Files.readAllLines(tsplib).stream()
        .map(String::strip)
        .filter(line -> line.matches("\\d.*"))
        .forEach(
            line -> rows.add(line.replaceAll("\\s+", ",") + "," + ((rows.size() + 1) % 3 + 1)));
    return Files.write(scratch.resolve("cyclic.csv"), rows);
  }
}
