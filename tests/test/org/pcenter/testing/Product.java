package org.pcenter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A run of the built product in a process of its own. */
public final class Product implements AutoCloseable {
  /** Where the build leaves the installers and archives. */
  public static final Path PACKAGES = Checkout.ROOT.resolve("releng/product/target/products");

  public static final Path SCRIPT = PACKAGES.resolve("pcenter/linux/gtk/x86_64/pcenter/pcenter");

  /** Only there to end a test that hangs: a busy machine must never reach it. */
  public static final int PATIENCE_MINUTES = 15;

  public static final String QUICK_JVM = "-XX:TieredStopAtLevel=1";

  private static final int POLL_MILLIS = 100;

  public final Process process;
  private final Path out;
  private final Path err;

  public Product(Path script, Path folder, Map<String, String> environment, Object... arguments)
      throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(Run.words(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().remove("PCENTER_ORTOOLS_LIBRARY_PATH");
    builder.environment().put("PCENTER_HOME", folder.resolve("user").toString());
    builder.environment().putAll(environment);
    // These runs are too short to repay the optimising compiler, which would take a third of their
    // time.
    builder.environment().merge("PCENTER_JAVA_OPTS", QUICK_JVM, (own, quick) -> quick + " " + own);
    process = builder.start();
  }

  /** Returns the version that the sources give the product. */
  public static String version() throws IOException {
    return Files.readString(Checkout.ROOT.resolve("releng/product/pcenter.product"))
        .replaceFirst("(?s).*version=\"([\\d.]+)\\.qualifier.*", "$1");
  }

  public String errorsSoFar() throws IOException {
    return Files.readString(err);
  }

  /** Waits for something to come true while the product runs. */
  public void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(errorsSoFar()).isTrue();
      Thread.sleep(POLL_MILLIS);
    }
  }

  public Run finish() throws Exception {
    try {
      return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
