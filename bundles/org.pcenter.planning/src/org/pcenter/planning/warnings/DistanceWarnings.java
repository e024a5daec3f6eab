package org.pcenter.planning.warnings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Finding;

/** Entries of a matrix or network that probably stand for "no route" or "not computed". */
final class DistanceWarnings {
  /** All nines, powers of ten, and the largest values of integer types. */
  private static final Pattern USUAL_CODE =
      Pattern.compile("9{3,}(\\.9+)?|10{4,}|32767|65535|2147483647|4294967295");

  /** How many times the next smaller entry a usual code, and any other value, must be. */
  private static final double CODE_GAP = 2;

  private static final double OTHER_GAP = 1000;

  private final Scenario scenario;
  private final Study study;
  private final List<Finding> warnings;

  DistanceWarnings(Scenario scenario, List<Finding> warnings) {
    this.scenario = scenario;
    this.warnings = warnings;
    study = Studies.of(scenario);
  }

  void find() {
    if (scenario.getDistance() == DistanceKind.MATRIX
        && study.getMatrix() != null
        && study.getTsplibType().isEmpty()) {
      Matrix matrix = study.getMatrix();
      MatrixTally tally = new MatrixTally(matrix);
      zeros(matrix, tally);
      noRouteCode(
          "matrix",
          tally.largest(),
          code ->
              Words.named(
                  "demand point",
                  matrix.getRows().stream()
                      .filter(
                          row -> Arrays.stream(row.getValues()).anyMatch(value -> value == code))
                      .map(MatrixRow::getDemand)
                      .toList()));
    } else if (scenario.getDistance() == DistanceKind.NETWORK && study.getNetwork() != null) {
      double[] edges = study.getNetwork().getEdges();
      List<String> nodes = study.getNetwork().getNodes();
      LargestTwo largest = new LargestTwo();
      IntStream.range(0, edges.length / 3).forEach(k -> largest.add(edges[3 * k + 2]));
      noRouteCode(
          "network",
          largest,
          code ->
              Words.named(
                  "edge",
                  IntStream.range(0, edges.length / 3)
                      .filter(k -> edges[3 * k + 2] == code)
                      .mapToObj(
                          k ->
                              nodes.get((int) edges[3 * k])
                                  + " to "
                                  + nodes.get((int) edges[3 * k + 1]))
                      .toList()));
    }
  }

  private void noRouteCode(String table, LargestTwo largest, DoubleFunction<String> where) {
    String code = BigDecimal.valueOf(largest.first()).stripTrailingZeros().toPlainString();
    if (largest.second() > 0
        && largest.first()
            > largest.second() * (USUAL_CODE.matcher(code).matches() ? CODE_GAP : OTHER_GAP)) {
      String shown = code.length() > 20 ? String.valueOf(largest.first()) : code;
      warnings.add(
          new Finding(
              scenario,
              "The "
                  + table
                  + " has the value "
                  + shown
                  + " for "
                  + where.apply(largest.first())
                  + ", and nothing else above "
                  + Words.number(largest.second())
                  + ". It counts as a distance. If it is a code for no route, say so on import"
                  + " (--no-route "
                  + shown
                  + ")."));
    }
  }

  private void zeros(Matrix matrix, MatrixTally tally) {
    List<String> ids = matrix.getColumns();
    List<String> zeroRows = tally.zeroRows();
    long total = tally.zeros();
    Overrides overrides = Overrides.of(scenario);
    Set<String> used =
        Stream.concat(
                Studies.hosts(scenario).stream()
                    .filter(host -> overrides.status(host) != SiteStatus.FORBIDDEN),
                study.getExisting().stream())
            .map(Place::getId)
            .collect(Collectors.toSet());
    List<String> zeroColumns =
        IntStream.range(0, ids.size())
            .filter(tally::isZeroColumn)
            .mapToObj(ids::get)
            .filter(used::contains)
            .toList();
    String cure =
        " Correct the matrix or, if 0 always stands for no route, say so on import (--no-route 0).";
    if (!zeroColumns.isEmpty()) {
      warnings.add(
          new Finding(
              scenario,
              "The matrix has nothing but zeros for "
                  + Words.named("site", zeroColumns)
                  + ", which would serve everyone at once."
                  + cure));
    }
    if (!zeroRows.isEmpty()) {
      warnings.add(
          new Finding(
              scenario,
              "The matrix has nothing but zeros for "
                  + Words.named("demand point", zeroRows)
                  + ", which any site would serve at once."
                  + cure));
    }
    boolean many =
        total > Math.max(ids.size(), matrix.getRows().size())
            && 5 * total > (long) ids.size() * matrix.getRows().size();
    if (many && zeroRows.isEmpty() && IntStream.range(0, ids.size()).allMatch(tally::hasPositive)) {
      warnings.add(
          new Finding(
              scenario,
              "The matrix has "
                  + Words.count(total, "zero")
                  + ", more than one for each place; half of it may be left unfilled."
                  + cure));
    }
  }
}
