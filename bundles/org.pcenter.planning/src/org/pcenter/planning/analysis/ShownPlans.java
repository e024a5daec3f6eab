package org.pcenter.planning.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pcenter.core.Problem;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Results;

/** Lets a report be about a plan that is shown, but is not its scenario's result. */
public final class ShownPlans {
  private ShownPlans() {}

  /**
   * Returns a plan's review in a copy of the study, in which it is the result of one more scenario.
   * That has the plan's own p and alpha, and a row of its own beside the original's.
   */
  public static Review asScenario(Review shown) {
    List<Scenario> originals = Studies.of(shown.scenario()).getScenarios();
    List<Scenario> scenarios = EcoreUtil.copy(Studies.of(shown.scenario())).getScenarios();
    int index = originals.indexOf(shown.scenario());
    Scenario added = EcoreUtil.copy(scenarios.get(index));
    scenarios.add(index + 1, added);
    Problem problem = shown.result().problem();
    added.setName(added.getName() + (shown.result().isByHand() ? " (by hand)" : " (plan shown)"));
    added.setP(problem.p());
    Overrides overrides = Overrides.of(added);
    List<DemandPoint> demand = Studies.of(added).getDemand();
    IntStream.range(0, demand.size())
        .filter(point -> overrides.ownAlpha(demand.get(point)) == null)
        .findFirst()
        .ifPresent(point -> added.setAlpha(problem.demand().get(point).alpha()));
    Review review = new Review(added, shown.result());
    Result result =
        review.toModel(added.getAlpha(), shown.isOutOfDate() ? "" : Results.digest(added));
    NewFacilities.inheritNames(result.getFacilities(), added);
    added.setResult(result);
    added.setDraft(null);
    return review;
  }
}
