package org.pcenter.ui.internal.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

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
  }

  private void addCheck(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
