package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.protobuf.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.cover.ortools.internal.worker.OrToolsWorker;
import org.pcenter.cover.process.ChildSolver;
import org.pcenter.cover.process.Launch;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** OR-Tools with a library folder that is missing or damaged, and no other cover solver. */
class BrokenSolverTest extends Scratch {
  private final AtomicInteger starts = new AtomicInteger();

  /** Starts OR-Tools' real worker on a folder whose library is no library. */
  private final class Damaged extends ChildSolver {
    Damaged() {
      super("OR-Tools");
    }

    @Override
    protected Launch launch() {
      starts.incrementAndGet();
      file(System.mapLibraryName("jniortools"), "damaged");
      return new Launch(
          OrToolsWorker.class.getName(),
          List.of(
              Launch.placeOf(OrToolsWorker.class),
              Launch.placeOf(MPModelProto.class),
              Launch.placeOf(Message.class)),
          folder.toString());
    }

    @Override
    protected String advice() {
      return "Install it again.";
    }
  }

  private static final class Missing extends ChildSolver {
    Missing() {
      super("OR-Tools");
    }

    @Override
    public Optional<String> whyUnavailable() {
      return Optional.of("Its library is missing.");
    }

    @Override
    protected Launch launch() {
      throw new AssertionError("A missing solver was started");
    }
  }

  private Plugins only(boolean missing) {
    return new Plugins(
        Checkout.PLUGINS.algorithms(),
        List.of(
            new Plugin<>(
                "ortools",
                "OR-Tools",
                "test",
                "test",
                "0",
                () -> missing ? new Missing() : new Damaged())));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void autoProvesWithoutIt(boolean missing) {
    Path points = scatteredPoints(3, 60, 1000);
    assertThat(Run.with(only(missing), "solve", points, "-p 6 --json").optimum())
        .isEqualTo(Run.of("solve", points, "-p 6 --algorithm daskin --json").optimum());
  }

  @ParameterizedTest
  @CsvSource({
    "true, Its library is missing.",
    "false, Its native library did not load.* Install it again."
  })
  void aProofThatNeedsItIsNotClaimed(boolean missing, String reason) {
    Path points = scatteredPoints(1, 1000, 9999);
    Run run =
        Run.with(
            only(missing),
            "solve",
            points,
            "-p 60 --alpha 2 --threads 1 --option proof=solver --json");
    assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
    assertThat(run.err()).containsPattern(reason + " The best plan so far is kept");
  }

  @Test
  void aMissingSolverThatIsNamedOrSureToBeNeededIsRefusedAtOnce() {
    Path points = file("a.csv", KITE);
    Run.with(only(true), "solve", points, "-p 1 --cover-solver ortools").refused("is missing");
    Run.with(only(true), "solve", points, "-p 1 --algorithm daskin").refused("is missing");
  }

  /** Under a separation the cover solver joins the race early, and this one takes long enough. */
  @Test
  void theOtherProofsGoOnAfterItFailsAndTheResultSaysSo() {
    Random random = new Random(1);
    List<DemandPoint> demand =
        IntStream.range(0, 250)
            .mapToObj(
                i ->
                    new DemandPoint(
                        "p" + i, new Point(random.nextInt(9999), random.nextInt(9999)), 2, 1, 1))
            .toList();
    Problem problem =
        Problem.builder(demand)
            .metric(Metric.EUCLIDEAN)
            .p(40)
            .sites(
                demand.stream()
                    .map(point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
                    .toList())
            .minSeparation(1300)
            .build();
    AtomicInteger pollsSinceStart = new AtomicInteger();
    Progress stopLater = () -> starts.get() > 0 && pollsSinceStart.incrementAndGet() > 200;
    try (Planner planner =
        new Planner(only(false), new Settings("auto", "", Map.of(), 120, 1, 1))) {
      SolveResult result = planner.solve(problem, stopLater);
      assertThat(result.failed()).as(result.message()).isFalse();
      assertThat(result.message()).contains("went on without the cover solver", "did not load");
    }
  }
}
