package org.pcenter.ui.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pcenter.io.merge.Change;
import org.pcenter.io.merge.Change.Kind;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/** What an updated file adds, changes and removes, with the planner's choice in each conflict. */
final class ChangesPage extends TrialPage {
  private static final List<String> KINDS =
      Arrays.stream(Kind.values()).map(ChangesPage::title).toList();

  private final TrialPage before;
  private Combo filter;
  private Listing listing;
  private final List<Button> buttons = new ArrayList<>();
  private List<Change> all = List.of();
  private List<Change> listed = List.of();

  ChangesPage(ImportChoices choices, Supplier<TrialImport> trials, TrialPage before) {
    super("See what changes", choices, trials);
    this.before = before;
  }

  @Override
  void fill(Composite page) {
    Composite bar = Widgets.bar(page);
    Widgets.label(bar, "&Show");
    filter =
        Widgets.choice(
            bar,
            "Changes to show",
            Stream.concat(Stream.of("Everything"), KINDS.stream()).toList());
    filter.select(0);
    filter.addListener(SWT.Selection, event -> list());
    buttons.add(Widgets.button(bar, "S&witch this conflict", this::toggle));
    buttons.add(Widgets.button(bar, "&Keep the study's in all", () -> choose(conflicts(), false)));
    buttons.add(Widgets.button(bar, "&Take the file's in all", () -> choose(conflicts(), true)));
    listing = new Listing(page, "Changes in the file");
    Widgets.filling(listing.table);
    listing.table.addListener(SWT.MouseDoubleClick, event -> toggle());
    listing.table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            event.doit = false;
            toggle();
          }
        });
    listing.onSelect(row -> enableButtons());
    addProgress(page);
  }

  /** Starts from the outcome of the page before, which spares reading the files again. */
  @Override
  Control enter() {
    setErrorMessage(null);
    finish(before.trial());
    return listing.table;
  }

  @Override
  void show(Trial trial) {
    if (trial.study() == null) {
      setErrorMessage(Widgets.literal(report(trial)));
      return;
    }
    all = trial.changes().stream().sorted(Comparator.comparing(Change::kind)).toList();
    if (!choices.merge) {
      setMessage(
          "Replacing loses what is listed here. To keep it, go back to the files and tick Keep my"
              + " edits.",
          WARNING);
    } else if (conflicts().isEmpty()) {
      setMessage(Change.summary(all) + "\nThe study will have " + trial.counts() + ".");
    } else {
      setMessage(
          Change.summary(all)
              + "\n"
              + "In a conflict the study's value may be your edit, and stays. Space or a"
              + " double-click takes the file's.",
          WARNING);
    }
    list();
  }

  private List<Change> conflicts() {
    return all.stream().filter(change -> choices.merge && change.kind() == Kind.CONFLICT).toList();
  }

  private void list() {
    int kind = filter.getSelectionIndex() - 1;
    int row = listing.table.getSelectionIndex();
    int top = listing.table.getTopIndex();
    listed =
        all.stream()
            .filter(change -> kind < 0 || KINDS.get(kind).equals(title(change.kind())))
            .toList();
    new Columns<Change>()
        .add(
            "What",
            change ->
                choices.merge
                    ? title(change.kind())
                    : change.kind() == Kind.KEPT ? "Your edit" : "Perhaps yours")
        .add("Outcome", this::outcome)
        .addIf(
            all.stream().map(Change::part).distinct().count() > 1,
            "Kind",
            change -> change.part().noun())
        .add("Id", Change::id)
        .addIf(all.stream().anyMatch(change -> !change.name().isEmpty()), "Name", Change::name)
        .add("Column", change -> asInTables(change.column()))
        .add(
            "In the study",
            change -> change.column().isEmpty() ? asInTables(change.inStudy()) : change.inStudy())
        .add("In the file", Change::inFile)
        .show(listing, listed);
    listing.table.setSelection(Math.max(0, Math.min(row, listed.size() - 1)));
    listing.table.setTopIndex(top);
    enableButtons();
  }

  private static String title(Kind kind) {
    return switch (kind) {
      case CONFLICT -> "Conflict";
      case REMOVED -> "Removed";
      case ADDED -> "Added";
      case CHANGED -> "Changed";
      case KEPT -> "Your edit";
    };
  }

  private static String asInTables(String columns) {
    return columns.replaceFirst("\\balpha\\b", "facilities per point");
  }

  private String outcome(Change change) {
    if (!choices.merge) {
      return "Lost";
    }
    boolean toFile =
        change.kind() == Kind.CONFLICT ? choices.conflicts.givesToFile(change) : change.fileWins();
    return toFile ? "As in the file" : "As in the study";
  }

  private Optional<Change> selectedConflict() {
    int row = listing.table.getSelectionIndex();
    return Optional.ofNullable(row < 0 ? null : listed.get(row))
        .filter(change -> choices.merge && change.kind() == Kind.CONFLICT);
  }

  private void enableButtons() {
    boolean any = choices.merge && !all.isEmpty() && all.get(0).kind() == Kind.CONFLICT;
    buttons.forEach(button -> button.setEnabled(any));
    buttons.get(0).setEnabled(selectedConflict().isPresent());
  }

  private void toggle() {
    selectedConflict()
        .ifPresent(conflict -> choose(List.of(conflict), !choices.conflicts.givesToFile(conflict)));
  }

  private void choose(List<Change> conflicts, boolean toFile) {
    change(() -> choices.conflicts = choices.conflicts.with(conflicts, toFile));
    listing.table.clearAll();
  }
}
