package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.Arrays;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;

/** Numbers in an array of header bytes. Positions count from 1, as in the standard. */
record HeaderBytes(byte[] bytes, ByteOrder order) {
  double get(HeaderKey key) {
    return get(key.position(), key.type());
  }

  double get(int position, FieldType type) {
    long bits = unsigned(position, type.bytes());
    return switch (type) {
      case INT8 -> (byte) bits;
      case INT16 -> (short) bits;
      case INT32 -> (int) bits;
      case UINT8, UINT16, UINT32, INT64 -> (double) bits;
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case IBM32 -> IbmFloats.toDouble((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
    };
  }

  int int16(int position) {
    return (short) unsigned(position, 2);
  }

  int uint16(int position) {
    return (int) unsigned(position, 2);
  }

  int int32(int position) {
    return (int) unsigned(position, 4);
  }

  long unsigned(int position, int width) {
    boolean big = order.equals(ByteOrder.BIG_ENDIAN);
    long bits = 0;
    for (int i = 0; i < width; i++) {
      bits = (bits << 8) | (bytes[position - 1 + (big ? i : width - 1 - i)] & 0xff);
    }
    return bits;
  }

  /** Whether a value, rounded if need be, lies in a type's range. */
  static boolean fits(FieldType type, double value) {
    double range = Math.scalb(1.0, 8 * type.bytes());
    double whole = round(value);
    return switch (type) {
      case INT8, INT16, INT32, INT64 -> whole >= -range / 2 && whole < range / 2;
      case UINT8, UINT16, UINT32 -> whole >= 0 && whole < range;
      case FLOAT32, IBM32 -> Float.isFinite((float) value);
      case FLOAT64 -> Double.isFinite(value);
    };
  }

  /** Rounds halves away from zero, so that the two sides of a split spread stay alike. */
  static double round(double value) {
    return Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
  }

  /** Stores a value that {@link #fits}. */
  void put(HeaderKey key, double value) {
    put(key.position(), key.type(), value);
  }

  void put(int position, FieldType type, double value) {
    long bits =
        switch (type) {
          case FLOAT32 -> Float.floatToRawIntBits((float) value);
          case IBM32 -> IbmFloats.fromFloat((float) value);
          case FLOAT64 -> Double.doubleToRawLongBits(value);
          default -> (long) round(value);
        };
    putBits(position, type.bytes(), bits);
  }

  void putBits(int position, int width, long bits) {
    boolean big = order.equals(ByteOrder.BIG_ENDIAN);
    for (int i = 0; i < width; i++) {
      bytes[position - 1 + (big ? width - 1 - i : i)] = (byte) (bits >> (8 * i));
    }
  }

  /** Zeroes the bytes from one position to another, both included. */
  void clear(int first, int last) {
    Arrays.fill(bytes, first - 1, last, (byte) 0);
  }

  /** Reverses each word of a width from one position to another, both included. */
  void swap(int first, int last, int width) {
    for (int word = first - 1; word < last; word += width) {
      for (int low = word, high = word + width - 1; low < high; low++, high--) {
        byte kept = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = kept;
      }
    }
  }
}
