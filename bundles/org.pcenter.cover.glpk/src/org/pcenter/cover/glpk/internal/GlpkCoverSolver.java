package org.pcenter.cover.glpk.internal;

import java.util.List;
import java.util.Optional;
import org.pcenter.cover.process.ChildSolver;
import org.pcenter.cover.process.Launch;

/** Solves programs with the user's own GLPK. */
public final class GlpkCoverSolver extends ChildSolver {
  private final GlpkInstallation installation = GlpkInstallation.fromSettings();

  /** Starts nothing until there is a program to solve. */
  public GlpkCoverSolver() {
    super("GLPK");
  }

  @Override
  public Optional<String> whyUnavailable() {
    return installation.whyUnusable();
  }

  @Override
  protected Launch launch() {
    return new Launch(
        getClass().getPackageName() + ".worker.GlpkWorker",
        List.of(Launch.placeOf(getClass()), installation.jar()),
        installation.libraryPath());
  }
}
