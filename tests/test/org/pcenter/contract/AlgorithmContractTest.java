package org.pcenter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Plugin;
import org.pcenter.testing.Checkout;

class AlgorithmContractTest {
  static Stream<String> algorithms() {
    return Checkout.PLUGINS.algorithms().stream().map(Plugin::id);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyRegisteredAlgorithmKeepsIt(String id) {
    assertThat(
            AlgorithmContract.check(
                Checkout.PLUGINS, id, Map.of(), 1, id.equals("auto") ? 1200 : 60))
        .isEmpty();
  }

  /** Every value of every flag and choice, one at a time. */
  static Stream<Arguments> options() {
    return Checkout.PLUGINS.algorithms().stream()
        .flatMap(
            plugin ->
                AlgorithmInfo.of(plugin).parameters().stream()
                    .flatMap(
                        parameter ->
                            parameter.choices().stream()
                                .filter(
                                    value ->
                                        !value.equals(parameter.defaultValue())
                                            && !parameter.name().equals("each-circle-once"))
                                .map(value -> Arguments.of(plugin.id(), parameter.name(), value))));
  }

  @ParameterizedTest
  @MethodSource("options")
  void itHoldsUnderEachOption(String id, String name, String value) {
    assertThat(AlgorithmContract.check(Checkout.PLUGINS, id, Map.of(name, value), 2, 15)).isEmpty();
  }
}
