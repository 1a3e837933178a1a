package org.dipflow.io.javaseis;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;

/**
 * How a trace's samples are stored. The compressed codings hold one float scalar s for each window
 * of samples, then unsigned codes: {@code sample = (code - bias) / s}.
 */
enum SampleCoding {
  FLOAT,
  INT16,
  INT08,
  COMPRESSED_INT16,
  COMPRESSED_INT08;

  private static final int WINDOW_16 = 100;
  private static final int BIAS_16 = 32767;
  private static final int WINDOW_08 = 25;
  private static final int BIAS_08 = 127;

  /** The coding that {@code TraceFormat} names. */
  static SampleCoding of(Parset properties) {
    String name = properties.text("TraceFormat");
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.contains("SEISPEG") || upper.equals("DOUBLE") || upper.equals("COMPRESSED_INT32")) {
      throw new DataException(
          "the trace format "
              + (upper.contains("SEISPEG") ? "SeisPEG" : upper)
              + " is not supported; export the dataset as FLOAT or COMPRESSED_INT16");
    }
    return Stream.of(values())
        .filter(coding -> coding.name().equals(upper))
        .findFirst()
        .orElseThrow(() -> properties.fault("TraceFormat", name, "one of " + List.of(values())));
  }

  /** The length of a record of n samples. */
  int bytes(int n) {
    return switch (this) {
      case FLOAT -> 4 * n;
      case INT16 -> 2 * n;
      case INT08 -> n;
      case COMPRESSED_INT16 -> 4 * (windows(n, WINDOW_16) + windows(n, 2));
      case COMPRESSED_INT08 -> 4 * (windows(n, WINDOW_08) + windows(n, 4));
    };
  }

  private static int windows(int n, int window) {
    return (n + window - 1) / window;
  }

  /** The samples of the record that starts at index 0. */
  float[] decode(ByteBuffer record, int n) {
    float[] samples = new float[n];
    switch (this) {
      case FLOAT -> record.asFloatBuffer().get(samples);
      case INT16, INT08 -> {
        for (int i = 0; i < n; i++) {
          samples[i] = this == INT16 ? record.getShort(2 * i) : record.get(i);
        }
      }
      case COMPRESSED_INT16, COMPRESSED_INT08 -> expand(record, samples);
    }
    return samples;
  }

  private void expand(ByteBuffer record, float[] samples) {
    boolean wide = this == COMPRESSED_INT16;
    int window = wide ? WINDOW_16 : WINDOW_08;
    int codes = 4 * windows(samples.length, window);
    for (int start = 0; start < samples.length; start += window) {
      float scalar = record.getFloat(4 * (start / window));
      // Multiplying by the reciprocal gives the same bits as jseisio.
      float step = scalar > 0 ? 1 / scalar : 0;
      for (int i = start; i < Math.min(start + window, samples.length); i++) {
        int level =
            wide
                ? record.getChar(codes + 2 * i) - BIAS_16
                : Byte.toUnsignedInt(record.get(codes + i)) - BIAS_08;
        samples[i] = step * level;
      }
    }
  }

  /**
   * Writes a COMPRESSED_INT16 record from index 0 of a zeroed buffer.
   *
   * @throws DataException if a sample is not finite
   */
  static void compress(float[] samples, ByteBuffer record) {
    int codes = 4 * windows(samples.length, WINDOW_16);
    for (int start = 0; start < samples.length; start += WINDOW_16) {
      int end = Math.min(start + WINDOW_16, samples.length);
      float peak = 0;
      for (int i = start; i < end; i++) {
        peak = Math.max(peak, Math.abs(samples[i]));
      }
      if (!Float.isFinite(peak)) {
        throw new DataException(
            "compressed-int16 cannot hold NaN or infinite samples; use sample-format: float");
      }
      float scalar = (BIAS_16 - 1) / peak;
      if (Float.isInfinite(scalar)) {
        scalar = 0;
      }
      record.putFloat(4 * (start / WINDOW_16), scalar);
      for (int i = start; i < end; i++) {
        record.putChar(codes + 2 * i, (char) (BIAS_16 + 0.5 + (double) scalar * samples[i]));
      }
    }
  }
}
