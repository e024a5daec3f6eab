package org.pcenter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Routes against Valhalla's, and solves from an extract, timed from start to exit with no cache.
 */
final class RoadSuite {
  private static final String LIECHTENSTEIN =
      Product.SHARED.resolve("data/osm/liechtenstein.osm.pbf").toAbsolutePath().toString();
  private static final int MOST_GROWTH = 15;

  private final Product product;
  private final List<String> options;
  private boolean good = true;

  RoadSuite(Product product, List<String> options) {
    this.product = product;
    this.options = options;
  }

  boolean run() throws IOException, InterruptedException {
    compareRoutes();
    solve("Liechtenstein, p 6, alpha 1", 30, LIECHTENSTEIN, "-p 6");
    solve("Liechtenstein, p 6, alpha 2", 30, LIECHTENSTEIN, "-p 6 --alpha 2");
    solve(
        "Liechtenstein, p 3, share 90",
        120,
        LIECHTENSTEIN,
        "--existing-tag amenity=fire_station -p 3 --share 90");
    double small = solveRegion(25_000);
    double growth = solveRegion(250_000) / small;
    report(
        growth <= MOST_GROWTH,
        "Ten times the region takes %.1f times as long (at most %d)",
        growth,
        MOST_GROWTH);
    return good;
  }

  private void compareRoutes() throws IOException, InterruptedException {
    List<String[]> routes =
        Files.readAllLines(Product.SHARED.resolve("reference/liechtenstein-routes.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .toList();
    writeEnds("from.csv", routes, 0);
    writeEnds("to.csv", routes, 2);
    product.run("matrix", "to.csv", "matrix.csv", "--sites", "from.csv", "--roads", LIECHTENSTEIN);
    Map<String, Double> minutes = new HashMap<>();
    for (String row : Files.readAllLines(product.scratch().resolve("matrix.csv"))) {
      String[] cells = row.split(",", -1);
      if (cells[2].matches("[0-9.]+")) {
        minutes.put(cells[0] + cells[1], Double.valueOf(cells[2]));
      }
    }
    double[] ratios =
        routes.stream()
            .mapToDouble(
                route ->
                    60
                        * minutes.getOrDefault(
                            id(route, 2) + id(route, 0), Double.POSITIVE_INFINITY)
                        / Double.parseDouble(route[4]))
            .sorted()
            .toArray();
    double median = ratios[ratios.length / 2];
    double close =
        100.0
            * Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) <= 0.25).count()
            / ratios.length;
    report(
        Math.abs(median - 1) <= 0.1 && close >= 85,
        "%d routes: the median time is %.3f of Valhalla's (0.9 to 1.1), and %.1f%% are within 25%%"
            + " (at least 85%%)",
        ratios.length,
        median,
        close);
  }

  private static String id(String[] route, int column) {
    return "at " + route[column] + " " + route[column + 1];
  }

  private void writeEnds(String name, List<String[]> routes, int column) throws IOException {
    Stream<String> rows =
        routes.stream()
            .map(route -> id(route, column) + "," + route[column] + "," + route[column + 1])
            .distinct();
    Files.write(
        product.scratch().resolve(name), Stream.concat(Stream.of("id,lon,lat"), rows).toList());
  }

  private double solveRegion(int junctions) throws IOException, InterruptedException {
    int points = junctions / 5 * 2;
    MadeUpRegion region = new MadeUpRegion(junctions);
    region.writeRoads(product.scratch().resolve("region.osm"));
    region.writePlaces(product.scratch().resolve("points.csv"), "P", points, 0.7);
    region.writePlaces(product.scratch().resolve("sites.csv"), "S", 500, 0.3);
    return solve(
        String.format(Locale.ROOT, "%,d junctions, %,d points", junctions, points),
        120,
        "points.csv",
        "--roads region.osm --sites sites.csv -p 20");
  }

  private double solve(String name, int mostSeconds, String input, String flags)
      throws IOException, InterruptedException {

    List<String> command = new ArrayList<>(List.of("solve", input, "--json", "--quiet"));
    command.addAll(List.of(flags.split(" ", -1)));
    command.addAll(options);
    Product.Output output = product.runWithoutCache(command);
    Solve solve = Solve.read(output.file());
    report(
        solve.optimal() && output.seconds() <= mostSeconds,
        "%-34s %8.3f min, gap %.2f%%, %5.1f s (at most %d), of which solving %.1f s",
        name,
        solve.value(),
        100 * solve.gap(),
        output.seconds(),
        mostSeconds,
        solve.seconds());
    return output.seconds();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on this class path.
  private void report(boolean met, String format, Object... values) {
    good &= met;
    System.out.println(String.format(Locale.ROOT, format, values) + (met ? "" : "; FAULT"));
  }
}
