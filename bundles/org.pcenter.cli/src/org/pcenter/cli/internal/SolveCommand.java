package org.pcenter.cli.internal;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.DecidingPoints;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.TradeOff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves one scenario. */
@Command(description = "Find the best plan, and prove it.")
final class SolveCommand extends ScenarioCommand {
  @Mixin final CountOptions counts = new CountOptions();
  @Mixin final OutputOptions outputs = new OutputOptions();
  @Mixin final AlternativeOptions choice = new AlternativeOptions();

  @Option(
      names = "--failures",
      description = "Also show what the loss of each facility and site would do.")
  boolean failures;

  @Option(
      names = "--trade-off",
      paramLabel = "FROM..TO",
      description = "Also solve these values of p, for the report's trade-off curve.")
  String tradeOff;

  SolveCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    List<Integer> ps = tradeOff == null ? List.of() : Values.wholes("--trade-off", tradeOff, 0);
    outputs.check(input);
    Scenario scenario = scenario(counts.p, counts.alpha);
    outputs.map.applyTo(scenario);
    Review review;
    Optional<Alternatives> alternatives;
    try (Planner planner = planner(scenario)) {
      Problem problem = begin(scenario);
      choice.check(problem);
      DecidingPoints.obstacle(problem)
          .filter(any -> outputs.proof != null)
          .ifPresent(
              reason -> {
                throw new InputException("--proof cannot be written. " + reason);
              });
      SolveResult result =
          DecidingPoints.complete(
              planner.solve(problem, terminal),
              plugins,
              planner.settings(),
              outputs.proof != null,
              terminal);
      // Keeping a result takes a digest of every distance, which printing alone has no use for.
      boolean onlyPrinted = outputs.files().isEmpty() && scenario.getResult() == null;
      review = onlyPrinted ? new Review(scenario, result) : keep(scenario, result);
      warn(review.result());
      alternatives = choice.find(planner, review.result(), terminal);
      terminal.endProgress();
      if (!ps.isEmpty() && !terminal.isCancelled()) {
        SweepCommand.keep(
            scenario,
            TradeOff.run(planner, scenario, problem, ps, List.of(scenario.getAlpha()), terminal));
        terminal.endProgress();
      }
    }
    List<Failures.Loss> losses =
        review
            .failures()
            .filter(any -> failures)
            .map(analysis -> analysis.all(Progress.NONE))
            .orElse(List.of());
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.object(
                  () -> {
                    out.result(review, review.result().status());
                    alternatives.ifPresent(found -> AlternativeOutput.json(out, review, found));
                    if (failures) {
                      out.failures(review, losses);
                    }
                  }));
    } else {
      TextOutput.result(terminal.out, review);
      alternatives.ifPresent(found -> AlternativeOutput.text(terminal.out, review, found));
      TextOutput.failures(terminal.out, review, losses);
    }
    outputs.write(review, alternatives, terminal);
    return ExitCode.of(review.result().status());
  }
}
