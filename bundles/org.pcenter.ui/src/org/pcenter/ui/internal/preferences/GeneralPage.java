package org.pcenter.ui.internal.preferences;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.pcenter.core.InputException;
import org.pcenter.map.base.TileServer;

/** The one page of preferences. */
public final class GeneralPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MOST_RECENT_STUDIES = 20;

  /** Makes the page. */
  public GeneralPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  protected void createFieldEditors() {
    addCheck(Preferences.REMEMBER_LAYOUT, "Remember the &layout of the window between runs");
    addCheck(Preferences.CIRCLES, "Open studies with &circles around the facilities");
    addCheck(Preferences.LINES, "Open studies with l&ines from demand points to their facilities");
    IntegerFieldEditor recent =
        new IntegerFieldEditor(
            Preferences.RECENT_STUDIES, "&Recent studies to list", getFieldEditorParent(), 2);
    recent.setValidRange(0, MOST_RECENT_STUDIES);
    addField(recent);
    addTileFields();
  }

  private void addTileFields() {
    Label warning = new Label(getFieldEditorParent(), SWT.WRAP);
    warning.setText(
        "A tile server can give a base map to studies that have none. It learns which area you look"
            + " at. Leave its address empty to ask no server.");
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 12).hint(400, SWT.DEFAULT).applyTo(warning);
    addField(
        new StringFieldEditor(
            Preferences.TILE_ADDRESS,
            "&Tile address, with {z}, {x} and {y}",
            getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            try {
              Optional.of(getStringValue().strip())
                  .filter(address -> !address.isEmpty())
                  .ifPresent(TileServer::hostOf);
              return true;
            } catch (InputException e) {
              setErrorMessage(e.getMessage());
              return false;
            }
          }
        });
    addField(
        new StringFieldEditor(
            Preferences.TILE_CREDIT, "Cr&edit that its terms ask for", getFieldEditorParent()));
  }

  private void addCheck(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
