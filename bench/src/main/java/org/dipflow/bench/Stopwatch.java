package org.dipflow.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.bench.Result.Pair;
import org.dipflow.bench.Result.Run;
import org.jspecify.annotations.Nullable;

/** Times contenders as whole processes, and remembers the runs, so that rows share them. */
final class Stopwatch {
  private static final String GNU_TIME = "/usr/bin/time";

  private final Shell shell;
  private final Inputs inputs;
  private final Path folder;
  private final boolean onDisk;
  private final boolean hasGnuTime;
  private final Map<Contender, Result> results = new HashMap<>();

  Stopwatch(Shell shell, Inputs inputs, WorkFolder work) throws IOException {
    this.shell = shell;
    this.inputs = inputs;
    folder = work.path().resolve("run");
    onDisk = !work.isInMemory();
    hasGnuTime = shell.succeeds(GNU_TIME + " -f %M true");
    // The launcher makes its class archive on the first start.
    shell.run("\"$dipflow\" --version", work.path());
  }

  /** Has a contender timed anew, unless it took longer than some seconds. */
  void forget(Contender contender, double slowSeconds) {
    results.computeIfPresent(
        contender.unnamed(),
        (unused, known) -> known.runs().get(0).seconds() < slowSeconds ? null : known);
  }

  /** Runs the contenders in turn, until each has run so often, or has shown itself to be slow. */
  List<Result> measure(List<Contender> contenders, int runs, double slowSeconds)
      throws IOException {
    for (int run = 0; run < runs; run++) {
      for (Contender contender : contenders) {
        Result known = results.get(contender.unnamed());
        if (known == null
            || (known.runs().size() <= run && known.runs().get(0).seconds() < slowSeconds)) {
          results.put(contender.unnamed(), runOnce(contender, known));
        }
      }
    }
    return contenders.stream().map(Contender::unnamed).map(results::get).toList();
  }

  private Result runOnce(Contender contender, @Nullable Result known) throws IOException {
    Shell here = shell.with("in", inputs.get(contender.workload(), contender.form()));
    shell.emptied(folder);
    here.run("mkdir out\n" + contender.setup(), folder);
    if (onDisk) {
      here.run("find \"$in\" -type f -exec cat {} + > /dev/null; sync", folder);
    } else {
      touchMemory(
          Files.size(inputs.get(contender.workload(), Form.SEGY)) * contender.workload().repeats());
    }
    Run run = time(here, contender.script());
    long digest = contender.form() == Form.SEGY ? Panels.digest(segy()) : 0;
    if (known != null && known.digest() != digest) {
      throw new IOException(contender.label() + " gave other bytes than in its first run");
    }
    Result result = (known == null ? collect(contender, digest) : known).with(run);
    shell.emptied(folder);
    return result;
  }

  /**
   * A virtual machine may give its free memory back to the host, and the first write to each page
   * then takes several times as long. So the pages for an output are used just before the run, with
   * a margin for those that go back meanwhile.
   */
  private void touchMemory(long output) throws IOException {
    long bytes = Math.min(2 * output + (1L << 30), Files.getFileStore(folder).getUsableSpace() / 2);
    Path scratch = folder.resolve("scratch");
    byte[] block = new byte[1 << 20];
    try (OutputStream out = Files.newOutputStream(scratch)) {
      for (long written = 0; written < bytes; written += block.length) {
        out.write(block);
      }
    }
    Files.delete(scratch);
  }

  private Run time(Shell here, String script) throws IOException {
    Path usage = folder.resolve("usage");
    Path stated = folder.resolve("seconds");
    List<String> wrapper =
        hasGnuTime ? List.of(GNU_TIME, "-f", "%U %S %M", "-o", usage.toString()) : List.of();
    long start = System.nanoTime();
    here.run(wrapper, script, folder);
    double wall = 1e-9 * (System.nanoTime() - start);
    double seconds = Files.exists(stated) ? numbers(stated)[0] : wall;
    if (!hasGnuTime) {
      return new Run(seconds, Double.NaN, Double.NaN);
    }
    double[] used = numbers(usage);
    return new Run(seconds, used[0] + used[1], 1024e-6 * used[2]);
  }

  private static double[] numbers(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).strip().split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private Result collect(Contender contender, long digest) throws IOException {
    Workload workload = contender.workload();
    Pair witness = pair(contender, workload.witness());
    Pair last = pair(contender, workload.gathersRead() - 1);
    if (last.output().length != witness.output().length) {
      throw new IOException(contender.label() + " did not write all of its last gather");
    }
    return new Result(
        contender,
        List.of(),
        witness,
        last,
        inputs.signal(workload),
        digest,
        inputs.digest(workload));
  }

  private Pair pair(Contender contender, int gather) throws IOException {
    Workload workload = contender.workload();
    float[][] input =
        Panels.read(
            inputs.get(workload, Form.SEGY), gather % workload.gathers(), workload.gathers());
    Path file = Form.file(folder.resolve("out"), gather);
    return new Pair(
        input,
        switch (contender.form()) {
          case SEGY -> Panels.read(segy(), gather, workload.gathersRead());
          case SU -> Panels.read(file);
          case FLOATS, SEGY_TO_FLOATS -> Panels.readFloats(file, input[0].length);
          case TRANSPOSED -> Metrics.transposed(Panels.readFloats(file, input.length));
          case NONE -> new float[0][];
        });
  }

  private Path segy() {
    return folder.resolve("out/all.sgy");
  }
}
