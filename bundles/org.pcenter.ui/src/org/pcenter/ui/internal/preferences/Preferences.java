package org.pcenter.ui.internal.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** What the user prefers, whatever the study. Nothing here changes a plan. */
public final class Preferences {
  public static final String REMEMBER_LAYOUT = "rememberLayout";
  public static final String CIRCLES = "circles";
  public static final String LINES = "lines";
  public static final String TILE_ADDRESS = "tileAddress";
  public static final String TILE_CREDIT = "tileCredit";
  public static final String RECENT_STUDIES = "recentStudies";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.pcenter.ui");

  static {
    STORE.setDefault(REMEMBER_LAYOUT, true);
    STORE.setDefault(CIRCLES, true);
    STORE.setDefault(LINES, false);
    STORE.setDefault(RECENT_STUDIES, 8);
  }

  private Preferences() {}

  public static IPreferenceStore store() {
    return STORE;
  }

  public static boolean remembersLayout() {
    return STORE.getBoolean(REMEMBER_LAYOUT);
  }

  public static boolean showsCircles() {
    return STORE.getBoolean(CIRCLES);
  }

  public static boolean showsLines() {
    return STORE.getBoolean(LINES);
  }

  /** Returns the XYZ address that the user has agreed to ask for map tiles; empty for none. */
  public static String tileAddress() {
    return STORE.getString(TILE_ADDRESS).strip();
  }

  public static String tileCredit() {
    return STORE.getString(TILE_CREDIT).strip();
  }

  /** Returns how many recent studies are listed. */
  public static int recentStudies() {
    return Math.max(0, STORE.getInt(RECENT_STUDIES));
  }
}
