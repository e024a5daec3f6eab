package org.pcenter.cover.process;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.solver.CoverSolverException;

/**
 * How to start a solver's child JVM.
 *
 * @param mainClass by name, as loading it in the parent would ask for the native library there
 * @param libraryPath the folders in which to look for native libraries
 */
public record Launch(String mainClass, List<Path> classPath, String libraryPath) {
  /** Returns the jar or folder that a class came from. */
  public static Path placeOf(Class<?> type) {
    return fileOf(type.getProtectionDomain().getCodeSource().getLocation());
  }

  /** Returns the file that a URL from Equinox or the JDK stands for. */
  public static Path fileOf(URL location) {
    // Equinox leaves spaces and percent signs in a file URL as they are; the JDK escapes them.
    File plain = new File(location.getPath());
    try {
      return plain.exists() ? plain.toPath() : Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new CoverSolverException("A cover solver cannot find its own file: " + location, e);
    }
  }

  /** Returns an environment variable by which the user moves a library, if it is set. */
  public static Optional<String> setting(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
