package org.pcenter.ui.internal.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.install.Launch;
import org.pcenter.install.PluginStore;
import org.pcenter.ui.internal.document.RecentStudies;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Theme;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<Path> files =
        Launch.arguments(
                (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .stream()
            .map(Path::of)
            .toList();
    Launch.startServices();
    List<String> pluginFaults = PluginStore.load();
    RecentStudies.load();
    Display.setAppName("PCenter Workbench");
    useLowControls();

    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      System.err.println(
          "pcenter: the workbench needs a display and GTK 3 ("
              + e.getMessage()
              + "). The commands in pcenter --help need neither.");
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return 2;
    }
    DesktopRequests requests = new DesktopRequests(display, files);
    Theme.detect(display);
    SavedLayout.beforeStart();
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(requests, pluginFaults));
      return EXIT_OK;
    } finally {
      Background.end();
      display.dispose();
    }
  }

  @Override
  public void stop() {
    Background.onUi(() -> PlatformUI.getWorkbench().close());
  }

  /**
   * Has GTK load the product's style sheet, unless the user names one. Other platforms ignore it.
   */
  private static void useLowControls() {
    try {
      URL sheet =
          FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class).getEntry("gtk.css"));
      System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
    } catch (IOException e) {
      Platform.getLog(Application.class).warn("The controls keep the theme's sizes", e);
    }
  }
}
