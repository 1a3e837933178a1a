package org.dipflow.flows.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.param.Value;

/**
 * What a finished run did. Its text is users' text.
 *
 * @param steps by their place in the flow
 * @param text the input's text header
 * @param machine such as "2 threads, 512-bit vectors"
 */
public record RunSummary(
    List<StepTime> steps,
    List<Path> inputs,
    List<Written> outputs,
    List<String> text,
    List<String> notes,
    List<String> warnings,
    double seconds,
    String machine) {
  /**
   * One step.
   *
   * @param parameters as resolved, defaults included
   * @param traces how many came out
   * @param seconds summed over the threads
   */
  public record StepTime(String name, Map<String, Value> parameters, long traces, double seconds) {}

  /** One output. */
  public record Written(Path path, long traces) {}
}
