package org.pcenter.algorithms.setcover.internal;

import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;

/**
 * BsearchEx (Elloumi, Labbé and Pochet 2004, sections 5 and 6). After Bsearch, a binary search
 * between LB* and UB* solves integer set-cover problems. It is exact: a problem that is not solved
 * in time is never taken to be infeasible.
 */
public final class BsearchExact implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return SetCovers.MULTIPLE_COVER;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    SetCovers covers = new SetCovers(problem, context);
    Bsearch.search(covers);
    int p = covers.openings.budget();
    while (covers.lowerRank() < covers.upperRank()) {
      int h = (covers.lowerRank() - 1 + covers.upperRank()) / 2;
      RadiusCover cover = covers.coverAt(h);
      if (!Bsearch.coversGreedily(covers, cover)) {
        Optional<int[]> answer =
            covers
                .relax(cover.problem())
                .map(
                    relaxed ->
                        Reduction.none(cover.problem())
                            .withColumns(column -> !relaxed.rulesOutColumn(column, p)))
                .flatMap(
                    fixed ->
                        CoverSearch.SET_COVERING
                            .find(fixed.problem(), p, covers.solver, covers.monitor)
                            .map(fixed::originalColumns));
        covers.conclude(h, cover, answer);
      }
    }
    return covers.incumbent.outcome();
  }
}
