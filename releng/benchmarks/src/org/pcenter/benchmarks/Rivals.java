package org.pcenter.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Times the default algorithm and a published one on GLPK in the same run. The published one is
 * stopped once it has taken more than a hundred times as long.
 */
final class Rivals {
  private static final double PATIENCE = 101;

  private Rivals() {}

  /** Compares row by row, and returns whether there are results and they agree. */
  static boolean erra(Product product, String threads, Predicate<ReferenceRow> wanted)
      throws IOException, InterruptedException {
    List<ReferenceRow> rows =
        ReferenceRow.of("continuous").stream()
            .filter(
                row ->
                    row.instance().matches("rat575|pr1002")
                        && List.of(20, 50, 100).contains(row.p()))
            .filter(wanted)
            .toList();
    boolean agree = !rows.isEmpty();
    for (ReferenceRow row : rows) {
      agree &= compare(product, threads, "erra", List.of(row));
    }
    return agree;
  }

  /** Compares five rows together, and returns whether the results agree. */
  static boolean pc(Product product, String threads) throws IOException, InterruptedException {
    return compare(
        product,
        threads,
        "pc",
        ReferenceRow.of("network").stream()
            .filter(row -> row.instance().matches("pmed[1-5]"))
            .toList());
  }

  private static boolean compare(
      Product product, String threads, String rival, List<ReferenceRow> rows)
      throws IOException, InterruptedException {
    boolean agree = true;
    double own = 0;
    for (ReferenceRow row : rows) {
      Solve solve = solve(product, row, "--threads", threads);
      agree &= row.fault(solve.radius(), solve.bound(), !solve.optimal()).isEmpty();
      own += solve.seconds();
    }
    double theirs = 0;
    int proved = 0;
    for (int k = 0; k < rows.size() && theirs < PATIENCE * own; k++) {
      String limit = String.format(Locale.ROOT, "%.2f", PATIENCE * own - theirs + 0.01);
      Solve solve =
          solve(
              product,
              rows.get(k),
              "--algorithm",
              rival,
              "--cover-solver",
              "glpk",
              "--time-limit",
              limit);
      agree &= rows.get(k).fault(solve.radius(), solve.bound(), false).isEmpty();
      theirs += solve.seconds();
      proved += solve.optimal() ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: auto %.2f s; %s proved %d of %d in %.1f s; %s%.0f times as long%s%n",
        String.join(", ", rows.stream().map(row -> row.instance() + " p " + row.p()).toList()),
        own,
        rival,
        proved,
        rows.size(),
        theirs,
        proved < rows.size() ? "over " : "",
        Math.floor(theirs / own),
        agree ? "" : "; FAULT");
    return agree;
  }

  private static Solve solve(Product product, ReferenceRow row, String... options)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(row.arguments(product.scratch()));
    arguments.addAll(List.of(options));
    return product.solve(arguments, 0);
  }
}
