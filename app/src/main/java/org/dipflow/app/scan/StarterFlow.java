package org.dipflow.app.scan;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Value;

/** Writes the text of a flow that reads a file, filters it as advised, and writes the result. */
final class StarterFlow {
  private final StringBuilder yaml = new StringBuilder();

  private StarterFlow() {}

  /**
   * The flow.
   *
   * @param input relative to the flow file, as is {@code output}
   * @param read the overrides with which the input was read
   */
  static String of(
      WaveFindings found,
      String input,
      String output,
      Map<String, Value> read,
      OptionalDouble spacing) {
    Advice advice = Advice.of(found);
    var flow = new StarterFlow();
    flow.line("# A starter flow from dipflow scan, which measured:");
    new FindingsProse(found).lines().forEach(line -> flow.line("#   " + line));
    flow.line("# To see what the filter takes out, run it with --report report.html.");
    flow.line("vars:");
    flow.line("  input: " + quoted(input));
    flow.line("  output: " + quoted(output));
    flow.line("steps:");
    flow.line("  - read:");
    flow.line("      path: \"${input}\"");
    read.forEach((name, value) -> flow.line("      " + name + ": " + inline(value)));
    FindingsProse.wrap(advice.reason()).forEach(line -> flow.line("  # " + line));
    flow.line("  - " + advice.step() + ":");
    for (Advice.Setting setting : advice.settings()) {
      flow.line("      %s: %s  # %s".formatted(setting.name(), setting.value(), setting.hint()));
    }
    spacing.ifPresent(metres -> flow.line("      spacing: " + metres + " m"));
    TimeAxis time = found.sample().time();
    String window =
        Rounding.quantity(Dimension.TIME, time.interval() * Math.min(125, time.count() / 2.0));
    flow.line(
        "      # agc: "
            + window
            + "  # balance while filtering, if some events or traces are very strong");
    flow.line("      # output: noise  # write what is removed");
    flow.line("  - write: {path: \"${output}\"}");
    return flow.yaml.toString();
  }

  private void line(String text) {
    yaml.append(text).append('\n');
  }

  private static String inline(Value value) {
    if (value instanceof Value.Items list) {
      return list.items().stream()
          .map(StarterFlow::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Value.Entries map) {
      return map.entries().entrySet().stream()
          .map(entry -> quoted(entry.getKey()) + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return quoted(value.asText());
  }

  /** Text that is neither YAML syntax nor a variable, whatever it holds. */
  private static String quoted(String text) {
    String plain =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\$(?=\\{[^{}]*})", "\\$\\$");
    return plain
        .codePoints()
        .mapToObj(code -> isPrintable(code) ? Character.toString(code) : "\\U%08x".formatted(code))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static boolean isPrintable(int code) {
    return (code >= ' ' && code <= '~') || Character.isLetterOrDigit(code);
  }
}
