package org.pcenter.io.internal.distances;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.Table;

/**
 * Fills in what tools leave out of a matrix among one set of places: the way from a place to
 * itself, and the way back.
 */
public final class Omissions {
  /** Below this chance, a diagonal is not missing by coincidence. */
  private static final double CHANCE = 0.01;

  private Omissions() {}

  /** Returns the matrix with those entries, and says what was done. */
  public static Grid complete(Grid read, String file, ImportLog log) {
    Optional<Grid> mirrored = mirrored(read);
    Grid grid = mirrored.orElse(read);
    if (mirrored.isPresent()) {
      log.warn(
          Part.MATRIX,
          file
              + ": each pair of places is given in one direction only, so the way back is taken to"
              + " cost the same. If it does not, give both directions.");
    }
    Map<String, Integer> columnOf = grid.columnIndexes();
    int[] shared =
        IntStream.range(0, grid.rows().size())
            .filter(row -> columnOf.containsKey(grid.rows().get(row)))
            .toArray();
    IntToDoubleFunction own = row -> grid.values().get(row)[columnOf.get(grid.rows().get(row))];
    int[] missing =
        Arrays.stream(shared).filter(row -> Double.isNaN(own.applyAsDouble(row))).toArray();
    boolean othersAreZero = Arrays.stream(shared).noneMatch(row -> own.applyAsDouble(row) > 0);
    boolean same = shared.length > 0 && areSamePlaces(grid, shared, missing.length);
    if (missing.length > 0 && othersAreZero && same) {
      Arrays.stream(missing)
          .forEach(row -> grid.values().get(row)[columnOf.get(grid.rows().get(row))] = 0);
      log.note(
          file
              + ": the distance from a place to itself is not given for "
              + Words.count(missing.length, "place")
              + ", and is taken as 0.");
    }
    List<String> barred =
        Arrays.stream(shared)
            .filter(row -> !Double.isFinite(own.applyAsDouble(row)))
            .mapToObj(grid.rows()::get)
            .toList();
    if (!barred.isEmpty() && (same || (barred.size() == shared.length && shared.length > 1))) {
      log.warn(
          Part.MATRIX,
          file
              + ": there is no route from "
              + Words.named("demand point", barred)
              + " to the site with the same id. If they are one place, enter 0 for that pair.");
    }
    warnOfEmptyColumns(grid, file, log);
    return grid;
  }

  private static void warnOfEmptyColumns(Grid grid, String file, ImportLog log) {
    List<String> empty =
        IntStream.range(0, grid.columns().size())
            .filter(column -> grid.values().stream().allMatch(row -> Double.isNaN(row[column])))
            .mapToObj(grid.columns()::get)
            .toList();
    if (!empty.isEmpty() && !grid.rows().isEmpty() && log.badRows().count() == 0) {
      log.warn(
          Part.MATRIX,
          file
              + ": there is no route at all from "
              + Words.named("site", empty)
              + ", as no value is given. Fill in the distances, or delete them.");
    }
  }

  /** Demand point 1 and site 1 are often different places, while two called Ash are one. */
  private static boolean areSamePlaces(Grid grid, int[] shared, int missing) {
    if (Arrays.stream(shared).noneMatch(row -> Table.isNumber(grid.rows().get(row)))) {
      return true;
    }
    if (shared.length == grid.rows().size()
        && shared.length == grid.columns().size()
        && shared.length > 2
        && missing == shared.length) {
      return true;
    }
    if (missing == 0) {
      return false;
    }
    long absent =
        grid.values().stream().flatMapToDouble(Arrays::stream).filter(Double::isNaN).count()
            - missing;
    double others = (double) grid.rows().size() * grid.columns().size() - shared.length;
    return shared.length > 1
        && (missing < shared.length || Math.pow(absent / Math.max(1, others), missing) < CHANCE);
  }

  /** Returns the whole of a matrix that is given as one triangle. */
  private static Optional<Grid> mirrored(Grid grid) {
    Map<String, Integer> places = new LinkedHashMap<>();
    Stream.concat(grid.rows().stream(), grid.columns().stream())
        .forEach(id -> places.putIfAbsent(id, places.size()));
    int size = places.size();
    if (size < 3 || Math.min(grid.rows().size(), grid.columns().size()) < size - 1) {
      return Optional.empty();
    }
    long given =
        grid.values().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(value -> !Double.isNaN(value))
            .count();
    if (given < size * (size - 1L) / 2 || given > size * (size + 1L) / 2) {
      return Optional.empty();
    }
    double[][] whole = new double[size][size];
    Arrays.stream(whole).forEach(row -> Arrays.fill(row, Double.NaN));
    int[] placeOfColumn = grid.columns().stream().mapToInt(places::get).toArray();
    long pairs = 0;
    for (int from = 0; from < grid.rows().size(); from++) {
      for (int column = 0; column < placeOfColumn.length; column++) {
        int to = placeOfColumn[column];
        double value = grid.values().get(from)[column];
        if (Double.isNaN(value)) {
          continue;
        }
        if (!Double.isNaN(whole[from][to]) || (from == to && value != 0)) {
          return Optional.empty();
        }
        whole[from][to] = value;
        whole[to][from] = value;
        pairs += from == to ? 0 : 1;
      }
    }
    List<String> ids = List.copyOf(places.keySet());
    return pairs == size * (size - 1L) / 2
        ? Optional.of(new Grid(ids, ids, List.of(whole)))
        : Optional.empty();
  }
}
