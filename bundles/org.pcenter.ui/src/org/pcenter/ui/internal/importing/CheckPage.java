package org.pcenter.ui.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/** Each file's preview and roles, and what reading them would give. */
final class CheckPage extends TrialPage {
  private static final int PREVIEW_HEIGHT = 330;

  /** The preview gives way on a small screen, so that the report and Stop stay in view. */
  private static final int HEIGHT_BESIDE_PREVIEW = 385;

  private static final int LEAST_REPORT_HEIGHT = 50;

  /** Null for a new study. */
  private final Study study;

  private final List<FilePreview> previews = new ArrayList<>();
  private final Map<Text, BooleanSupplier> options = new LinkedHashMap<>();
  private CTabFolder folder;
  private CTabItem doubtsTab;
  private Listing doubts;
  private Text report;
  private Button skip;
  private Button directed;
  private Text unit;
  private boolean entering;

  CheckPage(ImportChoices choices, Supplier<TrialImport> trials, Study study) {
    super("Check what is read", choices, trials);
    this.study = study;
  }

  @Override
  void fill(Composite page) {
    folder = new CTabFolder(page, SWT.BORDER | SWT.FLAT);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(40, Widgets.onScreen(1, PREVIEW_HEIGHT, HEIGHT_BESIDE_PREVIEW).y)
        .applyTo(folder);
    doubts = new Listing(folder, "Doubtful places");
    Composite bar = Widgets.bar(page);
    BooleanSupplier distances = () -> has(Part.MATRIX) || has(Part.NETWORK);
    unit =
        option(
            bar,
            "&Unit of distance",
            "as mi",
            () -> choices.extract().isEmpty() || choices.distance == null,
            text -> choices.unit = text);
    option(
        bar,
        "S&ystem of x and y",
        "as EPSG:27700",
        () ->
            Part.PLACES.stream().anyMatch(choices::hasOwnFile)
                || (study != null && !study.isGeographic()),
        text -> choices.coordinateSystem = text);
    option(
        bar,
        "&Merge facilities within (m)",
        "as 100",
        () -> has(Part.EXISTING),
        text -> choices.mergeWithin = text);
    option(bar, "&Value for no route", "as -1; 9999", distances, text -> choices.noRoute = text);
    directed =
        Widgets.check(bar, "Roads are one-&way", false, on -> change(() -> choices.directed = on));
    directed.setLayoutData(new RowData());
    skip =
        Widgets.check(
            bar,
            "Go on wi&thout the bad rows",
            false,
            on -> change(() -> choices.skipBadRows = on));
    report =
        Widgets.named(
            new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
            "Import report");
    GridDataFactory.fillDefaults().grab(true, true).hint(40, LEAST_REPORT_HEIGHT).applyTo(report);
    // A text of several lines would keep Tab and Enter for itself.
    report.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_RETURN);
    addProgress(page);
  }

  @Override
  Control enter() {
    Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
    previews.forEach(preview -> preview.control.dispose());
    previews.clear();
    for (Part part : choices.allSources().keySet()) {
      FilePreview preview =
          new FilePreview(
              folder,
              part,
              choices.hasOwnFile(part) ? choices.sources.get(part) : null,
              source ->
                  change(
                      () -> {
                        choices.sources.put(part, source);
                        choices.untouched.remove(part);
                      }));
      previews.add(preview);
      tab(ImportChoices.title(part), preview.control);
    }
    doubtsTab =
        choices.extract().isPresent() || (study != null && study.getRoads() != null)
            ? tab("Off the roads", doubts.table)
            : null;
    doubts.table.setVisible(false);
    folder.setSelection(0);
    entering = true;
    offerOptions();
    entering = false;
    report.setText("");
    setMessage("Nothing changes until you press Finish.");
    change(() -> {});
    return folder;
  }

  private void offerOptions() {
    options.forEach(
        (box, applies) -> {
          Widgets.setShown(box.getParent(), applies.getAsBoolean());
          if (!applies.getAsBoolean()) {
            box.setText("");
          }
        });
    Widgets.setShown(directed, has(Part.NETWORK));
    // New distances are taken to be like those that they replace, until the user says otherwise.
    if (study != null
        && choices.merge
        && has(Part.NETWORK)
        && study.getNetwork() != null
        && choices.untouched.contains(Part.NETWORK)) {
      directed.setSelection(study.getNetwork().isDirected());
    }
    choices.directed = has(Part.NETWORK) && directed.getSelection();
    if (study != null && choices.merge && unit.getText().isEmpty()) {
      unit.setText(
          has(Part.MATRIX) && study.getMatrix() != null
              ? study.getMatrix().getUnit()
              : has(Part.NETWORK) && study.getNetwork() != null
                  ? study.getNetwork().getUnit()
                  : "");
    }
  }

  private boolean has(Part part) {
    return choices.allSources().containsKey(part);
  }

  private CTabItem tab(String title, Control control) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(control);
    // GTK complains of the scroll bars of a control that is shown before it has a size.
    control.setSize(PREVIEW_HEIGHT, PREVIEW_HEIGHT);
    return item;
  }

  private Text option(
      Composite bar,
      String label,
      String example,
      BooleanSupplier applies,
      Consumer<String> onText) {
    Composite pair = Widgets.bar(bar);
    pair.setLayoutData(new RowData());
    Text box = Widgets.box(pair, label, "", Math.max(50, 8 * example.length()));
    box.setMessage(example);
    box.addListener(
        SWT.Modify,
        event -> {
          onText.accept(box.getText().strip());
          if (!entering) {
            change(() -> {});
          }
        });
    options.put(box, applies);
    return box;
  }

  @Override
  void show(Trial trial) {
    boolean usable = trial.study() != null;
    report.setText(report(trial));
    report.setForeground(usable ? Widgets.INK : Widgets.ERROR);
    skip.setEnabled(trial.hasBadRows() || choices.skipBadRows);
    if (trial.reading() != null) {
      previews.forEach(preview -> preview.show(trial.reading()));
    }
    if (doubtsTab != null) {
      doubtsTab.setText(String.format(Locale.ROOT, "Off the roads (%,d)", trial.doubts().size()));
      doubts.show(
          List.of("Kind", "Id", "Name", "Where it is"),
          trial.doubts(),
          doubt -> List.of(doubt.noun(), doubt.id(), doubt.name(), doubt.why()));
    }
    if (!usable) {
      setErrorMessage(
          trial.hasBadRows()
              ? "Some rows cannot be used; they are listed below."
              : "The files cannot be used yet; the reason is below.");
    } else if (trial.warnings() > 0) {
      setMessage(
          "The study will have "
              + trial.counts()
              + ".\nRead the "
              + (trial.warnings() == 1 ? "warning" : Words.count(trial.warnings(), "warning"))
              + " below first.",
          WARNING);
    } else {
      setMessage(
          "The study will have "
              + trial.counts()
              + ".\n"
              + (choices.sources.keySet().stream().anyMatch(choices::hasOwnFile)
                  ? "Change any role that is wrong. "
                  : "")
              + "Nothing changes until you press Finish.");
    }
  }
}
