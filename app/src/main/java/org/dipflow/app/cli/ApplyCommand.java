package org.dipflow.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run one step, between files or in a Seismic Unix or Madagascar pipe.")
final class ApplyCommand implements CommandAction {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "STEP",
      description = "The step; 'dipflow steps' lists them.")
  String step = "";

  @Parameters(
      index = "1..*",
      paramLabel = "param=value",
      description = "Its parameters, as in a flow file.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "IN",
      description =
          "A dataset or a pattern; may be repeated. Default: SU or RSF on standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A .sgy, .segy, .su, .js or .rsf output. Default: standard output, as RSF from RSF and otherwise SU.")
  String output = ReadStep.PIPE;

  @Mixin RunFlags flags = new RunFlags();
  @Mixin MadagascarFlags madagascar = new MadagascarFlags();
  @Mixin StepFlags.Read read = new StepFlags.Read();
  @Mixin StepFlags.Write write = new StepFlags.Write();

  ApplyCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    StepSpec spec = StepSpec.typed(step, FlowFile.assignments(madagascar.without(parameters)));
    boolean source =
        !PluginRegistry.BUILT_IN.contains(spec.name())
            && console.registry().step(spec.name()).info().kind() == StepInfo.Kind.SOURCE;
    if (source && !inputs.isEmpty()) {
      throw new UsageException(step + " makes its own data, and takes no -i");
    }
    if (!source && inputs.isEmpty() && Console.isTerminal("in")) {
      throw new UsageException("there is no input; give one with -i, or pipe SU or RSF data in");
    }
    if (output.equals(ReadStep.PIPE) && Console.isTerminal("out")) {
      throw new UsageException(
          "the output would go to the terminal; give a file with -o, or pipe it on");
    }
    StepSpec end = write.spec(List.of(output));
    List<StepSpec> steps =
        source
            ? List.of(spec, end)
            : List.of(read.spec(inputs.isEmpty() ? List.of(ReadStep.PIPE) : inputs), spec, end);
    flags.run(FlowSpec.of(steps).withRead(read.values()), console, false, false);
  }
}
