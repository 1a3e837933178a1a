package org.dipflow.flows.internal.file;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Value;

/**
 * One step as written.
 *
 * @param values by parameter; the name {@link #UNNAMED} holds a value given without one
 * @param places "file:line" of each parameter, and of the step under {@link #UNNAMED}; empty on the
 *     command line
 * @param paths turns the user's text into a path
 */
public record StepSpec(
    String name,
    Map<String, Value> values,
    Map<String, String> places,
    Function<String, Path> paths) {
  /** Stands for the step's first parameter. */
  public static final String UNNAMED = "";

  /** A step from the command line. */
  public static StepSpec typed(String name, Map<String, Value> values) {
    return new StepSpec(FlowFile.canonical(name), values, Map.of(), Path::of);
  }

  /** This step with some values replaced. */
  public StepSpec with(Map<String, Value> overrides) {
    Map<String, Value> all = new LinkedHashMap<>(values);
    all.putAll(overrides);
    return new StepSpec(name, all, places, paths);
  }

  /** Parses the values. Errors name the file, the line and the parameter. */
  public Settings settings(List<Parameter<?>> declared) {
    Map<String, Value> named = new LinkedHashMap<>(values);
    Value unnamed = named.remove(UNNAMED);
    if (unnamed != null) {
      if (declared.isEmpty()) {
        throw blame(new UsageException("takes no parameters"));
      }
      named.putIfAbsent(declared.get(0).name(), unnamed);
    }
    List<String> known = declared.stream().map(Parameter::name).toList();
    for (String given : named.keySet()) {
      if (!known.contains(given)) {
        throw new UsageException(
            place(given) + name + ": " + Names.unknown("parameter", given, known));
      }
    }
    return blaming(() -> Settings.of(declared, named, paths));
  }

  /** Runs an action, and puts this step's place before any mistake that it finds. */
  public <T> T blaming(Supplier<T> action) {
    try {
      return action.get();
    } catch (UsageException e) {
      throw blame(e);
    }
  }

  /** The mistake with this step's place before it. */
  public UsageException blame(UsageException mistake) {
    return new UsageException(
        place(mistake.parameter().orElse(UNNAMED))
            + name
            + ": "
            + mistake.parameter().map(parameter -> parameter + ": ").orElse("")
            + mistake.getMessage());
  }

  /** "file:line: " of a parameter, or else of the step, or else nothing. */
  public String place(String parameter) {
    String place = places.getOrDefault(parameter, places.getOrDefault(UNNAMED, ""));
    return place.isEmpty() ? "" : place + ": ";
  }
}
