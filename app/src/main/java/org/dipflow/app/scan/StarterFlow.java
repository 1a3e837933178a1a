package org.dipflow.app.scan;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dipflow.app.sample.LabelledRows;
import org.dipflow.spi.param.Value;

/** Writes the text of a flow that reads a file, filters it as advised, and writes the result. */
final class StarterFlow {
  private final StringBuilder yaml = new StringBuilder();

  private StarterFlow() {}

  /**
   * The flow.
   *
   * @param findings for the comment at its head
   * @param input relative to the flow file, as is {@code output}
   * @param read the overrides with which the input was read
   */
  static String of(
      List<String> findings,
      List<Remedy> steps,
      String input,
      String output,
      Map<String, Value> read) {
    var flow = new StarterFlow();
    flow.line("# A flow from dipflow scan, which measured:");
    findings.forEach(line -> flow.line("#   " + printable(line)));
    flow.line(
        steps.isEmpty()
            ? "# So this flow only copies the data. Put any step of your own before write."
            : "# To see what it takes out, run it with --report report.html.");
    flow.line("vars:");
    flow.line("  input: " + quoted(input));
    flow.line("  output: " + quoted(output));
    flow.line("steps:");
    flow.line("  - read:");
    flow.line("      path: \"${input}\"");
    read.forEach((name, value) -> flow.line("      " + name + ": " + inline(value)));
    steps.forEach(flow::step);
    flow.line("  - write: {path: \"${output}\"}");
    return flow.yaml.toString();
  }

  private void step(Remedy remedy) {
    LabelledRows.wrap(remedy.reason()).forEach(line -> line("  # " + line));
    line("  - " + remedy.step() + ":");
    for (Remedy.Setting setting : remedy.settings()) {
      if (setting.value() instanceof Value.Entries table) {
        line("      %s:  # %s".formatted(setting.name(), setting.hint()));
        table(table, "        ");
      } else {
        line("      %s: %s  # %s".formatted(setting.name(), setting.value(), setting.hint()));
      }
    }
    line("      # output: noise  # write what is removed");
  }

  /** A row to a line, which is easy to edit. */
  private void table(Value.Entries table, String indent) {
    table
        .entries()
        .forEach(
            (key, value) -> {
              if (value instanceof Value.Entries inner) {
                line(indent + Value.of(key) + ":");
                table(inner, indent + "  ");
              } else {
                line(indent + Value.of(key) + ": " + value);
              }
            });
  }

  /** A step's message may quote a header, and must not end its comment. */
  private static String printable(String text) {
    return text.replaceAll("[^ -~\\p{L}]", " ");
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
