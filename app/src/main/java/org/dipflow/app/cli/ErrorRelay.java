package org.dipflow.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The launcher's process that copies standard error, less the JVM's line about the vector module.
 * It must end before the JVM does, or a script could read its log before the last message is in.
 */
final class ErrorRelay {
  // A wrapper around java may hold the pipe open, so that the relay cannot end first.
  private static final long PATIENCE_MILLIS = 250;

  private ErrorRelay() {}

  /** Closes standard error and waits for the relay, if there is one. */
  static void drain(Closeable standardError) {
    Long pid = Long.getLong("dipflow.relay");
    Optional<ProcessHandle> relay = pid == null ? Optional.empty() : ProcessHandle.of(pid);
    if (relay.isPresent()) {
      drain(standardError, relay.get(), PATIENCE_MILLIS);
    }
  }

  /** Loads the classes that {@link #drain} needs, by waiting for a process that does not end. */
  static void rehearse() {
    ProcessHandle.current().parent().ifPresent(parent -> drain(() -> {}, parent, 1));
  }

  private static void drain(Closeable standardError, ProcessHandle relay, long millis) {
    try {
      standardError.close();
      relay.onExit().get(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | ExecutionException | TimeoutException e) {
      // The messages still arrive, only later.
    }
  }
}
