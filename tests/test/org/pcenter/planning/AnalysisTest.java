package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.analysis.Fewest;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class AnalysisTest extends Scratch {
  private static final String LINE = "id,x,y,people\na,0,0,1\nb,2,0,1\nc,10,0,1\nd,14,0,7\n";

  @Test
  void aSweepGivesWhatSeparateSolvesDo() {
    Path points = scatteredPoints(3, 40, 100);
    for (String sites : List.of("anywhere", "demand")) {
      List<JsonObject> steps =
          Run.of("sweep", points, "-p 1..7:2 --alpha 1,2 --json --sites", sites)
              .succeeded()
              .jsonArray();
      assertThat(steps).hasSize(8);
      for (JsonObject step : steps) {
        Run alone =
            Run.of(
                "solve",
                points,
                "--json --sites",
                sites,
                "-p",
                step.get("p"),
                "--alpha",
                step.get("alpha"));
        assertThat(step.get("status")).isEqualTo(alone.json().get("status"));
        if (alone.code() == 0) {
          assertThat(step.get("radius").getAsDouble()).isCloseTo(alone.optimum(), within(1e-5));
        }
      }
    }
  }

  @Test
  void fewestAgreesWithExhaustiveSearch() {
    Set<Feature> features = Feature.upTo(1);
    features.remove(Feature.SEPARATION_ANYWHERE);
    RandomProblems problems = new RandomProblems(4, features);
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 60, 1, 1))) {
      for (int number = 0; number < 150; number++) {
        Problem problem = problems.small();
        double target = ExhaustiveSearch.optimum(problem) * (problem.isAnywhere() ? 1 + 1e-6 : 1);
        if (Double.isFinite(target)) {
          int least =
              IntStream.rangeClosed(0, problem.p())
                  .filter(
                      p ->
                          ExhaustiveSearch.optimum(problem.toBuilder().p(p).build())
                              <= target * (1 + 1e-9))
                  .findFirst()
                  .orElseThrow();
          Fewest fewest = Fewest.find(planner, problem, target, Progress.NONE);
          assertThat(fewest.p()).as("case " + number).hasValue(least);
          assertThat(fewest.status()).as("case " + number).isEqualTo(Status.OPTIMAL);
        }
      }
    }
  }

  @Test
  void fewestMeetsATargetExactlyAndExplainsOneOutOfReach() {
    Path points = file("a.csv", LINE);
    assertThat(
            Run.of("fewest", points, "--sites anywhere --radius 2 --json")
                .json()
                .get("p")
                .getAsInt())
        .isEqualTo(2);
    assertThat(
            Run.of("fewest", points, "--sites anywhere --radius 1.999999 --json")
                .json()
                .get("p")
                .getAsInt())
        .isEqualTo(3);
    Run beyond =
        Run.of("fewest", points, "--radius 1 --json --sites", file("s.csv", "x,y\n1,0\n10,0\n"));
    assertThat(beyond.code()).isEqualTo(3);
    assertThat(beyond.json().get("message").getAsString()).contains("demand point d");
  }

  @Test
  void populationWeightsTheStatisticsAndNeverTheRadius() {
    Run run =
        Run.of(
            "solve",
            file("a.csv", LINE),
            "-p 0 --standard 10 --column population=people --json --existing",
            file("e.csv", "x,y\n0,0\n"));
    assertThat(run.optimum()).isEqualTo(14);
    JsonObject nearest = run.json().getAsJsonObject("statistics").getAsJsonObject("nearest");
    assertThat(nearest.get("mean").getAsDouble()).isEqualTo((2 + 10 + 7 * 14) / 10.0);
    assertThat(nearest.get("median").getAsDouble()).isEqualTo(14);
    assertThat(nearest.get("shareWithinStandard").getAsDouble()).isEqualTo(0.3);
    assertThat(run.json().getAsJsonObject("today").get("worstPoints").toString())
        .isEqualTo("[\"d\"]");
  }

  @Test
  void colocatedFacilitiesFailAloneAndTogether() {
    Run run =
        Run.of(
            "solve",
            file("a.csv", LINE),
            "-p 0 --alpha 2 --failures --json --existing",
            file("e.csv", "id,x,y\nL1,1,0\nL2,1,0\nR,12,0\n"));
    Map<String, JsonObject> losses =
        run.objects("failures").stream()
            .collect(
                Collectors.toMap(
                    loss -> loss.get("lost").toString().replaceAll("\\W", ""), loss -> loss));
    assertThat(losses).containsOnlyKeys("L1", "L2", "R", "L1L2");
    assertThat(losses.get("L1").get("nearestRadius").getAsDouble()).isEqualTo(2);
    assertThat(losses.get("R").get("nearestRadius").getAsDouble()).isEqualTo(13);
    assertThat(losses.get("R").get("affected").toString()).isEqualTo("[\"c\",\"d\"]");
    assertThat(losses.get("L1L2").get("nearestRadius").getAsDouble()).isEqualTo(12);
    assertThat(losses.get("L1L2").get("radius").isJsonNull()).isTrue();
  }

  @Test
  void anOwnPlanIsMeasuredAgainstRulesAndOptimum() {
    Path points = file("a.csv", KITE);
    Run fair = Run.of("measure", points, "--at d --json").succeeded();
    assertThat(fair.json().get("radius").getAsDouble()).isEqualTo(Math.sqrt(73));
    assertThat(fair.json().getAsJsonObject("best").get("radius").getAsDouble()).isEqualTo(5);
    Run doubled = Run.of("measure", points, "--plan", file("plan.csv", "site\nb\nb\n"));
    assertThat(doubled.code()).isEqualTo(3);
    assertThat(doubled.out()).contains("Site b has 2 facilities");
    Run.of("measure", points, "--at 1,1").refused("not at a site", "nearest is a");
    assertThat(
            Run.of("measure", points, "--at a --at c --capacity 2 --json")
                .succeeded()
                .json()
                .get("radius")
                .getAsDouble())
        .isEqualTo(5);
  }

  @Test
  void scenariosShowTheSitesTheyShare() {
    Path study = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("a.csv", LINE),
            "-p 1 --name One --save",
            study,
            "--sites",
            file("s.csv", "id,x,y\nwest,1,0\nmid,11,0\n"))
        .succeeded();
    Run.of("solve", study, "-p 2 --name Two --save", study).succeeded();
    Run run = Run.of("scenarios", study, "--json").succeeded();
    assertThat(run.objects("scenarios"))
        .extracting(scenario -> scenario.get("radius").getAsDouble())
        .containsExactly(11.0, 3.0);
    assertThat(run.objects("sites"))
        .extracting(site -> site.get("site").getAsString() + site.get("scenarios"))
        .containsExactly("mid[\"One\",\"Two\"]", "west[\"Two\"]");
  }
}
