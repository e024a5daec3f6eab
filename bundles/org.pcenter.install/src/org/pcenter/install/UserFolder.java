package org.pcenter.install;

import java.nio.file.Path;

/** Where the product is, and where it keeps what is the user's. The start script names both. */
public final class UserFolder {
  private UserFolder() {}

  /** Returns the folder for settings, installed plug-ins and unsaved work. */
  public static Path path() {
    return Path.of(
        System.getProperty("pcenter.home", System.getProperty("user.home") + "/.pcenter"));
  }

  /** Returns the product's own folder, which is never written to. */
  public static Path installation() {
    return Path.of(System.getProperty("pcenter.installation", ""));
  }

  /** Returns the folder in which map tiles from a server are kept. */
  public static Path tiles() {
    return path().resolve("tiles");
  }
}
