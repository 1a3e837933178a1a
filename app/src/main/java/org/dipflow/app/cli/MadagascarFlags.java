package org.dipflow.app.cli;

import java.util.List;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What SCons and OpendTect's Madagascar link add to a command, to say where the samples of an RSF
 * output go. Ours always follow the header, which every reader accepts, so it is let pass.
 */
final class MadagascarFlags {
  @Option(names = "--out", hidden = true)
  @Nullable String binary;

  /** The {@code name=value} arguments that are meant for dipflow. */
  List<String> without(List<String> arguments) {
    if (binary != null && !binary.endsWith("@") && !binary.equals("stdout")) {
      throw new UsageException(
          "--out names no output here; did you mean --output, or '> " + binary + "'?");
    }
    return arguments.stream().filter(word -> !word.equals("out=stdout")).toList();
  }
}
