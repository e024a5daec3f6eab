package org.pcenter.install;

import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** What both front ends need as they start. */
public final class Launch {
  private Launch() {}

  /** Returns the user's arguments, which the launchers mark with = to hide them from Equinox. */
  public static List<String> arguments(String[] all) {
    return Arrays.stream(all)
        .filter(argument -> argument.startsWith("="))
        .map(argument -> argument.substring(1))
        .toList();
  }

  /**
   * Starts the services that the workbench and p2 need, and that a plain solve should not wait for.
   */
  public static void startServices() {
    for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
      try {
        Arrays.stream(context().getBundles())
            .filter(bundle -> name.equals(bundle.getSymbolicName()))
            .findFirst()
            .orElseThrow()
            .start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        throw new IllegalStateException("The product's own bundle " + name + " does not start", e);
      }
    }
  }

  static BundleContext context() {
    return FrameworkUtil.getBundle(Launch.class).getBundleContext();
  }
}
