package org.pcenter.ui.internal.importing;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.ui.internal.document.StudyDocument;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** Brings files into a new study or the open one. Nothing changes until Finish. */
public final class ImportWizard extends Wizard {
  private static final int PAGE_WIDTH = 1100;
  private static final int PAGE_HEIGHT = 560;

  /** The title bar, the heading and the buttons. */
  private static final int TRIM_HEIGHT = 190;

  private final Session session;
  private final ImportChoices choices = new ImportChoices();
  private FilesPage files;
  private ExtractPage extract;
  private CheckPage check;
  private ChangesPage changes;
  private volatile long revisionRead;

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
    Point size = Widgets.onScreen(PAGE_WIDTH, PAGE_HEIGHT, TRIM_HEIGHT);
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(1, 1);
    dialog.setPageSize(size);
    dialog.open();
  }

  @Override
  public void addPages() {
    Study study = session == null ? null : session.study();
    int scenario = session == null ? 0 : study.getScenarios().indexOf(session.scenario());
    Supplier<TrialImport> trials = () -> new TrialImport(choices, this::base, scenario);
    files = new FilesPage(choices, study);
    extract = new ExtractPage(choices, session == null ? null : session.scenario());
    check = new CheckPage(choices, trials, study);
    changes = new ChangesPage(choices, trials, check);
    List.of(files, extract, check, changes).forEach(this::addPage);
  }

  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    if (page == files) {
      return choices.extract().isPresent() ? extract : check;
    }
    return page == extract
        ? check
        : page == check && !check.trial().changes().isEmpty() ? changes : null;
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() instanceof TrialPage page
        && page.isPageComplete()
        && getNextPage(page) == null;
  }

  @Override
  public boolean performFinish() {
    TrialPage page = (TrialPage) getContainer().getCurrentPage();
    if (session == null) {
      Editors.openNew(page.trial().study());
    } else if (revisionRead != session.document().revision()) {
      // A solve has ended meanwhile, and the copy that was read into lacks its result.
      page.change(() -> {});
      return false;
    } else {
      session.select(PlaceSelection.none());
      session.document().edit("Import").become(page.trial().study()).run();
    }
    return true;
  }

  private Study base() {
    if (session == null) {
      return StudyFactory.eINSTANCE.createStudy();
    }
    StudyDocument.Snapshot snapshot = session.document().snapshot();
    revisionRead = snapshot.revision();
    return EcoreUtil.copy(snapshot.study());
  }
}
