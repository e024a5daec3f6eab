package org.pcenter.ui.internal.analysis;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.CheckedPlan;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;

/** What the loss of each facility or site would do. A selected row shows on the map. */
public final class FailuresPanel extends AnalysisPanel {
  private final Listing listing;
  private List<Failures.Loss> losses = List.of();
  private Assessment source;

  /** Makes the panel. */
  public FailuresPanel(Composite parent, Session session) {
    super(parent, session);
    listing = new Listing(content, "Failures");
    whileInView(
        "Analysing failures",
        (assessment, progress) ->
            Map.entry(
                assessment,
                assessment
                    .review()
                    .flatMap(Review::failures)
                    .map(
                        failures ->
                            failures.all(progress).stream().sorted(Failures.WORST_FIRST).toList())
                    .orElse(List.of())),
        this::show);
    listing.onSelect(
        row -> {
          CheckedPlan plan = source.review().orElseThrow().result().plan().orElseThrow();
          List<Integer> lost = losses.get(row).lost();
          session.show(assessment -> DisplayedPlan.without(assessment, plan, lost));
        });
  }

  private void show(Map.Entry<Assessment, List<Failures.Loss>> analysed) {
    source = analysed.getKey();
    losses = analysed.getValue();
    remark(
        losses.isEmpty()
            ? "What if one fails? Solve the scenario first."
            : "The worst loss comes first; select one to see it on the map. Distances are in "
                + source.unit()
                + ".");
    boolean backup = source.review().filter(Review::hasBackup).isPresent();
    listing.show(
        List.of(
            "If this fails",
            "#Radius to the nearest left",
            "#Points affected",
            "#Points left beyond the radius",
            backup ? "#Radius with full backup" : ""),
        losses,
        loss ->
            List.of(
                loss.name() + (loss.isWholeSite() ? " (whole site)" : ""),
                Numbers.figure(loss.nearestRadius()),
                Numbers.figure(loss.affected().size()),
                Numbers.figure(loss.uncovered()),
                backup ? Numbers.figure(loss.radius()) : ""));
  }
}
