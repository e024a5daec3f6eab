package org.pcenter.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Problem;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.LossWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;

/** What the loss of each facility or site would do. A selected row shows on the map. */
public final class FailuresPanel extends AnalysisPanel {
  private final Listing listing;
  private Analysed shown = Analysed.NONE;

  /** A review with its losses, the worst first, and what they are to be compared with. */
  private record Analysed(Review review, List<Failures.Loss> losses, String baseline) {
    static final Analysed NONE = new Analysed(null, List.of(), "");
  }

  /** Makes the panel. */
  public FailuresPanel(Composite parent, Session session) {
    super(parent, session);
    showBar(false);
    listing = new Listing(content, "Failures");
    forShownPlan("Analysing failures", FailuresPanel::analyse, this::show);
    listing.onSelect(
        row -> {
          Analysed chosen = shown;
          session.show(any -> DisplayedPlan.without(chosen.review(), chosen.losses().get(row)));
        });
  }

  private static Analysed analyse(Optional<Review> plan, Progress progress) {
    return plan.filter(review -> review.result().plan().isPresent())
        .map(
            review ->
                new Analysed(
                    review,
                    review.failures().orElseThrow().all(progress).stream()
                        .sorted(Failures.WORST_FIRST)
                        .toList(),
                    new LossWords(review).baseline()))
        .orElse(Analysed.NONE);
  }

  private void show(Analysed analysed) {
    shown = analysed;
    Review review = analysed.review();
    if (review == null) {
      remark("What if one fails? Solve the scenario first.");
      listing.show(List.of(), 0, row -> List.of());
      return;
    }
    remark(
        analysed.baseline()
            + " The worst loss comes first; select one to see it on the map. "
            + Measure.heading(review.unit())
            + "s are in "
            + review.unit()
            + ".");
    Problem problem = review.result().problem();
    boolean capacities = problem.hasCapacities();
    boolean plain = problem.objective().isPlainRadius();
    boolean backup = review.hasBackup() && !capacities;
    Measure measure = new Measure(review.words(), review.unit());
    LossWords words = new LossWords(review);
    new Columns<Failures.Loss>()
        .add(
            "If this fails", loss -> words.name(loss) + (loss.isWholeSite() ? " (whole site)" : ""))
        .addIf(
            capacities,
            "#" + words.radius() + " within capacities",
            loss -> Numbers.figure(loss.radius()))
        .addIf(
            capacities,
            "#Load short",
            loss -> Numbers.figure(loss.capacity().orElseThrow().shortfall()))
        .addIf(capacities, "Within capacities", loss -> loss.verdict(review::distance))
        .addIf(
            !capacities && !plain,
            "#" + review.words().title() + (review.hasBackup() ? " by the nearest left" : ""),
            loss -> measure.cell(loss.nearestCost()))
        .addIf(!plain && backup, "#With full backup", loss -> measure.cell(loss.cost()))
        .add(
            "#" + words.radius() + (plain || capacities ? " to the nearest left" : ""),
            loss -> Numbers.figure(loss.nearestRadius()))
        .addIf(plain && backup, "#Radius with full backup", loss -> Numbers.figure(loss.radius()))
        .add("#Points affected", loss -> Numbers.figure(loss.affected().size()))
        .add("#" + words.uncovered(), loss -> Numbers.figure(loss.uncovered()))
        .show(listing, analysed.losses());
  }
}
