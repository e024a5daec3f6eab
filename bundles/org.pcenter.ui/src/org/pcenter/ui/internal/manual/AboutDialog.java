package org.pcenter.ui.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.install.Release;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.widgets.Widgets;

/** Shows the version, what a report of a fault should name, and the licences. */
public final class AboutDialog extends Dialog {
  private static final int COPY = IDialogConstants.CLIENT_ID;

  private StyledText licences;

  /** Prepares the dialog. */
  public AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  public void create() {
    super.create();
    // Only now has the box the width that its table is set to.
    getShell().layout(true, true);
    new MarkdownPage(
        "# " + read("LICENSE") + "\n" + read("NOTICE.md"), UserFolder.installation(), licences);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("About PCenter Workbench");
    Composite area = Widgets.grid(parent, 2, 12);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Widgets.onScreen(760, 540, 150))
        .applyTo(area);
    ImageDescriptor icon =
        ImageDescriptor.createFromURL(
            FrameworkUtil.getBundle(AboutDialog.class).getEntry("branding/pcenter-128.png"));
    new Label(area, SWT.NONE).setImage(JFaceResources.getResources().create(icon));
    Composite words = Widgets.wide(Widgets.grid(area, 1, 8));
    Widgets.named(Widgets.label(words, Release.title()), "Version").setFont(Widgets.font(6, true));
    Widgets.hint(words, Widgets.literal(details()));
    licences =
        Widgets.named(
            new StyledText(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER), "Licences");
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(licences);
    licences.setMargins(12, 8, 12, 8);
    licences.setBackground(Widgets.PAPER);
    licences.setForeground(Widgets.INK);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, COPY, "Copy &details", false);
    createButton(parent, IDialogConstants.OK_ID, "Close", true).setFocus();
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == COPY) {
      Clipboard clipboard = new Clipboard(getShell().getDisplay());
      clipboard.setContents(
          new Object[] {Release.title() + "\n" + details()},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    } else {
      super.buttonPressed(id);
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  private static String details() {
    return String.join(
        "\n",
        "Build " + Release.build(),
        "Java "
            + System.getProperty("java.version")
            + " on "
            + System.getProperty("os.name")
            + ", "
            + System.getProperty("os.arch"),
        "Installed in " + UserFolder.installation(),
        "Settings and plug-ins in " + UserFolder.path());
  }

  private static String read(String name) {
    Path file = UserFolder.installation().resolve(name);
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return name + " cannot be read in the product's folder.\n";
    }
  }
}
