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
