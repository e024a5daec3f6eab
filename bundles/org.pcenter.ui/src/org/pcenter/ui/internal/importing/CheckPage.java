package org.pcenter.ui.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;
import org.pcenter.io.Source;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.Widgets;

/** The wizard's second page: each file's preview and roles, and what reading them would give. */
final class CheckPage extends WizardPage {
  private final ImportChoices choices;
  private final Supplier<Function<Cancellation, ImportChoices.Trial>> trials;
  private final List<FilePreview> previews = new ArrayList<>();
  private CTabFolder folder;
  private Text report;
  private Button skip;
  private Button directed;
  private Text mergeWithin;
  private Text noRoute;
  private Latest<ImportChoices.Trial> reading;
  private Study study;

  CheckPage(ImportChoices choices, Supplier<Function<Cancellation, ImportChoices.Trial>> trials) {
    super("check", "Check the columns", Widgets.icon("wizard"));
    this.choices = choices;
    this.trials = trials;
    setPageComplete(false);
  }

  Study study() {
    return study;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 1, 4);
    folder = Widgets.filling(new CTabFolder(page, SWT.BORDER | SWT.FLAT));
    Composite bar = Widgets.bar(page);
    Text unit = Widgets.box(bar, "Unit of distance", "", 70);
    unit.setMessage("as mi, min");
    unit.addListener(SWT.Modify, event -> change(() -> choices.unit = unit.getText().strip()));
    Text system = Widgets.box(bar, "System of x and y", "", 110);
    system.setMessage("as EPSG:27700");
    system.addListener(
        SWT.Modify, event -> change(() -> choices.coordinateSystem = system.getText().strip()));
    skip =
        Widgets.check(
            bar, "Go on without the bad rows", false, on -> change(() -> choices.skipBadRows = on));
    Composite second = Widgets.bar(page);
    mergeWithin = Widgets.box(second, "Merge facilities within (m)", "", 70);
    mergeWithin.setMessage("as 100");
    mergeWithin.addListener(
        SWT.Modify, event -> change(() -> choices.mergeWithin = mergeWithin.getText().strip()));
    noRoute = Widgets.box(second, "Value for no route", "", 110);
    noRoute.setMessage("as -1; 9999");
    noRoute.addListener(SWT.Modify, event -> change(() -> choices.noRoute = noRoute.getText()));
    directed =
        Widgets.check(
            second, "Roads are one-way", false, on -> change(() -> choices.directed = on));
    report =
        Widgets.named(
            new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
            "Import report");
    GridDataFactory.fillDefaults().hint(40, 84).applyTo(report);
    reading =
        new Latest<>(
            "Reading the files",
            page,
            this::show,
            fault -> show(new ImportChoices.Trial(null, null, Dialogs.explain(fault), false, 0)));
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      Arrays.stream(folder.getItems())
          .forEach(
              item -> {
                item.getControl().dispose();
                item.dispose();
              });
      previews.clear();
      for (Part part : choices.sources.keySet()) {
        FilePreview preview =
            new FilePreview(
                folder,
                part,
                () -> choices.sources.get(part),
                source -> change(() -> choices.sources.put(part, source)));
        previews.add(preview);
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(ImportChoices.title(part));
        item.setControl(preview.control);
      }
      folder.setSelection(0);
      offer(mergeWithin, choices.sources.containsKey(Part.EXISTING));
      offer(
          noRoute,
          choices.sources.containsKey(Part.MATRIX) || choices.sources.containsKey(Part.NETWORK));
      directed.setVisible(choices.sources.containsKey(Part.NETWORK));
      change(() -> choices.directed &= choices.sources.containsKey(Part.NETWORK));
    }
    super.setVisible(visible);
  }

  private static void offer(Text box, boolean applies) {
    box.setEnabled(applies);
    if (!applies && !box.getText().isEmpty()) {
      box.setText("");
    }
  }

  private void change(Runnable choice) {
    choice.run();
    setPageComplete(false);
    setErrorMessage(null);
    setMessage("Reading…");
    reading.request(trials.get());
  }

  private void show(ImportChoices.Trial trial) {
    study = trial.study();
    String text = Words.withoutFlags(trial.report());
    // The folders say nothing here, and would fill the lines.
    for (Source source : choices.sources.values()) {
      text = text.replace(source.file().toString(), String.valueOf(source.file().getFileName()));
    }
    report.setText(text);
    report.setForeground(study == null ? Widgets.ERROR : Widgets.INK);
    skip.setEnabled(trial.hasBadRows() || choices.skipBadRows);
    if (trial.reading() != null) {
      previews.forEach(preview -> preview.show(trial.reading()));
    }
    setMessage(
        "The roles were guessed from the columns; change any that is wrong. Nothing changes until"
            + " you press Finish.");
    if (trial.warnings() > 0) {
      setMessage(
          "The files can be used, but read the "
              + (trial.warnings() == 1 ? "warning" : Words.count(trial.warnings(), "warning"))
              + " below first.",
          WARNING);
    }
    setErrorMessage(
        study != null
            ? null
            : trial.hasBadRows()
                ? "Some rows cannot be used; they are listed below."
                : "The files cannot be used yet; the reason is below.");
    setPageComplete(study != null);
  }
}
