package org.pcenter.cli.internal;

import java.io.Console;
import java.util.List;
import java.util.Map;
import org.pcenter.contract.AlgorithmContract;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.install.Download;
import org.pcenter.install.PluginStore;
import org.pcenter.planning.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists, installs, removes and tests plug-ins. */
@Command(description = "List, install, remove or test plug-ins.")
final class PluginsCommand {
  private final Plugins plugins;
  private final Terminal terminal;

  PluginsCommand(Plugins plugins, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
  }

  @Command(name = "list", description = "List the installed algorithms and cover solvers.")
  int list(@Option(names = "--json", description = "Print the list as JSON.") boolean json) {
    List<PluginStore.Entry> entries = PluginStore.list();
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.array(
                  entries,
                  entry ->
                      out.field("id", entry.id())
                          .field("name", entry.name())
                          .field("provider", entry.provider())
                          .field("version", entry.version())
                          .field("origin", entry.origin())));
    } else {
      TextTable table = new TextTable("Id", "Name", "Provider", "Version", "From");
      entries.forEach(
          entry ->
              table.add(
                  entry.id(), entry.name(), entry.provider(), entry.version(), entry.origin()));
      table.print(terminal.out);
    }
    return ExitCode.PLAN;
  }

  @Command(
      name = "install",
      description = "Install from an update site: a folder, a zip file or an https address.")
  int install(
      @Parameters(paramLabel = "PATH") String site,
      @Option(names = "--yes", description = "Do not ask. Without a terminal it never does.")
          boolean yes) {
    try (Download download = Download.from(site, terminal)) {
      terminal.say(download.describe() + "\n" + Download.WARNING);
      @SuppressWarnings(
          "SystemConsoleNull") // Up to Java 21, null is how to tell that there is no terminal.
      Console console = yes ? null : System.console();
      if (console != null
          && !String.valueOf(console.readLine("Trust and install it? [y/N] "))
              .strip()
              .matches("(?i)y|yes")) {
        throw new InputException("Nothing was installed.");
      }
      terminal.out.println("Installed " + Words.list(download.install()) + ".");
    }
    return ExitCode.PLAN;
  }

  @Command(
      name = "remove",
      description = "Remove a plug-in, by the id of an algorithm or of its feature.")
  int remove(@Parameters(paramLabel = "ID") String id) {
    terminal.out.println("Removed " + PluginStore.remove(id) + ".");
    return ExitCode.PLAN;
  }

  @Command(
      name = "test",
      description = "Run the contract test on an algorithm. Exits with 1 if it is breached.")
  int test(
      @Parameters(paramLabel = "ID") String id,
      @Option(
              names = "--cases",
              defaultValue = "200",
              description = "How many random problems. Default: 200.")
          int cases,
      @Option(names = "--seed", defaultValue = "1") long seed,
      @Option(names = "--option", paramLabel = "KEY=VALUE") Map<String, String> options) {
    List<String> breaches =
        AlgorithmContract.check(plugins, id, options == null ? Map.of() : options, seed, cases);
    breaches.forEach(terminal.out::println);
    terminal.out.println(
        id
            + (breaches.isEmpty()
                ? " keeps the contract on " + Words.count(cases, "case") + "."
                : " breaches the contract."));
    return breaches.isEmpty() ? ExitCode.PLAN : ExitCode.FAULT;
  }
}
