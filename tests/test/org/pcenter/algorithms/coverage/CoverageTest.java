package org.pcenter.algorithms.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.contract.AlgorithmContract;
import org.pcenter.testing.Checkout;

class CoverageTest {
  @ParameterizedTest
  @ValueSource(strings = {"max-cover", "share-search"})
  void agreesWithExhaustiveSearchOnMixesOfAllRules(String id) {
    assertThat(AlgorithmContract.check(Checkout.PLUGINS, id, Map.of(), 13, 300)).isEmpty();
  }
}
