package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pcenter.io.roles.Part;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;

/** The reference material's small files that are easy to misread, each with its right answer. */
class MisreadCasesTest {
  @TestFactory
  Stream<DynamicTest> eachGivesItsRadiusOrSaysWhatIsWrong() {
    Path cases = Checkout.shared("cases/expected.csv");
    return Source.of(cases).open(Part.DEMAND).sample().stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.text(0),
                    () -> check(cases.getParent(), row.text(0), row.text(1), row.text(2))));
  }

  private static void check(Path folder, String arguments, String radius, String says) {
    List<String> words =
        Run.words(arguments).stream()
            .map(
                word ->
                    Files.isRegularFile(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
            .toList();
    Run run = Run.of("solve", words, "--json");
    if (radius.isEmpty() || (!says.isEmpty() && run.code() == 2)) {
      assertThat(run.out() + run.err().replace(folder.toString(), "")).containsPattern(says);
    } else {
      double right = Double.parseDouble(radius);
      assertThat(run.optimum()).isCloseTo(right, within(right == 0 ? 0.02 : 2e-4 * right));
    }
  }
}
