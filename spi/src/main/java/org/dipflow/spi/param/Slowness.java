package org.dipflow.spi.param;

import java.util.List;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;

/**
 * An apparent velocity, held as its reciprocal so that an infinite one is 0.
 *
 * @param value in s/m, or in s/trace
 */
public record Slowness(double value, boolean isPerTrace) {
  /** A slowness that needs positions in metres. */
  public static Slowness ofSecondsPerMetre(double value) {
    return new Slowness(value, false);
  }

  /** A dip, which needs no geometry. */
  public static Slowness ofSecondsPerTrace(double value) {
    return new Slowness(value, true);
  }

  /** Seconds a metre, at a trace spacing in metres. */
  public double perMetre(double spacing) {
    return isPerTrace ? value / spacing : value;
  }

  /**
   * Seconds for each unit of a geometry's positions.
   *
   * @throws UsageException if this is in metres and the geometry is not
   */
  public double perUnit(Geometry geometry) {
    if (!isPerTrace && !geometry.isMetric() && value != 0 && Double.isFinite(value)) {
      throw new UsageException(
          this
              + " needs a trace spacing, and the headers give none; add one, as in"
              + " 'spacing: 25 m', or give a dip instead, as in '8 ms/trace'");
    }
    return perMetre(geometry.spacing());
  }

  /** Seconds from one trace to the next. It throws as {@link #perUnit} does. */
  public double perTrace(Geometry geometry) {
    return isPerTrace ? value : perUnit(geometry) * geometry.spacing();
  }

  @Override
  public String toString() {
    return isPerTrace ? Dimension.DIP.format(value) : Dimension.VELOCITY.format(1 / value);
  }

  /** This slope and its mirror image. */
  public List<Slowness> bothWays() {
    return List.of(new Slowness(-value, isPerTrace), this);
  }
}
