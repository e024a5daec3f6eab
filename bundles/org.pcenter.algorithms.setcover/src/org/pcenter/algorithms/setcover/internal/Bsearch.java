package org.pcenter.algorithms.setcover.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.RadiusCover;

/**
 * Bsearch (Elloumi, Labbé and Pochet 2004, sections 3 and 6). A binary search over linear set-cover
 * problems gives the bound LB* in polynomial time, and heuristics give a plan UB*. The plan is
 * proved only where the two meet.
 */
public final class Bsearch implements Algorithm {
  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Set<Feature> features() {
    return SetCovers.MULTIPLE_COVER;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    SetCovers covers = new SetCovers(problem, context);
    search(covers);
    return covers.incumbent.outcome();
  }

  static void search(SetCovers covers) {
    covers.incumbent.offer(Greedy.open(covers, List.of(), covers.openings.budget()));
    for (int tail = covers.upperRank();
        covers.lowerRank() < tail;
        tail = Math.min(tail, covers.upperRank())) {
      int h = (covers.lowerRank() - 1 + tail) / 2;
      RadiusCover cover = covers.coverAt(h);
      if (coversGreedily(covers, cover)) {
        continue;
      }
      Optional<DualBound> relaxed = covers.relax(cover.problem());
      if (relaxed.isEmpty()) {
        covers.ruleOut(h);
        continue;
      }
      tail = h;
      // Steps 7 to 9: round the fractional solution, over the columns that reduced costs leave.
      Greedy.cover(
              cover.problem(),
              column ->
                  relaxed.get().share(column) > 1e-6
                      && !relaxed.get().rulesOutColumn(column, covers.openings.budget()),
              covers.monitor)
          .ifPresent(columns -> Greedy.deduce(covers, cover, columns));
    }
  }

  /** Steps 2 to 4: returns whether the greedy cover has at most p columns. */
  static boolean coversGreedily(SetCovers covers, RadiusCover cover) {
    Optional<List<Integer>> greedy = Greedy.cover(cover.problem(), column -> true, covers.monitor);
    greedy.ifPresent(columns -> Greedy.deduce(covers, cover, columns));
    return greedy.filter(columns -> columns.size() <= covers.openings.budget()).isPresent();
  }
}
