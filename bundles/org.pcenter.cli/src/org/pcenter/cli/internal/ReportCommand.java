package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pcenter.core.InputException;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.Review;
import org.pcenter.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the workbook for a saved result. */
@Command(description = "Write the Excel report on a study's saved result.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "STUDY.pcenter")
  Path file;

  @Parameters(index = "1", paramLabel = "OUT.xlsx")
  Path report;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Which scenario. Default: the first that has a result.")
  String name;

  @Option(
      names = "--standard",
      paramLabel = "D",
      description = "Also give the share of demand within this distance.")
  Double standard;

  @Mixin final AreaOption areas = new AreaOption();
  @Mixin final MapOptions map = new MapOptions();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    map.check(List.of(file), report);
    Study study = StudyFile.load(file);
    Scenario scenario =
        study.getScenarios().stream()
            .filter(any -> name == null && any.getResult() != null)
            .findFirst()
            .orElseGet(() -> ScenarioChoice.find(study, name, terminal));
    Optional.ofNullable(standard).ifPresent(scenario::setStandard);
    areas.applyTo(scenario);
    map.applyTo(scenario);
    terminal.beginWork(Studies.unit(scenario), false, true);
    Review review =
        Review.ofSaved(scenario, terminal)
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + ": scenario \""
                            + scenario.getName()
                            + "\" has no result yet. pcenter solve, with --save or --report, gives"
                            + " it one."));
    review.warnings().forEach(terminal::warn);
    if (review.isOutOfDate()) {
      terminal.say(review.sentences().proof());
    }
    Report.write(review, report, terminal);
    terminal.say("Wrote " + report);
    map.writeIfAsked(review, terminal);
    return ExitCode.PLAN;
  }
}
