package org.pcenter.ui.internal.importing;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Brings files into a new study or the open one. Nothing changes until Finish. */
public final class ImportWizard extends Wizard {
  private final Session session;
  private final ImportChoices choices = new ImportChoices();
  private CheckPage check;

  private ImportWizard(Session session) {
    this.session = session;
    setWindowTitle(session == null ? "New study from files" : "Import into this study");
  }

  public static void newStudy() {
    open(null);
  }

  /** Opens the wizard on a session's study, or on a new one for null. */
  public static void open(Session session) {
    WizardDialog dialog = new WizardDialog(Dialogs.shell(), new ImportWizard(session));
    dialog.setHelpAvailable(false);
    dialog.setPageSize(940, 540);
    dialog.open();
  }

  @Override
  public void addPages() {
    addPage(new FilesPage(choices, session == null));
    Supplier<Study> base =
        session == null
            ? StudyFactory.eINSTANCE::createStudy
            : () -> EcoreUtil.copy(session.document().snapshot().study());
    int scenario = session == null ? 0 : session.study().getScenarios().indexOf(session.scenario());
    check = new CheckPage(choices, () -> choices.trial(base, scenario));
    addPage(check);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == check && check.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    if (session == null) {
      Editors.openNew(check.study());
    } else {
      session.select(PlaceSelection.none());
      session.document().edit("Import").become(check.study()).run();
    }
    return true;
  }
}
