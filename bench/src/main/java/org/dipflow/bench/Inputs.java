package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dipflow.flows.Datasets;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** Makes each workload in each form when it is first asked for, and keeps it for later runs. */
final class Inputs {
  private static final int TRACE_HEADER = 240;

  private final Shell shell;
  private final Path folder;

  Inputs(Shell shell, Path folder) throws IOException {
    this.shell = shell;
    this.folder = Files.createDirectories(folder);
  }

  /**
   * The file or folder. Beside a folder of {@link Form#FLOATS} lies one ending in {@code .xy}, with
   * a line for each receiver's position.
   */
  Path get(Workload workload, Form form) throws IOException {
    Path segy = segy(workload);
    if (form == Form.SEGY || form == Form.NONE) {
      return segy;
    }
    Path split = folder.resolve(workload.name() + "-" + form.name().toLowerCase(Locale.ROOT));
    if (!Files.exists(split)) {
      Path unfinished = shell.emptied(folder.resolve("unfinished"));
      if (form == Form.SU) {
        splitSu(workload, unfinished);
      } else {
        splitFloats(workload, form, unfinished, Path.of(split + ".xy"));
      }
      Files.move(unfinished, split);
    }
    return split;
  }

  private Path segy(Workload workload) throws IOException {
    Path file = folder.resolve(workload.name() + ".sgy");
    if (!Files.exists(file)) {
      shell.run(
          ("\"$dipflow\" apply synthetic shots=%s traces=%s samples=%s interval=2ms spacing=12.5m"
                  + " jitter=%sm --output-sample-format ibm -q -o %s")
              .formatted(
                  workload.gathers(),
                  workload.traces(),
                  Workload.SAMPLES,
                  workload.jitter(),
                  file.getFileName()),
          folder);
    }
    return file;
  }

  /** Through segyread, since the byte order of SU files depends on how it was built. */
  private void splitSu(Workload workload, Path to) throws IOException {
    int bytes = workload.traces() * (TRACE_HEADER + Float.BYTES * Workload.SAMPLES);
    shell
        .with("in", segy(workload))
        .run("segyread tape=\"$in\" | split -d -a 5 -b " + bytes + " - ./; rm header binary", to);
  }

  private void splitFloats(Workload workload, Form form, Path to, Path positions)
      throws IOException {
    Files.createDirectories(positions);
    try (Dataset data = Datasets.open(segy(workload))) {
      for (int gather = 0; gather < workload.gathers(); gather++) {
        List<Trace> traces = data.traces((long) gather * workload.traces(), workload.traces());
        float[][] samples = Panels.samples(traces);
        Panels.writeFloats(
            Form.file(to, gather), form == Form.TRANSPOSED ? Metrics.transposed(samples) : samples);
        Files.write(
            Form.file(positions, gather),
            traces.stream()
                .map(Trace::header)
                .map(header -> header.get(HeaderKey.GX) + " " + header.get(HeaderKey.GY))
                .toList());
      }
    }
  }
}
