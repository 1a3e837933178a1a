package org.dipflow.flows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.param.Value;

/** Opens data in any format that a plugin provides. */
public final class Datasets {
  private Datasets() {}

  /**
   * Opens a dataset, whose format is found from its content. The caller closes it.
   *
   * @throws DataException if it cannot be read
   */
  public static Dataset open(Path path) throws IOException {
    return open(path, Map.of(), Log.SILENT);
  }

  /**
   * The same, with a format's overrides as the {@code read} step takes them, such as {@code
   * Map.of("interval", "2 ms")}, and a log that hears of every guess.
   */
  public static Dataset open(Path path, Map<String, ?> overrides, Log log) throws IOException {
    Map<String, Value> values = new LinkedHashMap<>();
    overrides.forEach((name, value) -> values.put(name, Value.of(value)));
    values.put("path", Value.of(path));
    var read = new ReadStep(StepSpec.typed("read", values), PluginRegistry.load(List.of(), log));
    if (read.arrangement().grouping(false).isPresent()) {
      throw new UsageException(
          "a dataset is opened as it is stored; gather and sort belong to a flow");
    }
    return read.openParts(log);
  }
}
