package org.pcenter.algorithms.setcover.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Service;

/** The heuristics of Elloumi, Labbé and Pochet (2004, sections 2 and 3). */
final class Greedy {
  private Greedy() {}

  /** Opens facilities up to a number, each time the one that leaves the least radius. */
  static List<Facility> open(SetCovers covers, List<Facility> start, int most) {
    List<Facility> chosen = new ArrayList<>(start);
    while (chosen.size() < most) {
      Service service = covers.incumbent.measure(chosen);
      // The worst points come first, as they rule most sites out.
      int[] worstFirst =
          Arrays.stream(covers.points)
              .boxed()
              .sorted(Comparator.comparingDouble(point -> -service.reach(point)))
              .mapToInt(Integer::intValue)
              .toArray();
      Facility best = null;
      double least = Double.POSITIVE_INFINITY;
      for (int site : covers.sites) {
        covers.monitor.check();
        double radius = 0;
        for (int k = 0;
            k < worstFirst.length && radius < least && service.reach(worstFirst[k]) > radius;
            k++) {
          radius =
              Math.max(
                  radius,
                  Math.min(service.reach(worstFirst[k]), covers.reach(worstFirst[k], site)));
        }
        Facility facility = Facility.atSite(covers.problem, site);
        if ((best == null || radius < least) && covers.openings.admits(facility, chosen, -1)) {
          least = radius;
          best = facility;
        }
      }
      if (best == null) {
        break;
      }
      chosen.add(best);
    }
    return chosen;
  }

  /**
   * Balas and Ho's cover: takes the rows with fewest columns first, covers each with the allowed
   * column that helps most, and then drops columns that are not needed.
   */
  static Optional<List<Integer>> cover(
      CoverProblem problem, IntPredicate allowed, Cancellation cancellation) {
    int[] missing = IntStream.range(0, problem.rowCount()).map(problem::need).toArray();
    int[] used = new int[problem.columnCount()];
    List<Integer> chosen = new ArrayList<>();
    for (int row :
        IntStream.range(0, missing.length)
            .boxed()
            .sorted(Comparator.comparingInt(any -> problem.columnsOf(any).length))
            .toList()) {
      while (missing[row] > 0) {
        cancellation.check();
        Optional<Integer> best =
            Arrays.stream(problem.columnsOf(row))
                .filter(column -> allowed.test(column) && used[column] < problem.copies(column))
                .boxed()
                .max(
                    Comparator.comparingLong(
                        column ->
                            Arrays.stream(problem.rowsOf(column))
                                .filter(other -> missing[other] > 0)
                                .count()));
        if (best.isEmpty()) {
          return Optional.empty();
        }
        chosen.add(best.get());
        used[best.get()]++;
        Arrays.stream(problem.rowsOf(best.get())).forEach(other -> missing[other]--);
      }
    }
    for (int k = chosen.size() - 1; k >= 0; k--) {
      if (Arrays.stream(problem.rowsOf(chosen.get(k))).allMatch(row -> missing[row] < 0)) {
        Arrays.stream(problem.rowsOf(chosen.remove(k))).forEach(row -> missing[row]++);
      }
    }
    return Optional.of(chosen);
  }

  /**
   * Makes a plan of a cover: closes those that serve fewest while there are more than p, or opens
   * more.
   */
  static void deduce(SetCovers covers, RadiusCover cover, List<Integer> columns) {
    List<Facility> facilities = new ArrayList<>(columns.stream().map(cover::facility).toList());
    int[][] clusters = covers.incumbent.measure(facilities).clusters();
    List<Facility> kept =
        IntStream.range(0, clusters.length)
            .boxed()
            .sorted(Comparator.comparingInt(k -> -clusters[k].length))
            .limit(covers.openings.budget())
            .map(facilities::get)
            .toList();
    covers.incumbent.offer(open(covers, kept, covers.openings.budget()));
  }
}
