package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** GLPK checks the deciding points, on a model that is built here from their coordinates alone. */
class DecidingPointsTest extends Scratch {
  private static final Settings AUTO =
      new Settings("auto", "glpk", Map.of(), Double.POSITIVE_INFINITY, 1, 1);

  private static Problem problem(int seed) {
    Random random = new Random(seed);
    Supplier<Point> somewhere = () -> new Point(random.nextInt(1000), random.nextInt(1000));
    boolean anywhere = seed % 3 == 0;
    int alpha = 1 + random.nextInt(2);
    Problem.Builder builder =
        Problem.builder(
                IntStream.range(0, 150)
                    .mapToObj(
                        k ->
                            new DemandPoint(
                                "d" + k + "\nEnd",
                                somewhere.get(),
                                1 + random.nextInt(alpha),
                                seed % 2 == 0 ? 1 : 1 + random.nextInt(2),
                                1,
                                1,
                                Double.NaN))
                    .toList())
            .existing(
                IntStream.range(0, random.nextInt(3))
                    .mapToObj(
                        k ->
                            new ExistingFacility(
                                "e" + k, somewhere.get(), Double.POSITIVE_INFINITY, 0, false))
                    .toList())
            .p(3 + random.nextInt(4));
    return anywhere
        ? builder.anywhere().build()
        : builder
            .minSeparation(seed % 3 == 1 ? 0 : 250)
            .sites(
                IntStream.range(0, 40)
                    .mapToObj(
                        k ->
                            new Site(
                                "s" + k,
                                somewhere.get(),
                                Site.Status.CANDIDATE,
                                1,
                                Double.POSITIVE_INFINITY,
                                0))
                    .toList())
            .build();
  }

  /** Anywhere, a facility can move to a point or to where two rims meet, and lose nobody. */
  private static List<Point> places(Problem problem, List<DemandPoint> points, double radius) {
    if (!problem.isAnywhere()) {
      return problem.sites().stream()
          .map(Site::location)
          .filter(
              at ->
                  problem.existing().stream()
                      .allMatch(
                          open ->
                              problem.separation(at, open.location()) >= problem.minSeparation()))
          .toList();
    }
    List<Point> places = new ArrayList<>();
    for (DemandPoint a : points) {
      places.add(a.location());
      for (DemandPoint b : points) {
        double apart = Metric.EUCLIDEAN.distance(a.location(), b.location());
        double along =
            (Math.pow(radius / a.weight(), 2) - Math.pow(radius / b.weight(), 2) + apart * apart)
                / 2
                / apart
                / apart;
        double aside = Math.sqrt(Math.pow(radius / a.weight() / apart, 2) - along * along);
        double east = b.location().x() - a.location().x();
        double north = b.location().y() - a.location().y();
        if (Double.isFinite(aside)) {
          places.add(
              new Point(
                  a.location().x() + along * east - aside * north,
                  a.location().y() + along * north + aside * east));
        }
      }
    }
    return places;
  }

  private static LinearProgram model(Problem problem, List<DemandPoint> points, double radius) {
    List<Point> places = places(problem, points, radius);
    LinearProgram program = new LinearProgram();
    places.forEach(place -> program.addVariable(1, problem.isAnywhere() ? problem.p() : 1, true));
    program.addSum(IntStream.range(0, places.size()).toArray(), 0, problem.p());
    for (DemandPoint point : points) {
      Predicate<Point> reaches =
          at ->
              point.weight() * Metric.EUCLIDEAN.distance(at, point.location())
                  <= radius * (1 + 1e-10);
      program.addSum(
          IntStream.range(0, places.size()).filter(k -> reaches.test(places.get(k))).toArray(),
          point.alpha()
              - problem.existing().stream().map(ExistingFacility::location).filter(reaches).count(),
          Double.POSITIVE_INFINITY);
    }
    for (int a = 0; a < places.size() && problem.minSeparation() > 0; a++) {
      for (int b = 0; b < a; b++) {
        if (problem.separation(places.get(a), places.get(b)) < problem.minSeparation()) {
          program.addSum(new int[] {a, b}, 0, 1);
        }
      }
    }
    return program;
  }

