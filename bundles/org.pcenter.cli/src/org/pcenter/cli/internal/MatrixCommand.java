package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.Objects;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.export.MatrixExport;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a scenario's distances. */
@Command(
    description =
        "Write the distance from each demand point to each site and existing facility, as CSV in"
            + " long form.")
final class MatrixCommand extends ScenarioCommand {
  @Mixin final CountOptions counts = new CountOptions();

  @Parameters(index = "1", paramLabel = "OUT.csv")
  Path output;

  MatrixCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    OutputOptions.requireApart(output, input.files());
    Scenario scenario = scenario(Objects.requireNonNullElse(counts.p, 0), counts.alpha);
    if (scenario.getPlacement() == Placement.ANYWHERE) {
      throw new InputException(
          "A matrix needs sites, but facilities may go anywhere (--sites demand).");
    }
    long rows = MatrixExport.write(begin(scenario), output, terminal);
    String unit = Studies.unit(scenario);
    terminal.say(
        "Wrote "
            + output
            + ": "
            + Words.count(rows, "distance")
            + " in "
            + unit
            + ", without delays or weights.");
    if (json) {
      JsonOutput.print(
          terminal.out, out -> out.object(() -> out.field("rows", rows).field("unit", unit)));
    }
    return ExitCode.PLAN;
  }
}
