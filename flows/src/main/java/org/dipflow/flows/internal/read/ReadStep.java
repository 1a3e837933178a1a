package org.dipflow.flows.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.io.Traces;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The parameters of {@code read} and {@code sort}, and the opening of what they name. */
public final class ReadStep {
  /** Stands for standard input or output. */
  public static final String PIPE = "-";

  // Enough to tell a pipe's format, and less than a host sends before it waits for a reply.
  private static final int PIPE_GLANCE = 4096;

  private static final Parameter<List<InputPath>> PATH =
      Parameter.required(
          "path",
          Types.list(InputPath.TYPE),
          "A dataset, a pattern such as \"shots/*.sgy\", or a list of them; - is standard input.");
  private static final Parameter<Grouping> GATHER =
      Parameter.optional(
          "gather",
          Grouping.TYPE,
          "The keys that are constant within a gather; or section, cube, or all for one gather. Found from the headers if absent.");
  private static final Parameter<List<SortKey>> SORT =
      Parameter.optional(
          "sort",
          Types.list(SortKey.TYPE),
          "Read in the order of these keys; -offset falls. All but the last make a gather.");
  private static final Parameter<String> FORMAT =
      Parameter.optional(
          "format", Types.text(), "The format's name. Found from the content if absent.");
  private static final Parameter<List<SortKey>> BY =
      Parameter.required(
          "by",
          Types.list(SortKey.TYPE),
          "The keys of the new order; -offset falls. All but the last make a gather.");

  // A lower score rests on little but the file's name.
  private static final double DOUBTFUL = 0.2;

  private static final List<Parameter<?>> OWN = List.of(PATH, GATHER, SORT, FORMAT);

  /** The parameters of the {@code sort} step. */
  public static final List<Parameter<?>> SORT_PARAMETERS = List.of(BY, GATHER);

  private final StepSpec spec;
  private final Settings settings;
  private final PluginRegistry registry;

  /** Checks the step's values, without opening anything. */
  public ReadStep(StepSpec spec, PluginRegistry registry) {
    this.spec = spec;
    this.registry = registry;
    settings = spec.settings(parameters(registry));
  }

  /** The parameters of {@code read}, with every format's overrides. */
  public static List<Parameter<?>> parameters(PluginRegistry registry) {
    return FormatOptions.merge(OWN, registry, Format::readParameters);
  }

  /** The parsed values. */
  public Settings settings() {
    return settings;
  }

  /** Whether the step reads standard input. */
  public boolean isPipe() {
    return settings.get(PATH).stream().anyMatch(InputPath::isPipe);
  }

  /** What the step asks of the order and the gathers. */
  public TraceArrangement arrangement() {
    return new TraceArrangement(settings.find(GATHER), settings.find(SORT).orElse(List.of()));
  }

  /** What a {@code sort} step asks. */
  public static TraceArrangement arrangement(Settings sort) {
    return new TraceArrangement(sort.find(GATHER), sort.get(BY));
  }

  /** Opens the files and finds their gathers. */
  public IndexedInput open(Log log) throws IOException {
    JoinedDatasets parts = openParts(log);
    try {
      verify(parts);
      return new IndexedInput(parts, GatherIndex.build(parts, arrangement(), log), log);
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw e;
    }
  }

  /** Opens the files with an index that another process saved. */
  public IndexedInput open(Path savedIndex, Log log) throws IOException {
    return new IndexedInput(
        JoinedDatasets.load(savedIndex, opener(log)), GatherIndex.load(savedIndex), log);
  }

  /** Opens the files as one dataset. */
  public JoinedDatasets openParts(Log log) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (InputPath place : settings.get(PATH)) {
      if (place.isPipe()) {
        throw spec.blame(
            new UsageException(PATH, "standard input cannot be used here; give a file"));
      }
      paths.addAll(place.expand());
    }
    return JoinedDatasets.open(paths, opener(log));
  }

  private JoinedDatasets.Opener opener(Log log) {
    return (path, quiet) -> openOne(path, quiet ? Log.SILENT : log);
  }

  /** Starts reading standard input. */
  public PipeFeed open(InputStream in, Log log) throws IOException {
    if (settings.get(PATH).size() > 1) {
      throw spec.blame(
          new UsageException(PATH, "standard input cannot be read together with files"));
    }
    // A buffer of its own, since a FileInputStream would ask the pipe for its position.
    var pipe = new BufferedInputStream(in, PIPE_GLANCE);
    pipe.mark(PIPE_GLANCE);
    byte[] start = pipe.readNBytes(PIPE_GLANCE);
    pipe.reset();
    Optional<Format> found =
        registry.formats().stream().filter(each -> each.startsPipe(start)).findFirst();
    Format format =
        spec.blaming(
            () ->
                registry.format(
                    settings.find(FORMAT).orElse(found.map(Format::name).orElse("su"))));
    TraceStream stream =
        format.stream(pipe, FormatOptions.of(format.readParameters(), format, spec, OWN, log), log);
    verify(stream);
    return new PipeFeed(stream, arrangement(), log);
  }

  private void verify(Traces traces) {
    try {
      settings.verify(Layout.of(traces.time()).withCustomKeys(traces.customKeys()));
    } catch (UsageException e) {
      throw spec.blame(e);
    }
  }

  private Dataset openOne(Path path, Log log) throws IOException {
    Format format = formatOf(path, log);
    return format.open(
        path, FormatOptions.of(format.readParameters(), format, spec, OWN, log), log);
  }

  /** The format that a dataset is read as. */
  public Format formatOf(Path path, Log log) throws IOException {
    if (settings.isGiven(FORMAT)) {
      return spec.blaming(() -> registry.format(settings.get(FORMAT)));
    }
    if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new DataException(
          path + " is not a file; to read a pipe, send SU or RSF to standard input");
    }
    Optional<Format> named = registry.formatOf(path.toString());
    Format best = null;
    double bestScore = 0;
    for (Format format : registry.formats()) {
      double score = format.recognise(path) + (named.filter(format::equals).isPresent() ? 1e-3 : 0);
      if (score > bestScore) {
        best = format;
        bestScore = score;
      }
    }
    if (bestScore < DOUBTFUL) {
      ForeignFiles.refuse(path);
    }
    if (best == null && Files.size(path) == 0) {
      throw JoinedDatasets.noTraces(path);
    }
    if (best == null) {
      throw new DataException(
          path
              + " is in no known format ("
              + registry.formats().stream().map(Format::name).collect(Collectors.joining(", "))
              + "); if it is one of them, name it with 'format'");
    }
    if (named.isPresent() && !named.get().equals(best)) {
      log.note(
          path
              + " holds "
              + best.name()
              + " data despite its name, and is read as such ('format' overrides)");
    }
    return best;
  }
}