  /** Reads the part of the LP format that a proof uses, with more facilities if so asked. */
  private static LinearProgram read(Path file, int more) throws IOException {
    String text = Files.readString(file).replaceAll("(?m)^\\\\.*\n", "").replace("\n  +", " +");
    assertThat(text)
        .matches("(?s)Minimize\n.*\nSubject To\n.*\nBounds\n x0 = 0\n.*General\n[x\\d\\s]+\nEnd\n");
    LinearProgram program = new LinearProgram();
    program.addVariable(0, 0, true);
    Pattern.compile("0 <= x\\d+ <= (\\d+)")
        .matcher(text)
        .results()
        .forEach(bound -> program.addVariable(1, Integer.parseInt(bound.group(1)), true));
    for (Matcher row = Pattern.compile("(?m)^ (\\w+): (.*) ([<>])= (-?\\d+)$").matcher(text);
        row.find(); ) {
      List<String[]> terms =
          Arrays.stream(row.group(2).split(" \\+ ")).map(term -> term.split(" ?x")).toList();
      double limit = Integer.parseInt(row.group(4)) + (row.group(1).equals("p") ? more : 0);
      program.addConstraint(
          terms.stream().mapToInt(term -> Integer.parseInt(term[1])).toArray(),
          terms.stream()
              .mapToDouble(term -> term[0].isEmpty() ? 1 : Double.parseDouble(term[0]))
              .toArray(),
          row.group(3).equals(">") ? limit : Double.NEGATIVE_INFINITY,
          row.group(3).equals("<") ? limit : Double.POSITIVE_INFINITY);
    }
    return program;
  }

  @Test
  void aFewPointsRuleOutEverySmallerRadiusAndNoMore() throws IOException {
    Path file = folder.resolve("proof.lp");
    try (Planner planner = new Planner(Checkout.PLUGINS, AUTO);
        CoverSolver glpk = Checkout.PLUGINS.coverSolver("glpk").create()) {
      Predicate<LinearProgram> isInfeasible =
          program ->
              glpk.solve(program, SearchLimits.NONE, Cancellation.NEVER).status()
                  == Status.INFEASIBLE;
      for (int seed = 0; seed < 36; seed++) {
        Problem problem = problem(seed);
        SolveResult result = planner.solve(problem, Progress.NONE);
        List<DemandPoint> points =
            DecidingPoints.of(result).stream().map(problem.demand()::get).toList();
        assertThat(points).as("seed %d", seed).hasSizeBetween(1, 50);
        assertThat(model(problem, points, result.radius() * (1 - 1e-7)))
            .as("seed %d", seed)
            .matches(isInfeasible);
        assertThat(model(problem, points, result.radius() * (1 + 1e-7)))
            .as("seed %d", seed)
            .matches(isInfeasible.negate());
        ProofFile.write(result, "m", file);
        assertThat(read(file, 0)).as("seed %d", seed).matches(isInfeasible);
        if (problem.isAnywhere()) {
          assertThat(read(file, 100)).as("seed %d", seed).matches(isInfeasible.negate());
        }
      }
    }
  }

  @Test
  void anotherAlgorithmsProofGetsItsPointsAndAStudyKeepsThem() {
    Path study = folder.resolve("kite.pcenter");
    Run run =
        Run.of(
            "solve",
            file("kite.csv", KITE),
            "-p 1 --algorithm bsearch-exact --json --save",
            study,
            "--proof",
            folder.resolve("kite.lp"));
    assertThat(run.optimum()).isEqualTo(5);
    List<String> ids =
        run.json().getAsJsonArray("decidingPoints").asList().stream()
            .map(id -> id.getAsString())
            .toList();
    assertThat(ids).hasSize(2).contains("c");
    assertThat(folder.resolve("kite.lp")).content().contains("demand point \"c\" at 6.0, 8.0");
    Scenario scenario = StudyFile.load(study).getScenarios().get(0);
    Review saved = Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow();
    assertThat(saved.ids(DecidingPoints.of(saved.result()))).isEqualTo(ids);
    scenario.setP(2);
    assertThat(
            DecidingPoints.of(Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow().result()))
        .isEmpty();
  }

  @Test
  void aRuleThatPreventsAProofFileIsNamed() {
    Path kite = file("kite.csv", KITE);
    Path file = folder.resolve("kite.lp");
    Run.of("solve", kite, "-p 2 --capacity 2 --proof", file).refused("capacities");
    Run.of("solve", kite, "-p 1 --share 50 --proof", file).refused("share");
    Run.of("solve", kite, "-p 2 --sites anywhere --min-separation 1 --proof", file)
        .refused("separation");
    assertThat(file).doesNotExist();
  }
}
