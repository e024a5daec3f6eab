package org.pcenter.cover.glpk.internal.worker;

import java.io.IOException;
import org.gnu.glpk.GLPK;
import org.pcenter.cover.process.worker.Worker;

/** The child JVM's main class. */
public final class GlpkWorker {
  private GlpkWorker() {}

  /** Serves the parent until that ends. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Worker.serve(
        () -> GLPK.glp_term_out(GLPK.GLP_OFF), "PCENTER_GLPK_LIBRARY_PATH", GlpkRun::answer);
  }
}
