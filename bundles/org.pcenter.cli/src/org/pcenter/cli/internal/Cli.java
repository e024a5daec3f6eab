package org.pcenter.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.pcenter.core.InputException;
import org.pcenter.install.Release;
import org.pcenter.planning.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands, and how their faults become messages and exit codes. */
@Command(
    name = "pcenter",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Cli.Version.class,
    description =
        "Places facilities so that the worst-served place is served as well as possible, and proves"
            + " it.%nWith no command, or with STUDY.pcenter, it opens the workbench.")
public final class Cli {
  private Cli() {}

  /** Runs a command and returns its exit code. */
  public static int run(String[] arguments, Plugins plugins, Terminal terminal) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(plugins, terminal));
    commands.put("sweep", () -> new SweepCommand(plugins, terminal));
    commands.put("fewest", () -> new FewestCommand(plugins, terminal));
    commands.put("measure", () -> new MeasureCommand(plugins, terminal));
    commands.put("scenarios", () -> new ScenariosCommand(plugins, terminal));
    commands.put("compare", () -> new CompareCommand(plugins, terminal));
    commands.put("matrix", () -> new MatrixCommand(plugins, terminal));
    commands.put("report", () -> new ReportCommand(terminal));
    commands.put("algorithms", () -> new AlgorithmsCommand(plugins, terminal));
    commands.put("plugins", () -> new PluginsCommand(plugins, terminal));
    commands.put(CompletionCommand.NAME, CompletionCommand::new);
    // Reading every command's options would slow each start, and only the completion needs them.
    if (arguments.length > 0
        && commands.containsKey(arguments[0])
        && !arguments[0].equals(CompletionCommand.NAME)) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new Cli());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    line.setOut(terminal.out)
        .setErr(terminal.err)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    line.setParameterExceptionHandler(
        (fault, ignored) -> {
          terminal.say(
              "pcenter: "
                  + fault.getMessage()
                  + "\nSee "
                  + fault.getCommandLine().getCommandSpec().qualifiedName()
                  + " --help.");
          return ExitCode.BAD_INPUT;
        });
    line.setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, terminal));
    try {
      return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      terminal.say(
          "pcenter: the input needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory allowed. PCENTER_JAVA_OPTS=-Xmx8g, say, allows more.");
      return ExitCode.BAD_INPUT;
    } finally {
      terminal.finish();
    }
  }

  private static int explain(Exception fault, Terminal terminal) {
    if (fault instanceof InputException) {
      terminal.say("pcenter: " + fault.getMessage());
      return ExitCode.BAD_INPUT;
    }
    // Windows allows none of <>:"|?* in a name.
    if (fault instanceof InvalidPathException path) {
      terminal.say(
          "pcenter: " + path.getInput() + " cannot be a file's name: " + path.getReason() + ".");
      return ExitCode.BAD_INPUT;
    }
    if (fault instanceof CancellationException) {
      terminal.say("pcenter: stopped.");
      return ExitCode.UNKNOWN;
    }
    terminal.say("pcenter: this is a fault of the program. Please report it with these details:");
    fault.printStackTrace(terminal.err);
    return ExitCode.FAULT;
  }

  /** What --version prints. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Release.title()};
    }
  }
}
