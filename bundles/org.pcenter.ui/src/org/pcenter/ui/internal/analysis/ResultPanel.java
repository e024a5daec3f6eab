package org.pcenter.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Words;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Statistics;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The plan's figures beside today's, its facilities, and both bounds over time. */
public final class ResultPanel extends AnalysisPanel {
  private final Listing figures;
  private final Listing facilities;
  private final LineChart chart;

  private boolean showsLoads;

  /** Makes the panel. */
  public ResultPanel(Composite parent, Session session) {
    super(parent, session);
    figures = new Listing(content, "Figures");
    facilities = new Listing(content, "Facilities");
    chart = new LineChart(content, "Both bounds show here as it solves.");

    content.setWeights(45, 25, 30);
    session.on(Session.Topic.ASSESSMENT, this::refresh);
    List.of(Session.Topic.TASK, Session.Topic.EDITED)
        .forEach(topic -> session.on(topic, this::showBounds));
  }

  private void showBounds() {
    chart.show(
        "Seconds",
        "",
        boundLines("Best plan", "Proved bound", Widgets.BLUE, session.boundsHistory()));
  }

  private void refresh() {
    Assessment assessment = session.assessment().orElseThrow();
    Optional<Review> review = assessment.review();
    List<Integer> worst =
        review.flatMap(Review::statistics).map(Statistics::worstPoints).orElse(List.of());
    remark(
        review.isEmpty()
            ? "Solve the scenario to compare its plan with today."
            : (review.get().change().orElse("")
                    + (worst.isEmpty()
                        ? ""
                        : " The plan's radius is set by "
                            + Words.named("demand point", review.get().ids(worst))
                            + ".")
                    + method(review.get().result().effort()))
                .strip());
    figures.show(
        List.of(
            "Distances in " + assessment.unit(),
            "#Plan",
            assessment.today().isPresent() ? "#Today" : ""),
        review.map(Review::figures).orElse(List.of()),
        figure ->
            List.of(figure.name(), text(figure, figure.plan()), text(figure, figure.today())));
    CheckedPlan plan = review.flatMap(any -> any.result().plan()).orElse(null);
    boolean capacities = plan != null && plan.problem().hasCapacities();
    shareWidth(capacities);
    int existing = plan == null ? 0 : plan.problem().existing().size();
    int count = plan == null ? 0 : plan.facilities().size();
    facilities.show(
        capacities ? List.of("Facility", "#Load", "#Used", "At") : List.of("Facility", "At"),
        count,
        row -> {
          // New ones first.
          int f = (row + existing) % count;
          OpenFacility facility = plan.facilities().get(f);
          String at =
              facility.existing()
                  ? "existing"
                  : facility.site() != null
                      ? facility.site().id()
                      : Words.number(facility.location().x())
                          + ", "
                          + Words.number(facility.location().y());
          String id =
              facility.id().length() > 14 ? facility.id().substring(0, 12) + "…" : facility.id();
          boolean limited = facility.capacity() > 0 && Double.isFinite(facility.capacity());
          return capacities
              ? List.of(
                  id,
                  Numbers.figure(plan.load(f)),
                  limited ? Words.percent(plan.load(f) / facility.capacity()) : "",
                  at)
              : List.of(id, at);
        });
  }

  /** Loads need room, which the chart gives up. Widths that the user has dragged otherwise stay. */
  private void shareWidth(boolean loads) {
    if (loads != showsLoads) {
      showsLoads = loads;
      content.setWeights(45, loads ? 33 : 25, loads ? 22 : 30);
    }
  }

  private static String method(SolveResult.Effort effort) {
    return " Method: " + effort.algorithm() + " with " + effort.coverSolver() + ".";
  }

  private static String text(Review.Figure figure, double value) {
    return figure.share() && Double.isFinite(value) ? Words.percent(value) : Numbers.figure(value);
  }
}
