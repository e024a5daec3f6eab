package org.pcenter.report.internal;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;
import org.pcenter.model.Studies;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;

/**
 * Lays out a report: the sheets of data, and the printed pages that draw on them.
 *
 * <p>No study prints on more than twelve pages, as each section cuts its lists to fit. The first
 * page and the areas take at most two, the curve and the alternatives one together, and the two
 * maps, the change, the facilities, the failures, the scenarios and the basis one each.
 */
public final class Sections {
  private Sections() {}

  /** Fills a workbook. */
  public static void write(
      Book book,
      Review review,
      Optional<Alternatives> alternatives,
      int rowsPerSheet,
      Progress progress) {
    Printout out = book.printout("Summary");
    Optional<CheckedPlan> plan = review.result().plan();
    boolean figuresShown = FirstPage.print(out, review);
    MapPages.printPlan(book, out, review, progress);
    if (plan.isPresent()) {
      ChangePages.print(book, out, review, figuresShown);
      ChangePages.printFacilities(out, review, plan.get());
      MapPages.printChange(book, out, review, progress);
      FacilitySheet.write(book.page("Facilities"), review, plan.get());
      AssignmentSheets.write(book, review, plan.get(), rowsPerSheet, progress);
    }
    AreaPages.print(out, review);
    AreaSheet.write(book, review, progress);
    if (plan.isPresent()) {
      List<Failures.Loss> losses =
          review.failures().orElseThrow().all(progress).stream()
              .sorted(Failures.WORST_FIRST)
              .toList();
      FailurePage.print(book, out, review, losses);
      FailureSheet.write(book, review, losses);
    }
    Optional<ScenarioComparison> comparison =
        Optional.of(review.scenario())
            .filter(own -> Studies.of(own).getScenarios().size() > 1)
            .map(own -> ScenarioComparison.of(own, progress));
    comparison.ifPresent(all -> ScenarioPage.print(book, out, review, all));
    alternatives
        .filter(any -> plan.isPresent())
        .ifPresent(
            found -> {
              ScenarioPage.printAlternatives(out, review, found);
              AlternativeSheet.write(book, review, found);
            });
    TradeOffSheet.of(review).ifPresent(curve -> curve.print(out, curve.write(book)));
    comparison.ifPresent(all -> ScenarioSheets.write(book, review, all));
    InputSheet.write(book, review);
    Basis.print(book, out, review);
  }
}
