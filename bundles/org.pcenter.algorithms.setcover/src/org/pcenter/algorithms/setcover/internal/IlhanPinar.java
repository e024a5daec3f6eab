package org.pcenter.algorithms.setcover.internal;

import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;

/**
 * Ilhan and Pinar's two phases, as Elloumi, Labbé and Pochet (2004) and Chen and Chen (2009)
 * describe them. A binary search over linear problems gives a bound; integer feasibility problems
 * then climb from it, one distance at a time. It is exact.
 */
public final class IlhanPinar implements Algorithm {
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
    for (int tail = covers.radii.count(); covers.lowerRank() < tail; ) {
      int h = (covers.lowerRank() + tail) / 2;
      if (covers.relax(covers.coverAt(h).problem()).isPresent()) {
        tail = h;
      } else {
        covers.ruleOut(h);
      }
    }
    while (!covers.incumbent.isSettled()) {
      covers.decide(covers.lowerRank(), CoverSearch.FEASIBILITY);
    }
    return covers.incumbent.outcome();
  }
}
