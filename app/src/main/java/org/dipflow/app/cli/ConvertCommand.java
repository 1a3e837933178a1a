package org.dipflow.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Copy datasets into another format, or into another order with --sort.",
    customSynopsis = "dipflow convert [OPTIONS] IN... OUT")
final class ConvertCommand implements CommandAction {
  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "The inputs, and last the output: .sgy, .segy, .su, .js or .rsf; - is a pipe of SU, unless --output-format says rsf.")
  List<String> paths = new ArrayList<>();

  @Mixin RunFlags flags = new RunFlags();
  @Mixin StepFlags.Read read = new StepFlags.Read();
  @Mixin StepFlags.Write write = new StepFlags.Write();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    int last = paths.size() - 1;
    if (last == 0) {
      throw new UsageException(
          "convert needs an input and an output, as in: dipflow convert shots.sgy shots.su");
    }
    StepSpec end = write.spec(paths.subList(last, last + 1));
    if (paths.get(last).equals(ReadStep.PIPE)) {
      end = end.with(Map.of("format", Value.of("su"))).with(write.values());
    }
    flags.run(FlowSpec.of(List.of(read.spec(paths.subList(0, last)), end)), console, false, false);
  }
}
