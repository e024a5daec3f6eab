package org.pcenter.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.analysis.Area;
import org.pcenter.planning.analysis.AreaColumn;
import org.pcenter.planning.analysis.Areas;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** Who gains and who loses, by a column of the demand. Selecting an area selects its points. */
public final class AreasPanel extends AnalysisPanel {
  private static final String NO_COLUMN = "(none)";

  private final Combo column;
  private final Listing listing;
  private List<String> columns = List.of();
  private List<Area> areas = List.of();

  /** Makes the panel. */
  public AreasPanel(Composite parent, Session session) {
    super(parent, session);
    Widgets.label(bar, "Group by");
    column = Widgets.choice(bar, "Group by", List.of(NO_COLUMN));
    column.addListener(SWT.Selection, event -> choose(column.getSelectionIndex()));
    listing = new Listing(content, "Areas");
    listing.onSelect(
        row ->
            session.select(
                PlaceSelection.of(
                    Part.DEMAND, areas.get(row).points().stream().mapToInt(point -> point))));
    session.on(Session.Topic.EDITED, this::showColumns);
    showColumns();
    follow(
        Session.Topic.REVIEW,
        this::subject,
        "Measuring areas",
        (subject, progress) -> measure(subject),
        this::show);
  }

  @Override
  public void setFocus() {
    column.setFocus();
  }

  /** Today's figures are worth seeing before there is any plan. */
  private Optional<Review> subject() {
    Assessment assessment = session.assessment().orElseThrow();
    return session
        .review()
        .or(
            () ->
                assessment
                    .problem()
                    .map(problem -> Review.unsolved(assessment.scenario(), problem)));
  }

  private static Optional<Review> measure(Optional<Review> review) {
    // Worked out here, so that the UI thread finds them ready.
    review.ifPresent(Review::areas);
    review.ifPresent(AreaColumn::of);
    return review;
  }

  private void choose(int index) {
    session
        .document()
        .edit("Group by area")
        .set(
            session.scenario(),
            Literals.SCENARIO__AREA_COLUMN,
            index < 1 ? "" : columns.get(index - 1))
        .run();
  }

  private void showColumns() {
    List<String> now = Areas.columns(session.study());
    if (!now.equals(columns)) {
      columns = now;
      column.setItems(Stream.concat(Stream.of(NO_COLUMN), now.stream()).toArray(String[]::new));
      column.requestLayout();
    }
    column.select(1 + columns.indexOf(session.scenario().getAreaColumn()));
  }

  private void show(Optional<Review> measured) {
    areas = measured.map(Review::areas).orElse(List.of());
    if (areas.isEmpty()) {
      remark(
          measured.isEmpty()
              ? "Mend the scenario's problems first."
              : "Who gains and who loses? Choose a column of the demand, such as a ward.");
      listing.show(List.of(), 0, row -> List.of());
      return;
    }
    Review review = measured.orElseThrow();
    remark(
        (review.isOutOfDate()
                ? "The plan is out of date. "
                : review.result().plan().isEmpty() ? "There is no plan yet. " : "")
            + "Figures are in "
            + review.unit()
            + ", to the nearest facility. Select an area to see its points on the map.");
    Columns<Area> table =
        new Columns<Area>()
            .add(review.scenario().getAreaColumn().replaceFirst("^#", " #"), Area::label);
    for (AreaColumn figure : AreaColumn.of(review)) {
      table.add(
          "#" + figure.title(),
          area -> {
            double value = figure.value().applyAsDouble(area);
            return figure.kind() == AreaColumn.Kind.SHARE
                ? ObjectiveWords.percent(value)
                : Numbers.figure(value);
          });
    }
    table.show(listing, areas);
  }
}
