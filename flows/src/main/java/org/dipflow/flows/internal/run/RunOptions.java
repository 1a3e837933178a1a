package org.dipflow.flows.internal.run;

import java.io.InputStream;
import java.io.OutputStream;
import org.dipflow.flows.internal.write.RunOutputs;
import org.dipflow.spi.UsageException;

/**
 * How to run a flow.
 *
 * @param checkpoints whether a broken run leaves what {@code resume} needs
 * @param in standard input; {@code out} likewise
 */
public record RunOptions(
    int threads,
    boolean force,
    boolean checkpoints,
    boolean resume,
    InputStream in,
    OutputStream out) {
  /** The most threads that a run may have. */
  public static final int MAX_THREADS = 1024;

  /** Checks the threads. */
  public RunOptions {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  /** What these options allow the outputs. */
  public RunOutputs.Leave leave() {
    return new RunOutputs.Leave(force, resume, out);
  }
}
