package org.dipflow.flows.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.TextFile;
import org.dipflow.spi.param.Value;

/** Reads flow files, and {@code name=value} arguments. */
public final class FlowFile {
  /** The most steps that a flow may have. */
  public static final int MAX_STEPS = 500;

  /** Enough to reach past the text header of a SEG-Y file. */
  private static final int HEAD_BYTES = 8192;

  private static final List<String> SECTIONS = List.of("vars", "steps", "report");

  private FlowFile() {}

  /** The text of a flow file in any usual encoding. */
  public static String text(Path file) {
    try {
      return TextFile.read(file, YamlReader.MAX_BYTES);
    } catch (UsageException e) {
      throw isBinary(file)
          ? new UsageException(
              file
                  + " is not a text file; a flow file is wanted here, and 'dipflow scan' writes one"
                  + " for a file of seismic data")
          : e;
    }
  }

  /** Whether it starts as seismic data does: no encoding of text has so many zeros in a row. */
  private static boolean isBinary(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
          .contains("\0".repeat(8));
    } catch (IOException e) {
      return false;
    }
  }

  /** The steps of a flow file, with some variables overridden. */
  public static FlowSpec read(Path file, Map<String, Value> overrides) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    FlowSpec flow = parse(text(file), file.toString(), folder, Path.of(""), overrides);
    return new FlowSpec(flow.steps(), flow.report(), List.of(file));
  }

  /**
   * The steps of a flow.
   *
   * @param file what errors call the flow
   * @param folder what its paths are relative to
   * @param workingDirectory what paths in the overrides are relative to
   */
  public static FlowSpec parse(
      String text, String file, Path folder, Path workingDirectory, Map<String, Value> overrides) {
    Sections flow = sections(text, file);
    var vars = new FlowVariables(file, flow.declarations(), overrides);
    Function<String, Path> paths = paths(vars, folder, workingDirectory);
    List<StepSpec> specs =
        flow.steps().stream().map(step -> step(step, file, vars, paths)).toList();
    Optional<Path> page = flow.report().map(node -> paths.apply(vars.value(node).asText()));
    vars.refuseUnused();
    return new FlowSpec(specs, page, List.of());
  }

  /**
   * A flow for a host that brings and takes the data itself.
   *
   * @param steps all but read and write
   * @param variables the declared ones that those steps use, with their values
   */
  public record Processing(List<StepSpec> steps, Map<String, Value> variables) {}

  /** As {@link #parse}, for such a host. Variables that only read and write use need no value. */
  public static Processing processing(
      String text, String file, Path folder, Path workingDirectory, Map<String, Value> overrides) {
    Sections flow = sections(text, file);
    var vars = new FlowVariables(file, flow.declarations(), overrides);
    Function<String, Path> paths = paths(vars, folder, workingDirectory);
    List<StepSpec> specs =
        flow.steps().stream()
            .filter(step -> !readsOrWrites(step))
            .map(step -> step(step, file, vars, paths))
            .toList();
    vars.refuseUnused();
    return new Processing(specs, vars.inUse());
  }

  private static boolean readsOrWrites(YamlNode step) {
    return step instanceof YamlNode.Mapping map
        && map.entries().size() == 1
        && List.of("read", "write").contains(canonical(map.entries().get(0).key().text()));
  }

  private record Sections(
      List<YamlNode.Entry> declarations, List<YamlNode> steps, Optional<YamlNode> report) {}

  private static Sections sections(String text, String file) {
    if (!(YamlReader.parse(text, file) instanceof YamlNode.Mapping root)) {
      throw new UsageException(
          file
              + ":1: a flow starts with 'steps:', and then lists one step a line, as in '- read: shots.sgy'");
    }
    List<YamlNode.Entry> declarations = List.of();
    List<YamlNode> steps = List.of();
    Optional<YamlNode> report = Optional.empty();
    for (YamlNode.Entry entry : root.entries()) {
      String section = canonical(entry.key().text());
      String place = file + ":" + entry.key().line() + ": ";
      if (!SECTIONS.contains(section)) {
        throw new UsageException(place + Names.unknown("section", section, SECTIONS));
      } else if (section.equals("vars") && entry.value() instanceof YamlNode.Mapping map) {
        declarations = map.entries();
      } else if (section.equals("steps") && entry.value() instanceof YamlNode.Sequence list) {
        steps = list.items().stream().filter(item -> !item.isNull()).toList();
      } else if (section.equals("report")) {
        report = Optional.of(entry.value()).filter(node -> !node.isNull());
      } else if (!entry.value().isNull()) {
        throw new UsageException(
            place
                + (section.equals("vars")
                    ? "vars must be a map of names to values"
                    : "steps must be a list; start each step with '- '"));
      }
    }
    if (steps.isEmpty() || steps.size() > MAX_STEPS) {
      throw new UsageException(
          file + ":1: a flow has 1 to " + MAX_STEPS + " steps, not " + steps.size());
    }
    return new Sections(declarations, steps, report);
  }

  private static Function<String, Path> paths(
      FlowVariables vars, Path folder, Path workingDirectory) {
    return path ->
        home(path).orElseGet(() -> (vars.wasTyped(path) ? workingDirectory : folder).resolve(path));
  }

  private static Optional<Path> home(String path) {
    return path.startsWith("~/")
        ? Optional.of(Path.of(System.getProperty("user.home"), path.substring(2)))
        : Optional.empty();
  }

  private static StepSpec step(
      YamlNode node, String file, FlowVariables vars, Function<String, Path> paths) {
    Map<String, Value> values = new LinkedHashMap<>();
    Map<String, String> places = new HashMap<>(Map.of(StepSpec.UNNAMED, file + ":" + node.line()));
    if (node instanceof YamlNode.Scalar bare) {
      return new StepSpec(canonical(bare.text()), values, places, paths);
    }
    if (!(node instanceof YamlNode.Mapping map) || map.entries().size() != 1) {
      throw new UsageException(
          file
              + ":"
              + node.line()
              + ": a step is one name with its parameters; indent those further than the name, and start the next step with '- '");
    }
    YamlNode body = map.entries().get(0).value();
    if (body instanceof YamlNode.Mapping parameters) {
      for (YamlNode.Entry entry : parameters.entries()) {
        String name = canonical(entry.key().text());
        places.put(name, file + ":" + entry.key().line());
        if (entry.value().isNull()) {
          throw new UsageException(
              places.get(name)
                  + ": '"
                  + entry.key().text()
                  + "' has no value; write 'name: value', with a space after the colon");
        }
        values.put(name, vars.value(entry.value()));
      }
    } else if (!body.isNull()) {
      values.put(StepSpec.UNNAMED, vars.value(body));
    }
    return new StepSpec(canonical(map.entries().get(0).key().text()), values, places, paths);
  }

  /** Parses {@code name=value} arguments. */
  public static Map<String, Value> assignments(List<String> arguments) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      int equals = argument.indexOf('=');
      if (equals < 1) {
        throw new UsageException(
            "expected name=value, not '"
                + argument
                + "'; put a value with spaces in quotes, as in \"agc=500 ms\"");
      }
      String name = canonical(argument.substring(0, equals));
      if (values.put(name, value(argument.substring(equals + 1), name)) != null) {
        throw new UsageException("'" + name + "' is given twice");
      }
    }
    return values;
  }

  /**
   * A typed value: YAML if it opens a list, a map, a block or a quote, and otherwise text, so that
   * any file name serves.
   */
  public static Value value(String text, String name) {
    boolean yaml = text.strip().matches("(?s)\\[.*|\\{.*|\".*\"|'.*'|\\|\\s*\\n.*");
    try {
      return yaml ? FlowVariables.literal(YamlReader.parse(text, name)) : new Value.Text(text);
    } catch (UsageException e) {
      throw text.strip().matches("\\[[^\\]]*|\\{[^}]*")
          ? new UsageException(
              "%s: '%s' is not closed; a shell splits a value at its spaces, so put it in quotes, as in \"[300, 900]\""
                  .formatted(name, text))
          : e;
    }
  }

  /** Names are the same in any letter case, and with underscores for hyphens. */
  static String canonical(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
