package org.dipflow.flows.internal.cluster;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.FlowSpec;
import org.dipflow.flows.internal.run.RunOptions;

/**
 * All that an executor needs to plan the flow as the driver did. Its paths are absolute.
 *
 * @param vars as typed
 * @param jars of plugins
 */
record FlowText(
    String yaml, String file, String workingDirectory, List<String> vars, List<String> jars)
    implements Serializable {
  FlowSpec parse() {
    Path path = Path.of(file);
    FlowSpec flow =
        FlowFile.parse(
            yaml,
            file,
            Objects.requireNonNull(path.getParent()),
            Path.of(workingDirectory),
            FlowFile.assignments(vars));
    return new FlowSpec(flow.steps(), flow.report(), List.of(path));
  }

  /** Spark runs the tasks side by side, so each has one thread. */
  static RunOptions options(boolean force) {
    return new RunOptions(
        1, force, false, false, InputStream.nullInputStream(), OutputStream.nullOutputStream());
  }
}
