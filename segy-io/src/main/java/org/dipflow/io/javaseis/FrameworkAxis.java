package org.dipflow.io.javaseis;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One dimension of a dataset. Index i has the logical value {@code first + i * step}, which is what
 * a trace header holds, and the physical value {@code origin + i * delta} in {@code unit}.
 */
record FrameworkAxis(
    String label,
    String unit,
    String domain,
    long length,
    long first,
    long step,
    double origin,
    double delta) {
  private static final Map<String, String> HEADERS =
      Map.of(
          "CROSSLINE", "XLINE_NO",
          "INLINE", "ILINE_NO",
          "CMP", "CDP",
          "CHANNEL", "CHAN",
          "RECEIVER", "REC_SLOC",
          "RECEIVER_LINE", "R_LINE",
          "SAIL_LINE", "S_LINE",
          "OFFSET_BIN", "OFB_NO",
          "OFFSET", "OFB_NO");

  /** An axis that only counts, under the label that belongs to a header. */
  static FrameworkAxis counting(
      String header, DistanceUnit unit, long length, long first, long step) {
    String label =
        Stream.of("INLINE", "CROSSLINE", "CMP", "CHANNEL")
            .filter(each -> header.equals(HEADERS.get(each)))
            .findFirst()
            .orElse(header);
    return new FrameworkAxis(label, unit.label(), "space", length, first, step, 0, 1);
  }

  /** The label of the header that holds the logical value. */
  String header() {
    String upper = label.toUpperCase(Locale.ROOT);
    return HEADERS.getOrDefault(upper, upper);
  }

  /** The logical value at an index. A step of 0 counts as 1, so that the values differ. */
  long logical(long index) {
    return first + index * (step == 0 ? 1 : step);
  }

  FrameworkAxis withUnit(String other) {
    return new FrameworkAxis(label, other, domain, length, first, step, origin, delta);
  }

  @Override
  public String toString() {
    return label + " " + first + " to " + logical(length - 1) + " (" + length + ")";
  }
}
