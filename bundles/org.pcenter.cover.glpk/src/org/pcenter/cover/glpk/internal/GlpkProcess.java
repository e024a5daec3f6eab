package org.pcenter.cover.glpk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pcenter.core.Cancellation;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.cover.glpk.internal.worker.Request;
import org.pcenter.cover.glpk.internal.worker.Response;

/** The child JVM, seen from its parent. */
final class GlpkProcess {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 300;
  private static final int KEPT_ERROR_BYTES = 600;

  private final Process process;
  private final DataOutputStream requests;
  private final DataInputStream responses;
  private final ExecutorService pipes = Executors.newFixedThreadPool(2, GlpkProcess::daemon);
  private final Future<String> errors;

  private GlpkProcess(Process process) {
    this.process = process;
    requests = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
    responses = new DataInputStream(process.getInputStream());
    errors = pipes.submit(this::readErrors);
  }

  static GlpkProcess start(GlpkInstallation installation) {
    installation
        .whyUnusable()
        .ifPresent(
            reason -> {
              throw new CoverSolverException(reason);
            });
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            // The work is native, so the JVM only has to start fast and keep standard output clean.
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.library.path=" + installation.libraryPath(),
            "-cp",
            ownClasses() + File.pathSeparator + installation.jar(),
            // By name: loading the class here would ask this process for GLPK.
            Request.class.getPackageName() + ".GlpkWorker");
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    try {
      return new GlpkProcess(builder.start());
    } catch (IOException e) {
      throw new CoverSolverException("The GLPK process could not start: " + e.getMessage(), e);
    }
  }

  /** Sends a request and waits for the answer. After an exception the process is of no more use. */
  Response exchange(Request request, Cancellation cancellation) {
    Future<Response> answer =
        pipes.submit(
            () -> {
              request.write(requests);
              requests.flush();
              return Response.read(responses);
            });
    try {
      while (true) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillSolving) {
          cancellation.check();
        } catch (ExecutionException e) {
          // Ctrl-C reaches the whole process group, and the child may get it first.
          Thread.sleep(GRACE_MILLIS);
          cancellation.check();
          throw new CoverSolverException(describeDeath(), e.getCause());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  void kill() {
    // Through the handle, as Process.destroy would wait for a writer that is blocked on the pipe.
    process.toHandle().destroyForcibly();
    pipes.shutdownNow();
  }

  private String describeDeath() throws InterruptedException {
    if (process.isAlive()) {
      return "The GLPK process gave an answer that could not be read.";
    }
    String death = "The GLPK process ended unexpectedly (exit code " + process.exitValue() + ").";
    try {
      return (death + " " + errors.get(GRACE_MILLIS, TimeUnit.MILLISECONDS)).strip();
    } catch (ExecutionException | TimeoutException noLastWords) {
      return death;
    }
  }

  private String readErrors() throws IOException {
    try (InputStream stream = process.getErrorStream()) {
      String start = new String(stream.readNBytes(KEPT_ERROR_BYTES), UTF_8);
      stream.transferTo(OutputStream.nullOutputStream());
      return start.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    }
  }

  private static Path ownClasses() {
    URL location = GlpkProcess.class.getProtectionDomain().getCodeSource().getLocation();
    // Equinox leaves spaces and percent signs in a file URL as they are; the JDK escapes them.
    File plain = new File(location.getPath());
    try {
      return plain.exists() ? plain.toPath() : Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new CoverSolverException("The GLPK plug-in cannot find its own file: " + location, e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "GLPK pipe");
    thread.setDaemon(true);
    return thread;
  }
}
