package org.dipflow.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dipflow.flows.Datasets;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** Makes each workload in each form when it is first asked for, and keeps it for later runs. */
final class Inputs {
  private static final int TRACE_HEADER = 240;
  private static final int FLDR_AT = 8;

  private final Shell shell;
  private final Path folder;
  private final Path cases;
  private final Map<Path, Long> digests = new HashMap<>();

  /** Inputs in a folder, with the rough cases taken from another. */
  Inputs(Shell shell, Path folder, Path cases) throws IOException {
    this.cases = cases;
    this.shell = shell;
    this.folder = Files.createDirectories(folder);
  }

  /**
   * The file or folder. Beside a folder of {@link Form#FLOATS} lies one ending in {@code .xy}, with
   * a line for each receiver's position.
   */
  Path get(Workload workload, Form form) throws IOException {
    Path segy = segy(workload);
    if (form == Form.SEGY || form == Form.SEGY_TO_FLOATS || form == Form.NONE) {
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

  /** The known signal of a rough case; no traces for other workloads. */
  float[][] signal(Workload workload) throws IOException {
    return workload.roughCase().isPresent()
        ? Panels.read(cases.resolve(workload.roughCase().get() + "-signal.sgy"))
        : new float[0][];
  }

  /** See {@link Panels#digest}. */
  long digest(Workload workload) throws IOException {
    Path file = segy(workload);
    Long known = digests.get(file);
    long digest = known == null ? Panels.digest(file) : known;
    digests.put(file, digest);
    return digest;
  }

  private Path segy(Workload workload) throws IOException {
    Path file = folder.resolve(workload.name() + ".sgy");
    if (workload.roughCase().isPresent()) {
      repeat(cases.resolve(workload.roughCase().get() + ".sgy"), workload.gathers(), file);
    } else if (!Files.exists(file)) {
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

  /** Copies a big-endian file's one gather so many times, each with its own fldr. */
  private static void repeat(Path gather, int copies, Path to) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(gather));
    int length = bytes.capacity() - Panels.SEGY_HEADERS;
    int traceBytes = length / Panels.read(gather).length;
    try (OutputStream out = Files.newOutputStream(to)) {
      out.write(bytes.array(), 0, Panels.SEGY_HEADERS);
      for (int copy = 1; copy <= copies; copy++) {
        for (int at = Panels.SEGY_HEADERS; at < bytes.capacity(); at += traceBytes) {
          bytes.putInt(at + FLDR_AT, copy);
        }
        out.write(bytes.array(), Panels.SEGY_HEADERS, length);
      }
    }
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
