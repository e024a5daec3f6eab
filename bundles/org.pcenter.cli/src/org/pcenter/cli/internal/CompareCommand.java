package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.AlgorithmComparison;
import org.pcenter.planning.analysis.Review;
import org.pcenter.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs several algorithms on one scenario. */
@Command(description = "Run several algorithms on one scenario.")
final class CompareCommand extends ScenarioCommand {
  @Mixin final CountOptions counts = new CountOptions();

  @Option(
      names = "--algorithms",
      required = true,
      split = ",",
      order = -2,
      paramLabel = "ID",
      description = "The algorithms, with commas between them.")
  List<String> algorithms;

  @Option(
      names = "--report",
      paramLabel = "OUT.xlsx",
      description = "Write the table, and the bounds' curves on one chart.")
  Path report;

  @Mixin final MapOptions map = new MapOptions();

  CompareCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    map.check(input.files(), report);
    Scenario scenario = scenario(counts.p, counts.alpha);
    map.applyTo(scenario);
    Problem problem = begin(scenario);
    List<AlgorithmComparison.Run> runs =
        AlgorithmComparison.run(plugins, Settings.of(scenario), algorithms, problem, terminal);
    terminal.endProgress();
    runs.forEach(
        run -> run.result().ifPresentOrElse(this::warn, () -> terminal.say(run.refusal())));
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.array(
                  runs,
                  run ->
                      run.result()
                          .ifPresentOrElse(
                              result -> {
                                out.result(new Review(scenario, result), result.status());
                                bounds(out, result);
                              },
                              () ->
                                  out.field("status", "refused")
                                      .field("radius", Double.NaN)
                                      .field("algorithm", run.algorithm())
                                      .field("message", run.refusal()))));
    } else {
      Review any = Review.unsolved(scenario, problem);
      TextTable table =
          new TextTable(
              "Algorithm",
              TextOutput.column(any, ""),
              any.words().isCoverage() ? "Upper bound" : "Lower bound",
              "Status",
              "Seconds",
              "Iterations",
              "Largest subset");
      runs.forEach(
          run ->
              run.result()
                  .ifPresentOrElse(
                      result ->
                          table.add(
                              run.algorithm(),
                              TextOutput.figure(any, result.cost()),
                              TextOutput.figure(any, result.lowerBound()),
                              result.status().label(),
                              TextTable.seconds(result),
                              result.effort().iterations(),
                              result.effort().largestSubset()),
                      () -> table.add(run.algorithm(), Double.NaN, Double.NaN, "refused")));
      table.print(terminal.out);
      TextOutput.closures(terminal.out, scenario);
    }
    List<Status> statuses =
        runs.stream().flatMap(run -> run.result().stream()).map(SolveResult::status).toList();
    if (report != null && !statuses.isEmpty()) {
      Report.writeComparison(scenario, runs, report);
      terminal.say("Wrote " + report);
    }
    drawBest(scenario, runs);
    return statuses.isEmpty() && !runs.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.ofAll(statuses);
  }

  /** For coverage, the plan is the lower bound on the value and the proof the upper one. */
  private static void bounds(JsonOutput out, SolveResult result) {
    boolean rises = result.problem().objective().kind() == Objective.Kind.COVERAGE;
    out.name("bounds")
        .array(
            result.effort().history(),
            bounds ->
                out.field("seconds", bounds.seconds())
                    .field("lower", result.value(rises ? bounds.upper() : bounds.lower()))
                    .field("upper", result.value(rises ? bounds.lower() : bounds.upper())));
  }

  private void drawBest(Scenario scenario, List<AlgorithmComparison.Run> runs) {
    runs.stream()
        .flatMap(run -> run.result().stream())
        .min(
            Comparator.comparingDouble(SolveResult::cost)
                .thenComparing(result -> result.status() != Status.OPTIMAL))
        .ifPresent(best -> map.writeIfAsked(new Review(scenario, best), terminal));
  }
}
