package org.pcenter.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.PlanDifference;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** Other plans that are as good as the result, or nearly. A selected row shows on the map. */
public final class AlternativesPanel extends AnalysisPanel {
  private static final String INVITATION = "Which other sites would do as well, or nearly?";

  private final Text count;
  private final Text within;
  private final Button adopt;
  private final Listing listing;
  private List<Row> rows = List.of();
  private long edits;

  /** The scenario's own plan has the number 0. */
  private record Row(int number, Review review, String difference, Result saved) {
    CheckedPlan plan() {
      return review.result().plan().orElseThrow();
    }
  }

  /** Makes the panel. */
  public AlternativesPanel(Composite parent, Session session) {
    super(parent, session);
    count = Widgets.box(bar, "Up to", "3", 30);
    within = Widgets.box(bar, "plans, worse by at most", "2", 30);
    Widgets.label(bar, "%");
    runButton("Find alternatives", this::run);
    adopt = Widgets.button(bar, "&Use this plan", this::adopt);
    listing = new Listing(content, "Alternatives");
    listing.onSelect(this::select);
    session.on(
        Session.Topic.EDITED,
        () -> {
          edits++;
          show(List.of());
          remark(INVITATION);
        });
  }

  private void run() {
    int wanted = Numbers.whole(count.getText().strip(), 1);
    double percent = Numbers.atLeastZero(within.getText().strip());
    long before = edits;
    session.start(
        "Finding alternatives",
        (scenario, progress) -> {
          Review own =
              Review.ofSaved(scenario, progress)
                  .filter(review -> !review.isOutOfDate() && review.result().plan().isPresent())
                  .orElseThrow(
                      () ->
                          new InputException(
                              "Solve the scenario first: alternatives need a plan that is up to"
                                  + " date."));
          try (Planner planner = StudyActions.planner(scenario)) {
            Alternatives found =
                Alternatives.find(planner, own.result(), wanted, percent, progress);
            return Map.entry(found, rows(own, found));
          }
        },
        found -> {
          session.showOwn();
          if (edits != before) {
            remark("The study changed during the search, so look again.");
            return;
          }
          session.keepAlternatives(found.getKey());
          show(found.getValue());
          String message = Words.withoutFlags(found.getKey().message());
          remark(message.isEmpty() ? "Select one to see it on the map." : message);
        });
  }

  private static List<Row> rows(Review own, Alternatives found) {
    Scenario scenario = own.scenario();

    List<Row> rows = new ArrayList<>(List.of(new Row(0, own, "", null)));
    for (SolveResult other : found.plans()) {
      rows.add(
          new Row(
              rows.size(),
              new Review(scenario, other),
              PlanDifference.describe(rows.get(0).review(), new Review(scenario, other)),
              new Review(scenario, other).toModel()));
    }
    // Worked out here, so that the UI thread finds them ready.
    rows.forEach(row -> row.review().statistics());
    return rows;
  }

  private void show(List<Row> found) {
    rows = found;
    adopt.setEnabled(false);
    Columns<Row> columns = new Columns<>();
    if (!found.isEmpty()) {
      Review own = found.get(0).review();
      columns
          .add("Plan", row -> row.number() == 0 ? "The result" : "Alternative " + row.number())
          .add("#" + own.words().title(), row -> own.words().value(row.plan().cost()))
          .addIf(
              !own.result().problem().objective().isPlainRadius(),
              "#Worst case",
              row -> own.distance(row.plan().radius()))
          .add(
              "#Mean to nearest",
              row -> own.distance(row.review().statistics().orElseThrow().nearest().mean()))
          .add("How it differs", Row::difference);
    }
    columns.show(listing, found);
  }

  private void select(int index) {
    Row row = rows.get(index);
    adopt.setEnabled(index > 0);
    if (index == 0 && session.scenario().getDraft() == null) {
      session.showOwn();
    } else {
      session.show(
          assessment ->
              DisplayedPlan.titled(
                  assessment,
                  row.review(),
                  index == 0 ? "The result" : "Alternative " + index,
                  row.difference()));
    }
  }

  private void adopt() {
    int index = listing.table.getSelectionIndex();
    if (index > 0) {
      session
          .document()
          .edit("Use an alternative")
          .adopt(session.scenario(), rows.get(index).saved())
          .run();
    }
  }
}
