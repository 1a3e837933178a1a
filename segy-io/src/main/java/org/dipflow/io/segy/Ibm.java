package org.dipflow.io.segy;

/** IBM floats: a sign, a 7-bit exponent E and a 24-bit fraction M, worth M / 2^24 * 16^(E - 64). */
final class Ibm {
  private static final int FRACTION = 0xffffff;

  /** What one unit of the fraction is worth, by the word's first byte. */
  private static final double[] UNIT = new double[256];

  /**
   * By a word's first 12 bits, a mask of the bits that a float may fail to give back: none if the
   * fraction is normalised and the value within a float's normal range.
   */
  private static final int[] AT_RISK = new int[4096];

  /**
   * By a float's sign and exponent: the IBM word's first byte, and below it the fraction's shift.
   */
  private static final int[] HEAD = new int[512];

  static {
    for (int first = 0; first < 256; first++) {
      UNIT[first] = Math.scalb(first < 128 ? 1.0 : -1.0, 4 * ((first & 127) - 64) - 24);
    }
    for (int top = 0; top < 4096; top++) {
      int exponent = (top >> 4) & 127;
      AT_RISK[top] = (top & 15) != 0 && exponent >= 34 && exponent <= 96 ? 0 : Integer.MAX_VALUE;
    }
    for (int top = 0; top < 512; top++) {
      int power = (top & 255) - 126;
      HEAD[top] = ((top >> 8) << 31) | ((((power + 3) >> 2) + 64) << 24) | (-power & 3);
    }
  }

  private Ibm() {}

  static double toDouble(int word) {
    return (word & FRACTION) * UNIT[word >>> 24];
  }

  /** The nearest IBM float. There is none for NaN, which gives 0; infinity gives the largest. */
  static int fromFloat(float value) {
    int bits = Float.floatToRawIntBits(value);
    if (((bits + 0x800000) & 0x7f000000) == 0) {
      return fromUnusual(value, bits & Integer.MIN_VALUE);
    }
    int head = HEAD[(bits >>> 23) & 511];
    // One spare bit below the fraction does the rounding.
    int doubled = (((bits & 0x7fffff) | 0x800000) << 1) >> (head & 3);
    return (head & ~3) | ((doubled + 1) >> 1);
  }

  private static int fromUnusual(float value, int sign) {
    if (value == 0) {
      return sign;
    }
    if (!Float.isFinite(value)) {
      return Float.isNaN(value) ? 0 : sign | Integer.MAX_VALUE;
    }
    return fromFloat(value * 0x1p32f) - (8 << 24);
  }

  /** Converts words, and tells whether {@link #encode} is sure to give them back. */
  static boolean decode(int[] words, float[] samples, int count) {
    int risk = 0;
    for (int i = 0; i < count; i++) {
      int word = words[i];
      samples[i] = (float) toDouble(word);
      risk |= word & AT_RISK[(word >>> 20) & 4095];
    }
    return risk == 0;
  }

  static void encode(float[] samples, int[] words) {
    for (int i = 0; i < samples.length; i++) {
      words[i] = fromFloat(samples[i]);
    }
  }
}
