package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.junit.jupiter.api.Test;

/** Checks the formats against segyio, run by the Python that DIPFLOW_PYTHON names. */
class SegyioTest extends FileCase {
  private static final String PYTHON =
      System.getenv().getOrDefault("DIPFLOW_PYTHON", "/usr/bin/python3");
  private static final Path SHARED = Path.of("../../shared/data");
  private static final Path DUMP = Path.of("src/test/python/dump.py").toAbsolutePath();

  private boolean python(List<String> arguments) throws InterruptedException {
    List<String> command = Stream.concat(Stream.of(PYTHON), arguments.stream()).toList();
    try {
      return new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("python.log").toFile())
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private void dump(List<Path> paths) throws IOException, InterruptedException {
    assumeTrue(
        python(List.of("-c", "import segyio")), PYTHON + " has no segyio; set DIPFLOW_PYTHON");
    List<String> arguments = new ArrayList<>(List.of(DUMP.toString()));
    for (Path path : paths) {
      try (Dataset data = io.open(path)) {
        arguments.addAll(
            List.of(
                path.toAbsolutePath().toString(),
                data.facts().get("byte order").replace("-endian", "")));
      }
    }
    assertThat(python(arguments)).isTrue();
  }

  private void assertDumped(int index, float[][] samples, Path path) throws IOException {
    ByteBuffer expected = ByteBuffer.allocate(4 * samples.length * samples[0].length);
    var floats = expected.asFloatBuffer();
    Stream.of(samples).forEach(floats::put);
    assertThat(
            Arrays.mismatch(Files.readAllBytes(folder.resolve(index + ".f32")), expected.array()))
        .as(path.toString())
        .isEqualTo(-1);
  }

  @Test
  void segyioReadsWhatWeWrite() throws IOException, InterruptedException {
    Io.Data data =
        Io.made(
            new TimeAxis(50, 0.002, -0.1),
            4,
            i -> Map.of("cdp", 10.0 + i, "offset", 12.5 * i, "iline", 7.0));
    Tape full = Tape.of(4, 50);
    IntStream.rangeClosed(1, 40).forEach(card -> full.text(card, "TEXT"));
    Io.Data recorded =
        new Io.Data(read(full.binary(3217, 2000)).layout(), data.traces()).withHistory("agc");
    List<Path> paths = new ArrayList<>();
    for (String order : List.of("big", "little")) {
      paths.add(io.write(data, folder.resolve(order + ".su"), "byte-order", order));
      paths.add(io.write(recorded, folder.resolve(order + ".sgy"), "byte-order", order));
      for (String format : List.of("ieee", "ibm", "int8", "int16", "int32")) {
        paths.add(
            io.write(
                data,
                folder.resolve(order + format + ".sgy"),
                "byte-order",
                order,
                "sample-format",
                format));
      }
    }
    dump(paths);
    assertThat(folder.resolve("python.log")).content().isEmpty();
    for (int i = 0; i < paths.size(); i++) {
      assertDumped(i, io.read(paths.get(i)).samples(), paths.get(i));
      assertThat(folder.resolve(i + ".txt")).hasContent("13 38 -100 3750 -100 50 2000 7");
    }
  }

  @Test
  void sharedFilesConvertWithTheSamplesThatSegyioReads() throws IOException, InterruptedException {
    assumeTrue(Files.isDirectory(SHARED), "the shared data is absent");
    List<Path> paths;
    try (Stream<Path> field = Files.list(SHARED.resolve("field"));
        Stream<Path> segy = Files.list(SHARED.resolve("segy"))) {
      paths = Stream.concat(field, segy).sorted().toList();
    }
    dump(paths);
    int compared = 0;
    for (int i = 0; i < paths.size(); i++) {
      Path path = paths.get(i);
      Io.Data data = io.read(path);
      boolean su = path.toString().endsWith(".su");
      assertThat(Arrays.deepEquals(through(data, "out.su").samples(), data.samples()))
          .as(path.toString())
          .isTrue();
      assertOnlySamplingDiffers(path, written(data, su ? "out.su" : "out.sgy"), data.traces());
      if (Files.exists(folder.resolve(i + ".txt"))) {
        assertDumped(i, data.samples(), path);
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(paths.size() - 7);
  }

  private static void assertOnlySamplingDiffers(Path path, byte[] copy, List<Trace> traces)
      throws IOException {
    byte[] original = Files.readAllBytes(path);
    int start = original.length;
    if (!traces.isEmpty()) {
      int length = ((TraceCodec) traces.get(0).header().codec()).encoding().traceBytes();
      start -= length * traces.size();
      for (int at = start; at < original.length; at += length) {
        System.arraycopy(copy, at + 114, original, at + 114, 4);
      }
    }
    assertThat(Arrays.mismatch(original, start, original.length, copy, start, copy.length))
        .as(path.toString())
        .isEqualTo(-1);
  }
}
