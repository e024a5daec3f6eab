package org.pcenter.cli.internal;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.warnings.Warnings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that work on one scenario share. */
abstract class ScenarioCommand implements Callable<Integer> {
  final Plugins plugins;
  final Terminal terminal;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final RuleOptions rules = new RuleOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Option(names = "--verbose", description = "Show the algorithm's log.")
  boolean verbose;

  ScenarioCommand(Plugins plugins, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
  }

  /** Reads the input and applies the options. */
  final Scenario load() {
    terminal.setQuiet(quiet);
    Scenario scenario = input.load(terminal);
    rules.applyTo(scenario);
    return scenario;
  }

  /** Reads the input and applies the options; p and alpha may be null. */
  final Scenario scenario(Integer p, Integer alpha) {
    Scenario scenario = load();
    if (p == null && !input.hasOwnP()) {
      if (!rules.question.changesExisting()) {
        throw new InputException("Say how many new facilities to place, with -p N.");
      }
      scenario.setP(0);
    }
    Optional.ofNullable(p).ifPresent(scenario::setP);
    Optional.ofNullable(alpha).ifPresent(scenario::setAlpha);
    return scenario;
  }

  /** Returns the scenario's problem; from then on, Ctrl-C ends the search and not the command. */
  final Problem begin(Scenario scenario) {
    Warnings.messages(scenario).forEach(terminal::warn);
    Problem problem = Problems.of(scenario, terminal);
    terminal.beginWork(Studies.unit(scenario), verbose, quiet);
    terminal.follow(problem);
    return problem;
  }

  final Planner planner(Scenario scenario) {
    return new Planner(plugins, Settings.of(scenario));
  }

  /** Tells of a fault, and of why there is no plan, on standard error. */
  final void warn(SolveResult result) {
    terminal.endProgress();
    if (result.failed() || result.plan().isEmpty()) {
      terminal.say(
          "pcenter: "
              + (result.failed() ? "error" : result.status().label())
              + ": "
              + result.message());
    }
  }

  /** Keeps a result in its scenario, and returns its review. */
  static Review keep(Scenario scenario, SolveResult result) {
    Result saved = new Review(scenario, result).toModel();
    NewFacilities.inheritNames(saved.getFacilities(), scenario);
    scenario.setResult(saved);
    return new Review(scenario, result);
  }
}
