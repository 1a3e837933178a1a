package org.dipflow.app.cli;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.run.RunOptions;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that measure a sample of a dataset. */
final class SampleFlags {
  private static final int MAX_PLACES = 100;

  @Option(
      names = "--places",
      paramLabel = "N",
      description = "At how many places along the file to measure. Default: ${DEFAULT-VALUE}.")
  int places = 6;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: all cores.")
  int threads = Math.min(RunOptions.MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--json", description = "Print the measurements as JSON.")
  boolean json;

  /** Checks the flags, and gives the threads that they ask for. */
  Workers workers(Console console) {
    if (places < 1 || places > MAX_PLACES) {
      throw new UsageException("--places must be from 1 to " + MAX_PLACES + ", not " + places);
    }
    return new Workers(console.options(threads, false, false, false).threads());
  }

  /** Prints the values if JSON is wanted, and else the lines. */
  void print(Console console, Map<String, Object> values, List<String> lines) {
    if (json) {
      console
          .out()
          .println(new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(values));
    } else {
      lines.forEach(line -> console.out().println(Console.harmless(line)));
    }
  }

  /** A flag's value, read and checked against the data as a step's parameter would be. */
  static <T> Optional<T> parse(String flag, Type<T> type, @Nullable String text, Layout layout) {
    if (text == null) {
      return Optional.empty();
    }
    Parameter<T> parameter = Parameter.required("value", type, "");
    try {
      Settings settings =
          Settings.of(List.of(parameter), Map.of("value", FlowFile.value(text, flag)), Path::of);
      settings.verify(layout);
      return Optional.of(settings.get(parameter));
    } catch (UsageException e) {
      throw new UsageException(flag + ": " + e.getMessage());
    }
  }
}
