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
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityReport;
import org.dipflow.app.velocity.VelocityTable;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Types;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Pick the reflections' velocities from semblance, and write them as a table.")
final class VelocityCommand implements CommandAction {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "Shot or CMP gathers with offsets.")
  String file = "";

  @Option(
      names = {"-o", "--table"},
      paramLabel = "TABLE.csv",
      description = "Where the primaries' velocities go. Default: NAME-velocity.csv.")
  @Nullable Path table;

  @Option(
      names = "--bound",
      paramLabel = "TABLE.csv",
      description = "Also write a bound between primaries and multiples, for min-velocity.")
  @Nullable Path bound;

  @Option(
      names = "--plot",
      paramLabel = "PICTURE.png",
      description = "Where the picture goes. Default: NAME-velocity.png.")
  @Nullable Path plot;

  @Option(
      names = "--range",
      paramLabel = "SLOW,FAST",
      description = "The velocities to search. Default: 1200 to 7000 m/s, or to suit the data.")
  @Nullable String range;

  @Option(names = "--force", description = "Replace tables that exist.")
  boolean force;

  @Mixin SampleFlags flags = new SampleFlags();
  @Mixin StepFlags.Read read = new StepFlags.Read();

  VelocityCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    try (Workers workers = flags.workers(console);
        IndexedInput input = read.open(file, console)) {
      String stem = DatasetName.of(input).stem();
      Path tablePath = Objects.requireNonNullElse(table, Path.of(stem + "-velocity.csv"));
      Path plotPath = Objects.requireNonNullElse(plot, Path.of(stem + "-velocity.png"));
      if (OutputPath.clash(tablePath, plotPath)
          || (bound != null
              && (OutputPath.clash(bound, tablePath) || OutputPath.clash(bound, plotPath)))) {
        throw new UsageException("the tables and the picture need a name each");
      }
      OutputPath tableFile = OutputPath.claim(tablePath, input.files(), force);
      OutputPath boundFile = bound == null ? null : OutputPath.claim(bound, input.files(), force);
      PictureFile picture = PictureFile.claim(plotPath, input.files(), force);

      GatherSample sample =
          GatherSample.screened(
              input, flags.places, OptionalDouble.empty(), console.registry(), console.log());
      var analysis = new VelocityAnalysis(sample, searched(sample), workers::parallel);
      var report = new VelocityReport(analysis);
      if (!analysis.hasPicks()) {
        picture.write(ChartFigures.draw(report.charts()));
        throw new DataException(
            "no table is written: " + report.summary() + ". The semblance is in " + plotPath);
      }
      write(tableFile, analysis.table());
      Map<String, Object> values = new LinkedHashMap<>(report.values());
      List<String> lines = new ArrayList<>(report.lines());
      values.put("table", tablePath.toString());
      lines.add("Table:   " + tablePath + " (for nmo, and any velocity table)");
      if (boundFile != null) {
        write(boundFile, analysis.bound(VelocityAnalysis.USUAL_MARGIN));
        lines.add("Bound:   " + bound + " (for min-velocity of hyperbolic-velocity)");
      }
      values.put("picture", plotPath.toString());
      lines.add("Picture: " + plotPath);
      flags.print(console, values, lines);
      picture.write(ChartFigures.draw(report.charts()));
    }
  }

  private Range<Double> searched(GatherSample sample) {
    if (!sample.first().hasOffsets()) {
      throw new UsageException(
          "velocity analysis needs gathers whose traces differ in offset, and "
              + (sample.isStacked()
                  ? "this is read as a stack; if it is none, give --gather"
                  : "the headers have none; give them with the set-header step"));
    }
    String list = range == null || range.strip().startsWith("[") ? range : "[" + range + "]";
    Range<Double> wanted =
        SampleFlags.parse("--range", Types.range(Types.velocity()), list, sample.layout())
            .orElseGet(() -> VelocityAnalysis.usualRange(sample));
    if (!(wanted.to() > wanted.from() && Double.isFinite(wanted.to()))) {
      throw new UsageException("--range needs two finite velocities, the slower first");
    }
    return wanted;
  }

  private static void write(OutputPath output, VelocityTable velocities) throws IOException {
    output.write((String.join("\n", velocities.lines()) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
