package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.core.Cancellation;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.analysis.Areas;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class AreasTest extends Scratch {
  private record Home(int x, int y, int people, String ward) {
    double to(List<JsonObject> facilities, int rank) {
      return facilities.stream()
          .mapToDouble(
              at -> Math.hypot(x - at.get("x").getAsDouble(), y - at.get("y").getAsDouble()))
          .sorted()
          .toArray()[rank];
    }
  }

  private static double figure(JsonObject area, String... path) {
    JsonElement at = area;
    for (String name : path) {
      at = at.getAsJsonObject().get(name);
    }
    return at.getAsDouble();
  }

  private static double people(List<Home> homes, Predicate<Home> which) {
    return homes.stream().filter(which).mapToInt(Home::people).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, ''",
    "2, 2, ''",
    "3, 1, --share 80",
    "4, 2, --objective coverage",
    "5, 2, --objective mean"
  })
  void figuresEqualAPlainRecomputation(long seed, int alpha, String aim) {
    Random random = new Random(seed);
    List<String> wards = List.of("Ward 2", "Ward 10", "west", "");
    List<Home> homes =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    new Home(
                        random.nextInt(100),
                        random.nextInt(100),
                        1 + random.nextInt(9),
                        wards.get(i % 4)))
            .toList();
    Path demand =
        file(
            "d.csv",
            "x,y,population,ward\n"
                + homes.stream()
                    .map(home -> home.x + "," + home.y + "," + home.people + "," + home.ward + "\n")
                    .collect(Collectors.joining()));
    Path existing = file("e.csv", "id,x,y\nhall,20.5,20\nshed,70.5,60\n");
    List<JsonObject> before = Run.objects(JsonParser.parseString("[{x:20.5,y:20},{x:70.5,y:60}]"));
    Run run =
        Run.of(
                "solve",
                demand,
                "--existing",
                existing,
                "--close shed -p 2 --standard 35 --by WARD --json --alpha",
                alpha,
                aim)
            .succeeded();
    List<JsonObject> after = run.objects("facilities");
    assertThat(run.objects("areas"))
        .extracting(area -> area.get("name").getAsString())
        .containsExactlyElementsOf(wards);
    for (JsonObject area : run.objects("areas")) {
      List<Home> own =
          homes.stream().filter(home -> home.ward.equals(area.get("name").getAsString())).toList();
      assertThat(figure(area, "population")).isEqualTo(people(own, any -> true));
      assertThat(figure(area, "betterOff"))
          .isEqualTo(people(own, home -> home.to(after, 0) < home.to(before, 0)));
      assertThat(figure(area, "worseOff"))
          .isEqualTo(people(own, home -> home.to(after, 0) > home.to(before, 0)));
      check(area.getAsJsonObject("statistics"), own, after, alpha, aim);
      check(area.getAsJsonObject("today"), own, before, alpha, aim);
    }
    assertThat(figure(run.json(), "worseOff"))
        .isPositive()
        .isEqualTo(
            run.objects("areas").stream().mapToDouble(area -> figure(area, "worseOff")).sum());
  }

  private static void check(
      JsonObject statistics, List<Home> homes, List<JsonObject> open, int alpha, String aim) {
    // One entry for each person.
    IntFunction<double[]> sorted =
        rank ->
            homes.stream()
                .flatMapToDouble(
                    home -> IntStream.range(0, home.people).mapToDouble(any -> home.to(open, rank)))
                .sorted()
                .toArray();
    double[] nearest = sorted.apply(0);
    double[] last = sorted.apply(alpha - 1);
    int all = nearest.length;
    Map.of("nearest", nearest, "cover", last)
        .forEach(
            (name, each) -> {
              assertThat(figure(statistics, name, "mean"))
                  .isCloseTo(Arrays.stream(each).sum() / all, within(1e-9));
              assertThat(figure(statistics, name, "median"))
                  .isCloseTo(each[(all + 1) / 2 - 1], within(1e-9));
              assertThat(figure(statistics, name, "percentile90"))
                  .isCloseTo(each[(9 * all + 9) / 10 - 1], within(1e-9));
              assertThat(figure(statistics, name, "shareWithinStandard"))
                  .isCloseTo(
                      Arrays.stream(each).filter(far -> far <= 35).count() / (double) all,
                      within(1e-9));
            });
    assertThat(figure(statistics, "radius")).isCloseTo(last[all - 1], within(1e-9));
    double value =
        switch (aim) {
          case "--share 80" -> last[(8 * all + 9) / 10 - 1];
          case "--objective coverage" -> Arrays.stream(last).filter(far -> far <= 35).count();
          case "--objective mean" ->
              (Arrays.stream(nearest).sum() + Arrays.stream(last).sum()) / 2 / all;
          default -> last[all - 1];
        };
    assertThat(figure(statistics, "value")).isCloseTo(value, within(1e-9));
  }

  @Test
  void aPointThatIsReachedAtLastGainsAndOneThatNeverIsStaysAsItWas() {
    List<JsonObject> areas =
        Run.of(
                "solve",
                file(
                    "d.csv",
                    "id,x,y,population,ward\n"
                        + "a,0,0,5,Town\n"
                        + "b,1,0,3,Cape\n"
                        + "isle,9,9,2,Isle\n"
                        + "c,2,2,0,Moor\n"),
                "--existing",
                file("e.csv", "id,x,y\nhall,2,0\n"),
                "--sites",
                file("s.csv", "id,x,y\ns,0,0\n"),
                "--matrix",
                file("m.csv", "id,s,hall\na,4,2\nb,2,\nisle,,\nc,1,7\n"),
                "-p 1 --share 50 --by ward --json")
            .succeeded()
            .objects("areas");
    assertThat(areas)
        .extracting(
            area ->
                area.get("name").getAsString()
                    + " "
                    + figure(area, "betterOff")
                    + " "
                    + figure(area, "worseOff")
                    + " "
                    + area.getAsJsonObject("today").get("radius")
                    + " "
                    + area.getAsJsonObject("statistics").getAsJsonObject("nearest").get("mean"))
        .containsExactly(
            "Cape 3.0 0.0 null 2.0",
            "Isle 0.0 0.0 null null",
            "Moor 0.0 0.0 7.0 1.0",
            "Town 0.0 0.0 2.0 2.0");
  }

  @Test
  void withoutExistingFacilitiesNobodyIsBetterOrWorseOff() {
    Path demand = file("d.csv", "id,x,y,ward\na,0,0,North\nb,3,4,\n");
    assertThat(Run.of("solve", demand, "-p 1 --by ward --json").objects("areas"))
        .hasSize(2)
        .allMatch(
            area ->
                Stream.of("today", "betterOff", "worseOff")
                    .allMatch(name -> area.get(name).isJsonNull()));
    assertThat(Run.of("solve", demand, "-p 1 --by ward").out())
        .contains("North", "(blank)")
        .doesNotContain("Better off");
    assertThat(Run.of("solve", demand, "-p 1 --json").json().has("areas")).isFalse();
    Run.of("solve", demand, "-p 1 --by parish").refused("no column \"parish\"", "ward");
  }

  @Test
  void theColumnIsKeptAndVoidsNoProof() {
    Path file = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("d.csv", "id,x,y,ward,parish\na,0,0,N,P\nb,3,4,S,P\n"),
            "-p 1 --by ward --save",
            file)
        .succeeded();
    Scenario scenario = StudyFile.load(file).getScenarios().get(0);
    assertThat(Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow().areas()).hasSize(2);
    Areas.groupBy(scenario, "parish");
    assertThat(Results.isOutOfDate(scenario)).isFalse();
    assertThat(Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow().areas()).hasSize(1);
  }

  @Test
  void aPlanByHandThatClosesIsComparedWithAllOfToday() {
    Study study =
        new StudyImport(
                new ImportRequest()
                    .source(Part.DEMAND, Source.of(file("d.csv", "id,x,y\na,0,0\nb,10,0\n")))
                    .source(Part.EXISTING, Source.of(file("e.csv", "id,x,y\ns,0,1\nt,10,1\n"))),
                StudyFactory.eINSTANCE.createStudy())
            .run();
    Scenario scenario = StudyFactory.eINSTANCE.createScenario();
    study.getScenarios().add(scenario);
    scenario.setCloseAny(1);
    Result draft = StudyFactory.eINSTANCE.createResult();
    draft.setDoubt(ResultDoubt.BY_HAND);
    draft.getClosed().add("t");
    Review review =
        new Review(
            scenario, Results.restore(draft, Problems.toShow(scenario, Cancellation.NEVER), false));
    assertThat(review.todaysPlan().orElseThrow().radius()).isEqualTo(1);
    assertThat(review.servedFirstToday()).containsEntry("t", 1.0);
  }
}
