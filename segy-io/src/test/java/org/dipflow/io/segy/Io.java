package org.dipflow.io.segy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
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
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Reads and writes through the SPI as the executor does, and keeps what the formats say. */
final class Io implements Log {
  static final Format SEGY = new SegyFormat();
  static final Format SU = new SuFormat();
  static final Format RSF = new RsfFormat();

  final Set<String> messages = new LinkedHashSet<>();

  /** A whole dataset in memory. */
  record Data(Layout layout, List<Trace> traces) {
    double get(int trace, String key) {
      return traces.get(trace).header().get(HeaderKey.parse(key));
    }

    float[][] samples() {
      return traces.stream().map(Trace::samples).toArray(float[][]::new);
    }

    Data with(String key, double value) {
      return new Data(
          layout,
          traces.stream()
              .map(trace -> trace.withHeader(trace.header().with(HeaderKey.parse(key), value)))
              .toList());
    }

    Data withHistory(String... lines) {
      Layout longer = layout;
      for (String line : lines) {
        longer = longer.withHistory(line);
      }
      return new Data(longer, traces);
    }

    Data halved() {
      List<Trace> halved = new ArrayList<>();
      for (Trace trace : traces) {
        float[] samples = trace.samples().clone();
        for (int i = 0; i < samples.length; i++) {
          samples[i] /= 2;
        }
        halved.add(trace.withSamples(samples));
      }
      return new Data(layout.withSamplesChanged(), halved);
    }

    List<String> text() {
      return layout.fileHeader().orElseThrow().text();
    }
  }

  @Override
  public void note(String message) {
    messages.add(message);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  String said() {
    return String.join("\n", messages);
  }

  static Settings settings(List<Parameter<?>> declared, Object... pairs) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      values.put((String) pairs[i], pairs[i + 1]);
    }
    return Settings.of(declared, values);
  }

  static Format formatOf(Path path) throws IOException {
    if (RSF.recognise(path) > 0) {
      return RSF;
    }
    return SU.recognise(path) > SEGY.recognise(path) ? SU : SEGY;
  }

  Dataset open(Path path, Object... overrides) throws IOException {
    Format format = formatOf(path);
    return format.open(path, settings(format.readParameters(), overrides), this);
  }

  Data read(Path path, Object... overrides) throws IOException {
    try (Dataset data = open(path, overrides)) {
      return new Data(
          Layout.of(data.time()).withFileHeader(data.fileHeader()),
          data.traces(0, (int) data.size()));
    }
  }

  Data pipe(byte[] bytes, Object... overrides) throws IOException {
    var in =
        new ByteArrayInputStream(bytes) {
          // As Java 17's FileInputStream does on a pipe.
          @Override
          public byte[] readNBytes(int length) throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    Format format = RSF.startsPipe(bytes) ? RSF : SU;
    try (TraceStream stream =
        format.stream(in, settings(format.readParameters(), overrides), this)) {
      List<Trace> traces = new ArrayList<>();
      for (Trace trace = stream.next(); trace != null; trace = stream.next()) {
        traces.add(trace);
      }
      return new Data(Layout.of(stream.time()).withFileHeader(stream.fileHeader()), traces);
    }
  }

  Encoder encoder(Path path, Layout layout, Object... options) {
    Format format =
        path.toString().endsWith(".su") ? SU : path.toString().endsWith(".rsf") ? RSF : SEGY;
    return format.encoder(
        path.toString(), layout, settings(format.writeParameters(), options), this);
  }

  Path write(Data data, Path path, Object... options) throws IOException {
    Encoder encoder = encoder(path, data.layout, options);
    try (Sink sink = encoder.open(path)) {
      Sink.Position at = Sink.Position.START;
      if (!data.traces.isEmpty()) {
        byte[] bytes = encoder.encode(Gather.of(data.layout.time(), data.traces));
        sink.write(bytes, at);
        at = at.after(data.traces.size(), bytes.length);
      }
      sink.finish(at);
    }
    return path;
  }

  /** Random traces whose headers come from no file. */
  static Data made(TimeAxis time, int count, IntFunction<Map<String, Double>> values) {
    var random = new Random(count);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<HeaderKey, Double> header = new HashMap<>(Map.of(HeaderKey.DELRT, time.start()));
      values.apply(i).forEach((key, value) -> header.put(HeaderKey.parse(key), value));
      var samples = new float[time.count()];
      for (int k = 0; k < samples.length; k++) {
        samples[k] = (float) random.nextGaussian();
      }
      traces.add(Trace.of(Header.EMPTY.with(header), samples));
    }
    return new Data(Layout.of(time), traces);
  }
}
