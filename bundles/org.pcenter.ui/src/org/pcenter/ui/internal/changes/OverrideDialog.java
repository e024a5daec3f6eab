package org.pcenter.ui.internal.changes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.Studies;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** Asks for an alpha, a standard or a status that some places get in this scenario only. */
public final class OverrideDialog extends Dialog {
  private static final List<String> SUBJECTS =
      List.of("Facilities per point", "Standard", "Status as a site");
  private static final List<String> STATUSES =
      SiteStatus.VALUES.stream().map(SiteStatus::getLiteral).toList();

  /** A longer list is of no use, and takes seconds to open. */
  private static final int MOST_AREAS = 2000;

  private final Session session;
  private Combo subject;
  private Combo value;
  private Combo where;
  private Combo area;
  private Label note;
  private List<Place> selected;
  private List<String> columns;

  private OverrideDialog(Session session) {
    super(Dialogs.shell());
    this.session = session;
  }

  /** Opens the dialog, and makes the change as one step for Undo. */
  public static void open(Session session) {
    new OverrideDialog(session).open();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Change for this scenario");
    Composite grid = Widgets.grid(parent, 2, 12);
    GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(60), SWT.DEFAULT).applyTo(grid);
    Widgets.label(grid, "Ch&ange");
    subject = Widgets.wide(Widgets.choice(grid, "Change", SUBJECTS));
    Widgets.label(grid, "&To");
    value = Widgets.wide(Widgets.named(new Combo(grid, SWT.DROP_DOWN), "To"));
    Widgets.label(grid, "&For");
    where = Widgets.wide(Widgets.choice(grid, "For", List.of()));
    Widgets.label(grid, "&Is");
    area = Widgets.wide(Widgets.choice(grid, "Is", List.of()));
    note = Widgets.named(new Label(grid, SWT.WRAP), "Note");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(40, convertHeightInCharsToPixels(3))
        .applyTo(note);
    subject.select(
        session.selection().part() == Part.SITES && !session.selection().rows().isEmpty() ? 2 : 0);
    subject.addListener(SWT.Selection, event -> offerPlaces());
    where.addListener(SWT.Selection, event -> offerAreas());
    area.addListener(SWT.Selection, event -> countPlaces());
    offerPlaces();
    return grid;
  }

  @Override
  protected void okPressed() {
    try {
      Object parsed = parse(value.getText().strip());
      OverrideChanges changes = new OverrideChanges(session.scenario());
      if (column().isPresent()) {
        changes.setArea(kind(), column().get(), area.getText(), parsed);
      } else if (selected.isEmpty()) {
        return;
      } else {
        selected.forEach(place -> changes.set(kind(), place, parsed));
      }
      session.document().edit("Change for this scenario").override(changes).run();
      super.okPressed();
    } catch (BadCell bad) {
      Widgets.setText(note, "That value cannot be used: " + Dialogs.explain(bad) + ".");
      value.setFocus();
    }
  }

  private OverrideKind kind() {
    return switch (subject.getSelectionIndex()) {
      case 0 -> OverrideKind.ALPHA;
      case 1 -> OverrideKind.STANDARD;
      default ->
          session.scenario().getPlacement() == Placement.DEMAND
              ? OverrideKind.DEMAND_STATUS
              : OverrideKind.SITE_STATUS;
    };
  }

  private Part part() {
    return kind() == OverrideKind.SITE_STATUS ? Part.SITES : Part.DEMAND;
  }

  private OtherColumns otherColumns() {
    return part() == Part.SITES
        ? OtherColumns.ofSites(session.study())
        : OtherColumns.ofDemand(session.study());
  }

  private Object parse(String text) {
    if (text.isEmpty()) {
      throw new BadCell(-1, "it is empty");
    }
    return switch (kind()) {
      case ALPHA -> Integer.valueOf(Numbers.whole(text, 1));
      case STANDARD -> Double.valueOf(Numbers.atLeastZero(text));
      default ->
          Optional.ofNullable(SiteStatus.get(text.toLowerCase(Locale.ROOT)))
              .orElseThrow(() -> new BadCell(-1, "it is not " + String.join(" or ", STATUSES)));
    };
  }

  private void offerPlaces() {
    List<String> offers =
        switch (kind()) {
          case ALPHA -> List.of("2", "3", "1");
          case STANDARD ->
              Stream.ofNullable(session.scenario().getStandard()).map(Numbers::show).toList();
          default -> STATUSES;
        };
    value.setItems(offers.toArray(String[]::new));
    value.setText(offers.isEmpty() ? "" : offers.get(offers == STATUSES ? 2 : 0));
    selected =
        session.selection().part() == part()
            ? session.selection().places(session.study())
            : List.of();
    columns = otherColumns().names();
    where.setItems(
        Stream.concat(
                Stream.of("The " + Words.count(selected.size(), "selected " + part().noun()))
                    .filter(any -> !selected.isEmpty()),
                columns.stream().map(column -> "Each " + part().noun() + " whose " + column))
            .toArray(String[]::new));
    where.select(selected.isEmpty() ? likelyArea() : 0);
    offerAreas();
  }

  /** Returns the column that the figures are grouped by, or else the first that groups places. */
  private int likelyArea() {
    int grouped = columns.indexOf(session.scenario().getAreaColumn());
    List<? extends Place> places = Places.of(session.study(), part());
    return grouped >= 0
        ? grouped
        : IntStream.range(0, columns.size())
            .filter(
                k ->
                    2
                            * places.stream()
                                .map(otherColumns().reader(columns.get(k)).orElseThrow())
                                .distinct()
                                .count()
                        <= places.size())
            .findFirst()
            .orElse(0);
  }

  private Optional<String> column() {
    return Optional.of(where.getSelectionIndex() - (selected.isEmpty() ? 0 : 1))
        .filter(index -> index >= 0)
        .map(columns::get);
  }

  private void offerAreas() {
    area.setItems(
        values()
            .filter(text -> !text.isEmpty())
            .distinct()
            .sorted()
            .limit(MOST_AREAS)
            .toArray(String[]::new));
    area.select(0);
    area.setEnabled(column().isPresent());
    countPlaces();
  }

  private Stream<String> values() {
    return column().stream()
        .flatMap(
            column ->
                Places.of(session.study(), part()).stream()
                    .map(otherColumns().reader(column).orElseThrow()));
  }

  private void countPlaces() {
    long count =
        column().isPresent() ? values().filter(area.getText()::equals).count() : selected.size();
    Widgets.setText(
        note,
        count == 0
            ? "First select "
                + part().noun()
                + "s on the map or in their table, or import a file with a column such as a ward."
            : "This changes "
                + Words.count(count, part().noun())
                + (kind() == OverrideKind.STANDARD
                    ? ", in " + Studies.unit(session.scenario())
                    : "")
                + ". The study and its other scenarios stay as they are.");
  }
}
