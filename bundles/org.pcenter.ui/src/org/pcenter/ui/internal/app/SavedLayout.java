package org.pcenter.ui.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.ui.internal.preferences.Preferences;

/**
 * Decides whether the layout that the workbench saved at the last exit is used. It is only if a
 * mark says that the same {@code plugin.xml} last started well, so neither a layout from another
 * version nor one that breaks the start can come back.
 */
final class SavedLayout {
  private SavedLayout() {}

  /** Takes the mark away for the time of the start, and drops the layout if it was not valid. */
  static void beforeStart() {
    boolean valid = false;
    try {
      if (Files.exists(mark())) {
        byte[] found = Files.readAllBytes(mark());
        Files.delete(mark());
        valid = Arrays.equals(found, fingerprint());
      }
    } catch (IOException e) {
      Platform.getLog(SavedLayout.class).warn("The saved layout cannot be checked", e);
    }
    if (!valid || !Preferences.remembersLayout()) {
      System.setProperty("clearPersistedState", "true");
    }
  }

  static void afterStart() {
    try {
      Files.write(mark(), fingerprint());
    } catch (IOException e) {
      Platform.getLog(SavedLayout.class).warn("The layout will not be remembered", e);
    }
  }

  private static byte[] fingerprint() throws IOException {
    try (InputStream in =
        FrameworkUtil.getBundle(SavedLayout.class).getEntry("plugin.xml").openStream()) {
      CRC32 sum = new CRC32();
      sum.update(in.readAllBytes());
      return Long.toHexString(sum.getValue()).getBytes(StandardCharsets.UTF_8);
    }
  }

  private static Path mark() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(SavedLayout.class))
        .toPath()
        .resolve("layout-version");
  }
}
