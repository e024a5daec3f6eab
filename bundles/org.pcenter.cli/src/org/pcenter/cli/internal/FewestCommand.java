package org.pcenter.cli.internal;

import java.util.Optional;
import org.pcenter.core.Words;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.analysis.Fewest;
import org.pcenter.planning.analysis.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the least p for a target radius. */
@Command(description = "Find the fewest new facilities that meet a radius.")
final class FewestCommand extends ScenarioCommand {
  @Option(
      names = "--radius",
      required = true,
      order = -2,
      paramLabel = "R",
      description = "The radius to meet.")
  double radius;

  @Option(
      names = "--alpha",
      order = -2,
      paramLabel = "N",
      description = "How many facilities a point needs within it, unless it has its own number.")
  Integer alpha;

  @Mixin final OutputOptions outputs = new OutputOptions();

  FewestCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    outputs.check(input);
    Scenario scenario = input.load(terminal);
    rules.applyTo(scenario);
    Optional.ofNullable(alpha).ifPresent(scenario::setAlpha);
    Fewest fewest;
    try (Planner planner = planner(scenario)) {
      fewest = Fewest.find(planner, begin(scenario), radius, terminal);
    }
    warn(fewest.result());
    fewest.p().ifPresent(scenario::setP);
    // Without a p, the result answers no question that the scenario asks, and is not kept in it.
    Review review =
        fewest.p().isPresent()
            ? keep(scenario, fewest.result())
            : new Review(scenario, fewest.result());
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.object(
                  () -> {
                    fewest
                        .p()
                        .ifPresentOrElse(p -> out.field("p", p), () -> out.field("p", Double.NaN));
                    out.field("leastPossibleP", fewest.leastPossible()).field("target", radius);
                    out.result(review, fewest.status());
                  }));
    } else {
      terminal.out.println(fewest.describe(Words.number(radius) + " " + review.unit()));
      if (fewest.p().isPresent()) {
        terminal.out.println();
        TextOutput.result(terminal.out, review);
      }
    }
    outputs.write(review, terminal);
    return ExitCode.of(fewest.status());
  }
}
