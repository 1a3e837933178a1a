package org.dipflow.io.segy;

import org.dipflow.spi.data.FieldType;

/** Copies samples that a float cannot hold straight from one sample format to another. */
final class WideSamples {
  private WideSamples() {}

  /**
   * Stores a trace's bytes in another encoding, from an index on.
   *
   * @return false, with the target undefined, unless that holds every value
   */
  static boolean copy(byte[] stored, TraceEncoding from, TraceEncoding to, byte[] bytes, int at) {
    SampleFormat source = from.format();
    SampleFormat target = to.format();
    if (target != SampleFormat.DOUBLE && !target.isInteger()) {
      return false;
    }
    var in = new HeaderBytes(stored, from.sampleOrder());
    var out = new HeaderBytes(bytes, to.sampleOrder());
    double range = Math.scalb(1.0, 8 * target.bytes);
    double lowest = target.isUnsigned() ? 0 : -range / 2;
    for (int i = 0; i < to.samples(); i++) {
      int spare = source.isUnsigned() ? 0 : Long.SIZE - 8 * source.bytes;
      long bits = (in.unsigned(1 + i * source.bytes, source.bytes) << spare) >> spare;
      double value =
          switch (source) {
            case IBM -> IbmFloats.toDouble((int) bits);
            case IEEE -> Float.intBitsToFloat((int) bits);
            case DOUBLE -> Double.longBitsToDouble(bits);
            default -> source.isUnsigned() && bits < 0 ? (double) bits + 0x1p64 : (double) bits;
          };
      int place = at + 1 + i * target.bytes;
      if (target == SampleFormat.DOUBLE) {
        out.put(place, FieldType.FLOAT64, value);
      } else if (value == Math.rint(value) && value >= lowest && value < lowest + range) {
        long whole = (long) (value < 0x1p63 ? value : value - 0x1p64);
        out.putBits(place, target.bytes, source.isInteger() ? bits : whole);
      } else {
        return false;
      }
    }
    return true;
  }
}
