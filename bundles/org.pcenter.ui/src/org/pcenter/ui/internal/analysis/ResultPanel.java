package org.pcenter.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Words;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.BoundsHistory;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The plan's figures beside today's, its facilities, and both bounds over time. */
public final class ResultPanel extends AnalysisPanel {
  private final Listing figures;
  private final Listing facilities;
  private final LineChart chart;

  /** Saying where a facility is may have to read the extract. */
  private final Latest<List<FacilityRow>> naming;

  /** Makes the panel. */
  public ResultPanel(Composite parent, Session session) {
    super(parent, session);
    Widgets.button(bar, "List the points outside", () -> Commands.run("listOutside"));
    showBar(false);
    figures = new Listing(content, "Figures");
    facilities = new Listing(content, "Facilities");
    naming =
        new Latest<>(
            "Naming facilities",
            content,
            this::showFacilities,
            fault -> remark(Dialogs.explain(fault)));
    chart = new LineChart(content, "A solve's progress shows here.");

    session.on(Session.Topic.REVIEW, this::refresh);
    List.of(Session.Topic.TASK, Session.Topic.EDITED, Session.Topic.REVIEW)
        .forEach(topic -> session.on(topic, this::showBounds));
  }

  private void showBounds() {
    Optional<BoundsHistory> history = session.boundsHistory();
    chart.show(
        "Seconds",
        history.filter(any -> any.measure().words().isCoverage()).isPresent() ? "%" : "",
        history
            .map(moves -> boundLines("Best plan", "Proved bound", Widgets.BLUE, moves))
            .orElse(List.of()));
  }

  private void refresh() {
    Assessment assessment = session.assessment().orElseThrow();
    Optional<Review> review = session.review();
    remark(
        review
            .map(ResultPanel::summary)
            .orElse("Solve the scenario to compare its plan with today."));
    chart.canvas.setToolTipText(review.map(any -> method(any.result().effort())).orElse(""));
    showBar(review.filter(any -> !any.outside().isEmpty()).isPresent());
    figures.show(
        List.of(
            Measure.heading(assessment.unit()) + "s in " + assessment.unit(),
            "#Plan",
            assessment.today().isPresent() ? "#Today" : ""),
        review.map(Review::figures).orElse(List.of()),
        figure ->
            List.of(figure.name(), text(figure, figure.plan()), text(figure, figure.today())));
    Optional<Review> planned = review.filter(any -> any.result().plan().isPresent());
    naming.request(any -> planned.map(ResultPanel::rows).orElse(List.of()));
  }

  private void showFacilities(List<FacilityRow> rows) {
    boolean capacities = rows.stream().anyMatch(row -> Double.isFinite(row.capacity()));
    new Columns<FacilityRow>()
        .add("Facility", FacilityRow::name)
        .add("In the plan", FacilityRow::fate)
        .addIf(capacities, "#Load", row -> Numbers.figure(row.load()))
        .addIf(
            capacities,
            "#Used",
            row ->
                row.capacity() > 0 && Double.isFinite(row.capacity())
                    ? Words.percent(row.load() / row.capacity())
                    : "")
        .addIf(rows.stream().anyMatch(row -> !row.where().isEmpty()), "Where", FacilityRow::where)
        .show(facilities, rows);
  }

  private record FacilityRow(
      String name, String fate, String where, double load, double capacity) {}

  /** What the plan changes comes first. */
  private static List<FacilityRow> rows(Review review) {
    CheckedPlan plan = review.result().plan().orElseThrow();
    FacilityNames names = review.names();
    List<FacilityRow> rows = new ArrayList<>();
    List<FacilityRow> staying = new ArrayList<>();
    for (int f = 0; f < plan.facilities().size(); f++) {
      OpenFacility facility = plan.facilities().get(f);
      (facility.existing() ? staying : rows)
          .add(
              new FacilityRow(
                  names.name(f),
                  facility.existing() ? "existing" : "new",
                  names.where(f),
                  plan.load(f),
                  facility.capacity()));
    }
    review
        .closed()
        .forEach(
            id ->
                rows.add(
                    new FacilityRow(
                        names.existing(id),
                        "closed",
                        names.whereExisting(id),
                        Double.NaN,
                        Double.NaN)));
    rows.addAll(staying);
    return rows;
  }

  private static String summary(Review review) {
    return Stream.of(
            review.sentences().change().orElse(""),
            // The banner has the worst case of the other objectives.
            review.result().problem().objective().isPlainRadius()
                ? review.sentences().worstCase().replaceFirst("^The radius", "The plan's radius")
                : "")
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String method(SolveResult.Effort effort) {
    return effort.coverSolver().isEmpty()
        ? ""
        : "Method: " + effort.algorithm() + " with " + effort.coverSolver() + ".";
  }

  private static String text(Review.Figure figure, double value) {
    return figure.share() && Double.isFinite(value) ? Words.percent(value) : Numbers.figure(value);
  }
}
