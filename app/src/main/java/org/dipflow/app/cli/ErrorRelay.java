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
    Optional<ProcessHandle> relay =
        Optional.ofNullable(Long.getLong("dipflow.relay")).flatMap(ProcessHandle::of);
    if (relay.isEmpty()) {
      return;
    }
    try {
      standardError.close();
      relay.get().onExit().get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | ExecutionException | TimeoutException e) {
      // The messages still arrive, only later.
    }
  }
}
