package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcenter.testing.Advice;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Matrices and networks as routing tools write them. */
class MatrixShapesTest extends Scratch {
  private static final String NAMED =
      "id,lon,lat,households\nA,-2.1,53.1,1\nB,-2.2,53.2,2\nC,-2.3,53.3,1\n";
  private static final String COUNTED = "OBJECTID,lon,lat\n1,-2.1,53.1\n2,-2.2,53.2\n3,-2.3,53.3\n";
  private static final String UNNAMED = "lon,lat\n-2.1,53.1\n-2.2,53.2\n-2.3,53.3\n";

  /** From three points to two sites. The second site is best, at 17; the first gives 30. */
  private static final int[][] TIMES = {{11, 17}, {30, 12}, {14, 16}};

  /** Among three points. The second is best, at 8. */
  private static final int[][] AMONG = {{0, 7, 20}, {7, 0, 8}, {20, 8, 0}};

  /** Fills a pattern for each pair: {d} and {s} count from 1, {D} and {S} are letters. */
  private static String pairs(
      String header, String pattern, int[][] times, BiPredicate<Integer, Integer> wanted) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
    int row = 0;
    for (int d = 0; d < times.length; d++) {
      for (int s = 0; s < times[d].length; s++) {
        if (wanted.test(d, s)) {
          text.append(
                  pattern
                      .replace("{n}", "" + ++row)
                      .replace("{d}", "" + (d + 1))
                      .replace("{s}", "" + (s + 1))
                      .replace("{D}", "" + "ABC".charAt(d))
                      .replace("{S}", "" + "ABC".charAt(s))
                      .replace("{t}", "" + times[d][s]))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  private static String pairs(String header, String pattern) {
    return pairs(header, pattern, TIMES, (d, s) -> true);
  }

  static Stream<Arguments> toSites() {
    return Stream.of(
        Arguments.of(
            COUNTED,
            pairs(
                "ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_TravelTime,Shape_Length",
                "{n},L{d} - L{s},{d},{s},{s},{t},0.01")),
        Arguments.of(
            COUNTED,
            pairs(
                "ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_Minutes",
                "{n},L{s} - L{d},{s},{d},{d},{t}")),
        Arguments.of(
            COUNTED, pairs("OBJECTID,IN_FID,NEAR_FID,NEAR_DIST,NEAR_RANK", "{n},{d},{s},{t},1")),
        Arguments.of(NAMED, pairs("from_id,to_id,travel_time_p50", "{D},{s},{t}")),
        Arguments.of(NAMED, pairs(",from_id,to_id,travel_time_p50", "{n},S{s},{D},{t}")),
        Arguments.of(
            NAMED,
            pairs(
                "origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost",
                "{D},{s},1,2,3,{t}")),
        Arguments.of(NAMED, pairs("ward,station,fahrzeit", "{D},S{s},{t}")),
        Arguments.of(NAMED, pairs("from,to,time", "{D},S{s},{t}") + "Total,,100\n"),
        Arguments.of(NAMED, pairs("", "{D},S{s},{t}")),
        Arguments.of(
            NAMED,
            "id,households,lon,lat,North,East,Min\n"
                + "A,1,-2.1,53.1,11,17,11\n"
                + "B,2,-2.2,53.2,30,12,12\n"
                + "C,1,-2.3,53.3,14,16,14\n"),
        Arguments.of(
            NAMED,
            "OBJECTID,ward,pop_2021,x,y\n1,A,5,11,17\n2,B,5,30,12\n3,C,5,14,16\nSource: made up\n"),
        Arguments.of(NAMED, "id,time_S1,time_S2\nA,11,17\nB,30,12\nC,14,16\n"),
        Arguments.of(NAMED, "station,A,B,C\nS1,11,30,14\nS2,17,12,16\n"),
        Arguments.of(UNNAMED, ",0,1\n0,11,17\n1,30,12\n2,14,16\n"),
        Arguments.of(
            NAMED,
            "{\"code\":\"Ok\",\"sources\":[{\"name\":\"\"}],\"durations\":[[11,17],[null,12],[14,16]]}"),
        Arguments.of(NAMED, "{\"durations\":[[11,30,14],[17,12,16]],\"metadata\":{}}"),
        Arguments.of(
            "GEOID\n001\n002\n003\n", pairs("origin,destination,minutes", "{d},S{s},{t}")));
  }

  @ParameterizedTest
  @MethodSource("toSites")
  void eachFormGivesTheSameMatrix(String demand, String matrix) {
    Run run = solve(demand, matrix, "");
    assertThat(run.optimum()).as(run.err()).isEqualTo(17);
    assertThat(run.objects("assignments"))
        .extracting(point -> point.get("distances").getAsInt())
        .containsExactly(17, 12, 16);
  }

  static Stream<Arguments> amongPoints() {
    return Stream.of(
        Arguments.of(
            NAMED,
            pairs("InputID,TargetID,Distance", "{D},{S},{t}", AMONG, (d, s) -> !d.equals(s))),
        Arguments.of(
            COUNTED, pairs("from_id,to_id,time", "{d},{s},{t}", AMONG, (d, s) -> !d.equals(s))),
        Arguments.of(NAMED, pairs("from,to,km", "{D},{S},{t}", AMONG, (d, s) -> d < s)),
        Arguments.of(NAMED, ",A,B,C\nA,-,7,20\nB,7,-,8\nC,20,8,-\n"),
        Arguments.of(NAMED, ",A,B,C\nA,0,,\nB,7,0,\nC,20,8,0\n"),
        Arguments.of(NAMED, "{\"code\":\"Ok\",\"durations\":[[0,7,20],[7,0,8],[20,8,0]]}"));
  }

  @ParameterizedTest
  @MethodSource("amongPoints")
  void aPointReachesItsOwnSite(String demand, String matrix) {
    assertThat(solve(demand, matrix, "").optimum()).isEqualTo(8);
    assertThat(
            Run.of("solve", file("d.csv", demand), "-p 3 --json --matrix", file("m.csv", matrix))
                .optimum())
        .isZero();
  }

  @Test
  void aMissingPairBetweenNumberedPlacesIsNotTakenForADiagonal() {
    assertThat(
            solve(
                    COUNTED,
                    pairs("from_id,to_id,time", "{d},{s},{t}", TIMES, (d, s) -> d != 1 || s != 1),
                    "")
                .optimum())
        .isEqualTo(30);
  }

  @Test
  void oneRowForEachPointIsLongIfItsNamesOrIdsSaySoAndElseIsAskedAbout() {
    String rows = "A,1,25\nB,1,16\nC,1,18\n";
    assertThat(solve(NAMED, "from_id,to_id,travel_time_p50\n" + rows, "").optimum()).isEqualTo(25);
    assertThat(
            Run.of(
                    "solve",
                    file("d.csv", NAMED),
                    "-p 1 --json --matrix",
                    file("m.csv", "a,b,c\n" + rows),
                    "--sites",
                    file("s.csv", "id\n1\n"))
                .optimum())
        .isEqualTo(25);
    String doubtful = "id,clinic,drive_minutes\n" + rows;
    assertThat(Advice.of(solve(NAMED, doubtful, "")))
        .extracting(way -> solve(NAMED, doubtful, way).optimum())
        .containsExactly(25.0, 1.0);
  }

  @Test
  void twoMeasuresAreAskedAboutOrWarnedOf() {
    String both = pairs("OriginID,DestinationID,Total_Minutes,Total_Miles", "{d},{s},{t},2");
    assertThat(Advice.of(solve(COUNTED, both, "")))
        .extracting(way -> solve(COUNTED, both, way).optimum())
        .containsExactly(17.0, 2.0);
    String plain = pairs("FROM_ID,TO_ID,DURATION_H,DIST_KM", "{D},S{s},{t},2");
    List<String> ways = Advice.in(solve(NAMED, plain, "").warnings().get(0));
    assertThat(solve(NAMED, plain, ways.get(0)).optimum()).isEqualTo(17);
    assertThat(solve(NAMED, plain, ways.get(0)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--directed,2",
    "'',2",
    "--directed --network-column reverse-cost=,3",
    "--network-column reverse-cost=,2"
  })
  void aReverseCostIsTheWayBack(String flags, double radius) {
    Path edges = file("n.csv", "id,source,target,cost,reverse_cost\n1,A,B,1,2\n2,B,C,2,-1\n");
    assertThat(
            Run.of("solve", file("d.csv", NAMED), "-p 1 --json --network", edges, flags).optimum())
        .isEqualTo(radius);
  }

  @Test
  void aReverseCostKeepsToItsMeasureAndAFirstEdgeIsNotLost() {
    Path edges =
        file(
            "n.csv",
            "source,target,cost,reverse_cost,cost_s,reverse_cost_s\n"
                + "A,B,1,1,60,70\n"
                + "C,B,-1,1,-60,80\n");
    assertThat(
            Run.of(
                    "solve",
                    file("d.csv", NAMED),
                    "-p 1 --json --network-column cost=cost_s --network",
                    edges)
                .optimum())
        .isEqualTo(80);
    assertThat(
            Run.of(
                    "solve",
                    file("d.csv", NAMED),
                    "-p 1 --json --network",
                    file("e.csv", "A,B,9\nB,C,2\n"))
                .optimum())
        .isEqualTo(9);
  }

  private Run solve(String demand, String matrix, String flags) {
    return Run.of(
        "solve", file("d.csv", demand), "-p 1 --json --matrix", file("m.csv", matrix), flags);
  }
}
