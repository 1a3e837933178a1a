package org.dipflow.io.segy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;

/**
 * Bytes 181-240 of an SU header. Seismic Unix keeps floats at 181-204, unless its importer has left
 * SEG-Y's integers there; the bits tell which.
 *
 * <p>What SU's fields cannot say (feet, and an interval or a delay that is no whole number) goes
 * into a mark in the unassigned bytes: a tag at 213, and the interval and the delay as doubles at
 * 217 and 225. Those count only while they round to {@code dt} and {@code delrt}, which another
 * program may have changed.
 */
final class SuFields {
  static final int D1 = 181;
  static final int UNSCALE = 201;
  static final int NTR = 205;

  /** SU's names for the trace spacing and the first trace's position. */
  static final Map<HeaderKey, Integer> KEYS =
      Map.of(HeaderKey.parse("d2"), 189, HeaderKey.parse("f2"), 193);

  private static final int F1 = 185;

  private static final int TAG = 213;
  private static final int INTERVAL = 217;
  private static final int DELAY = 225;
  private static final int METRES = ('D' << 8) | 'm';
  private static final int FEET = ('D' << 8) | 'f';

  // Bits a word; chance alone seldom saves so many.
  private static final int SURE_SAVING = 5;

  private SuFields() {}

  /** Whether the word at a position is one of SU's floats. */
  static boolean isFloat(HeaderBytes header, int position) {
    if (position < D1 || position > UNSCALE) {
      return false;
    }
    // A southern northing in centimetres passes for a float, but its easting does not.
    if (position == F1 && header.int32(D1) != 0 && !isFloat(header, D1)) {
      return false;
    }
    return looksLikeFloat(header, position);
  }

  private static boolean looksLikeFloat(HeaderBytes header, int position) {
    double size = Math.abs(header.get(position, FieldType.FLOAT32));
    return size >= 1e-7 && size <= 1e8;
  }

  /** One of SU's floats, or 0. */
  static double get(HeaderBytes header, int position) {
    return isFloat(header, position) ? header.get(position, FieldType.FLOAT32) : 0;
  }

  /** Clears SU's floats, which would be nonsense in SEG-Y. */
  static void clearFloats(HeaderBytes header) {
    for (int position = UNSCALE; position >= D1; position -= 4) {
      if (isFloat(header, position)) {
        header.clear(position, position + 3);
      }
    }
  }

  /**
   * Whether SEG-Y's integers are there, but in the other byte order. On a little-endian machine
   * segyread swaps only the first 180 bytes. Real values are small and change in small steps.
   */
  static boolean hasSwappedTail(List<HeaderBytes> headers) {
    int words = 0;
    int saving = 0;
    for (int position = D1; position < UNSCALE; position += 4) {
      int before = headers.isEmpty() ? 0 : headers.get(0).int32(position);
      for (HeaderBytes header : headers) {
        int word = header.int32(position);
        if (word != 0 && !looksLikeFloat(header, position)) {
          words++;
          saving +=
              cost(word, before) - cost(Integer.reverseBytes(word), Integer.reverseBytes(before));
        }
        before = word;
      }
    }
    return saving > SURE_SAVING * words;
  }

  /** The bits of a value and of the step to it. */
  private static int cost(long value, long before) {
    return 2 * Long.SIZE
        - Long.numberOfLeadingZeros(Math.abs(value))
        - Long.numberOfLeadingZeros(Math.abs(value - before));
  }

  static boolean isMarked(HeaderBytes header) {
    int tag = header.uint16(TAG);
    return (tag == METRES || tag == FEET) && header.int16(TAG + 2) == 0;
  }

  static Optional<SegyOptions.Units> units(HeaderBytes header) {
    return isMarked(header)
        ? Optional.of(
            header.uint16(TAG) == FEET ? SegyOptions.Units.FEET : SegyOptions.Units.METRES)
        : Optional.empty();
  }

  static Optional<SampleTiming> timing(HeaderBytes header) {
    double interval = header.get(INTERVAL, FieldType.FLOAT64);
    return isMarked(header) && interval > 1e-16 && interval < 1e9
        ? Optional.of(SampleTiming.of(interval))
            .filter(timing -> timing.field() == header.get(SegyKeys.DT))
        : Optional.empty();
  }

  /** The delay in seconds: the mark's if it still holds, and otherwise the one given. */
  static double delay(HeaderBytes header, SampleTiming timing, double rounded) {
    double exact = isMarked(header) ? header.get(DELAY, FieldType.FLOAT64) : rounded;
    return Math.abs(exact - rounded) * timing.perSecond() < 0.5001 ? exact : rounded;
  }

  static void unmark(HeaderBytes header) {
    if (isMarked(header)) {
      header.clear(TAG, DELAY + 7);
    }
  }

  /** Marks a header, if its standard fields do not say it all. */
  static void mark(HeaderBytes header, SegyOptions.Units units, SampleTiming timing, double delay) {
    boolean whole = Math.abs(delay * timing.perSecond() - header.get(HeaderKey.DELRT)) < 1e-6;
    if (units == SegyOptions.Units.METRES && timing.scale() == 1 && timing.fitsField() && whole) {
      return;
    }
    header.putBits(TAG, 2, units == SegyOptions.Units.FEET ? FEET : METRES);
    header.clear(TAG + 2, TAG + 3);
    header.put(INTERVAL, FieldType.FLOAT64, timing.interval());
    header.put(DELAY, FieldType.FLOAT64, delay);
    if (timing.field() == 0 && header.int32(D1) == 0) {
      header.put(D1, FieldType.FLOAT32, timing.interval());
    }
  }
}
