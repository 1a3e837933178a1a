package org.dipflow.flows.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.dipflow.flows.internal.read.HeapBudget;
import org.dipflow.spi.DataException;

/** Words a failure for the user. */
public final class FaultMessages {
  private FaultMessages() {}

  /** The cause and, where there is one, the remedy. */
  public static String describe(Throwable fault) {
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
          + HeapBudget.REMEDY;
    }
    if (cause instanceof IOException || cause instanceof DataException) {
      return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
    return (cause instanceof IllegalStateException ? cause.getMessage() : cause)
        + "\nThis is a fault in dipflow or a plugin; DIPFLOW_DEBUG=1 shows where.";
  }
}
