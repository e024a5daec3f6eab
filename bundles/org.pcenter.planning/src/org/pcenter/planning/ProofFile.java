package org.pcenter.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.model.AtomicFile;

/**
 * Writes the covering model on a result's {@link DecidingPoints}, just below its radius, in CPLEX
 * LP format. An integer solver that finds it infeasible has confirmed the proof.
 */
public final class ProofFile {
  private static final int TERMS_A_LINE = 12;

  /** Some readers take no line of more than 510 bytes. */
  private static final int MOST_CHARACTERS = 100;

  private final SolveResult result;
  private final Problem problem;
  private final Openings openings;
  private final List<Integer> points;
  private final double radius;
  private final List<Column> columns;

  /** A place for new facilities, with the deciding points that it reaches, by their position. */
  private record Column(String label, Point location, int copies, BitSet rows) {}

  private ProofFile(SolveResult result) {
    this.result = result;
    problem = new FixedReduction(result.problem()).reduced().unscaled();
    openings = new Openings(problem);
    points = DecidingPoints.of(result);
    radius = result.cost() / result.problem().unitScale() * (1 - Status.TOLERANCE);
    columns = problem.isAnywhere() ? spots() : sites();
  }

  /**
   * Writes the file.
   *
   * @throws InputException with the reason, if the result has no deciding points
   */
  public static void write(SolveResult result, String unit, Path file) {
    if (DecidingPoints.of(result).isEmpty()) {
      throw new InputException(
          "There is no proof to write to "
              + file
              + ". "
              + DecidingPoints.whyNone(result)
                  .orElse(
                      "The points that decide the radius were not found in time (--time-limit"
                          + " SECONDS)."));
    }
    ProofFile proof = new ProofFile(result);
    AtomicFile.write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          proof.explain(writer, unit);
          proof.model(writer);
          writer.flush();
        });
  }

  /** Every site is listed that could help, so that the checker need trust no reduction. */
  private List<Column> sites() {
    BitSet[] reached = new BitSet[problem.sites().size()];
    Arrays.setAll(reached, site -> new BitSet());
    for (int row = 0; row < points.size(); row++) {
      double weight = problem.demand().get(points.get(row)).weight();
      for (int site = 0; site < reached.length; site++) {
        reached[site].set(
            row,
            openings.places(site) > 0
                && weight * problem.distanceToSite(points.get(row), site) <= radius);
      }
    }
    return IntStream.range(0, reached.length)
        .filter(site -> !reached[site].isEmpty())
        .mapToObj(
            site ->
                new Column(
                    "site " + text(problem.sites().get(site).id()),
                    problem.sites().get(site).location(),
                    openings.places(site),
                    reached[site]))
        .toList();
  }

  private List<Column> spots() {
    RadiusCover cover =
        new CoverBuilder(openings)
            .at(points.stream().mapToInt(point -> point).toArray(), radius, Cancellation.NEVER);
    return IntStream.range(0, cover.problem().columnCount())
        .mapToObj(
            column -> {
              BitSet rows = new BitSet();
              Arrays.stream(cover.problem().rowsOf(column))
                  .forEach(row -> rows.set(points.indexOf(cover.point(row))));
              return new Column(
                  "a spot", cover.facility(column).location(), Integer.MAX_VALUE, rows);
            })
        .toList();
  }

  private void explain(Writer out, String unit) throws IOException {
    out.write(
        "\\ The best radius is "
            + result.cost()
            + " "
            + text(unit)
            + ". This model asks for one of "
            + result.cost() * (1 - Status.TOLERANCE)
            + ".\n");
    out.write(
        "\\ It holds "
            + points.size()
            + " of the "
            + problem.demand().size()
            + " demand points. If it is infeasible, no plan is better.\n");
    out.write(
        "\\ A variable counts the new facilities at a place. It is in a point's row if weight"
            + " times\n"
            + "\\ distance, with any delay, is within that radius. A point needs its alpha, less"
            + " the\n"
            + "\\ existing, required and fixed facilities that are so near.\n");
    out.write(
        problem.isAnywhere()
            ? "\\ Facilities may go anywhere: there is a spot for each largest set of these points"
                + " that one\n"
                + "\\ facility can reach.\n"
            : "\\ Left out are the sites that reach none of these points, and those that are"
                + " forbidden, full,\n"
                + "\\ or too near to a facility that is there already.\n");
    for (int row = 0; row < points.size(); row++) {
      DemandPoint point = problem.demand().get(points.get(row));
      out.write(
          "\\ r"
              + (row + 1)
              + ": demand point "
              + text(point.id())
              + at(point.location())
              + ", alpha "
              + point.alpha()
              + ", weight "
              + point.weight()
              + "\n");
    }
    for (int k = 0; k < columns.size(); k++) {
      out.write(
          "\\ x" + (k + 1) + ": " + columns.get(k).label() + at(columns.get(k).location()) + "\n");
    }
    out.write("\\ x0 is 0, and only keeps a sum from being empty.\n");
  }

  private void model(Writer out) throws IOException {
    int budget = problem.p() - openings.required().size();
    out.write(
        "Minimize\n facilities:"
            + sum(column -> true)
            + "\nSubject To\n p:"
            + sum(column -> true)
            + " <= "
            + budget
            + "\n");
    for (int k = 0; k < points.size(); k++) {
      int row = k;
      out.write(
          " r"
              + (row + 1)
              + ":"
              + sum(column -> columns.get(column).rows().get(row))
              + " >= "
              + need(points.get(row))
              + "\n");
    }
    for (int k = 0; k < columns.size() && problem.minSeparation() > 0; k++) {
      int first = k;
      IntPredicate rivals =
          other ->
              other > first
                  && openings.clash(columns.get(first).location(), columns.get(other).location());
      long count = IntStream.range(0, columns.size()).filter(rivals).count();
      if (count > 0) {
        out.write("\\ The minimum separation: if x" + (k + 1) + " opens, these do not.\n");
        out.write(
            " apart"
                + (k + 1)
                + ":"
                + sum(rivals)
                + " + "
                + count
                + " x"
                + (k + 1)
                + " <= "
                + count
                + "\n");
      }
    }
    out.write("Bounds\n x0 = 0\n");
    for (int k = 0; k < columns.size(); k++) {
      out.write(" 0 <= x" + (k + 1) + " <= " + Math.min(budget, columns.get(k).copies()) + "\n");
    }
    out.write(
        "General\n x0" + sum(column -> true).replace(" +", "").replace(" x0", "") + "\nEnd\n");
  }

  private long need(int point) {
    DemandPoint demand = problem.demand().get(point);
    return demand.alpha()
        - IntStream.range(0, openings.fixedCount())
            .filter(fixed -> demand.weight() * openings.distanceToFixed(point, fixed) <= radius)
            .count();
  }

  private String sum(IntPredicate isTerm) {
    int[] terms = IntStream.range(0, columns.size()).filter(isTerm).toArray();
    return terms.length == 0
        ? " x0"
        : IntStream.range(0, terms.length)
            .mapToObj(
                k -> (k == 0 ? "" : k % TERMS_A_LINE == 0 ? "\n  +" : " +") + " x" + (terms[k] + 1))
            .collect(Collectors.joining());
  }

  private static String at(Point location) {
    return location == null ? "" : " at " + location.x() + ", " + location.y();
  }

  /** A line break in an id would end its comment, and the rest would be read as the model. */
  private static String text(String id) {
    String plain = id.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    return "\""
        + (plain.codePointCount(0, plain.length()) > MOST_CHARACTERS
            ? plain.substring(0, plain.offsetByCodePoints(0, MOST_CHARACTERS)) + "..."
            : plain)
        + "\"";
  }
}
