package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcenter.testing.Advice;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Follows the first advice of each refusal and warning, and checks the answer that it leads to. */
class AdviceTest extends Scratch {
  private static final String IDS = "id\nA\nB\nC\n";
  private static final String WIDE = "id,s,t\nA,11,17\nB,30,12\nC,14,16\n";

  /** A degree of longitude at 60 degrees north, in kilometres. */
  private static final double DEGREE = 55.597;

  private Run solve(String demand, String matrix, String flags) {
    return Run.of(
        "solve",
        file("d.csv", demand),
        "-p 1 --json",
        matrix.isEmpty() ? List.of() : List.of("--matrix", file("m.csv", matrix)),
        flags);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("id,x,y\nA,0,0\nA,3,4\nB,6,8\n", "", 5),
        Arguments.of("id;x;y\na;0;0\nb;1.234;0\n", "", 1.234),
        Arguments.of("id,x,y,status\na,0,0,rented\nb,3,4,owned\n", "", 5),
        Arguments.of("a,10.5,60.0\nb,11.5,60.0\n", "", DEGREE),
        Arguments.of("a,400000,300000\nb,403000,304000\n", "", 5000),
        Arguments.of("id,across,up\na,10.5,60.01\nb,11.5,60.01\n", "", DEGREE),
        Arguments.of("id,lon,lat\na,60°N,10°E\nb,60°N,11°E\n", "", DEGREE),
        Arguments.of("id,x,X,y\na,0,9,0\nb,3,9,4\n", "", 5),
        Arguments.of(IDS, WIDE.replace("30", "-1"), 17),
        Arguments.of(IDS, WIDE.replace("30", "ZERO_RESULTS"), 17),
        Arguments.of(IDS, WIDE.replace("30", "1.7976931348623157e308"), 17),
        Arguments.of(IDS, "from,to,cost\nA,s,1\nA,t,17\nB,s,-9999\nB,t,2\nC,s,1\nC,t,2\n", 17),
        Arguments.of("id\n1\n2\n3\n", ",s,t\n0,11,17\n1,30,12\n2,14,16\n", 17),
        Arguments.of(IDS, ",s,t\n1,11,17\n2,30,12\n3,14,16\n", 17),
        Arguments.of(IDS, "11,17\n30,12\n14,16\n", 17));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalOffersTheCureAndNotSkipping(String demand, String matrix, double radius) {
    List<String> ways = Advice.of(solve(demand, matrix, ""));
    assertThat(ways).isNotEmpty().doesNotContain("--skip-bad-rows");
    assertThat(solve(demand, matrix, ways.get(0)).optimum())
        .isCloseTo(radius, within(1e-3 * radius));
  }

  static Stream<Arguments> warnings() {
    return Stream.of(
        Arguments.of("id,X,Y\na,10.5,60.0\nb,11.5,60.0\n", "", DEGREE),
        Arguments.of(
            IDS,
            WIDE.replace("11", "2147483647")
                .replace("12", "2147483647")
                .replace("t\n", "t,u\n")
                .replaceAll("(\\d)\n", "$1,40\n"),
            40),
        Arguments.of(IDS, WIDE.replace("30", "9999"), 17),
        Arguments.of(IDS, "id,s,t\nA,0,17\nB,0,12\nC,0,16\n", 17));
  }

  @ParameterizedTest
  @MethodSource("warnings")
  void aWarningOffersTheCureWhichAlsoWorksOnTheSavedStudy(
      String demand, String matrix, double radius) {
    Path saved = folder.resolve("a.pcenter");
    List<String> warnings = solve(demand, matrix, "--save " + saved).succeeded().warnings();
    assertThat(warnings).hasSize(1);
    String way = Advice.in(warnings.get(0)).get(0);
    for (Run cured : List.of(solve(demand, matrix, way), Run.of("solve", saved, "--json", way))) {
      assertThat(cured.optimum()).isCloseTo(radius, within(1e-3 * radius));
      assertThat(cured.warnings()).isEmpty();
    }
  }

  @Test
  void skippingIsRefusedWhereItWouldLoseGoodData() {
    solve(IDS, WIDE.replace("30", "-1"), "--skip-bad-rows").refused("--no-route -1");
    solve("id,x,y\n7,0,0\n7,3,4\n7,6,8\n", "", "--skip-bad-rows").refused("--column id=");
  }

  @Test
  void skippingIsOfferedForARowThatIsLostAnywayAndLeavesAWarning() {
    assertThat(Advice.of(solve(KITE + "e,,\na,0,0\n", "", ""))).containsExactly("--skip-bad-rows");
    Run skipped = solve(KITE + "e,,\na,0,0\n", "", "--skip-bad-rows");
    assertThat(skipped.optimum()).isEqualTo(5);
    assertThat(skipped.warnings())
        .singleElement()
        .asString()
        .startsWith("d.csv: the answer leaves out 2 bad rows")
        .contains("row 6");
  }

  @Test
  void aDistanceWithWordsInItIsNeitherSkippedNorTakenForNoRoute() {
    for (String cell : List.of("about 30", "30 min")) {
      assertThat(Advice.of(solve(IDS, WIDE.replace("30", cell), ""))).isEmpty();
    }
    assertThat(solve(IDS, "id,s,t\nA,11,\nB,30,\nC,14,\n", "").warnings())
        .singleElement()
        .asString()
        .contains("no route at all from site t");
  }

  @Test
  void anIdThatIsSpelledInTwoWaysIsPointedOut() {
    String split = "from,to,cost\nA,Old Mill,1\nB,old mill,1\nC,OldMill,1\nA,t,5\nB,t,5\nC,t,5\n";
    assertThat(solve(IDS, split, "").warnings())
        .singleElement()
        .asString()
        .contains("\"Old Mill\" and \"old mill\", and 1 more pair, differ only in letter case");
    Run mended = solve(IDS, split.replaceAll("(?i)old ?mill", "Old Mill"), "");
    assertThat(mended.warnings()).isEmpty();
    assertThat(mended.optimum()).isEqualTo(1);

    String whole = "from,to,cost\nA,s,1\nB,s,2\nC,s,3\nA,S,5\nB,S,5\nC,S,5\n";
    assertThat(solve(IDS, whole, "").warnings()).isEmpty();

    Path edges = file("n.csv", "from,to,cost\nA,Mill,1\nmill,B,1\nA,B,9\nB,C,1\n");
    assertThat(Run.of("solve", file("d.csv", IDS), "-p 1 --json --network", edges).warnings())
        .singleElement()
        .asString()
        .contains("\"Mill\" and \"mill\" differ only");
  }
}
