package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Losses under capacities. {@code -Dpcenter.seeds=5000} makes a long run. */
class FailuresTest extends Scratch {
  private static final int SEEDS = Integer.getInteger("pcenter.seeds", 300);

  @Test
  void smallCasesAgreeWithExhaustiveSearch() {
    RandomProblems problems = new RandomProblems(7, Feature.upTo(1));
    int carried = 0;
    int tooHeavy = 0;
    try (Planner planner = planner()) {
      for (int seed = 0; seed < 3 * SEEDS; seed++) {
        Problem problem = seed % 6 == 0 ? problems.tightlyLoaded() : problems.small();
        SolveResult result = problem.hasCapacities() ? planner.solve(problem, Progress.NONE) : null;
        if (result == null || result.plan().isEmpty()) {
          continue;
        }
        CheckedPlan plan = result.plan().get();
        // The nearest facilities, as in a plan made by hand, may be overloaded from the start.
        CheckedPlan byHand = PlanChecker.check(problem, Plan.of(plan.plan().facilities()));
        List<Failures.Loss> losses = new ArrayList<>(losses(plan, result.lowerBound()));
        losses.addAll(losses(byHand, 0));
        for (Failures.Loss loss : losses) {
          Exhaustive best = new Exhaustive(plan, loss.lost());
          assertThat(loss.isProved()).as("case %d", seed).isTrue();
          assertThat(loss.radius()).as("case %d", seed).isEqualTo(best.radius);
          assertThat(loss.capacity().orElseThrow().shortfall())
              .as("case %d", seed)
              .isCloseTo(best.shortfall, within(1e-13 * best.shortfall));
          carried += Double.isFinite(best.radius) ? 1 : 0;
          tooHeavy += best.shortfall > 0 ? 1 : 0;
        }
      }
    }
    assertThat(List.of(carried, tooHeavy)).allMatch(count -> count > SEEDS / 10);
  }

  /** These have too many points for the branching, so the chains and the bounds stand alone. */
  @Test
  void largeCasesBracketTheSolversOptimum() {
    try (Planner planner = planner()) {
      for (int seed = 0; seed < 2; seed++) {
        boolean equal = seed % 2 == 0;
        Problem problem = scattered(seed, 320, 4, equal ? 2 : 1, 1.4, i -> equal ? 0.7 : 1 + i % 9);
        SolveResult result = planner.solve(problem, Progress.NONE);
        for (Failures.Loss loss : losses(result.plan().orElseThrow(), result.lowerBound())) {
          List<ExistingFacility> left = new ArrayList<>(problem.existing());
          left.remove((int) loss.lost().get(0));
          double optimum =
              planner.solve(problem.toBuilder().existing(left).build(), Progress.NONE).radius();
          assertThat(optimum).isBetween(loss.capacity().orElseThrow().radiusBound(), loss.radius());
          assertThat(loss.radius()).isLessThanOrEqualTo(optimum * (equal ? 1 : 1.05));
          assertThat(loss.isProved() || !equal).isTrue();
        }
      }
    }
  }

  @Test
  void aShortfallThatIsNotProvedSaysSo() {
    // No sum of even loads fills an odd capacity, which the bound does not see.
    Problem problem = withCapacity(scattered(1, 400, 3, 1, 1, i -> 2 + 2 * (i % 2)), 501);
    Failures.Loss loss = losses(PlanChecker.check(problem, Plan.of(List.of())), 0).get(0);
    assertThat(loss.capacity())
        .contains(new Failures.WithinCapacity(Double.POSITIVE_INFINITY, 200, 198));
    assertThat(loss.isProved()).isFalse();
    assertThat(loss.verdict(String::valueOf))
        .contains("cannot carry", "best found", "at least 198");
  }

