package org.pcenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcenter.testing.Checkout;

/** Measures the plans in {@code docs/optima.csv} with none of the product's code. */
class NewOptimaTest {
  private static final int[] CYCLIC = {3, 1, 2};

  static Stream<Object[]> plans() throws IOException {
    return Files.readAllLines(Checkout.ROOT.resolve("docs/optima.csv")).stream()
        .skip(1)
        .map(line -> line.split(","));
  }

  @ParameterizedTest(name = "{0}, alpha {3}, p {4}")
  @MethodSource("plans")
  void eachPlanHasItsRadius(
      String instance,
      String space,
      String distance,
      String alpha,
      int p,
      double radius,
      String plan)
      throws IOException {
    List<List<Double>> points =
        Files.readAllLines(Checkout.shared("data/tsplib/" + instance + ".tsp")).stream()
            .filter(line -> line.matches("\\s*\\d.*"))
            .map(line -> numbers(line).subList(1, 3))
            .toList();
    List<List<Double>> facilities =
        Arrays.stream(plan.split(";")).map(NewOptimaTest::numbers).toList();
    assertThat(facilities).hasSizeLessThanOrEqualTo(p);
    assertThat(List.of(space, distance)).containsExactly("continuous", "euclidean");
    double worst = 0;
    for (int k = 0; k < points.size(); k++) {
      List<Double> point = points.get(k);
      double[] sorted =
          facilities.stream()
              .mapToDouble(at -> Math.hypot(at.get(0) - point.get(0), at.get(1) - point.get(1)))
              .sorted()
              .toArray();
      worst =
          Math.max(
              worst,
              sorted[(alpha.equals("cyclic") ? CYCLIC[k % 3] : Integer.parseInt(alpha)) - 1]);
    }
    assertThat(worst).isCloseTo(radius, within(1e-4));
  }

  private static List<Double> numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).map(Double::valueOf).toList();
  }
}
