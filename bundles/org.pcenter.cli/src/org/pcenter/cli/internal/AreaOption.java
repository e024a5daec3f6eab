package org.pcenter.cli.internal;

import org.pcenter.model.study.Scenario;
import org.pcenter.planning.analysis.Areas;
import picocli.CommandLine.Option;

/** The option that asks for figures by area. */
final class AreaOption {
  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description =
          "Also give the figures for each value of this column of the demand, such as a ward.")
  String column;

  void applyTo(Scenario scenario) {
    if (column != null) {
      Areas.groupBy(scenario, column);
    }
  }
}
