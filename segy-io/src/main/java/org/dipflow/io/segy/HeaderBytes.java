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
    return switch (type) {
      case INT8 -> bytes[position - 1];
      case INT16 -> int16(position);
      case UINT16 -> uint16(position);
      case INT32 -> int32(position);
      case UINT8, UINT32, INT64 -> (double) unsigned(position, type.bytes());
      case FLOAT32 -> Float.intBitsToFloat(int32(position));
      case IBM32 -> IbmFloats.toDouble(int32(position));
      case FLOAT64 -> Double.longBitsToDouble(unsigned(position, 8));
    };
  }

  int int16(int position) {
    return (short) uint16(position);
  }

  int uint16(int position) {
    int first = bytes[position - 1] & 0xff;
    int second = bytes[position] & 0xff;
    return isBig() ? (first << 8) | second : (second << 8) | first;
  }

  int int32(int position) {
    int first = uint16(position);
    int second = uint16(position + 2);
    return isBig() ? (first << 16) | second : (second << 16) | first;
  }

  @SuppressWarnings("ReferenceEquality") // There are only the two constants.
  private boolean isBig() {
    return order == ByteOrder.BIG_ENDIAN;
  }

  long unsigned(int position, int width) {
    boolean big = isBig();
    long bits = 0;
    for (int i = 0; i < width; i++) {
      bits = (bits << 8) | (bytes[position - 1 + (big ? i : width - 1 - i)] & 0xff);
    }
    return bits;
  }

  /** Whether a value, rounded if need be, lies in a type's range. */
  static boolean fits(FieldType type, double value) {
    double range = type.bytes() == Long.BYTES ? 0x1p64 : (double) (1L << (8 * type.bytes()));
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
    boolean big = isBig();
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
