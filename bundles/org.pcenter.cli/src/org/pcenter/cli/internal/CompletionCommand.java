package org.pcenter.cli.internal;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell's completion, which is made from the commands' own options. */
@Command(description = "Print a script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
  static final String NAME = "completion";

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    String script = AutoComplete.bash("pcenter", spec.root().commandLine());
    // Options such as --sites take a word or a file, so files are offered where nothing else is.
    spec.commandLine().getOut().print(script.replace("compopt +o default", "compopt -o default"));
    return ExitCode.PLAN;
  }
}
