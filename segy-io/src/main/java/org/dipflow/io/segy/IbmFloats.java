package org.dipflow.io.segy;

import java.util.stream.IntStream;

/**
 * IBM floats: a sign, a 7-bit exponent E and a 24-bit fraction M, worth M / 2^24 * 16^(E - 64).
 *
 * <p>The loops over whole traces use only integer arithmetic with no branch, table or variable
 * shift, so that the JIT compiler vectorises them; a trace with an unusual value takes the plain
 * way.
 */
final class IbmFloats {
  private static final int SIGN = Integer.MIN_VALUE;
  private static final int FRACTION = 0xffffff;
  private static final int MANTISSA = 0x7fffff;
  private static final int HIDDEN_BIT = 0x800000;

  // Between these, a normalised IBM float is a normal IEEE one.
  private static final int SMALLEST = 0x22000000;
  private static final int LARGEST = 0x60ffffff;

  /** What one unit of the fraction is worth, by the word's first byte. */
  private static final double[] UNIT =
      IntStream.range(0, 256)
          .mapToDouble(first -> Math.scalb(first < 128 ? 1.0 : -1.0, 4 * ((first & 127) - 64) - 24))
          .toArray();

  private IbmFloats() {}

  static double toDouble(int word) {
    return (word & FRACTION) * UNIT[word >>> 24];
  }

  /** The nearest IBM float. There is none for NaN, which gives 0; infinity gives the largest. */
  static int fromFloat(float value) {
    if (!Float.isFinite(value)) {
      return Float.isNaN(value) ? 0 : value > 0 ? ~SIGN : -1;
    }
    boolean subnormal = value != 0 && Math.abs(value) < Float.MIN_NORMAL;
    return subnormal
        ? fromFloat(value * 0x1p32f) - (8 << 24)
        : fromBits(Float.floatToRawIntBits(value));
  }

  /** The word of a normal float or a zero. */
  private static int fromBits(int bits) {
    int biased = (bits >>> 23) & 255;
    int exponent = biased + 133;
    // The exponent's last two bits shift the fraction, which has three spare bits for rounding.
    int fraction = (bits & MANTISSA) | HIDDEN_BIT;
    fraction += fraction & -(exponent & 1);
    fraction *= 1 + 3 * ((exponent >> 1) & 1);
    return (bits & SIGN) | ((((exponent >> 2) << 24) | ((fraction + 4) >> 3)) & (-biased >> 31));
  }

  /** The float's bits of a zero, or of a normalised word within a float's range. */
  private static int toBits(int word) {
    int size = word & ~SIGN;
    int fraction = word & FRACTION;
    // Each mask is -1 where the fraction must move up, by two bits and then by one.
    int two = (fraction - (HIDDEN_BIT >> 1)) >> 31;
    fraction += (3 * fraction) & two;
    int one = (fraction - HIDDEN_BIT) >> 31;
    fraction += fraction & one;
    int biased = ((size >> 24) << 2) - 131 + two + two + one;
    return (word & SIGN) | (((biased << 23) + fraction) & (-size >> 31));
  }

  /** Converts words, and tells whether {@link #encode} is sure to give them back. */
  static boolean decode(SampleWords from, float[] samples, int count) {
    int[] words = from.array();
    markUnusualWords(words, from.marks(), count);
    if (from.anyMarked(count)) {
      for (int i = 0; i < count; i++) {
        samples[i] = (float) toDouble(words[i]);
      }
      return false;
    }
    allToBits(words, count);
    from.toFloats(samples, count);
    return true;
  }

  /** Converts floats, and tells whether none was NaN. */
  static boolean encode(float[] samples, SampleWords to) {
    boolean numbers = true;
    int count = samples.length;
    int[] words = to.array();
    to.fromFloats(samples);
    markUnusualFloats(words, to.marks(), count);
    if (to.anyMarked(count)) {
      for (int i = 0; i < count; i++) {
        words[i] = fromFloat(samples[i]);
        numbers &= !Float.isNaN(samples[i]);
      }
    } else {
      allFromBits(words, count);
    }
    return numbers;
  }

  private static void markUnusualWords(int[] words, int[] marks, int count) {
    for (int i = 0; i < count; i++) {
      int size = words[i] & ~SIGN;
      marks[i] = SIGN & -size & ((size - SMALLEST) | (LARGEST - size) | ((size & 0xf00000) - 1));
    }
  }

  /** Marks the floats that are subnormal or not finite. */
  private static void markUnusualFloats(int[] bits, int[] marks, int count) {
    for (int i = 0; i < count; i++) {
      int size = bits[i] & ~SIGN;
      marks[i] = SIGN & ((size + HIDDEN_BIT) | (-size & (size - HIDDEN_BIT)));
    }
  }

  private static void allToBits(int[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = toBits(words[i]);
    }
  }

  private static void allFromBits(int[] bits, int count) {
    for (int i = 0; i < count; i++) {
      bits[i] = fromBits(bits[i]);
    }
  }
}
