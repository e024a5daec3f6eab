package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class AlternativesTest extends Scratch {
  private static final int ASKED = 3;

  @Test
  void theyAreGoodEnoughDifferAndLeaveNoneOut() {
    RandomProblems problems =
        new RandomProblems(3, AlgorithmInfo.of(Checkout.PLUGINS.algorithm("auto")).features());
    int[] casesByCount = new int[ASKED + 1];
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 600, 1, 1))) {
      for (int k = 0; k < 150; k++) {
        SolveResult result = planner.solve(problems.smallWith(Feature.AT_SITES), Progress.NONE);
        if (result.plan().isPresent()) {
          double percent = k % 2 * 25;
          Alternatives found = Alternatives.find(planner, result, ASKED, percent, Progress.NONE);
          assertThat(found.complete()).as("case %d: %s", k, found.message()).isTrue();
          judge(result, found, result.cost() + result.value(result.cost()) * percent / 100, k);
          casesByCount[found.plans().size()]++;
        }
      }
    }
    assertThat(casesByCount).doesNotContain(0);
  }

  /** The far point needs a facility of its own, and b or c serves the other four within 2. */
  private Path row() {
    return file("row.csv", "id,x,y\na,0,0\nb,1,0\nc,2,0\nd,3,0\nfar,50,0\n");
  }

  @Test
  void theCommandLineListsThemAndSaysThatThereAreNoMore() {
    Run run = Run.of("solve", row(), "-p 2 --alternatives 5 --json");
    assertThat(run.optimum()).isEqualTo(2);
    assertThat(run.json().get("alternativesComplete").getAsBoolean()).isTrue();
    JsonObject other = run.objects("alternatives").get(0);
    assertThat(run.objects("alternatives")).hasSize(1);
    assertThat(other.getAsJsonObject("objective").get("value").getAsDouble()).isEqualTo(2);
    assertThat(other.get("sharedSites").getAsInt()).isEqualTo(1);
    assertThat(
            Stream.of(run.json(), other)
                .flatMap(plan -> Run.objects(plan.get("facilities")).stream()))
        .extracting(facility -> facility.get("site").getAsString())
        .containsExactlyInAnyOrder("b", "c", "far", "far");
    assertThat(Run.of("solve", row(), "-p 2 --alternatives 5 --within 50").succeeded().out())
        .containsPattern("\n +3 +3 +1 ")
        .contains("No further plan is within 50% of the best and really differs.");
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    Run.of("solve", row(), "-p 2 --alternatives 2 --sites anywhere").refused("need sites");
    Run.of("solve", row(), "-p 2 --alternatives 0").refused("1 or more");
    Run.of("solve", row(), "-p 2 --alternatives 2 --within -1").refused("0% or more");
    Run.of("solve", row(), "-p 2 --within 5").refused("--alternatives N");
  }

  private static void judge(SolveResult result, Alternatives found, double worst, int number) {
    Problem problem = result.problem();
    Map<Set<String>, Double> costs = new HashMap<>();
    ExhaustiveSearch.forEachPlan(problem, (plan, cost) -> costs.put(parts(plan), cost));
    List<Set<String>> listed = new ArrayList<>(List.of(parts(result.plan().get().wholePlan())));
    for (SolveResult alternative : found.plans()) {
      CheckedPlan plan = alternative.plan().orElseThrow();
      Set<String> parts = parts(plan.wholePlan());
      assertThat(plan.violations()).isEmpty();
      assertThat(plan.cost()).isLessThanOrEqualTo(worst * (1 + 1e-7) + 1e-9);
      for (Set<String> earlier : listed) {
        assertThat(
                repeats(problem, parts, earlier, costs) && repeats(problem, earlier, parts, costs))
            .as("case %d: %s repeats %s", number, parts, earlier)
            .isFalse();
      }
      assertThat(repeats(problem, parts, listed.get(0), costs)).as("case %d", number).isFalse();
      listed.add(parts);
    }
    if (found.plans().size() < ASKED) {
      costs.forEach(
          (parts, cost) ->
              assertThat(
                      cost > worst
                          || listed.stream().anyMatch(it -> repeats(problem, parts, it, costs)))
                  .as("case %d: %s is missing from %s", number, parts, listed)
                  .isTrue());
    }
  }

  /** Returns whether some of what two plans have in common is as good as the second. */
  private static boolean repeats(
      Problem problem, Set<String> plan, Set<String> other, Map<Set<String>, Double> costs) {
    double asGood = Planner.asGoodAs(problem, costs.get(other));
    return costs.entrySet().stream()
        .anyMatch(
            part ->
                part.getValue() <= asGood
                    && plan.containsAll(part.getKey())
                    && other.containsAll(part.getKey()));
  }

  private static Set<String> parts(Plan plan) {
    Set<String> parts = new HashSet<>();
    for (Facility facility : plan.facilities()) {
      String name = "site " + facility.site();
      while (!parts.add(name)) {
        name += "'";
      }
    }
    plan.closed().forEach(facility -> parts.add("closed " + facility));
    return parts;
  }
}
