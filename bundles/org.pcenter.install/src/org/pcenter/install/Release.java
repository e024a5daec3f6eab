package org.pcenter.install;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Which release is running. Every bundle of the product carries its version. */
public final class Release {
  private Release() {}

  /** Returns the product's name and version, such as "PCenter Workbench 1.1.0". */
  public static String title() {
    Version version = version();
    return "PCenter Workbench "
        + new Version(version.getMajor(), version.getMinor(), version.getMicro());
  }

  /** Returns the build's time stamp, which tells builds of one version apart. */
  public static String build() {
    return version().getQualifier();
  }

  /** Outside Equinox, as in plain tests, it is 0.0.0. */
  private static Version version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Release.class))
        .map(Bundle::getVersion)
        .orElse(Version.emptyVersion);
  }
}
