package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.FormatOptions;
import org.dipflow.flows.internal.read.InputPath;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The parameters of {@code write}, and the output that they name. */
public final class WriteStep {
  private static final Parameter<InputPath> PATH =
      Parameter.required(
          "path", InputPath.TYPE, "The output; - is standard output. Missing folders are made.");
  private static final Parameter<String> FORMAT =
      Parameter.optional(
          "format",
          Types.text(),
          "The format's name. It follows the extension if absent; a pipe gets RSF from RSF, and otherwise SU.");
  private static final List<Parameter<?>> OWN = List.of(PATH, FORMAT);

  private final StepSpec spec;
  private final Settings settings;
  private final Format format;
  private final PluginRegistry registry;

  /** Checks the step's values, without touching a file. */
  public WriteStep(StepSpec spec, PluginRegistry registry) {
    this.spec = spec;
    this.registry = registry;
    settings = spec.settings(parameters(registry));
    format =
        spec.blaming(
            () ->
                settings
                    .find(FORMAT)
                    .or(() -> isPipe() ? Optional.of("su") : Optional.empty())
                    .map(registry::format)
                    .or(() -> registry.formatOf(path().toString()))
                    .orElseThrow(
                        () ->
                            new UsageException(
                                PATH,
                                "the extension of "
                                    + path()
                                    + " names no format; use one of "
                                    + registry.formats().stream()
                                        .flatMap(each -> each.extensions().stream())
                                        .map(ending -> "." + ending)
                                        .collect(Collectors.joining(", "))
                                    + ", or give 'format'")));
    FormatOptions.of(format.writeParameters(), format, spec, OWN, Log.SILENT);
  }

  /** The parameters of {@code write}, with every format's options. */
  public static List<Parameter<?>> parameters(PluginRegistry registry) {
    return FormatOptions.merge(OWN, registry, Format::writeParameters);
  }

  /** The parsed values. */
  public Settings settings() {
    return settings;
  }

  /** The output's format, as far as it is known before the input's is. */
  public Format format() {
    return format;
  }

  /** Whether the output is standard output. */
  public boolean isPipe() {
    return settings.get(PATH).isPipe();
  }

  /** The output's path. */
  public Path path() {
    return settings.get(PATH).path();
  }

  /** Plans the output. */
  public Encoder encoder(Layout layout, Log log) {
    Format format =
        layout
            .fileHeader()
            .flatMap(FileHeader::pipeFormat)
            .filter(name -> isPipe() && !settings.isGiven(FORMAT))
            .map(registry::format)
            .orElse(this.format);
    Settings options = FormatOptions.of(format.writeParameters(), format, spec, OWN, log);
    Encoder encoder =
        spec.blaming(() -> format.encoderTo(isPipe() ? null : path(), layout, options, log));
    if (isPipe() && !encoder.canStream()) {
      throw spec.blame(
          new UsageException(
              format.name() + " cannot be written to a pipe; give a file, or use su"));
    }
    return encoder;
  }

  /** Refuses to replace an input, or anything else without leave. */
  OutputPath claim(Collection<Path> inputs, boolean force) throws IOException {
    return OutputPath.claim(
            path(), inputs, force, Files.exists(path()) && format.mayReplace(path()))
        .withCompanions(format.companions(), inputs, force);
  }
}
