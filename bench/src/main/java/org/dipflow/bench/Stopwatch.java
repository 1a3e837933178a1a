package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Times contenders as whole processes, and remembers the runs, so that rows share them. */
final class Stopwatch {
  private static final String GNU_TIME = "/usr/bin/time";

  private final Shell shell;
  private final Inputs inputs;
  private final Path folder;
  private final boolean seesMemory;
  private final Map<Contender, Result> results = new HashMap<>();

  Stopwatch(Shell shell, Path work) throws IOException {
    this.shell = shell;
    inputs = new Inputs(shell, work.resolve("inputs"));
    folder = work.resolve("run");
    seesMemory = shell.succeeds(GNU_TIME + " -f %M true");
    // The launcher makes its class archive on the first start.
    shell.run("\"$dipflow\" --version", work);
  }

  /** Runs the contenders in turn, until each has run so often. */
  List<Result> measure(List<Contender> contenders, int runs) throws IOException {
    for (int run = 0; run < runs; run++) {
      for (Contender contender : contenders) {
        Result known = results.get(contender);
        if (known == null || known.seconds().size() <= run) {
          results.put(contender, runOnce(contender, known));
        }
      }
    }
    return contenders.stream().map(results::get).toList();
  }

  private Result runOnce(Contender contender, @Nullable Result known) throws IOException {
    Shell here = shell.with("in", inputs.get(contender.workload(), contender.form()));
    shell.emptied(folder);
    here.run("mkdir out\n" + contender.setup(), folder);
    here.run("find \"$in\" -type f -exec cat {} + > /dev/null; sync", folder);

    Path memory = folder.resolve("kilobytes");
    List<String> wrapper =
        seesMemory ? List.of(GNU_TIME, "-f", "%M", "-o", memory.toString()) : List.of();
    long start = System.nanoTime();
    here.run(wrapper, contender.script(), folder);
    double seconds = 1e-9 * (System.nanoTime() - start);
    double megabytes =
        seesMemory ? 1024e-6 * Long.parseLong(Files.readString(memory).strip()) : Double.NaN;

    Result result = (known == null ? collect(contender) : known).withRun(seconds, megabytes);
    shell.emptied(folder);
    return result;
  }

  private Result collect(Contender contender) throws IOException {
    Workload workload = contender.workload();
    float[][] input =
        Panels.read(inputs.get(workload, Form.SEGY), workload.witness(), workload.gathers());
    float[][] output = output(contender, workload.witness());
    if (output(contender, workload.gathersRead() - 1).length != output.length) {
      throw new IOException(contender.label() + " did not write all of its last gather");
    }
    long digest = contender.form() == Form.SEGY ? Panels.digest(segy()) : 0;
    return new Result(contender, List.of(), 0, input, output, digest);
  }

  private float[][] output(Contender contender, int gather) throws IOException {
    Workload workload = contender.workload();
    Path file = Form.file(folder.resolve("out"), gather);
    return switch (contender.form()) {
      case SEGY -> Panels.read(segy(), gather, workload.gathersRead());
      case SU -> Panels.read(file);
      case FLOATS -> Panels.readFloats(file, Workload.SAMPLES);
      case TRANSPOSED -> Metrics.transposed(Panels.readFloats(file, workload.traces()));
      case NONE -> new float[0][];
    };
  }

  private Path segy() {
    return folder.resolve("out/all.sgy");
  }
}
