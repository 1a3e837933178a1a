package org.dipflow.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import org.dipflow.flows.Datasets;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** Reads and writes samples as {@code [trace][time]}. */
final class Panels {
  static final int SEGY_HEADERS = 3600;

  private Panels() {}

  /** All of a SEG-Y or SU file. */
  static float[][] read(Path file) throws IOException {
    return read(file, 0, 1);
  }

  /** One of so many gathers of equal size. */
  static float[][] read(Path file, int gather, int gathers) throws IOException {
    try (Dataset data = Datasets.open(file)) {
      if (data.size() == 0 || data.size() % gathers != 0) {
        throw new IOException(file + " has " + data.size() + " traces for " + gathers + " gathers");
      }
      long traces = data.size() / gathers;
      return samples(data.traces(gather * traces, (int) traces));
    }
  }

  static float[][] samples(List<Trace> traces) {
    return traces.stream().map(Trace::samples).toArray(float[][]::new);
  }

  /** A file of native floats, in rows of the given length. */
  static float[][] readFloats(Path file, int length) throws IOException {
    FloatBuffer floats =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder()).asFloatBuffer();
    float[][] rows = new float[floats.remaining() / length][length];
    for (float[] row : rows) {
      floats.get(row);
    }
    return rows;
  }

  static void writeFloats(Path file, float[][] rows) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * rows.length * rows[0].length);
    FloatBuffer floats = bytes.order(ByteOrder.nativeOrder()).asFloatBuffer();
    for (float[] row : rows) {
      floats.put(row);
    }
    Files.write(file, bytes.array());
  }

  /** A checksum of a SEG-Y file's traces; its text header names paths and so may differ. */
  static long digest(Path file) throws IOException {
    var checksum = new CRC32C();
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(SEGY_HEADERS);
      byte[] buffer = new byte[1 << 20];
      for (int count; (count = in.read(buffer)) > 0; ) {
        checksum.update(buffer, 0, count);
      }
    }
    return checksum.getValue();
  }
}
