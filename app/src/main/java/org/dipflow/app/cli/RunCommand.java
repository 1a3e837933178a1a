package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dipflow.flows.internal.file.FlowFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a flow file.")
final class RunCommand implements CommandAction {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FLOW", description = "The flow file.")
  Path flow = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Values for the flow's variables.")
  List<String> vars = new ArrayList<>();

  @Mixin RunFlags flags = new RunFlags();
  @Mixin MadagascarFlags madagascar = new MadagascarFlags();

  @Option(names = "--resume", description = "Go on with a run that was broken off.")
  boolean resume;

  @Mixin StepFlags.Read read = new StepFlags.Read();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    flags.run(
        FlowFile.read(flow, FlowFile.assignments(madagascar.without(vars))).withRead(read.values()),
        console,
        true,
        resume);
  }
}
