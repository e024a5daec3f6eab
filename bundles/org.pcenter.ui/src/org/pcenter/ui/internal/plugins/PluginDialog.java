package org.pcenter.ui.internal.plugins;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.install.Download;
import org.pcenter.install.PluginStore;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * Lists the installed algorithms and cover solvers, installs more from an update site, and removes
 * them.
 */
public final class PluginDialog extends TitleAreaDialog {
  private Listing listing;
  private Text site;
  private Button remove;
  private List<PluginStore.Entry> entries = List.of();

  /** Prepares the dialog. */
  public PluginDialog(Shell parent) {
    super(parent);
    setHelpAvailable(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Plug-ins");
    setTitle("Algorithms and cover solvers");
    setTitleImage(Widgets.image("wizard"));
    setMessage(
        "A plug-in runs with your rights: it can read, change and send your files. Install only"
            + " what you trust.");
    Composite area = Widgets.grid(parent, 1, 10);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Widgets.onScreen(900, 400, 150))
        .applyTo(area);
    listing = new Listing(area, "Plug-ins");
    Widgets.filling(listing.table);
    listing.onSelect(row -> remove.setEnabled(entries.get(row).removable()));
    Composite line = Widgets.wide(Widgets.grid(area, 6, 0));
    Widgets.label(line, "&Update site");
    site = Widgets.wide(Widgets.named(new Text(line, SWT.BORDER), "Update site"));
    site.setMessage("a zip file, a folder or an https address");
    Widgets.button(
        line,
        "&Zip…",
        () ->
            Dialogs.fileToOpen("Update site", "*.zip")
                .ifPresent(file -> site.setText(file.toString())));
    Widgets.button(
        line,
        "&Folder…",
        () -> Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(site::setText));
    Widgets.button(line, "&Install", this::install);
    remove = Widgets.button(line, "&Remove", this::remove);
    refresh();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  private void install() {
    String address = site.getText().strip();
    Background.await(
            "Reading " + address,
            "Nothing was installed",
            cancellation -> Download.from(address, cancellation))
        .ifPresent(
            download -> {
              boolean trusted =
                  Dialogs.ask(
                          "Trust this plug-in?",
                          download.describe() + "\n\n" + Download.WARNING,
                          "Cancel",
                          "Trust and install")
                      == 1;
              Background.await(
                      "Installing",
                      "Nothing was installed",
                      any -> {
                        try (download) {
                          return trusted ? download.install() : List.<String>of();
                        }
                      })
                  .filter(ids -> !ids.isEmpty())
                  .ifPresent(
                      ids ->
                          setMessage(
                              "Installed "
                                  + Words.list(ids)
                                  + ". It is in the scenario form now."));
              refresh();
            });
  }

  private void remove() {
    PluginStore.Entry entry = entries.get(listing.table.getSelectionIndex());
    if (Dialogs.ask(
            "Remove the plug-in?",
            "Remove "
                + entry.name()
                + ", with all that came with it? Studies that use it keep their settings.",
            "Remove",
            "Cancel")
        == 0) {
      Background.await("Removing", "Nothing was removed", any -> PluginStore.remove(entry.id()))
          .ifPresent(removed -> setMessage("Removed " + removed + "."));
      refresh();
    }
  }

  private void refresh() {
    entries =
        Background.await(
                "Listing plug-ins", "The plug-ins cannot be listed", any -> PluginStore.list())
            .orElse(List.of());
    listing.show(
        List.of("Id", "Name", "Provider", "Version", "From"),
        entries,
        entry ->
            List.of(entry.id(), entry.name(), entry.provider(), entry.version(), entry.origin()));
    remove.setEnabled(false);
    Editors.all().forEach(editor -> editor.session().reloadAlgorithms());
  }
}
