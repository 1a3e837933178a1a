package org.dipflow.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.app.picture.DisplayClip;
import org.dipflow.app.picture.Palette;
import org.dipflow.app.picture.plot.DatasetPlot;
import org.dipflow.app.picture.plot.NumberChoice;
import org.dipflow.app.picture.plot.PlotRequest;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a dataset, or several side by side at one clip.", sortOptions = false)
final class PlotCommand implements CommandAction {
  private static final int LEAST_PIXELS = 300;
  private static final int MOST_PIXELS = 8000;
  private static final int MOST_AREA = 12_000_000;

  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The datasets.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PICTURE.png",
      description = "The picture. An earlier one is replaced.")
  Path output = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "density (the default), wiggle, fk, spectrum or map.")
  String kind = "density";

  @Option(names = "--difference", description = "Add the first of two datasets minus the second.")
  boolean difference;

  @Option(
      names = "--gathers",
      paramLabel = "LIST",
      description = "Values of the gather key, as in 3,10-20, or all. Default: the first few.")
  @Nullable String gathers;

  @Option(
      names = "--traces",
      paramLabel = "LIST",
      description = "Traces of each gather or section, counted from 1, as in 200-600.")
  String traces = "all";

  @Option(
      names = "--time",
      paramLabel = "FROM,TO",
      description = "The times shown, as in 500ms,2s.")
  @Nullable String time;

  @Option(
      names = "--band",
      paramLabel = "FROM,TO",
      description = "The frequencies of a spectrum, as in 0Hz,80Hz.")
  @Nullable String band;

  @Option(
      names = "--gain",
      paramLabel = "GAIN",
      description =
          "auto (the default: a soft AGC, except for a spectrum), none, or balance for each trace.")
  @Nullable String gain;

  @Option(names = "--agc", paramLabel = "WINDOW", description = "Full AGC instead, as in 500ms.")
  @Nullable String agc;

  @Option(
      names = "--clip",
      paramLabel = "CLIP",
      description =
          "A percentile, as in 99%%, or an amplitude of the data, as in 0.5. Default: "
              + DisplayClip.USUAL
              + "%%.")
  String clip = DisplayClip.USUAL + "%";

  @Option(
      names = "--colours",
      paramLabel = "NAME",
      description = "grey (the default), red-blue or viridis.")
  String colours = "grey";

  @Option(
      names = "--label",
      paramLabel = "KEY",
      description = "The header key that labels the traces.")
  @Nullable String label;

  @Option(
      names = "--velocity",
      paramLabel = "LIST",
      description = "Velocities or dips to draw into an f-k spectrum, as in 1500m/s,2500m/s.")
  @Nullable String velocity;

  @Option(
      names = "--spacing",
      paramLabel = "LENGTH",
      description =
          "The trace spacing of an f-k spectrum, where the headers have none or a wrong one.")
  @Nullable String spacing;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture's size in pixels, as in 1600x900.")
  @Nullable String size;

  @Option(names = "--title", paramLabel = "TEXT", description = "A heading.")
  String title = "";

  @Option(
      names = "--names",
      paramLabel = "NAME",
      split = ",",
      description = "The panels' titles, as in Before,After,Removed.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--force",
      description = "Replace a file that is not a picture. An input is never replaced.")
  boolean force;

  @Mixin StepFlags.Read read = new StepFlags.Read();

  private final List<Consumer<Layout>> checks = new ArrayList<>();

  PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() throws IOException {
    if (files.size() > DatasetPlot.MOST_DATASETS) {
      throw new UsageException(
          "at most "
              + DatasetPlot.MOST_DATASETS
              + " datasets fit side by side, not "
              + files.size()
              + "; to read many files as one, put their pattern in quotes");
    }
    PlotRequest request = request();

    List<IndexedInput> inputs = new ArrayList<>();
    try {
      for (String file : files) {
        inputs.add(read.open(file, console));
      }
      inputs.forEach(input -> checks.forEach(check -> check.accept(input.layout())));
      List<Path> paths = inputs.stream().flatMap(input -> input.files().stream()).toList();
      PictureFile picture = PictureFile.claim(output, paths, force);
      picture.write(DatasetPlot.draw(inputs, shortNames(), request, console.log()));
    } finally {
      for (IndexedInput input : inputs) {
        input.close();
      }
    }
  }

  /** The files' names, without their folders unless only those tell them apart. */
  private List<String> shortNames() {
    List<String> bare =
        files.stream().map(file -> String.valueOf(Path.of(file).getFileName())).toList();
    return Set.copyOf(bare).size() == Set.copyOf(files).size() ? bare : files;
  }

  private PlotRequest request() {
    if (gain != null && agc != null) {
      throw new UsageException("--gain and --agc exclude each other");
    }
    boolean percent = clip.endsWith("%");
    double level =
        parse(
                "clip",
                percent
                    ? Types.number(1, 100)
                    : Types.number().where("above 0", value -> value > 0),
                percent ? clip.substring(0, clip.length() - 1) : clip)
            .orElseThrow();
    if (!percent && gain == null && agc == null) {
      console.note(
          "--clip "
              + clip
              + " is an amplitude of the data, so there is no gain; a percentile has a % sign");
    }
    return new PlotRequest(
        parse("kind", Types.choice(PlotRequest.PictureKind.class), kind).orElseThrow(),
        parse("gathers", Types.text().map(NumberChoice::parse), gathers),
        parse("traces", Types.text().map(NumberChoice::parse), traces).orElseThrow(),
        parseList("time", Types.range(Types.time()), time),
        parseList("band", Types.range(Types.frequency()), band),
        parse("gain", Types.choice(PlotRequest.Gain.class), gain)
            .orElse(percent ? PlotRequest.Gain.AUTO : PlotRequest.Gain.NONE),
        parse("agc", Types.duration(), agc),
        percent ? level : DisplayClip.USUAL,
        percent ? Optional.empty() : Optional.of(level),
        parse("colours", Types.choice(Palette.class), colours).orElseThrow(),
        parse("label", Types.headerKey(), label),
        parseList("velocity", Types.list(Types.signedApparentVelocity()), velocity)
            .orElse(List.of()),
        parse("spacing", Types.length(), spacing),
        parse("size", Types.text().map(PlotCommand::size), size),
        difference,
        title,
        names);
  }

  private static Range<Integer> size(String text) {
    Matcher match = Pattern.compile("(\\d{1,4}) ?[xX×,] ?(\\d{1,4})").matcher(text);
    int width = match.matches() ? Integer.parseInt(match.group(1)) : 0;
    int height = match.matches() ? Integer.parseInt(match.group(2)) : 0;
    if (Math.min(width, height) < LEAST_PIXELS
        || Math.max(width, height) > MOST_PIXELS
        || width * height > MOST_AREA) {
      throw new UsageException(
          "expected a width and a height as in 1600x900, each from "
              + LEAST_PIXELS
              + " to "
              + MOST_PIXELS
              + " and at most "
              + MOST_AREA / 1_000_000
              + " million pixels in all; not '"
              + text
              + "'");
    }
    return new Range<>(width, height);
  }

  private <T> Optional<T> parse(String flag, Type<T> type, @Nullable String text) {
    return text == null ? Optional.empty() : Optional.of(parse(flag, type, Value.of(text)));
  }

  /** A list, whose brackets may be left out. */
  private <T> Optional<T> parseList(String flag, Type<T> type, @Nullable String text) {
    return Optional.ofNullable(text)
        .map(given -> given.replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1))
        .map(items -> parse(flag, type, Value.of(Stream.of(items).map(String::strip).toList())));
  }

  /** Parses as a step's parameter would be, so that units and their mistakes are treated alike. */
  private <T> T parse(String flag, Type<T> type, Value value) {
    Parameter<T> parameter = Parameter.required(flag, type, "");
    Settings settings = blaming(flag, () -> Settings.of(List.of(parameter), Map.of(flag, value)));
    checks.add(
        layout ->
            blaming(
                flag,
                () -> {
                  settings.verify(layout);
                  return settings;
                }));
    return settings.get(parameter);
  }

  private static <T> T blaming(String flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (UsageException e) {
      throw new UsageException("--" + flag + ": " + e.getMessage());
    }
  }
}
