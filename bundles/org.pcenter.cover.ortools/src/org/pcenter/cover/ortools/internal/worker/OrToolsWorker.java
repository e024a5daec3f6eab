package org.pcenter.cover.ortools.internal.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pcenter.cover.process.worker.Worker;

/** The child JVM's main class. */
public final class OrToolsWorker {
  /** Windows does not look beside a library for those that it needs, so they load first. */
  private static final List<String> NEEDED_ON_WINDOWS =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private OrToolsWorker() {}

  /** Serves the parent until that ends. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Worker.serve(OrToolsWorker::load, "PCENTER_ORTOOLS_LIBRARY_PATH", OrToolsRun::answer);
  }

  private static void load() {
    if (System.getProperty("os.name").startsWith("Windows")) {
      NEEDED_ON_WINDOWS.forEach(OrToolsWorker::loadLibrary);
    }
    loadLibrary("jniortools");
  }

  // By its whole path, which may hold the character that separates a library path's folders.
  private static void loadLibrary(String name) {
    System.load(
        Path.of(System.getProperty("java.library.path"), System.mapLibraryName(name))
            .toAbsolutePath()
            .toString());
  }
}
