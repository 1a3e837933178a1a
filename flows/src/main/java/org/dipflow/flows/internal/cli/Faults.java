package org.dipflow.flows.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.dipflow.flows.internal.read.Memory;
import org.dipflow.spi.DataException;
import org.dipflow.spi.param.Names;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a failure for the user. */
final class Faults {
  private Faults() {}

  static String describe(ParameterException mistake) {
    var command = mistake.getCommandLine();
    String help = "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        return Names.unknown(
            "option",
            word,
            command.getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toList());
      }
      return command.getSubcommands().isEmpty()
          ? "unexpected argument '" + word + "'" + help
          : Names.unknown("command", word, command.getSubcommands().keySet());
    }
    return mistake.getMessage() + help;
  }

  static String describe(Throwable fault) {
    Throwable cause =
        fault instanceof UncheckedIOException wrapped
            ? Objects.requireNonNull(wrapped.getCause())
            : fault;
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (cause instanceof FileSystemException other && other.getReason() == null) {
      return other.getFile()
          + " is in the way, or cannot be used ("
          + other.getClass().getSimpleName()
          + ")";
    }
    if (cause instanceof OutOfMemoryError) {
      return "the heap of "
          + Runtime.getRuntime().maxMemory() / 1_000_000
          + " MB is full; use fewer --threads, or "
          + Memory.REMEDY;
    }
    if (cause instanceof IOException || cause instanceof DataException) {
      return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
    return (cause instanceof IllegalStateException ? cause.getMessage() : cause)
        + "\nThis is a fault in dipflow or a plugin; DIPFLOW_DEBUG=1 shows where.";
  }
}
