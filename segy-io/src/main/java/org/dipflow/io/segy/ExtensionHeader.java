package org.dipflow.io.segy;

import java.util.HashMap;
import java.util.Map;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;

/** Revision 2's first additional trace header, whose non-zero values replace the standard ones. */
final class ExtensionHeader {
  static final int SAMPLES = SegyKeys.HEADER + 137;
  static final int INTERVAL = SegyKeys.HEADER + 145;
  static final int HEADERS = SegyKeys.HEADER + 157;

  private static final Map<HeaderKey, Integer> POSITIONS = new HashMap<>();

  static {
    place(1, "tracl tracr fldr cdp gelev");
    place(49, "selev sdepth gdel sdel swdep gwdep sx sy gx gy offset");
    place(161, "cdpx cdpy");
  }

  private ExtensionHeader() {}

  private static void place(int first, String names) {
    int position = SegyKeys.HEADER + first;
    for (String name : names.split(" ", -1)) {
      POSITIONS.put(HeaderKey.parse(name), position);
      position += 8;
    }
  }

  static boolean isIn(HeaderBytes header) {
    return header.bytes().length > SegyKeys.HEADER && isNamed(header.bytes(), 1, "SEG00001");
  }

  /** Whether the last eight bytes of the first, second or a later header spell a name. */
  static boolean isNamed(byte[] headers, int index, String name) {
    int at = index * SegyKeys.HEADER + 232;
    return (headers[at] == 'S' || headers[at] == (byte) 0xe2)
        && TextRecords.decode(headers, at, 8).equals(name);
  }

  /** A key's value, which takes no scalar; 0 if there is none. */
  static double get(HeaderBytes header, HeaderKey key) {
    Integer position = isIn(header) ? POSITIONS.get(key) : null;
    double value = position == null ? 0 : header.get(position, typeOf(key));
    return Double.isFinite(value) ? value : 0;
  }

  /** Stores a value, if the header has this extension and the extension has the key. */
  static void put(HeaderBytes header, HeaderKey key, double value) {
    Integer position = isIn(header) ? POSITIONS.get(key) : null;
    if (position != null) {
      header.put(position, typeOf(key), value);
    }
  }

  /** Corrects the count, the interval and the number of headers, where they are stated. */
  static void restate(HeaderBytes header, int samples, double interval) {
    if (isIn(header)) {
      restate(header, SAMPLES, FieldType.UINT32, samples);
      restate(header, INTERVAL, FieldType.FLOAT64, interval);
      int additional = header.bytes().length / SegyKeys.HEADER - 1;
      restate(header, HEADERS, FieldType.UINT16, additional);
    }
  }

  private static void restate(HeaderBytes header, int position, FieldType type, double value) {
    if (header.get(position, type) != 0) {
      header.put(position, type, value);
    }
  }

  static void swap(HeaderBytes header) {
    if (isIn(header)) {
      header.swap(SegyKeys.HEADER + 1, SegyKeys.HEADER + 136, 8);
      header.swap(SAMPLES, INTERVAL - 1, 4);
      header.swap(INTERVAL, INTERVAL + 7, 8);
      header.swap(INTERVAL + 8, HEADERS - 1, 4);
      header.swap(HEADERS, HEADERS + 3, 2);
      header.swap(SegyKeys.HEADER + 161, SegyKeys.HEADER + 176, 8);
    }
  }

  private static FieldType typeOf(HeaderKey key) {
    return key.quantity() == HeaderKey.Quantity.NUMBER ? FieldType.INT64 : FieldType.FLOAT64;
  }
}
