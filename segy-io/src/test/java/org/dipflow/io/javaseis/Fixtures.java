package org.dipflow.io.javaseis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.io.Sink;
import org.dipflow.spi.param.Settings;

/** Reads and writes whole datasets, as the executor would. */
final class Fixtures {
  static final Format FORMAT = new JavaSeisFormat();

  /** A log that remembers. */
  static final class Messages implements Log {
    final List<String> all = new ArrayList<>();

    @Override
    public void note(String message) {
      all.add(message);
    }

    @Override
    public void warn(String message) {
      all.add(message);
    }
  }

  private Fixtures() {}

  static Path shared(String name) {
    Path path = Path.of("../../shared/data/javaseis", name);
    assumeTrue(Files.exists(path), "the shared test data is absent");
    return path;
  }

  static Dataset open(Path path) throws IOException {
    return open(path, Map.of(), new Messages());
  }

  static Dataset open(Path path, Map<String, ?> overrides, Log log) throws IOException {
    return FORMAT.open(path, Settings.of(FORMAT.readParameters(), overrides), log);
  }

  static List<Trace> traces(Path path) throws IOException {
    try (Dataset dataset = open(path)) {
      return dataset.traces(0, (int) dataset.size());
    }
  }

  /** The runs of equal gather keys. */
  static List<Gather> gathers(Dataset dataset) throws IOException {
    List<List<Trace>> runs = new ArrayList<>();
    List<Double> last = null;
    for (Trace trace : dataset.traces(0, (int) dataset.size())) {
      List<Double> key = dataset.gatherKeys().stream().map(trace.header()::get).toList();
      if (!key.equals(last)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(trace);
      last = key;
    }
    return runs.stream().map(run -> Gather.of(dataset.time(), run)).toList();
  }

  static Layout layout(Dataset dataset) throws IOException {
    return layout(dataset.time(), dataset.gatherKeys(), gathers(dataset))
        .withFileHeader(dataset.fileHeader())
        .withCustomKeys(dataset.customKeys());
  }

  static Layout layout(TimeAxis time, List<HeaderKey> keys, List<Gather> gathers) {
    return Layout.of(time)
        .withGrouping(Layout.Grouping.GATHERS, keys)
        .withLargestGather(gathers.stream().mapToInt(Gather::size).max().orElse(1));
  }

  static Encoder encoder(Layout layout, Map<String, ?> options) {
    return FORMAT.encoder(
        "out.js", layout, Settings.of(FORMAT.writeParameters(), options), new Messages());
  }

  static Path write(Path path, Layout layout, List<Gather> gathers, Map<String, ?> options)
      throws IOException {
    Encoder encoder = encoder(layout, options);
    Sink.Position at = Sink.Position.START;
    try (Sink sink = encoder.open(path)) {
      for (Gather gather : gathers) {
        byte[] block = encoder.encode(gather);
        sink.write(block, at);
        at = at.after(gather.size(), block.length);
      }
      sink.finish(at);
    }
    return path;
  }

  static Path convert(Path from, Path to) throws IOException {
    try (Dataset dataset = open(from)) {
      return write(to, layout(dataset), gathers(dataset), Map.of());
    }
  }

  /** Shots of random samples, numbered 10, 12, 14 and so on. */
  static List<Gather> shots(TimeAxis time, long seed, int... folds) {
    var random = new Random(seed);
    List<Gather> shots = new ArrayList<>();
    for (int fold : folds) {
      List<Trace> traces = new ArrayList<>();
      for (int i = 0; i < fold; i++) {
        float[] samples = new float[time.count()];
        for (int t = 0; t < samples.length; t++) {
          samples[t] = (float) random.nextGaussian();
        }
        Header header =
            Header.EMPTY
                .with(HeaderKey.FLDR, 10 + 2 * shots.size())
                .with(HeaderKey.TRID, 1)
                .with(HeaderKey.OFFSET, 12.5 * (i + 1))
                .with(HeaderKey.DELRT, time.start());
        traces.add(Trace.of(header, samples));
      }
      shots.add(Gather.of(time, traces));
    }
    return shots;
  }

  /** Three shots of 4, 2 and 3 traces, with 130 samples of 4 ms. */
  static Path small(Path path) throws IOException {
    var time = new TimeAxis(130, 0.004, 0);
    List<Gather> shots = shots(time, 1, 4, 2, 3);
    return write(path, layout(time, List.of(HeaderKey.FLDR), shots), shots, Map.of());
  }

  /** Replaces the first match of a regular expression in a text file, which must have one. */
  static void edit(Path file, String regex, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(regex);
    Files.writeString(file, text.replaceFirst(regex, replacement));
  }

  static Framework framework(Path folder) throws IOException {
    return Framework.of(ParsetReader.read(folder.resolve(DatasetFolder.PROPERTIES)));
  }

  static void assertSameSamples(List<Trace> actual, List<Trace> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.size(); i++) {
      assertThat(actual.get(i).samples()).isEqualTo(expected.get(i).samples());
    }
  }

  static List<Trace> flat(List<Gather> gathers) {
    return gathers.stream().flatMap(gather -> gather.traces().stream()).toList();
  }
}
