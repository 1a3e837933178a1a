package org.dipflow.io.javaseis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;

/**
 * One entry of the trace header. Records are little-endian once they have been read.
 *
 * @param count the number of elements
 * @param offset the first byte, counted from 0
 */
record HeaderField(
    String label, String description, HeaderField.ElementType kind, int count, int offset) {
  static final int MAX_RECORD_BYTES = 1 << 16;

  /** How the elements are stored. */
  enum ElementType {
    BYTE(1, 1),
    SHORT(2, 2),
    INTEGER(4, 4),
    LONG(8, 8),
    FLOAT(4, 4),
    DOUBLE(8, 8),
    COMPLEX(8, 4),
    DCOMPLEX(16, 8),
    STRING(2, 2),
    BYTESTRING(1, 1);

    private final int bytes;
    private final int wordBytes;

    ElementType(int bytes, int wordBytes) {
      this.bytes = bytes;
      this.wordBytes = wordBytes;
    }
  }

  static HeaderField of(Parset entry) {
    String format = entry.text("format");
    ElementType kind =
        Stream.of(ElementType.values())
            .filter(each -> each.name().equalsIgnoreCase(format))
            .findFirst()
            .orElseThrow(
                () -> entry.fault("format", format, "one of " + List.of(ElementType.values())));
    return new HeaderField(
        entry.text("label"),
        entry.text("description"),
        kind,
        (int) entry.whole("elementCount", 0, MAX_RECORD_BYTES),
        (int) entry.whole("byteOffset", 0, MAX_RECORD_BYTES));
  }

  /** The length of a record that holds some fields. */
  static int end(List<HeaderField> fields) {
    return fields.stream().mapToInt(field -> field.offset + field.bytes()).max().orElse(0);
  }

  Parset toParset(int index) {
    return Parset.of(
        "entry_" + index,
        Parset.Par.of("label", "string", label),
        Parset.Par.of("description", "string", description),
        Parset.Par.of("format", "string", kind),
        Parset.Par.of("elementCount", "int", count),
        Parset.Par.of("byteOffset", "int", offset));
  }

  HeaderField movedTo(int other) {
    return new HeaderField(label, description, kind, count, other);
  }

  int bytes() {
    return count * kind.bytes;
  }

  /** Whether the field is a single real number. */
  boolean isNumber() {
    return switch (kind) {
      case COMPLEX, DCOMPLEX, STRING, BYTESTRING -> false;
      default -> count == 1;
    };
  }

  /** The value of a field that is a number. */
  double get(byte[] record) {
    ByteBuffer bytes = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    return switch (kind) {
      case BYTE -> bytes.get(offset);
      case SHORT -> bytes.getShort(offset);
      case INTEGER -> bytes.getInt(offset);
      case LONG -> (double) bytes.getLong(offset);
      case FLOAT -> decimal(bytes.getFloat(offset));
      default -> bytes.getDouble(offset);
    };
  }

  /** 12.3f means 12.3, not 12.300000190734863, which no SEG-Y scalar could store. */
  private static double decimal(float value) {
    double hundredths = Math.rint(value * 100.0) / 100;
    if (hundredths == value || !Float.isFinite(value)) {
      return value;
    }
    for (double scale = 10; scale <= 1e4; scale *= 10) {
      double rounded = Math.rint(value * scale) / scale;
      if ((float) rounded == value) {
        return rounded;
      }
    }
    return value;
  }

  /** The nearest value in the range of a field that is a number. */
  double clamp(double value) {
    double limit =
        switch (kind) {
          case FLOAT -> Float.MAX_VALUE;
          case DOUBLE -> Double.MAX_VALUE;
          default -> Math.scalb(1.0, 8 * kind.bytes - 1);
        };
    return Math.max(-limit, Math.min(limit - 1, value));
  }

  /**
   * Sets a field that is a number. Whole-number fields round.
   *
   * @throws DataException if the value is out of the field's range
   */
  void set(byte[] record, double value) {
    if (!(Math.abs(clamp(value) - value) < 0.5)) {
      throw new DataException(
          "%s does not fit the JavaSeis header %s (%s); correct it with the set-header step"
              .formatted(value, label, kind));
    }
    ByteBuffer bytes = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    switch (kind) {
      case BYTE -> bytes.put(offset, (byte) Math.round(value));
      case SHORT -> bytes.putShort(offset, (short) Math.round(value));
      case INTEGER -> bytes.putInt(offset, (int) Math.round(value));
      case LONG -> bytes.putLong(offset, Math.round(value));
      case FLOAT -> bytes.putFloat(offset, (float) value);
      default -> bytes.putDouble(offset, value);
    }
  }

  /** Copies this field's bytes to another field of the same size. */
  void copy(byte[] record, HeaderField target, byte[] targetRecord) {
    System.arraycopy(record, offset, targetRecord, target.offset, bytes());
  }

  /** Reverses the byte order of each number. */
  void swap(byte[] record) {
    for (int word = offset; word < offset + bytes(); word += kind.wordBytes) {
      for (int low = word, high = word + kind.wordBytes - 1; low < high; low++, high--) {
        byte kept = record[low];
        record[low] = record[high];
        record[high] = kept;
      }
    }
  }
}
