package org.pcenter.cli.internal;

import java.util.Objects;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.analysis.Fewest;
import org.pcenter.planning.analysis.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the least p for a target radius. */
@Command(
    description = "Find the fewest new facilities that meet a radius, or a standard for a share.")
final class FewestCommand extends ScenarioCommand {
  @Option(
      names = "--radius",
      order = -2,
      paramLabel = "R",
      description =
          "The radius to meet, for everyone or a --share; with --objective mean, the mean. Without"
              + " it, --standard is met for --share.")
  Double radius;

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
    outputs.map.applyTo(scenario);
    Optional.ofNullable(alpha).ifPresent(scenario::setAlpha);
    boolean byStandard = radius == null || "coverage".equals(rules.question.objective);
    double percent = byStandard ? askForCoverage(scenario) : Double.NaN;
    if (!byStandard && scenario.getObjective() == ObjectiveKind.COVERAGE) {
      scenario.setObjective(ObjectiveKind.RADIUS);
    }
    Fewest fewest;
    try (Planner planner = planner(scenario)) {
      Problem problem = begin(scenario);
      fewest =
          Fewest.find(
              planner, problem, byStandard ? Fewest.targetFor(problem, percent) : radius, terminal);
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
                    out.field("leastPossibleP", fewest.leastPossible())
                        .field("target", byStandard ? percent : radius);
                    out.result(review, fewest.status());
                  }));
    } else {
      terminal.out.println(
          fewest.describe(
              byStandard
                  ? Words.number(percent) + "%"
                  : Words.number(radius) + " " + review.unit()));
      if (fewest.p().isPresent()) {
        terminal.out.println();
        TextOutput.result(terminal.out, review);
      }
    }
    outputs.write(review, terminal);
    return ExitCode.of(fewest.status());
  }

  /** Makes the scenario ask for coverage, and returns the percentage that is to be covered. */
  private double askForCoverage(Scenario scenario) {
    if (radius != null) {
      throw new InputException(
          "Coverage has a share for its target, not a radius (--standard D --share PERCENT).");
    }
    Overrides overrides = Overrides.of(scenario);
    boolean hasStandard =
        Studies.of(scenario).getDemand().stream()
            .anyMatch(point -> overrides.standard(point) != null);
    if (!hasStandard || scenario.getObjective() == ObjectiveKind.MEAN) {
      throw new InputException(
          "Say what to meet: a radius (--radius R), or a standard for a share (--standard D --share"
              + " PERCENT).");
    }
    double percent = Objects.requireNonNullElse(scenario.getShare(), 100.0);
    scenario.setObjective(ObjectiveKind.COVERAGE);
    scenario.setShare(null);
    return percent;
  }
}
