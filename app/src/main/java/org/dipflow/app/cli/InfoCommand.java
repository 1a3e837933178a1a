package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.app.info.CollectedMessages;
import org.dipflow.app.info.DatasetDescription;
import org.dipflow.app.info.UnreadableDataset;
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
  private static final List<Map<String, String>> LENIENT =
      List.of(
          Map.of("truncated", "keep"),
          Map.of("truncated", "keep", "lengths", "pad"),
          Map.of("truncated", "keep", "interval", "1 s"),
          Map.of("truncated", "keep", "lengths", "pad", "interval", "1 s"));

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
      describe(Map.of(), new CollectedMessages());
    } catch (DataException refusal) {
      // What can be read helps to mend the rest; the fault still sets the exit code.
      salvage(String.valueOf(refusal.getMessage()));
      console.out().flush();
      throw refusal;
    }
  }

  private void salvage(String fault) throws IOException {
    for (Map<String, String> overrides : LENIENT) {
      var findings = new CollectedMessages();
      findings.warn(fault);
      try {
        describe(overrides, findings);
        return;
      } catch (DataException | UsageException e) {
        // The next overrides may do, or else the headers alone.
      }
    }
    Path path = Path.of(file);
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      var step = new ReadStep(read.spec(List.of(file)), console.registry());
      var remains = new UnreadableDataset(path, step.formatOf(path, Log.SILENT), fault);
      if (json) {
        console.out().println(remains.json());
      } else {
        remains.print(console.out());
      }
    }
  }

  private void describe(Map<String, String> overrides, CollectedMessages findings)
      throws IOException {
    Map<String, Value> values = new HashMap<>();
    overrides.forEach((name, value) -> values.put(name, Value.of(value)));
    var step = new ReadStep(read.spec(List.of(file)).with(values), console.registry());
    try (IndexedInput input = step.open(findings)) {
      var description =
          new DatasetDescription(
              input,
              step.formatOf(input.dataset().paths().get(0), Log.SILENT).name(),
              findings,
              all,
              overrides.containsKey("interval"));
      if (json) {
        console.out().println(description.json());
      } else {
        description.print(console.out());
      }
    }
  }
}
