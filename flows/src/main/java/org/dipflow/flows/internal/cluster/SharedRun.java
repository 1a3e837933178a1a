package org.dipflow.flows.internal.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.CheckedFlow;
import org.dipflow.flows.internal.run.Job;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.flows.internal.run.Pass;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;

/**
 * One run, as its executors see it.
 *
 * @param folder holds the index and the parts, on the shared file system
 * @param outputs where each output grows
 */
record SharedRun(FlowText flow, String folder, List<String> outputs) implements Serializable {
  // Tasks in one JVM share the open files and the filters' designs.
  private static final Map<String, Planned> PLANNED = new HashMap<>();

  /** The flow, ready to process units, with what it has said so far. */
  record Planned(Pass pass, MessageLog messages) {}

  static Path index(Path folder) {
    return folder.resolve("index");
  }

  /**
   * Drops the plan after a failure: an interrupt may have closed its files, and a retry must open
   * them anew.
   */
  void forget() {
    synchronized (PLANNED) {
      PLANNED.remove(folder);
    }
  }

  Planned planned() throws IOException {
    synchronized (PLANNED) {
      Planned planned = PLANNED.get(folder);
      if (planned == null) {
        if (!Files.isDirectory(Path.of(folder))) {
          throw new DataException(
              "an executor cannot see "
                  + folder
                  + "; inputs and outputs must be on a file system that all machines mount at one path");
        }
        var messages = new MessageLog(Log.SILENT);
        var recipe =
            new CheckedFlow(
                flow.parse(),
                PluginRegistry.load(flow.jars().stream().map(Path::of).toList(), Log.SILENT));
        planned =
            new Planned(
                new Job(
                        recipe,
                        FlowText.options(true),
                        messages,
                        RunObserver.NONE,
                        index(Path.of(folder)))
                    .onlyPass(),
                messages);
        PLANNED.put(folder, planned);
      }
      return planned;
    }
  }
}
