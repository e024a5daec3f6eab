package org.pcenter.planning.warnings;

import java.util.List;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Finding;

/**
 * Shares, populations and loads that probably come from the wrong column, or from a row of sums.
 */
final class AmountWarnings {
  private final Scenario scenario;
  private final List<DemandPoint> demand;
  private final List<Finding> warnings;

  AmountWarnings(Scenario scenario, List<Finding> warnings) {
    this.scenario = scenario;
    this.warnings = warnings;
    demand = Studies.of(scenario).getDemand();
  }

  void find() {
    if (scenario.getShare() != null && scenario.getShare() > 0 && scenario.getShare() <= 1) {
      warnings.add(
          new Finding(
              scenario,
              "The share is a percentage, so this asks for only "
                  + Words.number(scenario.getShare())
                  + "% of the demand. If "
                  + Words.number(100 * scenario.getShare())
                  + "% is meant, say so (--share "
                  + Words.number(100 * scenario.getShare())
                  + ")."));
    }
    if (demand.size() < 2) {
      return;
    }
    double people = demand.stream().mapToDouble(DemandPoint::getPopulation).sum();
    if (people == 0) {
      warnings.add(
          new Finding(
              scenario,
              "Every demand point's population is 0, so each counts once. Import the column that"
                  + " holds the population (--column population=NAME)."));
    }
    if (demand.stream().allMatch(point -> point.getLoad() == 0)) {
      warnings.add(
          new Finding(
              scenario,
              "Every demand point's load is 0, so no capacity can bind. Import the column that"
                  + " holds the load (--column load=NAME)."));
    }
    for (DemandPoint point : List.of(demand.get(0), demand.get(demand.size() - 1))) {
      // Small round numbers add up by chance.
      if (demand.size() > 3 && people >= 1000 && 2 * point.getPopulation() == people) {
        warnings.add(
            new Finding(
                point,
                "The population of demand point "
                    + Warnings.rows(List.of(point))
                    + " is the sum of all the others. If it is a total, delete the row."));
      }
    }
  }
}
