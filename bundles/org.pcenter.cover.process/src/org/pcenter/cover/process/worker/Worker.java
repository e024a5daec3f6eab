package org.pcenter.cover.process.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;

/** The main loop of a solver's child JVM. This package uses nothing but the JDK. */
public final class Worker {
  private Worker() {}

  /**
   * Answers requests from standard input until the parent closes it or dies.
   *
   * @param load loads the native library
   * @param setting the environment variable that names that library's folder
   */
  public static void serve(Runnable load, String setting, Function<Request, Response> solver)
      throws IOException, InterruptedException {
    // A binding may print advice when it cannot load, which must not reach the answer pipe.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    // The parent reads UTF-8, whatever the system's own encoding is.
    PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.setErr(System.out);
    try {
      load.run();
    } catch (LinkageError e) {
      errors.println(
          "Its native library did not load; " + setting + " names its folder. " + e.getMessage());
      System.exit(1);
    }
    System.setErr(errors);
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(requests), "requests");
    listener.setDaemon(true);
    listener.start();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    while (true) {
      solver.apply(requests.take()).write(out);
      out.flush();
    }
  }

  // On its own thread, so that the parent's death is noticed in the middle of a native solve.
  private static void listen(BlockingQueue<Request> requests) {
    DataInputStream in = new DataInputStream(System.in);
    try {
      while (true) {
        requests.add(Request.read(in));
      }
    } catch (IOException parentIsGone) {
      Runtime.getRuntime().halt(0);
    } catch (OutOfMemoryError e) {
      System.err.println("It ran out of memory.");
      Runtime.getRuntime().halt(1);
    }
  }
}
