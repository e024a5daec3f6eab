package org.pcenter.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.ResultStatus;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.internal.InputDigest;

/** Keeps results in a study and brings them back, checked again. */
public final class Results {
  /** What a result says once its inputs have changed. */
  public static final String OUT_OF_DATE =
      "Out of date: the inputs have changed since this was solved. Its facilities are measured on"
          + " today's inputs, and nothing is proved.";

  private Results() {}

  /** Returns the fingerprint that tells whether a scenario's inputs have changed. */
  public static String digest(Scenario scenario) {
    return InputDigest.of(scenario);
  }

  /** Returns a result as a study holds it, for a default alpha and the inputs' {@link #digest}. */
  public static Result toModel(SolveResult solved, int alpha, String digest) {
    Result result = StudyFactory.eINSTANCE.createResult();
    result.setP(solved.problem().p());
    result.setAlpha(alpha);
    result.setStatus(ResultStatus.valueOf(solved.status().name()));
    result.setLowerBound(Double.isFinite(solved.lowerBound()) ? solved.lowerBound() : null);
    result.setMessage(solved.message().replaceAll("\\p{Cntrl}", " "));
    result.setAlgorithm(solved.effort().algorithm());
    result.setCoverSolver(solved.effort().coverSolver());
    result.setSeconds(solved.effort().seconds());
    result.setInputDigest(digest);
    result.setDoubt(solved.doubt());
    Optional.of(DecidingPoints.of(solved))
        .filter(points -> !points.isEmpty())
        .ifPresent(
            points ->
                result.setDecidingPoints(points.stream().mapToDouble(point -> point).toArray()));
    solved
        .plan()
        .ifPresent(
            plan -> {
              result.setRadius(plan.radius());
              result.setCost(solved.problem().objective().isPlainRadius() ? null : plan.cost());
              result.setMaxRadius(
                  Double.isFinite(solved.problem().maxRadius())
                      ? solved.problem().maxRadius()
                      : null);
              plan.closed().forEach(facility -> result.getClosed().add(facility.id()));
              result.getFacilities().addAll(NewFacilities.of(plan));
              if (solved.problem().hasCapacities()) {
                plan.plan()
                    .assignments()
                    .ifPresent(
                        numbers ->
                            result.setAssignments(
                                Arrays.stream(numbers).asDoubleStream().toArray()));
              }
            });
    return result;
  }

  /**
   * Returns whether a scenario has a result whose inputs have changed since. A plan by hand proves
   * nothing, and so never is.
   */
  public static boolean isOutOfDate(Scenario scenario) {
    Result result = scenario.getResult();
    return result != null
        && result.getDoubt() != ResultDoubt.BY_HAND
        && (result.getP() != scenario.getP()
            || result.getAlpha() != scenario.getAlpha()
            || !result.getInputDigest().equals(digest(scenario)));
  }

  /**
   * Measures a saved result on a problem. It keeps its bound only if it is up to date and the
   * checker finds the radius and cost that were saved.
   */
  public static SolveResult restore(Result result, Problem asked, boolean upToDate) {
    Problem problem =
        asked.maxRadius() == Planner.BEST_RADIUS
            ? asked.toBuilder()
                .maxRadius(
                    upToDate && result.getMaxRadius() != null
                        ? result.getMaxRadius()
                        : Double.POSITIVE_INFINITY)
                .build()
            : asked;
    if (result.getDoubt() == ResultDoubt.BY_HAND) {
      return byHand(result, problem);
    }
    SolveResult.Effort effort =
        SolveResult.Effort.of(result.getAlgorithm(), result.getCoverSolver(), result.getSeconds())
            .decidedBy(
                Stream.ofNullable(result.getDecidingPoints())
                    .flatMapToDouble(Arrays::stream)
                    .mapToObj(point -> (int) point)
                    .toList());
    double lower =
        result.getStatus() == ResultStatus.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : Objects.requireNonNullElse(result.getLowerBound(), 0.0);
    Optional<CheckedPlan> plan =
        Optional.ofNullable(result.getRadius())
            .map(radius -> PlanChecker.check(problem, plan(result, problem, upToDate)));
    boolean confirmed =
        upToDate
            && plan.map(
                    it ->
                        it.obeysRules()
                            && agrees(it.radius(), result.getRadius())
                            && agrees(
                                it.cost(),
                                Objects.requireNonNullElse(result.getCost(), result.getRadius())))
                .orElse(true);
    return new SolveResult(
        problem,
        plan,
        confirmed ? lower : 0,
        confirmed ? result.getMessage() : OUT_OF_DATE,
        false,
        effort,
        confirmed ? result.getDoubt() : ResultDoubt.NONE);
  }

  private static SolveResult byHand(Result result, Problem problem) {
    SolveResult measured =
        SolveResult.measured(PlanChecker.check(problem, plan(result, problem, false)));
    int lost =
        result.getFacilities().size() - measured.plan().orElseThrow().plan().facilities().size();
    return lost == 0
        ? measured
        : new SolveResult(
            problem,
            measured.plan(),
            0,
            ("It is without "
                    + Words.count(lost, "facility")
                    + " whose site is gone. "
                    + measured.message())
                .strip(),
            false,
            measured.effort(),
            measured.doubt());
  }

  private static boolean agrees(double measured, double saved) {
    return measured == saved || Math.abs(measured - saved) <= 1e-12 * Math.min(measured, saved);
  }

  /**
   * A facility whose site is gone is left out; that can only be so in a result that is out of date.
   */
  private static Plan plan(Result result, Problem problem, boolean upToDate) {
    SavedFacilities saved = new SavedFacilities(problem);
    List<Facility> facilities =
        result.getFacilities().stream().map(saved::find).flatMap(Optional::stream).toList();
    Plan plan =
        upToDate && result.getAssignments() != null
            ? Plan.assigned(
                facilities,
                Arrays.stream(result.getAssignments()).mapToInt(number -> (int) number).toArray())
            : Plan.of(facilities);
    return plan.closing(
        IntStream.range(0, problem.existing().size())
            .filter(k -> result.getClosed().contains(problem.existing().get(k).id()))
            .boxed()
            .toList());
  }
}
