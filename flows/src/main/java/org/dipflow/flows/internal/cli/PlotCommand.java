package org.dipflow.flows.internal.cli;

import java.io.IOException;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a dataset.")
final class PlotCommand implements Action {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The dataset.")
  String file = "";

  @Mixin StepFlags.Read read = new StepFlags.Read();

  PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    try (Input input = read.open(file, console)) {
      console.out().println(Grouping.of(input.layout()).describe(input.gathers()));
    }
  }
}
