package org.pcenter.ui.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.pcenter.ui.internal.document.RecentStudies;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Widgets;

/** The first minute: the example, importing data, and recent studies. */
public final class WelcomePage extends EditorPart {
  static final String ID = "org.pcenter.ui.welcome";
  static final IEditorInput INPUT = new NamedInput("Welcome");

  private static final int TEXT_WIDTH = 760;
  private static final int MARGIN = 16;

  private ScrolledComposite scroller;
  private Button first;
  private Composite recent;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite page = Widgets.grid(scroller, 1, MARGIN);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    page.setBackground(Widgets.PAPER);
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    Composite column = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 14).applyTo(column);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, true)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(column);
    scroller.addListener(
        SWT.Resize,
        event -> {
          ((GridData) column.getLayoutData()).widthHint =
              Math.max(1, Math.min(TEXT_WIDTH, scroller.getClientArea().width - 2 * MARGIN));
          fitHeight();
        });
    text(column, "PCenter Workbench", Widgets.font(12, true));
    text(
        column,
        "Place fire stations, ambulances, clinics or masts so that the worst-served place is served"
            + " as well as possible, even when some of them fail. Every answer says whether it is"
            + " proved.",
        Widgets.font(1, false));
    first =
        choice(
            column,
            "Open the e&xample",
            "A made-up town with its roads and two fire stations. Open it and press Solve.",
            Editors::openExample);
    choice(
        column,
        "&New study from files…",
        "Start from an OpenStreetMap extract, or from a spreadsheet, GeoJSON or shapefile of the"
            + " places to be served. Sites and existing facilities are optional.",
        () -> Commands.run("newStudy"));
    choice(column, "&Open a study…", "Go on with a .pcenter file.", Editors::askToOpen);
    text(column, "Recent studies", Widgets.font(2, true));
    recent = Widgets.grid(column, 1, 0);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(recent);
    listRecent();
  }

  @Override
  public void setFocus() {
    listRecent();
    first.setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page holds nothing to save.
  }

  @Override
  public void doSaveAs() {
    // The page holds nothing to save.
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  private void listRecent() {
    List<Path> files = RecentStudies.files();
    if (files.equals(recent.getData())) {
      return;
    }
    recent.setData(files);
    Arrays.stream(recent.getChildren()).forEach(Control::dispose);
    if (files.isEmpty()) {
      Widgets.hint(recent, "Studies that you save or open will be listed here.");
    }
    for (Path file : files) {
      Link link = Widgets.wide(new Link(recent, SWT.NONE));
      link.setText(
          "<a>"
              + Widgets.literal(file.getFileName().toString())
              + "</a>   "
              + Widgets.literal(String.valueOf(file.getParent())));
      link.addListener(SWT.Selection, event -> Background.onUi(() -> Editors.open(file)));
    }
    recent.requestLayout();
    fitHeight();
  }

  private void fitHeight() {
    scroller.setMinHeight(scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  private static void text(Composite column, String text, Font font) {
    Label label = new Label(column, SWT.WRAP);
    label.setText(text);
    label.setFont(font);
    label.setForeground(Widgets.INK);
    GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).indent(0, 8).applyTo(label);
  }

  private static Button choice(Composite column, String text, String explanation, Runnable action) {
    Button button = Widgets.button(column, text, action);
    button.setFont(Widgets.font(1, true));
    GridDataFactory.swtDefaults().hint(250, 44).applyTo(button);
    Widgets.hint(column, explanation);
    return button;
  }
}
