package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;

/** Tells which traces' headers give a position that can be believed. */
public final class TrustedPositions {
  private static final int LEAST_LIVE = 4;
  private static final List<HeaderKey> POSITIONS =
      List.of(
          HeaderKey.OFFSET,
          HeaderKey.GX,
          HeaderKey.GY,
          HeaderKey.SX,
          HeaderKey.CDPX,
          HeaderKey.ILINE,
          HeaderKey.XLINE);

  private TrustedPositions() {}

  /**
   * The traces that have a position: not auxiliary ones, nor dead ones whose headers were left
   * blank or put them far from the live ones.
   */
  public static int[] placed(List<Trace> traces) {
    Header full = null;
    for (int i = 0; i < traces.size() && full == null; i++) {
      Trace trace = traces.get(i);
      full = trace.isLive() && !isBlank(trace.header()) ? trace.header() : null;
    }
    boolean anyDead = false;
    for (int i = 0; i < traces.size(); i++) {
      anyDead |= traces.get(i).kind() == Trace.Kind.DEAD;
    }
    double[][] bounds = anyDead ? bounds(traces) : new double[0][];
    int[] placed = new int[traces.size()];
    int count = 0;
    for (int i = 0; i < placed.length; i++) {
      Trace trace = traces.get(i);
      boolean known =
          switch (trace.kind()) {
            case LIVE -> full == null || !isLost(trace.header(), full) || !isZero(trace.samples());
            case DEAD ->
                full == null || (!isBlank(trace.header()) && isNear(trace.header(), bounds));
            case AUXILIARY -> false;
          };
      if (known) {
        placed[count++] = i;
      }
    }
    return Arrays.copyOf(placed, count);
  }

  /**
   * Whether a header is a mere filler for a lost trace: it has no position, nor the source or
   * record that a full header has.
   */
  public static boolean isLost(Header header, Header full) {
    if (!isBlank(header)) {
      return false;
    }
    boolean record =
        header.get(HeaderKey.FLDR) == 0
            && full.get(HeaderKey.FLDR) != 0
            && header.get(HeaderKey.TRACF) == 0
            && header.get(HeaderKey.CDP) == 0
            && (full.get(HeaderKey.TRACF) != 0 || !isBlank(full));
    return record || full.get(HeaderKey.SX) != 0;
  }

  private static boolean isZero(float[] samples) {
    for (float sample : samples) {
      if (sample != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBlank(Header header) {
    for (HeaderKey key : POSITIONS) {
      if (header.get(key) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The live traces' range of each position key, widened by itself on both sides; none of a few.
   */
  private static double[][] bounds(List<Trace> traces) {
    List<Header> live = traces.stream().filter(Trace::isLive).map(Trace::header).toList();
    double[][] bounds = new double[live.size() < LEAST_LIVE ? 0 : POSITIONS.size()][];
    for (int k = 0; k < bounds.length; k++) {
      double[] values = MapPositions.values(live, POSITIONS.get(k));
      double range = MapPositions.range(values);
      bounds[k] = new double[] {MapPositions.min(values) - range, MapPositions.max(values) + range};
    }
    return bounds;
  }

  private static boolean isNear(Header header, double[][] bounds) {
    for (int k = 0; k < bounds.length; k++) {
      double value = header.get(POSITIONS.get(k));
      if (value < bounds[k][0] || value > bounds[k][1]) {
        return false;
      }
    }
    return true;
  }
}
