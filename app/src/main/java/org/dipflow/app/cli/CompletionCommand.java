package org.dipflow.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.app.manual.ShellCompletion;
import org.dipflow.app.manual.StepPage;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh: source <(dipflow completion).")
final class CompletionCommand implements CommandAction {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    for (Map.Entry<String, CommandLine> command :
        Main.commandLine(console, "").getSubcommands().entrySet()) {
      flags.put(
          command.getKey(),
          command.getValue().getCommandSpec().options().stream()
              .map(option -> option.longestName())
              .toList());
    }
    console.out().print(ShellCompletion.script(flags, StepPage.all(console.registry())));
  }
}
