package org.pcenter.ui.internal.app;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pcenter.core.InputException;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.views.ProblemsView;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** Sets the window up, and opens what the user asked for. */
final class Advisor extends WorkbenchAdvisor {
  private static final String PRODUCT = "PCenter Workbench";

  private final DesktopRequests requests;
  private final List<String> pluginFaults;

  Advisor(DesktopRequests requests, List<String> pluginFaults) {
    this.requests = requests;
    this.pluginFaults = pluginFaults;
  }

  /** Returns the size of a window that has no saved one. */
  static Point firstSize() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    return new Point(Math.min(1920, screen.width), Math.min(1200, screen.height));
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        configurer.setInitialSize(firstSize());
        configurer.setTitle(PRODUCT);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
        configurer.setShowProgressIndicator(false);
      }

      @Override
      public void postWindowOpen() {
        Shell shell = configurer.getWindow().getShell();
        shell.setMinimumSize(Widgets.onScreen(800, 480, 60));
        Editors.onStateChange(
            () ->
                configurer.setTitle(
                    Editors.active()
                            .map(
                                editor ->
                                    (editor.isDirty() ? "*" : "") + editor.getPartName() + " - ")
                            .orElse("")
                        + PRODUCT));
        configurer.getWindow().getActivePage().addPartListener(new FrontListener());
      }
    };
  }

  @Override
  public void postStartup() {
    Editors.showWelcome();
    ProblemsView.startCounting();
    SavedLayout.afterStart();
    Editors.offerRecovery(
        () -> {
          requests.serve();
          if (!pluginFaults.isEmpty()) {
            Dialogs.error(
                "Some plug-ins are not available",
                new InputException(String.join("\n\n", pluginFaults)));
          }
        });
  }

  @Override
  public void postShutdown() {
    Background.end();
  }

  @Override
  public void eventLoopException(Throwable fault) {
    if (Background.isEnding()) {
      super.eventLoopException(fault);
    } else {
      Dialogs.error("Something went wrong", fault);
    }
  }

  /**
   * Follows which editor is in front, and brings the welcome page back when the last study closes.
   */
  private static final class FrontListener implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      Editors.stateChanged();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      Editors.stateChanged();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      IWorkbenchPage page = part.getPage();
      Background.onUi(
          () -> {
            if (page.getEditorReferences().length == 0) {
              Editors.showWelcome();
            }
            Editors.stateChanged();
          });
    }
  }
}
