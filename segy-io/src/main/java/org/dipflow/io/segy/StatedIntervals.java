package org.dipflow.io.segy;

import org.dipflow.spi.Log;

/** Tells which of a file's stated sample intervals, in microseconds, cannot be meant. */
final class StatedIntervals {
  private static final int WRAP = 1 << 16;

  private StatedIntervals() {}

  /**
   * Whether the binary header's interval is the traces' in another unit or byte order, or is a
   * negative number or a filler where theirs is an ordinary one.
   */
  static boolean isGarbled(double binary, double traces) {
    if (traces <= 0 || Math.abs(binary - traces) < 1) {
      return false;
    }
    boolean odd = binary < WRAP && binary % 10 != 0 && traces % 10 == 0;
    return Math.abs(binary * 1e3 - traces) < 0.5
        || Math.abs(binary * 1e6 - traces) < 0.5
        || binary == Short.MAX_VALUE
        || (binary == 1 && traces >= 100)
        || (binary > traces && binary + traces == WRAP)
        || (odd && binary > Short.MAX_VALUE && traces <= Short.MAX_VALUE)
        || (odd && Character.reverseBytes((char) binary) == traces);
  }

  /**
   * The interval without a minus sign. Fields are unsigned, but no one records at 61.536 ms, which
   * has the bits of -4 ms.
   */
  static double withoutSign(double stored, Log log) {
    double size = WRAP - stored;
    if (size == 1 || stored == Short.MAX_VALUE) {
      log.warn(
          "the sample interval is stored as %s, which often stands for none; if so, give interval"
              .formatted(HeaderConventions.plain(stored)));
      return stored;
    }
    boolean round = size % 125 == 0 || size % 50 == 0 || (size < 250 && stored % 100 != 0);
    if (size <= 0 || size > Short.MAX_VALUE || stored % 1 != 0 || !round) {
      return stored;
    }
    log.warn(
        "the sample interval is stored as -%s; using %s microseconds (override: interval)"
            .formatted(HeaderConventions.plain(size), HeaderConventions.plain(size)));
    return size;
  }
}
