package org.pcenter.ui.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.swt.IFocusService;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.map.scene.Shading;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.Theme;
import org.pcenter.ui.internal.widgets.Widgets;

/** A virtual table of demand points, sites or existing facilities that sorts, filters and edits. */
public final class PlaceTable implements Panel {
  /** The toolkit selects rows one at a time, so past this many they are only tinted. */
  private static final int MOST_NATIVE_SELECTION = 2000;

  private static final Color TINT = Theme.colour(0xd6eafc, 0x24466b);

  /** The first column that many rows are likely to share a value in. */
  private static final int AFTER_POSITION = 4;

  /** These are measured at once, so that columns seldom widen while scrolling. */
  private static final int MEASURED_ROWS = 100;

  private final Composite control;
  private final Session session;
  private final Part part;
  private final PlaceEdits edits;
  private final ScenarioCells scenarioCells;
  private final Table table;
  private final Text filter;
  private final Button onlyOutside;
  private final Label count;
  private final Latest<int[]> arranging;
  private final TableHeader header;

  /** For each row on the screen, its place's index in the study. */
  private int[] order = {};

  private boolean picking;

  /** Makes the table of one part. */
  public PlaceTable(Composite parent, Session session, Part part) {
    this.session = session;
    this.part = part;
    edits = new PlaceEdits(session, part);
    control = Widgets.grid(parent, 1, 2);
    Composite bar = Widgets.bar(control);
    filter = Widgets.box(bar, "Filter", "", 130);
    filter.setMessage("text, or weight>1");
    filter.addListener(SWT.Modify, event -> arrange());
    onlyOutside = Widgets.check(bar, "Only those outside", false, on -> arrange());
    onlyOutside.setLayoutData(new RowData());
    Widgets.setShown(onlyOutside, false);
    Widgets.button(bar, "Add row", this::addRow);
    Widgets.button(bar, "Edit selected…", this::editSelected);
    Widgets.button(bar, "Delete", this::delete);
    Widgets.button(bar, "Paste", this::paste);
    scenarioCells = new ScenarioCells(bar, session, part);
    count = Widgets.label(bar, "");
    table =
        Widgets.filling(
            Widgets.named(
                new Table(control, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER),
                part.name()));
    header = new TableHeader(table, this::arrange);
    table.setLinesVisible(true);
    table.setData(PlaceTable.class.getName(), this);
    // Under this id, plugin.xml sends Copy, Paste and Select all here.
    PlatformUI.getWorkbench()
        .getService(IFocusService.class)
        .addFocusTracker(table, "org.pcenter.ui.placeTable");
    arranging =
        new Latest<>(
            "Sorting",
            table,
            this::arranged,
            fault -> Dialogs.error("The table cannot be sorted", fault));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> pick(Arrays.stream(table.getSelectionIndices()).map(row -> order[row])));

