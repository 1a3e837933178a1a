package org.dipflow.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dipflow.app.info.CollectedMessages;
import org.dipflow.app.info.DatasetDescription;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Describe a dataset, and all that looks wrong in it.")
final class InfoCommand implements CommandAction {
  /** The overrides under which a refused dataset may still be described. */
  private static final List<Map<String, Value>> LENIENT =
      List.of(
          Map.of("truncated", Value.of("keep")),
          Map.of("truncated", Value.of("keep"), "lengths", Value.of("pad")));

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The dataset.")
  String file = "";

  @Option(names = "--json", description = "Answer in JSON, in metres and seconds.")
  boolean json;

  @Option(names = "--all", description = "Read every trace, even of a very large dataset.")
  boolean all;

  @Mixin StepFlags.Read read = new StepFlags.Read();

  InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    try {
      describe(Map.of());
    } catch (DataException refusal) {
      // What can be read helps to mend the rest; the fault still sets the exit code.
      for (Map<String, Value> overrides : LENIENT) {
        try {
          describe(overrides);
          break;
        } catch (DataException | UsageException e) {
          refusal.addSuppressed(e);
        }
      }
      console.out().flush();
      throw refusal;
    }
  }

  private void describe(Map<String, Value> overrides) throws IOException {
    var findings = new CollectedMessages();
    var step = new ReadStep(read.spec(List.of(file)).with(overrides), console.registry());
    try (IndexedInput input = step.open(findings)) {
      var description =
          new DatasetDescription(
              input,
              step.formatOf(input.dataset().paths().get(0), Log.SILENT).name(),
              findings,
              all);
      if (json) {
        console.out().println(description.json());
      } else {
        description.print(console.out());
      }
    }
  }
}
