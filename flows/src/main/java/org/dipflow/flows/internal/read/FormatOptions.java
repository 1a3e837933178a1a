package org.dipflow.flows.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Value;

/** Lets one step take the options of every format, and gives each format its own. */
public final class FormatOptions {
  private FormatOptions() {}

  /**
   * A step's own parameters, then the formats'. Where formats differ on one name, any of their
   * values passes.
   */
  public static List<Parameter<?>> merge(
      List<Parameter<?>> own,
      PluginRegistry registry,
      Function<Format, List<Parameter<?>>> options) {
    Map<String, Map<Parameter<?>, String>> byName = new LinkedHashMap<>();
    for (Format format : registry.formats()) {
      options
          .apply(format)
          .forEach(
              option ->
                  byName
                      .computeIfAbsent(option.name(), unused -> new LinkedHashMap<>())
                      .merge(option, format.name(), (a, b) -> a + ", " + b));
    }
    return Stream.concat(
            own.stream(),
            byName.entrySet().stream().map(entry -> either(entry.getKey(), entry.getValue())))
        .toList();
  }

  private static Parameter<?> either(String name, Map<Parameter<?>, String> options) {
    String description =
        options.keySet().stream()
            .map(option -> option.type().description())
            .distinct()
            .collect(Collectors.joining("; or "));
    Map<String, String> formatsByHelp = new LinkedHashMap<>();
    options.forEach(
        (option, formats) ->
            formatsByHelp.merge(
                option.help()
                    + option.fallback().map(value -> " Default: " + value + ".").orElse(""),
                formats,
                (a, b) -> a + ", " + b));
    String help =
        formatsByHelp.entrySet().stream()
            .map(entry -> entry.getValue() + ": " + entry.getKey())
            .collect(Collectors.joining(" "));
    Map<String, Object> schema =
        Map.of(
            "anyOf",
            options.keySet().stream().map(option -> option.type().schema()).distinct().toList());
    return Parameter.optional(
        name,
        Type.of(
            description,
            schema,
            (value, scope) -> {
              UsageException refusal = null;
              for (Parameter<?> option : options.keySet()) {
                try {
                  return option.type().parse(value, scope);
                } catch (UsageException e) {
                  refusal = e;
                }
              }
              throw Objects.requireNonNull(refusal);
            }),
        help);
  }

  /** The values of a step that a format declares. Those meant for another format draw a warning. */
  public static Settings of(
      List<Parameter<?>> declared, Format format, StepSpec spec, List<Parameter<?>> own, Log log) {
    Map<String, Value> values = new LinkedHashMap<>();
    spec.values()
        .forEach(
            (name, value) -> {
              if (declared.stream().anyMatch(option -> option.name().equals(name))) {
                values.put(name, value);
              } else if (!name.equals(StepSpec.UNNAMED)
                  && own.stream().noneMatch(parameter -> parameter.name().equals(name))) {
                log.warn(
                    "'" + name + "' does not apply to " + format.name() + " data, and is ignored");
              }
            });
    return new StepSpec(spec.name(), values, spec.places(), spec.paths()).settings(declared);
  }
}
