package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Results;
import org.pcenter.planning.Settings;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.warnings.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a study's scenarios side by side. */
@Command(
    description = "Show a study's scenarios side by side, solving those without a current result.")
final class ScenariosCommand implements Callable<Integer> {
  private final Plugins plugins;
  private final Terminal terminal;

  @Parameters(paramLabel = "STUDY.pcenter")
  Path file;

  @Option(names = "--json", description = "Print the comparison as JSON.")
  boolean json;

  @Option(
      names = "--save",
      paramLabel = "OUT.pcenter",
      description = "Save the study with the new results.")
  Path save;

  @Mixin final AreaOption areas = new AreaOption();

  ScenariosCommand(Plugins plugins, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Study study = StudyFile.load(file);
    study.getScenarios().forEach(areas::applyTo);
    Optional.ofNullable(save).ifPresent(AtomicFile::requireWritable);
    for (Scenario scenario : study.getScenarios()) {
      Warnings.messages(scenario).forEach(terminal::warn);
      terminal.beginWork(Studies.unit(scenario), false, false);
      if ((scenario.getResult() == null || Results.isOutOfDate(scenario))
          && !terminal.isCancelled()) {
        terminal.onStep(scenario.getName(), 0, 0);
        try (Planner planner = new Planner(plugins, Settings.of(scenario))) {
          Problem problem = Problems.of(scenario, terminal);
          terminal.follow(problem);
          ScenarioCommand.keep(scenario, planner.solve(problem, terminal));
        } catch (InputException e) {
          terminal.say(
              "Scenario \"" + scenario.getName() + "\" cannot be solved: " + e.getMessage());
        }
      }
    }
    terminal.endProgress();
    ScenarioComparison comparison =
        ScenarioComparison.of(study.getScenarios().get(0), Progress.NONE);
    if (json) {
      JsonOutput.print(
          terminal.out, out -> out.object(() -> ComparisonOutput.json(out, comparison)));
    } else {
      ComparisonOutput.text(terminal.out, comparison);
    }
    if (save != null) {
      StudyFile.save(study, save);
      terminal.say("Wrote " + save);
    }
    return ExitCode.PLAN;
  }
}
