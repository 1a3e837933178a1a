package org.dipflow.app.velocity;

import java.util.List;
import org.dipflow.spi.param.VelocityFunction;

/**
 * What one semblance panel says.
 *
 * @param primaries the rows of a velocity table; none if no reflection has a measurable moveout
 * @param multiples the peaks that are clearly slower than the primaries
 * @param multipleShare their part of the semblance of all peaks
 * @param tilt the primaries' RMS {@linkplain Semblance#tilt tilt}
 */
public record VelocityPicks(
    List<Pick> primaries, List<Pick> multiples, double multipleShare, double tilt) {
  static final VelocityPicks NONE = new VelocityPicks(List.of(), List.of(), 0, 0);

  /**
   * A zero-offset time in seconds and a velocity in m/s.
   *
   * @param semblance the highest near that time, from 0 to 1
   * @param resolution see {@link Semblance#resolution}
   */
  public record Pick(double time, double velocity, double semblance, double resolution) {
    /**
     * A velocity that is slower by a fraction, and by no less than the spread can tell apart: its
     * moveout at the far traces is larger by 5·fraction periods or more.
     */
    public double below(double fraction) {
      double slower = velocity * (1 - fraction);
      return Math.min(slower, 1 / Math.sqrt(1 / (velocity * velocity) + 5 * fraction * resolution));
    }
  }

  /** The primaries' velocity. There must be a pick. */
  public VelocityFunction function() {
    return new VelocityFunction(
        primaries.stream().mapToDouble(Pick::time).toArray(),
        primaries.stream().mapToDouble(Pick::velocity).toArray());
  }
}
