package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a filter's coefficients and response.")
final class DesignCommand implements CommandAction {
  private final Console console;

  @Parameters(index = "0", paramLabel = "STEP", description = "The filter.")
  String step = "";

  @Parameters(
      index = "1..*",
      paramLabel = "param=value",
      description =
          "Its parameters, as in a flow file; and interval, spacing or dataset for the data that it is designed for.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print the figures as JSON. Numbers that are not finite are null.")
  boolean json;

  @Option(names = "--plot", paramLabel = "PICTURE.png", description = "Draw the response.")
  @Nullable Path plot;

  @Option(
      names = "--force",
      description = "Replace a file that is not a picture. An input is never replaced.")
  boolean force;

  @Mixin StepFlags.Read read = new StepFlags.Read();

  DesignCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    Designer designer = designer();
    StepSpec spec = StepSpec.typed(step, FlowFile.assignments(parameters));
    Settings settings =
        spec.settings(
            Stream.<Parameter<?>>concat(
                    designer.parameters().stream(),
                    Stream.of(
                        DesignSampling.INTERVAL, DesignSampling.SPACING, DesignSampling.DATASET))
                .toList());
    Path dataset = settings.find(DesignSampling.DATASET).orElse(null);
    try (IndexedInput input = dataset == null ? null : read.open(dataset.toString(), console);
        var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      List<Path> inputs =
          Stream.concat(
                  settings.files().stream(),
                  input == null ? Stream.empty() : input.files().stream())
              .toList();
      PictureFile picture = plot == null ? null : PictureFile.claim(plot, inputs, force);
      Design design;
      try {
        var sampling = new DesignSampling(settings, input, console.log());
        settings.verify(sampling.layout());
        design =
            designer.design(settings, sampling, workers.context(sampling.survey(), console.log()));
      } catch (UsageException e) {
        throw spec.blame(e);
      }
      if (picture != null && design.charts().isEmpty()) {
        throw new UsageException(step + " has nothing to plot with these parameters");
      }
      console.out().println(json ? DesignJson.of(design.data()) : design.text().stripTrailing());
      if (picture != null) {
        picture.write(ChartFigures.draw(design.charts()));
      }
    }
  }

  private Designer designer() {
    List<String> names =
        console.registry().steps().stream()
            .filter(each -> each.designer().isPresent())
            .map(each -> each.info().name())
            .toList();
    Optional<Designer> designer =
        PluginRegistry.BUILT_IN.contains(step)
            ? Optional.empty()
            : console.registry().step(step).designer();
    return designer.orElseThrow(
        () ->
            new UsageException(
                step
                    + " has no design to show; these steps have one: "
                    + String.join(", ", names)));
  }
}