  @Test
  void stopsWithinOneLoss() {
    Problem problem = scattered(1, 2000, 10, 1, 1.2, i -> 1 + i % 9);
    Failures failures =
        new Failures(PlanChecker.check(problem, Plan.of(List.of())), new double[2000]);
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(() -> failures.of(List.of(0), () -> asked.incrementAndGet() > 2010))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void everyOutputTellsOfTheCapacities() throws IOException {
    Path points = file("points.csv", "id,x,y,load\na,0,0,4\nb,10,0,4\nc,50,0,3\n");
    Path open = file("open.csv", "id,x,y,capacity\nA,0,0,4\nB,10,0,4\nC,50,0,7\n");
    Path report = folder.resolve("report.xlsx");
    List<JsonObject> losses =
        Run.of("solve", points, "-p 0 --failures --json --existing", open, "--report", report)
            .objects("failures");
    assertThat(losses).allMatch(loss -> loss.get("proved").getAsBoolean());
    // B is full, so a goes to B only if b goes on to C.
    assertThat(losses.get(0).get("radius").getAsDouble()).isEqualTo(40);
    assertThat(losses.get(0).get("nearestRadius").getAsDouble()).isEqualTo(10);
    assertThat(losses.get(2).get("radius").isJsonNull()).isTrue();
    assertThat(losses.get(2).get("shortfall").getAsDouble()).isEqualTo(3);
    assertThat(Run.of("solve", points, "-p 0 --failures --existing", open).out())
        .containsPattern("C +- +3 .*cannot carry the load; the shortfall is proved")
        .containsPattern("A +40 +0 .*Proved");
    try (XSSFWorkbook workbook = new XSSFWorkbook(report.toString())) {
      Sheet sheet = workbook.getSheet("Failures");
      Row worst = sheet.getRow(1);
      assertThat(worst.getCell(0).getStringCellValue()).isEqualTo("C");
      assertThat(worst.getCell(3).getNumericCellValue()).isEqualTo(3);
      assertThat(worst.getCell(4).getStringCellValue()).contains("cannot carry the load");
      assertThat(sheet.getRow(2).getCell(2).getNumericCellValue()).isEqualTo(40);
    }
  }

  private static List<Failures.Loss> losses(CheckedPlan plan, double bound) {
    return new Failures(plan, new double[plan.problem().demand().size()], bound).all(Progress.NONE);
  }

  /** Existing facilities alone, which together can carry a multiple of the load. */
  private static Problem scattered(
      int seed, int points, int facilities, int alpha, double multiple, IntToDoubleFunction load) {
    Random random = new Random(seed);
    List<DemandPoint> demand =
        IntStream.range(0, points)
            .mapToObj(i -> new DemandPoint("D" + i, place(random), alpha, 1, load.applyAsDouble(i)))
            .toList();
    List<ExistingFacility> open =
        IntStream.range(0, facilities)
            .mapToObj(f -> new ExistingFacility("E" + f, place(random)))
            .toList();
    return withCapacity(
        Problem.builder(demand).sites(List.of()).existing(open).p(0).build(),
        Math.ceil(
            multiple * alpha * IntStream.range(0, points).mapToDouble(load).sum() / facilities));
  }

  private static Problem withCapacity(Problem problem, double capacity) {
    return problem.toBuilder()
        .existing(
            problem.existing().stream()
                .map(open -> new ExistingFacility(open.id(), open.location(), capacity))
                .toList())
        .build();
  }

  private static Point place(Random random) {
    return new Point(100 * random.nextDouble(), 100 * random.nextDouble());
  }

  private static Planner planner() {
    return new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 60, 1, 1));
  }

  /** Gives each point every set of at most alpha facilities in turn, in exact decimals. */
  private static final class Exhaustive {
    private final CheckedPlan plan;
    private final List<Integer> lost;
    private double radius = Double.POSITIVE_INFINITY;
    private double shortfall = Double.POSITIVE_INFINITY;

    Exhaustive(CheckedPlan plan, List<Integer> lost) {
      this.plan = plan;
      this.lost = lost;
      BigDecimal[] room =
          plan.facilities().stream()
              .map(facility -> BigDecimal.valueOf(Math.min(facility.capacity(), 1e30)))
              .toArray(BigDecimal[]::new);
      assign(0, room, 0, 0);
    }

    private void assign(int point, BigDecimal[] room, double farthest, double unserved) {
      if (farthest >= radius && unserved >= shortfall) {
        return;
      }
      if (point == plan.problem().demand().size()) {
        radius = Math.min(radius, farthest);
        shortfall = Math.min(shortfall, unserved);
        return;
      }
      DemandPoint demand = plan.problem().demand().get(point);
      for (int set = (1 << room.length) - 1; set >= 0; set--) {
        int missing = demand.alpha() - Integer.bitCount(set);
        boolean allowed = missing >= 0;
        BigDecimal[] left = Arrays.copyOf(room, room.length);
        double reach = missing > 0 ? Double.POSITIVE_INFINITY : farthest;
        for (int f = 0; f < room.length && allowed; f++) {
          if ((set >> f & 1) == 1) {
            left[f] = room[f].subtract(BigDecimal.valueOf(demand.load()));
            reach = Math.max(reach, demand.weight() * plan.distance(point, f));
            allowed =
                !lost.contains(f)
                    && left[f].signum() >= 0
                    && Double.isFinite(plan.distance(point, f));
          }
        }
        if (allowed) {
          assign(point + 1, left, reach, unserved + missing * demand.load());
        }
      }
    }
  }
}
