package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.FieldType;

/** The 3600 bytes that start a SEG-Y file, seen as the fields of the binary header. */
record BinaryHeader(HeaderBytes fields) {
  static final int END = 3600;
  static final int ENSEMBLE = 3213;
  static final int INTERVAL = 3217;
  static final int SAMPLES = 3221;
  static final int FORMAT = 3225;
  static final int UNITS = 3255;
  static final int WIDE_SAMPLES = 3269;
  static final int WIDE_INTERVAL = 3273;
  static final int ORDER_MARK = 3297;
  static final int REVISION = 3501;
  static final int FIXED = 3503;
  static final int TEXT_RECORDS = 3505;
  static final int EXTRA_HEADERS = 3507;
  static final int TRACES = 3513;
  static final int FIRST_TRACE = 3521;
  static final int TRAILERS = 3529;
  static final int MARK = 0x01020304;

  /** The byte order that the mark or else the format code reveals. */
  static Optional<ByteOrder> orderOf(byte[] bytes) {
    List<BinaryHeader> both =
        Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
            .map(order -> new BinaryHeader(new HeaderBytes(bytes, order)))
            .toList();
    return Stream.concat(
            both.stream().filter(BinaryHeader::hasMark),
            both.stream().filter(BinaryHeader::hasFormat))
        .findFirst()
        .map(header -> header.fields.order());
  }

  static boolean isInterval(double stored) {
    return stored >= 1e-9 && stored <= 1e15;
  }

  boolean hasMark() {
    return fields.int32(ORDER_MARK) == MARK;
  }

  boolean hasFormat() {
    return formatCode() >= 1 && formatCode() <= 16;
  }

  int formatCode() {
    return fields.int16(FORMAT);
  }

  private int revisionByte(int index) {
    return fields.bytes()[REVISION - 1 + index] & 0xff;
  }

  /** Whether a little-endian writer took the two revision bytes for one word. */
  private boolean isRevisionReversed() {
    return fields.order().equals(ByteOrder.LITTLE_ENDIAN)
        && revisionByte(1) > revisionByte(0)
        && revisionByte(1) <= 2;
  }

  int major() {
    return revisionByte(isRevisionReversed() ? 1 : 0);
  }

  int minor() {
    return revisionByte(isRevisionReversed() ? 0 : 1);
  }

  boolean hasKnownRevision() {
    return major() <= 2 && minor() <= (major() == 2 ? 1 : 0);
  }

  /** Whether revision 2's fields count; older files keep junk there. */
  boolean isRevision2() {
    return major() == 2 && hasKnownRevision();
  }

  boolean isFixed() {
    return fields.int16(FIXED) == 1;
  }

  long samples() {
    int narrow = fields.uint16(SAMPLES);
    long wide = fields.unsigned(WIDE_SAMPLES, 4);
    return wide != 0 && (isRevision2() || narrow == 0) ? wide : narrow;
  }

  /** The sample interval as stored; 0 if there is none. */
  double interval() {
    double wide = fields.get(WIDE_INTERVAL, FieldType.FLOAT64);
    return isRevision2() && isInterval(wide) ? wide : fields.uint16(INTERVAL);
  }

  Optional<SegyOptions.Units> units() {
    return switch (fields.int16(UNITS)) {
      case 1 -> Optional.of(SegyOptions.Units.METRES);
      case 2 -> Optional.of(SegyOptions.Units.FEET);
      default -> Optional.empty();
    };
  }

  /** The possible numbers of additional trace headers: 2.0 has 32 bits for it, and 2.1 has 16. */
  int[] extraHeaders() {
    int wide = fields.int32(EXTRA_HEADERS);
    int narrow = fields.int16(EXTRA_HEADERS);
    IntStream counts =
        !isRevision2()
            ? IntStream.of(0)
            : minor() == 0 ? IntStream.of(wide, narrow, 0) : IntStream.of(narrow, wide, 0);
    return counts.filter(count -> count >= 0 && count <= 1000).distinct().toArray();
  }

  /** A 64-bit field of revision 2; 0 if it is not stated. */
  long stated(int position) {
    return isRevision2() ? Math.max(0, fields.unsigned(position, 8)) : 0;
  }

  int trailers() {
    return isRevision2() ? fields.int32(TRAILERS) : 0;
  }

  /** A copy in a byte order. */
  BinaryHeader in(ByteOrder order) {
    var copy = new HeaderBytes(fields.bytes().clone(), order);
    if (!order.equals(fields.order())) {
      copy.swap(3201, 3212, 4);
      copy.swap(ENSEMBLE, 3260, 2);
      copy.swap(FIXED, 3506, 2);
      copy.putBits(REVISION, 1, major());
      copy.putBits(REVISION + 1, 1, minor());
      if (isRevision2()) {
        copy.swap(3261, 3272, 4);
        copy.swap(WIDE_INTERVAL, 3288, 8);
        copy.swap(3289, 3296, 4);
        copy.swap(EXTRA_HEADERS, 3510, minor() == 0 ? 4 : 2);
        copy.swap(3511, 3512, 2);
        copy.swap(TRACES, 3528, 8);
        copy.swap(TRAILERS, 3532, 4);
      }
      if (isRevision2() || hasMark()) {
        copy.putBits(ORDER_MARK, 4, MARK);
      }
    }
    return new BinaryHeader(copy);
  }
}
