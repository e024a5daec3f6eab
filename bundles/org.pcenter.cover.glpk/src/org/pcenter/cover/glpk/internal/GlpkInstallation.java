package org.pcenter.cover.glpk.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcenter.cover.process.Launch;

/**
 * Where the user's GLPK for Java is. The product ships no part of it.
 *
 * @param jar the Java binding
 * @param libraryPath the folders in which to look for its native library
 */
record GlpkInstallation(Path jar, String libraryPath) {
  private static final List<String> USUAL_JARS =
      List.of("/usr/share/java/glpk-java.jar", "/usr/local/share/java/glpk-java.jar");
  private static final List<String> USUAL_LIBRARIES =
      List.of(
          "/usr/lib/x86_64-linux-gnu/jni",
          "/usr/lib/aarch64-linux-gnu/jni",
          "/usr/lib/jni",
          "/usr/local/lib/jni");

  static GlpkInstallation fromSettings() {
    String jar =
        Launch.setting("PCENTER_GLPK_JAR")
            .orElseGet(
                () ->
                    USUAL_JARS.stream()
                        .filter(name -> Files.exists(Path.of(name)))
                        .findFirst()
                        .orElse(USUAL_JARS.get(0)));
    String libraries =
        Launch.setting("PCENTER_GLPK_LIBRARY_PATH")
            .orElse(String.join(File.pathSeparator, USUAL_LIBRARIES));
    return new GlpkInstallation(Path.of(jar), libraries);
  }

  Optional<String> whyUnusable() {
    if (Files.isRegularFile(jar)) {
      return Optional.empty();
    }
    return Optional.of(
        "GLPK for Java was not found at "
            + jar
            + ". Install it (on Debian: apt-get install libglpk-java), or set PCENTER_GLPK_JAR and"
            + " PCENTER_GLPK_LIBRARY_PATH.");
  }
}
