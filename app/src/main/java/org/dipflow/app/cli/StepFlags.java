package org.dipflow.app.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A mixin that offers each parameter of {@code read} or {@code write} as a flag. */
abstract class StepFlags {
  private final String step;
  private final String prefix;
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  private StepFlags(String step, String prefix) {
    this.step = step;
    this.prefix = prefix;
  }

  /** The flags of {@code read}, such as {@code --gather} and {@code --byte-order}. */
  @Command
  static final class Read extends StepFlags {
    Read() {
      super("read", "--");
    }

    @Override
    List<Parameter<?>> parameters(PluginRegistry registry) {
      return ReadStep.parameters(registry);
    }

    /** Opens a dataset as the flags say, and finds its gathers. */
    IndexedInput open(String path, Console console) throws IOException {
      return new ReadStep(spec(List.of(path)), console.registry()).open(console.log());
    }
  }

  /** The flags of {@code write}, such as {@code --output-sample-format}. */
  @Command
  static final class Write extends StepFlags {
    Write() {
      super("write", "--output-");
    }

    @Override
    List<Parameter<?>> parameters(PluginRegistry registry) {
      return WriteStep.parameters(registry);
    }
  }

  abstract List<Parameter<?>> parameters(PluginRegistry registry);

  void declare(CommandSpec command, PluginRegistry registry) {
    for (Parameter<?> parameter : parameters(registry)) {
      if (!parameter.isRequired() && command.findOption(prefix + parameter.name()) == null) {
        OptionSpec flag =
            OptionSpec.builder(prefix + parameter.name())
                .type(String.class)
                .paramLabel("VALUE")
                .order(100 + flags.size())
                .description(parameter.help().replace("%", "%%"))
                .build();
        command.addOption(flag);
        flags.put(parameter.name(), flag);
      }
    }
  }

  /** The values given. A list of plain words needs no brackets: {@code --sort cdp,offset}. */
  Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    flags.forEach(
        (name, flag) -> {
          String text = flag.getValue();
          if (text != null) {
            values.put(
                name,
                FlowFile.value(
                    text.matches("-?[a-zA-Z]\\w*(, ?-?[a-zA-Z]\\w*)+") ? "[" + text + "]" : text,
                    flag.longestName()));
          }
        });
    return values;
  }

  /** The step for some paths. */
  StepSpec spec(List<String> paths) {
    return StepSpec.typed(step, Map.of("path", Value.of(paths.size() == 1 ? paths.get(0) : paths)))
        .with(values());
  }
}
