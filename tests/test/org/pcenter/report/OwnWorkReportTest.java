package org.pcenter.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ShownPlans;

/** The report tells of what the planner did by hand. */
class OwnWorkReportTest extends Workbooks {
  @Test
  void itIsAboutThePlanShownAndSaysWhatDiffers() throws IOException {
    Study study = read(file("d.csv", "id,x,y\na,0,0\nb,4,0\nc,8,0\n"));
    Scenario scenario = study.getScenarios().get(0);
    scenario.setP(2);
    scenario.setMaxPerSite(2);
    new OverrideChanges(scenario).set(OverrideKind.ALPHA, study.getDemand().get(2), 2).apply();
    Problem problem = Problems.of(scenario, Cancellation.NEVER);
    Plan doubled = Plan.of(Collections.nCopies(2, Facility.atSite(problem, 1)));
    Review shown = new Review(scenario, SolveResult.measured(PlanChecker.check(problem, doubled)));
    Report.write(
        ShownPlans.asScenario(shown), Optional.empty(), folder.resolve("r.xlsx"), Progress.NONE);
    try (XSSFWorkbook workbook = open("r.xlsx")) {
      assertThat(text(workbook.getSheet("Summary")))
          .contains("made by hand", "share a spot")
          .doesNotContain("Proved:", "--min-separation");
      assertThat(text(workbook.getSheet("Inputs")))
          .containsOnlyOnce("Facilities per point are 2 for demand point c.");
    }
  }
}
