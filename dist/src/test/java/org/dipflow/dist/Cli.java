package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.app.cli.Main;
import org.dipflow.flows.Datasets;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** Runs the command line in this JVM, and holds what came of it. */
record Cli(int code, byte[] bytes, String err) {
  /** Runs a command with empty standard input. Arguments may be paths or numbers. */
  static Cli run(Object... args) {
    return pipe(new byte[0], args);
  }

  static Cli pipe(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code =
        Main.run(
            Stream.of(args).map(String::valueOf).toList(),
            new ByteArrayInputStream(input),
            out,
            err);
    return new Cli(code, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command that must succeed. */
  static Cli ok(Object... args) {
    Cli result = run(args);
    assertThat(result.code()).as(result.err()).isZero();
    return result;
  }

  /** Writes a flow file into a folder. */
  static Path flow(Path folder, String yaml) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "flow", ".yaml"), yaml);
  }

  /** A file beside the repository. The test is skipped if it is absent. */
  static Path shared(String name) {
    Path path = Path.of("../../shared", name);
    assumeTrue(Files.exists(path), "the shared data is not beside the repository: " + name);
    return path;
  }

  /** All traces of a dataset. */
  static List<Trace> traces(Path path) throws IOException {
    try (Dataset dataset = Datasets.open(path)) {
      return dataset.traces(0, (int) dataset.size());
    }
  }

  /** Their samples. */
  static float[][] samples(Path path) throws IOException {
    return traces(path).stream().map(Trace::samples).toArray(float[][]::new);
  }

  /** 10·log10(Σ signal² / Σ (output − signal)²), over the output's live traces. */
  static double score(Path output, Path signal) throws IOException {
    List<Trace> got = traces(output);
    float[][] wanted = samples(signal);
    assertThat(got).hasSameSizeAs(wanted);
    int[] live = IntStream.range(0, got.size()).filter(i -> got.get(i).isLive()).toArray();
    return score(
        IntStream.of(live).mapToObj(i -> got.get(i).samples()).toArray(float[][]::new),
        IntStream.of(live).mapToObj(i -> wanted[i]).toArray(float[][]::new));
  }

  /** The same for arrays. */
  static double score(float[][] output, float[][] signal) {
    assertThat(output).hasNumberOfRows(signal.length);
    double power = 0;
    double error = 0;
    for (int i = 0; i < signal.length; i++) {
      for (int t = 0; t < signal[i].length; t++) {
        power += Math.pow(signal[i][t], 2);
        error += Math.pow(output[i][t] - signal[i][t], 2);
      }
    }
    return 10 * Math.log10(power / error);
  }

  String out() {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
