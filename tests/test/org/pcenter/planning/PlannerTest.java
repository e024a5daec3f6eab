package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.contract.AlgorithmContract;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** What the planner makes of plug-ins that misbehave, and of problems that have no plan. */
class PlannerTest extends Scratch {
  private static final Problem PROBLEM =
      new RandomProblems(1, Set.of(Feature.AT_SITES)).scattered(12, 1);
  private static final Plan PLAN = Plan.of(List.of(Facility.atSite(PROBLEM, 0)));
  private static final double RADIUS = PlanChecker.check(PROBLEM, PLAN).radius();

  private static Plugins withRogue(Function<Monitor, Outcome> behaviour) {
    Algorithm rogue =
        new Algorithm() {
          @Override
          public boolean isExact() {
            return true;
          }

          @Override
          public Set<Feature> features() {
            return Set.of(Feature.AT_SITES);
          }

          @Override
          public Outcome solve(Problem problem, SolveContext context) {
            return behaviour.apply(context.monitor());
          }
        };
    return new Plugins(
        List.of(new Plugin<>("rogue", "Rogue", "test", "test", "0", () -> rogue)),
        Checkout.PLUGINS.coverSolvers());
  }

  private static SolveResult run(Function<Monitor, Outcome> behaviour) {
    try (Planner planner =
        new Planner(withRogue(behaviour), new Settings("rogue", "", Map.of(), 0.3, 1, 1))) {
      SolveResult result = planner.solve(PROBLEM, HeadStart.NONE, false, Progress.NONE);
      assertThat(result.failed()).isTrue();
      assertThat(result.message()).contains("rogue");
      return result;
    }
  }

  @Test
  void aThrowKeepsTheBestPlan() {
    SolveResult result =
        run(
            monitor -> {
              monitor.foundPlan(PLAN, RADIUS);
              throw new StackOverflowError();
            });
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.radius()).isEqualTo(RADIUS);
  }

  @Test
  void aPlanThatBreaksARuleIsDropped() {
    SolveResult result =
        run(
            monitor ->
                Outcome.of(
                    Plan.of(List.of(Facility.atSite(PROBLEM, 0), Facility.atSite(PROBLEM, 1))),
                    1,
                    1));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.message()).contains("but the scenario asks for 1");
  }

  @Test
  void aMisstatedRadiusOrBoundProvesNothing() {
    assertThat(run(monitor -> Outcome.of(PLAN, RADIUS / 2, RADIUS / 2)).lowerBound()).isZero();
    assertThat(run(monitor -> Outcome.of(PLAN, RADIUS, 2 * RADIUS)).status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(
            run(monitor -> {
                  monitor.foundPlan(PLAN, RADIUS);
                  return Outcome.infeasible("none");
                })
                .status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void anAlgorithmThatIgnoresStopIsLeftBehind() {
    CompletableFuture<Outcome> late = new CompletableFuture<>();
    SolveResult result =
        run(
            monitor -> {
              monitor.foundPlan(PLAN, RADIUS);
              return late.join();
            });
    late.complete(Outcome.unknown(""));
    assertThat(result.message()).contains("did not stop");
    assertThat(result.radius()).isEqualTo(RADIUS);
  }

  @Test
  void theContractCatchesAFalseProof() {
    assertThat(
            AlgorithmContract.check(
                withRogue(monitor -> Outcome.infeasible("none")), "rogue", Map.of(), 1, 20))
        .anyMatch(breach -> breach.contains("exhaustive search gives"));
  }

  @Test
  void anUnsupportedRuleIsRefused() {
    Run.with(
            withRogue(monitor -> Outcome.unknown("")),
            "solve",
            file("a.csv", KITE),
            "-p 2 --alpha 2 --algorithm rogue")
        .refused("rogue does not support alpha above 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,x,y;a,0,0;b,1,0 | -p 1 --alpha 2 | demand points a and b | Raise the number of new"
            + " facilities to 2",
        "id,x,y;a,0,0 | -p 0 | demand point a | Raise the number of new facilities to 1",
        "id,x,y,status;a,0,0,required;b,1,0,required | -p 1 | required sites a and b | Raise the"
            + " number of new facilities to 2",
        "id,x,y,status;a,0,0,required;b,1,0,required | -p 2 --min-separation 2 | closer to required"
            + " site a | Lower the separation",
        "id,x,y,status;a,0,0,forbidden | -p 1 | forbidden sites | allow more sites",
        "id,x,y;a,0,0 | -p 2 --alpha 2 | limits per site | allow more facilities per site",
        "id,x,y;a,0,0;b,1,0 | -p 2 --alpha 2 --min-separation 2 | minimum separation of 2 | Lower"
            + " the separation",
        "id,x,y,load;a,0,0,3;b,1,0,3 | -p 1 --capacity 5 | total load | Raise the number of new"
            + " facilities",
        "id,x,y,load;a,0,0,9;b,1,0,1 | -p 2 --capacity 5 | whole load of demand point a | Raise the"
            + " capacities",
        "id,x,y,load;a,0,0,3;b,1,0,3;c,2,0,3 | -p 2 --capacity 5 | cannot be shared | Raise the"
            + " number of new facilities"
      })
  void infeasibilityNamesTheCauseAndTheRemedy(
      String rows, String options, String cause, String remedy) {
    Run run = Run.of("solve", file("a.csv", rows.replace(';', '\n')), options, "--json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().get("radius").isJsonNull()).isTrue();
    assertThat(run.json().get("message").getAsString()).contains(cause, remedy);
  }

  @Test
  void amongEqualRadiiTheLowerMeanWins() {
    // The far pair sets the radius; the other facilities are free to serve the near points well.
    Path points =
        file("a.csv", "id,x,y\nfar1,1000,0\nfar2,1100,0\na,0,0\nb,1,0\nc,2,0\nd,3,0\ne,40,0\n");
    Path sites = file("s.csv", "id,x,y\nedge,45,0\nmiddle,2,0\nother,40,0\nfar,1050,0\n");
    Function<Integer, List<String>> opened =
        p ->
            Run.of("solve", points, "--sites", sites, "--json -p", p).objects("facilities").stream()
                .map(facility -> facility.get("site").getAsString())
                .toList();
    assertThat(opened.apply(2)).containsExactlyInAnyOrder("far", "middle");
    assertThat(opened.apply(3)).containsExactlyInAnyOrder("far", "middle", "other");
    Run anywhere = Run.of("solve", points, "--sites anywhere -p 2 --json");
    assertThat(anywhere.optimum()).isCloseTo(50, within(1e-9));
    assertThat(anywhere.objects("facilities"))
        .anyMatch(facility -> Math.abs(facility.get("x").getAsDouble() - 2) < 0.6);
  }
}
