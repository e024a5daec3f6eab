package org.pcenter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcenter.algorithms.auto.AutoAlgorithm;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.testing.Checkout;

/** A plug-in gets the features that it was written for, and is held to those that it claims. */
class ApiLevelTest {
  /** It has only the methods of release 1.0, and claims every feature. */
  private static class WrittenForReleaseOne implements Algorithm {
    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public Set<Feature> features() {
      return EnumSet.allOf(Feature.class);
    }

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
      return new AutoAlgorithm().solve(problem, context);
    }
  }

  private static final class RefusesWhatItClaims extends WrittenForReleaseOne {
    @Override
    public int apiLevel() {
      return 2;
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.AT_SITES, Feature.MEAN);
    }

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
      if (!problem.objective().isPlainRadius()) {
        throw new InputException("Not this one.");
      }
      return super.solve(problem, context);
    }
  }

  private static Plugins only(Algorithm algorithm) {
    return new Plugins(
        List.of(new Plugin<>("own", "Own", "test", "test", "1", () -> algorithm)),
        Checkout.PLUGINS.coverSolvers());
  }

  static Stream<Feature> newFeatures() {
    return Feature.upTo(2).stream().filter(feature -> !Feature.upTo(1).contains(feature));
  }

  @Test
  void anOldPluginStillKeepsTheContract() {
    assertThat(AlgorithmContract.check(only(new WrittenForReleaseOne()), "own", Map.of(), 3, 40))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("newFeatures")
  void anOldPluginIsRefusedEachNewFeature(Feature feature) {
    Problem problem = new RandomProblems(1, Feature.upTo(2)).smallWith(feature);
    try (Planner planner =
        new Planner(only(new WrittenForReleaseOne()), new Settings("own", "", Map.of(), 9, 1, 1))) {
      assertThatThrownBy(() -> planner.solve(problem, Progress.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("own does not support", feature.label());
    }
  }

  @Test
  void refusingAllOfAClaimedFeatureIsABreach() {
    assertThat(AlgorithmContract.check(only(new RefusesWhatItClaims()), "own", Map.of(), 1, 150))
        .containsExactly("It claims the least mean distance, but never gave a plan with that.");
  }
}
