package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a flow file, and try it on the first gather without writing anything.")
final class CheckCommand implements CommandAction {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FLOW", description = "The flow file.")
  Path flow = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Values for the flow's variables.")
  List<String> vars = new ArrayList<>();

  @Mixin StepFlags.Read read = new StepFlags.Read();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    var recipe =
        new CheckedFlow(
            FlowFile.read(flow, FlowFile.assignments(vars)).withRead(read.values()),
            console.registry());
    if (recipe.readsPipe()) {
      console.note("the flow reads standard input, so only its names and values were checked");
    } else {
      RunOptions options = console.options(new RunFlags().threads, false, false, false);
      try (var job = new Job(recipe, options, console, RunObserver.NONE, null)) {
        job.check();
      }
    }
    console.out().println(flow + ": no mistakes found");
  }
}
