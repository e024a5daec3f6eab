package org.pcenter.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.pcenter.install.Launch;
import org.pcenter.install.PluginStore;
import org.pcenter.planning.Plugins;

/** Runs one command inside Equinox. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        Launch.arguments(
                (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .toArray(String[]::new);
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("pcenter.terminal"));
    // What a plug-in prints must not end up in the JSON.
    System.setOut(System.err);
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    // On Ctrl-C the JVM waits for this hook, which lets the command write its best plan.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (terminal.interrupt()) {
                    Runtime.getRuntime().halt(exitCode.join());
                  }
                }));
    int code = ExitCode.FAULT;
    try {
      PluginStore.load().forEach(terminal::say);
      code = Cli.run(arguments, Plugins.installed(), terminal);
    } finally {
      terminal.finish();
      exitCode.complete(code);
    }
    // Without this, Equinox adds its own report of a failed launch to any exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return code;
  }

  @Override
  public void stop() {
    // Only the framework's own shutdown calls this, and the hook has stopped the command by then.
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16));
  }
}
