package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.dipflow.app.picture.Png;
import org.dipflow.app.scan.Scan;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Measure signal and noise, try some flows, and write the best.")
final class ScanCommand implements CommandAction {
  private static final Parameter<Double> SPACING =
      Parameter.optional("spacing", Types.length(), "");

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The dataset.")
  String file = "";

  @Option(
      names = {"-o", "--flow"},
      paramLabel = "FLOW.yaml",
      description = "Where the flow goes. Default: NAME-scan.yaml.")
  @Nullable Path flow;

  @Option(
      names = "--plot",
      paramLabel = "PICTURE.png",
      description = "Where the picture goes. Default: NAME-scan.png.")
  @Nullable Path plot;

  @Option(
      names = "--spacing",
      paramLabel = "LENGTH",
      description = "The trace spacing, where the headers have none or a wrong one.")
  @Nullable String spacing;

  @Option(names = "--force", description = "Replace the flow and the picture if they exist.")
  boolean force;

  @Mixin SampleFlags flags = new SampleFlags();
  @Mixin StepFlags.Read read = new StepFlags.Read();

  ScanCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    OptionalDouble metres = metres();
    try (Workers workers = flags.workers(console);
        IndexedInput input = read.open(file, console)) {
      String name = DatasetName.of(input).name();
      String stem = DatasetName.of(input).stem();
      Path flowPath = Objects.requireNonNullElse(flow, Path.of(stem + "-scan.yaml"));
      Path plotPath = Objects.requireNonNullElse(plot, Path.of(stem + "-scan.png"));
      if (OutputPath.clash(flowPath, plotPath)) {
        throw new UsageException("the flow and the picture need a name each, not both " + flowPath);
      }
      OutputPath flowFile = OutputPath.claim(flowPath, input.files(), force);
      OutputPath plotFile = OutputPath.claim(plotPath, input.files(), force);

      Scan scan = Scan.of(input, flags.places, metres, console.registry(), workers, console.log());
      String ending =
          console.registry().formatOf(name).isPresent() ? name.substring(stem.length()) : ".sgy";
      String yaml = scan.flow(seenFrom(flowPath), stem + "-clean" + ending, read.values());
      flowFile.write(yaml.getBytes(StandardCharsets.UTF_8));
      print(scan, flowPath, plotPath);
      plotFile.write(Png.encode(scan.picture(name)));
    }
  }

  private OptionalDouble metres() {
    if (spacing == null) {
      return OptionalDouble.empty();
    }
    StepSpec given = StepSpec.typed("scan", Map.of(SPACING.name(), Value.of(spacing)));
    return OptionalDouble.of(given.settings(List.of(SPACING)).get(SPACING));
  }

  /** The input as a flow file must name it: relative if it lies below that file's folder. */
  private String seenFrom(Path flowPath) throws IOException {
    Path folder = Objects.requireNonNull(OutputPath.real(flowPath).getParent());
    Path input = OutputPath.real(Path.of(file));
    return (input.startsWith(folder) && !input.equals(folder) ? folder.relativize(input) : input)
        .toString();
  }

  private void print(Scan scan, Path flowPath, Path plotPath) {
    Map<String, Object> values = new LinkedHashMap<>(scan.values());
    values.put("flow", flowPath.toString());
    values.put("picture", plotPath.toString());
    List<String> lines = new ArrayList<>(scan.lines());
    lines.addAll(
        List.of("", "Picture: " + plotPath, "Flow:    " + flowPath + " (for dipflow run)"));
    flags.print(console, values, lines);
  }
}
