package org.pcenter.cli.internal;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.TradeOff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a range of p for several alphas. */
@Command(
    description = "Show the radius, or another objective, against the number of new facilities.")
final class SweepCommand extends ScenarioCommand {
  @Option(
      names = "-p",
      required = true,
      order = -2,
      paramLabel = "FROM..TO[:STEP]",
      description = "The numbers of new facilities: a range, or a list with commas.")
  String ps;

  @Option(
      names = "--alpha",
      order = -2,
      paramLabel = "N,N",
      description = "The alphas to try for points without their own.")
  String alphas;

  @Mixin final OutputOptions outputs = new OutputOptions();

  SweepCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    List<Integer> counts = Values.wholes("-p", ps, 0);
    outputs.check(input);
    Scenario scenario = input.load(terminal);
    rules.applyTo(scenario);
    outputs.map.applyTo(scenario);
    List<Integer> levels =
        alphas == null ? List.of(scenario.getAlpha()) : Values.wholes("--alpha", alphas, 1);
    List<TradeOff.Step> steps;
    try (Planner planner = planner(scenario)) {
      steps = TradeOff.run(planner, scenario, begin(scenario), counts, levels, terminal);
    }
    terminal.endProgress();
    steps.stream().map(TradeOff.Step::result).filter(SolveResult::failed).forEach(this::warn);
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.array(
                  steps,
                  step -> {
                    out.field("p", step.p()).field("alpha", step.alpha());
                    out.result(new Review(scenario, step.result()), step.result().status());
                  }));
    } else {
      printTable(scenario, steps);
      TextOutput.closures(terminal.out, scenario);
    }
    keep(scenario, steps);
    outputs.write(featured(scenario, steps), terminal);
    return ExitCode.ofAll(steps.stream().map(step -> step.result().status()).toList());
  }

  private void printTable(Scenario scenario, List<TradeOff.Step> steps) {
    Review last = new Review(scenario, steps.get(steps.size() - 1).result());
    TextTable table =
        new TextTable(
            "p",
            "Facilities per point",
            TextOutput.column(last, ""),
            last.words().isCoverage() ? "Upper bound" : "Lower bound",
            "Worst case",
            "Status",
            "Seconds",
            "Closes");
    for (TradeOff.Step step : steps) {
      SolveResult result = step.result();
      table.add(
          step.p(),
          step.alpha(),
          TextOutput.figure(last, result.cost()),
          TextOutput.figure(last, result.lowerBound()),
          Studies.asksPlainRadius(scenario)
              ? null
              : result.plan().map(CheckedPlan::radius).orElse(Double.NaN),
          result.status().label(),
          TextTable.seconds(result),
          result
              .plan()
              .map(
                  plan -> Words.all(plan.closed().stream().map(facility -> facility.id()).toList()))
              .orElse(null));
    }
    table.print(terminal.out);
    last.sentences().pinned().ifPresent(text -> terminal.out.println(TextOutput.wrap(text, "")));
  }

  static void keep(Scenario scenario, List<TradeOff.Step> steps) {
    scenario.getTradeOff().clear();
    scenario.getTradeOff().addAll(TradeOff.toModel(steps, scenario));
  }

  /**
   * Files show one plan: a study's own where it has one, and else the sweep's with most facilities.
   */
  private Review featured(Scenario scenario, List<TradeOff.Step> steps) {
    Optional<TradeOff.Step> own =
        steps.stream()
            .filter(
                step ->
                    input.hasOwnP()
                        && step.p() == scenario.getP()
                        && step.alpha() == scenario.getAlpha())
            .findFirst();
    if (own.isEmpty() && scenario.getResult() != null) {
      return Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow();
    }
    TradeOff.Step step =
        own.orElseGet(
            () ->
                steps.stream()
                    .filter(any -> any.alpha() == steps.get(0).alpha())
                    .reduce((first, second) -> second)
                    .orElseThrow());
    scenario.setP(step.p());
    scenario.setAlpha(step.alpha());
    return keep(scenario, step.result());
  }
}
