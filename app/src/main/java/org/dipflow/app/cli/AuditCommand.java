package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dipflow.app.audit.AuditReport;
import org.dipflow.app.audit.FlowAudit;
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Types;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure how much of the reflections a flow keeps, without writing its output.")
final class AuditCommand implements CommandAction {
  private static final long VOLUME_A_PLACE = 250_000;

  private final Console console;

  @Parameters(index = "0", paramLabel = "FLOW", description = "The flow file.")
  Path flow = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Values for the flow's variables.")
  List<String> vars = new ArrayList<>();

  @Option(
      names = "--velocity",
      paramLabel = "TABLE",
      description =
          "The reflections' velocity, as a table or its file. Default: picked from the data.")
  @Nullable String velocity;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "The reflections' peak frequency. Default: measured in the data.")
  @Nullable String frequency;

  @Option(
      names = "--plot",
      paramLabel = "PICTURE.png",
      description = "Draw the share kept over time, offset and frequency.")
  @Nullable Path plot;

  @Option(names = "--force", description = "Let the picture replace a file that is no picture.")
  boolean force;

  @Mixin SampleFlags flags = new SampleFlags();
  @Mixin StepFlags.Read read = new StepFlags.Read();

  AuditCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    try (Workers workers = flags.workers(console)) {
      FlowSpec spec = FlowFile.read(flow, FlowFile.assignments(vars)).withRead(read.values());
      if (plot != null) {
        PictureFile.claim(plot, spec.files(), force);
      }
      var request =
          new FlowAudit.Request(flags.places, flags.places * VOLUME_A_PLACE, this::reflections);
      FlowAudit audit = FlowAudit.of(spec, request, console.registry(), workers, console.log());
      var report = new AuditReport(audit);
      flags.print(console, report.values(), report.lines());
      console.out().flush();
      report.warnings().forEach(console::warn);
      if (plot != null) {
        PictureFile.claim(plot, audit.files(), force)
            .write(ChartFigures.draw(List.<Chart>copyOf(report.charts(audit.measured()))));
      }
    }
  }

  private FlowAudit.Reflections reflections(Layout layout) {
    Optional<Double> peak = SampleFlags.parse("--frequency", Types.frequency(), frequency, layout);
    double lowest = 2 / (layout.time().count() * layout.time().interval());
    double highest = layout.time().nyquist() / 2;
    if (peak.isPresent() && !(peak.get() >= lowest && peak.get() <= highest)) {
      throw new UsageException(
          "--frequency: a wavelet fits these traces from %s to %s"
              .formatted(Dimension.FREQUENCY.format(lowest), Dimension.FREQUENCY.format(highest)));
    }
    return new FlowAudit.Reflections(
        SampleFlags.parse("--velocity", Types.velocityField(), velocity, layout),
        peak.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }
}
