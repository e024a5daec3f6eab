package org.pcenter.cover.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.cover.process.worker.Request;
import org.pcenter.cover.process.worker.Response;

/** The child JVM, seen from its parent. */
final class ChildProcess {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 300;
  private static final int KEPT_ERROR_BYTES = 600;

  private final String name;
  private final String advice;
  private final Process process;
  private final DataOutputStream requests;
  private final DataInputStream responses;
  private final ExecutorService pipes = Executors.newFixedThreadPool(2, ChildProcess::daemon);
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  private ChildProcess(String name, String advice, Process process) {
    this.name = name;
    this.advice = advice;
    this.process = process;
    requests = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
    responses = new DataInputStream(process.getInputStream());
    pipes.execute(this::readErrors);
  }

  static ChildProcess start(String name, String advice, Launch launch) {
    List<String> command = new ArrayList<>(java());
    command.addAll(
        List.of(
            // The work is native, so the JVM only has to start fast and keep standard output clean.
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            "-XX:-PrintWarnings",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.library.path=" + launch.libraryPath(),
            "-Djava.class.path="
                + Stream.concat(
                        Stream.of(Launch.placeOf(Request.class)), launch.classPath().stream())
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)),
            launch.mainClass()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    try {
      return new ChildProcess(name, advice, builder.start());
    } catch (IOException e) {
      throw new CoverSolverException(
          "The " + name + " process could not start: " + e.getMessage(), e);
    }
  }

  /** On Windows the product has a launcher of its own, which keeps every letter of a path. */
  private static List<String> java() {
    String home = System.getProperty("java.home");
    String launcher = System.getProperty("pcenter.solverLauncher");
    return launcher == null
        ? List.of(Path.of(home, "bin", "java").toString())
        : List.of(launcher, home);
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

  private String describeDeath() {
    if (process.isAlive()) {
      return "The " + name + " process gave an answer that could not be read.";
    }
    // Windows names its faults by numbers such as 0xC0000005, which Java takes for negative.
    int code = process.exitValue();
    String shown = code < 0 ? String.format("0x%08X", code) : Integer.toString(code);
    return Stream.of(
            "The " + name + " process ended unexpectedly (exit code " + shown + ").",
            lastWords(),
            advice)
        .filter(sentence -> !sentence.isEmpty())
        .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
        .collect(Collectors.joining(" "));
  }

  private String lastWords() {
    return errors.toString(UTF_8).strip().lines().findFirst().orElse("").strip();
  }

  /**
   * Keeps bytes as they come, since on Windows the pipe can outlast the child or end in a fault.
   */
  private void readErrors() {
    try (InputStream stream = process.getErrorStream()) {
      for (int next = stream.read(); next >= 0; next = stream.read()) {
        if (errors.size() < KEPT_ERROR_BYTES) {
          errors.write(next);
        }
      }
    } catch (IOException childIsGone) {
      // What it said before is all there is.
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "cover solver pipe");
    thread.setDaemon(true);
    return thread;
  }
}
