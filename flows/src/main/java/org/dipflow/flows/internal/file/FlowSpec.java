package org.dipflow.flows.internal.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;

/**
 * A flow as written.
 *
 * @param report where it wants a report
 * @param files what it was read from, which no output may replace
 */
public record FlowSpec(List<StepSpec> steps, Optional<Path> report, List<Path> files) {
  /** A flow from the command line. */
  public static FlowSpec of(List<StepSpec> steps) {
    return new FlowSpec(steps, Optional.empty(), List.of());
  }

  /** This flow with some values of its {@code read} step replaced. */
  public FlowSpec withRead(Map<String, Value> overrides) {
    if (!overrides.isEmpty() && !steps.get(0).name().equals("read")) {
      throw new UsageException(
          "--"
              + overrides.keySet().iterator().next()
              + " applies to a read step, and this flow has none");
    }
    return new FlowSpec(
        Stream.concat(Stream.of(steps.get(0).with(overrides)), steps.stream().skip(1)).toList(),
        report,
        files);
  }
}
