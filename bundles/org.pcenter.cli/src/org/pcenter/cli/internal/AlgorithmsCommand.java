package org.pcenter.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the installed algorithms. */
@Command(description = "List the installed algorithms with their options.")
final class AlgorithmsCommand implements Callable<Integer> {
  private final Plugins plugins;
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the list as JSON.")
  boolean json;

  AlgorithmsCommand(Plugins plugins, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<AlgorithmInfo> all = AlgorithmInfo.ofAll(plugins, terminal::say);
    if (json) {
      JsonOutput.print(terminal.out, out -> out.array(all, info -> describe(out, info)));
      return ExitCode.PLAN;
    }
    for (AlgorithmInfo info : all) {
      terminal.out.println(
          info.plugin().id()
              + ": "
              + info.plugin().name()
              + (info.exact() ? "; exact" : "; not exact"));
      terminal.out.println(
          TextOutput.wrap(
              "Supports "
                  + info.features().stream().map(Feature::label).collect(Collectors.joining("; "))
                  + ".",
              "    "));
      info.parameters()
          .forEach(
              parameter ->
                  terminal.out.println(
                      TextOutput.wrap(
                          "--option "
                              + parameter.name()
                              + "="
                              + parameter.defaultValue()
                              + " ("
                              + parameter.range()
                              + "): "
                              + parameter.description(),
                          "    ")));
      terminal.out.println();
    }
    terminal.out.println(
        "Cover solvers: "
            + plugins.coverSolvers().stream().map(Plugin::id).collect(Collectors.joining(", ")));
    return ExitCode.PLAN;
  }

  private static void describe(JsonOutput out, AlgorithmInfo info) {
    out.field("id", info.plugin().id())
        .field("name", info.plugin().name())
        .field("exact", info.exact())
        .field("provider", info.plugin().provider())
        .field("version", info.plugin().version());
    out.texts(
        "features",
        info.features().stream()
            .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList());
    out.name("parameters")
        .array(
            info.parameters(),
            parameter ->
                out.field("name", parameter.name())
                    .field("type", parameter.type().name().toLowerCase(Locale.ROOT))
                    .field("default", parameter.defaultValue())
                    .field("range", parameter.range())
                    .field("description", parameter.description()));
  }
}
