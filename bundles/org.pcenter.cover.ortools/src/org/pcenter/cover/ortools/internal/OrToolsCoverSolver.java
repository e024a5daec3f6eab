package org.pcenter.cover.ortools.internal;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.protobuf.Message;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.cover.process.ChildSolver;
import org.pcenter.cover.process.Launch;

/** Solves programs with OR-Tools, whose native libraries come in a fragment for each platform. */
public final class OrToolsCoverSolver extends ChildSolver {
  private static final String SETTING = "PCENTER_ORTOOLS_LIBRARY_PATH";
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  /** The version of the compiler that made the libraries for Windows. */
  private static final String CPP_RUNTIME = "14.44";

  /** Starts nothing until there is a program to solve. */
  public OrToolsCoverSolver() {
    super("OR-Tools");
  }

  @Override
  public Optional<String> whyUnavailable() {
    Optional<Path> folder = natives();
    if (folder.filter(found -> Files.exists(found.resolve(LIBRARY))).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        LIBRARY
            + " of OR-Tools was not found "
            + folder.map(found -> "in " + found).orElse("for this kind of computer")
            + ". Set "
            + SETTING
            + " to the folder that holds it, or use another cover solver.");
  }

  @Override
  protected Launch launch() {
    return new Launch(
        getClass().getPackageName() + ".worker.OrToolsWorker",
        Stream.of(getClass(), MPModelProto.class, Message.class).map(Launch::placeOf).toList(),
        natives().orElseThrow().toString());
  }

  @Override
  protected String advice() {
    if (Launch.setting(SETTING).isPresent()) {
      return "Check the files in " + natives().orElseThrow() + ", or unset " + SETTING + ".";
    }
    return System.getProperty("os.name").startsWith("Windows")
        ? "OR-Tools needs the Microsoft Visual C++ runtime "
            + CPP_RUNTIME
            + " or newer, and the older msvcp140.dll of some Javas crashes it (found: "
            + System.getProperty("pcenter.cppRuntime", "unknown")
            + "). Install the latest Visual C++ Redistributable for x64, or the latest update of"
            + " Java. If that does not help, install PCenter Workbench again."
        : "If it happens again, choose another cover solver (--cover-solver glpk).";
  }

  private static Optional<Path> natives() {
    return Launch.setting(SETTING).map(Path::of).or(OrToolsCoverSolver::shippedNatives);
  }

  private static Optional<Path> shippedNatives() {
    Bundle bundle = FrameworkUtil.getBundle(OrToolsCoverSolver.class);
    Enumeration<URL> found = bundle == null ? null : bundle.findEntries("lib", LIBRARY, true);
    try {
      return found == null
          ? Optional.empty()
          : Optional.of(Launch.fileOf(FileLocator.toFileURL(found.nextElement())).getParent());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