    table.addListener(SWT.DefaultSelection, event -> editCell());
    table.addListener(SWT.KeyDown, this::key);
    Widgets.contextMenu(
        table,
        menu -> {
          new StudyActions(session).fillMenu(menu);
          menu.add(new Separator());
          menu.add(Widgets.action("&Edit selected…", this::editSelected));
          menu.add(Widgets.action("Co&py", this::copy));
          menu.add(Widgets.action("Pas&te", this::paste));
          menu.add(Widgets.action("&Delete", this::delete));
        });
    session.on(Session.Topic.ASSESSMENT, this::arrange);
    session.on(Session.Topic.DISPLAYED_PLAN, this::followPlan);
    session.on(Session.Topic.EDITED, table::clearAll);
    session.on(Session.Topic.SELECTION, this::showSelection);
  }

  /** Returns the table that a control belongs to, if it is one. */
  public static Optional<PlaceTable> of(Control control) {
    return Optional.ofNullable(control)
        .map(any -> (PlaceTable) any.getData(PlaceTable.class.getName()));
  }

  @Override
  public Composite control() {
    return control;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  /** Shows one place, also if the filter hides it. */
  public void reveal(int index) {
    filter.setText("");
    onlyOutside.setSelection(false);
    arrange();
    session.select(PlaceSelection.of(part, IntStream.of(index)));
    table.setFocus();
  }

  /** Lists only the demand points that the plan on the map leaves outside, the farthest first. */
  public void listOutside() {
    onlyOutside.setSelection(true);
    Widgets.setShown(onlyOutside, true);
    filter.setText("");
    header.sortBy(header.columns().size(), true);
  }

  public void selectAll() {
    session.select(PlaceSelection.of(part, Arrays.stream(order)));
  }

  /** Copies the selected rows, under their column names, as a spreadsheet takes them. */
  public void copy() {
    PlaceClipboard.copy(header.columns(), selected());
  }

  /** Pastes from the first selected row and the current column; with no selection, as new rows. */
  public void paste() {
    int first = firstSelectedRow();
    List<Place> targets =
        first < 0
            ? List.of()
            : Arrays.stream(order)
                .skip(first)
                .filter(index -> index < places().size())
                .<Place>mapToObj(places()::get)
                .toList();
    try {
      new Paste(session, part, header.columns())
          .run(PlaceClipboard.text(), targets, first < 0 ? 0 : header.current());
    } catch (InputException e) {
      Dialogs.error("Nothing was pasted", e);
    }
  }

  public void delete() {
    List<Place> places = selected();
    session.select(PlaceSelection.none());
    edits.delete(places);
  }

  private void addRow() {
    edits.addRow();
    reveal(places().size() - 1);
  }

  private void editSelected() {
    List<Place> places = selected();
    if (places.isEmpty()) {
      session.say("Select some rows first, here or on the map.");
    } else {
      new BulkEditDialog(
              control.getShell(),
              header.columns(),
              header.current() > 0 ? header.current() : AFTER_POSITION,
              places.size(),
              (column, text) -> edits.set(places, column, text))
          .open();
    }
  }

  /** Edits in place; the value goes to every selected row. */
  private void editCell() {
    List<Place> places = selected();
    if (!places.isEmpty()) {
      PlaceColumn column = header.columns().get(header.current());
      header.showCurrent();
      new CellEditor(
          table, firstSelectedRow(), header.current(), text -> edits.set(places, column, text));
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      header.step(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
      event.doit = false;
    } else if (event.keyCode == SWT.F2) {
      editCell();
    } else if (event.keyCode == SWT.F3) {
      header.sortBy(header.current());
    } else if (event.keyCode == SWT.DEL) {
      delete();
    }
  }

  private void followPlan() {
    boolean any =
        session.displayedPlan().filter(shown -> shown.shading().outsideCount() > 0).isPresent();
    Widgets.setShown(onlyOutside, part == Part.DEMAND && (any || onlyOutside.getSelection()));
    if (onlyOutside.getSelection()) {
      arrange();
    }
    table.clearAll();
  }

  private void arrange() {
    session
        .assessment()
        .ifPresent(
            assessment -> {
              Study snapshot = Studies.of(assessment.scenario());
              header.show(
                  scenarioCells.seenBy(
                      assessment.scenario(), PlaceColumn.of(part, assessment.scenario())),
                  PlaceRemark.title(part, assessment.unit()));
              List<? extends Place> places = Places.of(snapshot, part);
              Predicate<Place> passes = RowFilter.of(filter.getText().strip(), header.columns());
              Optional<Shading> shading =
                  session
                      .displayedPlan()
                      .map(DisplayedPlan::shading)
                      .filter(
                          any -> part == Part.DEMAND && any.distances().length == places.size());
              double[] distances = shading.map(Shading::distances).orElse(null);
              IntPredicate listed =
                  onlyOutside.getSelection()
                      ? index -> shading.filter(any -> any.isOutside(index)).isPresent()
                      : index -> true;
              RowOrder sorting = header.order(places, distances);
              arranging.request(
                  any ->
                      sorting.sort(
                          IntStream.range(0, places.size())
                              .filter(listed.and(index -> passes.test(places.get(index))))));
            });
  }

  private void arranged(int[] rows) {
    order = rows;
    Arrays.stream(rows)
        .limit(MEASURED_ROWS)
        .filter(index -> index < places().size())
        .forEach(index -> header.makeRoom(texts(index)));
    table.setItemCount(rows.length);
    table.clearAll();
    showSelection();
  }

  private List<String> texts(int index) {
    Place place = places().get(index);
    return Stream.concat(
            header.columns().stream().map(column -> column.text(place)),
            Stream.of(PlaceRemark.of(session, part, place, index)))
        .toList();
  }

  private void fill(TableItem item, int row) {
    if (row >= 0 && row < order.length && order[row] < places().size()) {
      Place place = places().get(order[row]);
      List<String> texts = texts(order[row]);
      header.makeRoom(texts);
      item.setText(texts.toArray(String[]::new));
      item.setBackground(isPicked(order[row]) ? TINT : null);
      scenarioCells.mark(item, place, header.columns());
    }
  }

  private void pick(IntStream indexes) {
    picking = true;
    session.select(PlaceSelection.of(part, indexes));
    picking = false;
  }

  private void showSelection() {
    int[] rows = IntStream.range(0, order.length).filter(row -> isPicked(order[row])).toArray();
    if (!picking && !Arrays.equals(rows, table.getSelectionIndices())) {
      table.setSelection(rows.length <= MOST_NATIVE_SELECTION ? rows : new int[0]);
    }
    table.clearAll();
    Widgets.setText(
        count,
        Words.count(order.length, "row")
            + (order.length < places().size()
                ? " of " + Words.count(places().size(), "row").split(" ", -1)[0]
                : "")
            + (rows.length == 0 ? "" : String.format(Locale.ROOT, ", %,d selected", rows.length)));
  }

  private boolean isPicked(int index) {
    return session.selection().part() == part && session.selection().rows().get(index);
  }

  private int firstSelectedRow() {
    return IntStream.range(0, order.length)
        .filter(row -> isPicked(order[row]))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the selected places that the filter lets through, in the order of the screen. */
  private List<Place> selected() {
    return Arrays.stream(order)
        .filter(index -> isPicked(index) && index < places().size())
        .<Place>mapToObj(places()::get)
        .toList();
  }

  private List<? extends Place> places() {
    return Places.of(session.study(), part);
  }
}
