package org.pcenter.algorithms.closures.internal;

import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The least radius where existing facilities may move or must close, by logic-based Benders
 * decomposition. A small integer program ({@link ClosureProgram}) proposes closures that could meet
 * a radius, judging by a few deciding points. {@code auto} solves the problem that they leave,
 * which gives a better plan, or a bound that rules the proposal out and more deciding points.
 *
 * <p>It is exact wherever {@code auto} is. At worst, every choice of closures is solved.
 */
public final class ClosureSearch implements Algorithm {
  static final String AUTO = "auto";

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> features = Feature.upTo(1);
    features.addAll(Set.of(Feature.DELAYS, Feature.MOVES, Feature.CLOSURES));
    return features;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    return problem.closures().any()
        ? new Decomposition(problem, context).run()
        : context.algorithm(AUTO).solve(problem, context);
  }
}
