package org.dipflow.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.dipflow.spi.DataException;

/** Converts samples between bytes and floats, a trace at a time. One thread uses it. */
final class SampleCoder {
  private final SampleFormat format;
  private final ByteOrder order;
  private final SampleWords words;

  /** A coder for traces of up to so many samples. */
  SampleCoder(SampleFormat format, ByteOrder order, int samples) {
    this.format = format;
    this.order = order;
    this.words = new SampleWords(format.bytes == Integer.BYTES ? samples : 0, order);
  }

  /** Fills the start of a trace, and tells whether the floats are sure to give the bytes back. */
  boolean decode(ByteBuffer from, int at, int count, float[] samples) {
    switch (format) {
      case IEEE -> {
        words.read(from, at, count);
        words.toFloats(samples, count);
      }
      case IBM -> {
        words.read(from, at, count);
        return IbmFloats.decode(words, samples, count);
      }
      case DOUBLE -> {
        var doubles = new double[count];
        from.slice(at, count * format.bytes).order(order).asDoubleBuffer().get(doubles);
        for (int i = 0; i < count; i++) {
          samples[i] = (float) doubles[i];
        }
      }
      default -> decodeIntegers(from, at, count, samples);
    }
    return format == SampleFormat.IEEE || format.bytes < 4;
  }

  private void decodeIntegers(ByteBuffer from, int at, int count, float[] samples) {
    ByteBuffer source = from.slice(at, count * format.bytes).order(order);
    int width = format.bytes;
    boolean unsigned = format.isUnsigned();
    if (width == 2) {
      var shorts = new short[count];
      source.asShortBuffer().get(shorts);
      int mask = unsigned ? 0xffff : -1;
      for (int i = 0; i < count; i++) {
        samples[i] = (float) (shorts[i] & mask);
      }
    } else if (width == 4) {
      words.read(from, at, count);
      int[] ints = words.array();
      long mask = unsigned ? 0xffffffffL : -1;
      for (int i = 0; i < count; i++) {
        samples[i] = (float) (ints[i] & mask);
      }
    } else {
      var fields = new HeaderBytes(new byte[count * width], order);
      source.get(fields.bytes());
      int spare = unsigned ? 0 : 64 - 8 * width;
      for (int i = 0; i < count; i++) {
        long value = (fields.unsigned(1 + i * width, width) << spare) >> spare;
        samples[i] =
            unsigned && value < 0 ? 2 * (float) ((value >>> 1) | (value & 1)) : (float) value;
      }
    }
  }

  /**
   * Stores a trace, and tells whether integers took its values without rounding, and IBM floats met
   * no NaN.
   *
   * @throws DataException if a value is beyond an integer format
   */
  boolean encode(float[] samples, byte[] to, int at) {
    switch (format) {
      case IEEE -> {
        words.fromFloats(samples);
        words.write(to, at, samples.length);
      }
      case IBM -> {
        boolean numbers = IbmFloats.encode(samples, words);
        words.write(to, at, samples.length);
        return numbers;
      }
      case DOUBLE -> {
        var doubles = new double[samples.length];
        Arrays.setAll(doubles, i -> samples[i]);
        ByteBuffer.wrap(to, at, samples.length * format.bytes)
            .order(order)
            .asDoubleBuffer()
            .put(doubles);
      }
      default -> {
        return encodeIntegers(samples, new HeaderBytes(to, order), at);
      }
    }
    return true;
  }

  private boolean encodeIntegers(float[] samples, HeaderBytes target, int at) {
    int width = format.bytes;
    double range = Math.scalb(1.0, 8 * width);
    double lowest = format.isUnsigned() ? 0 : -range / 2;
    boolean exact = true;
    for (int i = 0; i < samples.length; i++) {
      double whole = Math.rint(samples[i]);
      if (!(whole >= lowest && whole < lowest + range)) {
        throw new DataException(
            "the sample value "
                + samples[i]
                + " does not fit "
                + format.label()
                + "; write with sample-format: ieee");
      }
      exact &= whole == samples[i];
      target.putBits(at + 1 + i * width, width, (long) (whole < 0x1p63 ? whole : whole - 0x1p64));
    }
    return exact;
  }
}
