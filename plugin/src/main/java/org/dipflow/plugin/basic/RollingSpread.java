package org.dipflow.plugin.basic;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/**
 * Receiver lines along x that roll with the source. Lengths are in metres.
 *
 * @param traces receivers on each line
 * @param first x of a line's first receiver, from the source
 * @param roll how far source and receivers move along x from shot to shot
 * @param jitter the most that a receiver strays from its station, along each axis
 */
record RollingSpread(
    int traces,
    int lines,
    double spacing,
    double lineSpacing,
    double first,
    double roll,
    double jitter) {
  // Away from the origin, since a coordinate of 0 often means that there is none.
  private static final double ORIGIN = 10_000;

  int size() {
    return traces * lines;
  }

  /** Numbers the places on the ground, which a channel moves over from shot to shot. */
  long station(long shot, int channel) {
    return (channel % traces + Math.round(shot * roll / spacing)) * lines + channel / traces;
  }

  /** The header of a zero-based channel in a zero-based shot. */
  Header header(long shot, int channel, SplittableRandom random) {
    int station = channel % traces;
    int line = channel / traces;
    double sx = centimetres(ORIGIN + shot * roll);
    double gx = centimetres(sx + first + station * spacing + stray(random));
    double across = (line - (lines - 1) / 2.0) * lineSpacing + (lines > 1 ? stray(random) : 0);
    double gy = centimetres(ORIGIN + across);
    double distance = Math.hypot(gx - sx, gy - ORIGIN);
    // Midpoint bins are half a station wide, and follow the stations rather than the strays.
    double bin = station + Math.floor(2 * shot * roll / spacing + 0.5);
    double number = (double) shot * size() + channel + 1;

    Map<HeaderKey, Double> values = new HashMap<>();
    values.put(HeaderKey.TRACL, number);
    values.put(HeaderKey.TRACR, number);
    values.put(HeaderKey.FLDR, shot + 1.0);
    values.put(HeaderKey.EP, shot + 1.0);
    values.put(HeaderKey.TRACF, channel + 1.0);
    values.put(HeaderKey.CDP, bin * lines + line + 1);
    values.put(HeaderKey.TRID, 1.0);
    values.put(HeaderKey.OFFSET, Math.rint(lines == 1 ? gx - sx : distance) + 0.0);
    values.put(HeaderKey.SX, sx);
    values.put(HeaderKey.SY, ORIGIN);
    values.put(HeaderKey.GX, gx);
    values.put(HeaderKey.GY, gy);
    values.put(HeaderKey.CDPX, centimetres(ORIGIN + (first + bin * spacing) / 2));
    values.put(HeaderKey.CDPY, centimetres(ORIGIN + (line - (lines - 1) / 2.0) * lineSpacing / 2));
    if (lines > 1) {
      values.put(HeaderKey.ILINE, line + 1.0);
      values.put(HeaderKey.XLINE, bin + 1);
    }
    return Header.EMPTY.with(values);
  }

  double stray(SplittableRandom random) {
    return jitter * (2 * random.nextDouble() - 1);
  }

  /** Rounds as a file will, so that the samples fit the stored positions. */
  static double centimetres(double metres) {
    return Math.rint(metres * 100) / 100;
  }
}
