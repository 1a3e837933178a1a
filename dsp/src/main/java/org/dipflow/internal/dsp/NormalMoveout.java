package org.dipflow.internal.dsp;

import java.util.function.DoubleUnaryOperator;

/** The hyperbolas t² = t₀² + x²/v(t₀)² at one offset, between a flat and a recorded time axis. */
public final class NormalMoveout {
  /** For each flat sample, its fractional index on the recorded axis; NaN before time 0. */
  private final double[] recorded;

  /**
   * Times are in seconds and the offset in metres.
   *
   * @param velocity in m/s, at a zero-offset time
   * @param count samples on the flat axis
   */
  public NormalMoveout(
      double offset,
      DoubleUnaryOperator velocity,
      int count,
      double interval,
      double flatStart,
      double recordedStart) {
    recorded = new double[count];
    for (int i = 0; i < count; i++) {
      double t0 = flatStart + i * interval;
      double lag = offset / velocity.applyAsDouble(t0);
      double time =
          lag == 0 ? t0 : t0 < -1e-6 * interval ? Double.NaN : Math.sqrt(t0 * t0 + lag * lag);
      recorded[i] = (time - recordedStart) / interval;
    }
  }

  /** Takes a recorded trace to the flat axis. */
  public SincInterpolator flattening() {
    return new SincInterpolator(recorded);
  }

  /**
   * Takes a flat trace back to {@code count} samples. Where hyperbolas cross, the deeper counts.
   */
  public SincInterpolator restoring(int count) {
    double[] flat = new double[count];
    int last = recorded.length - 1;
    int i = last;
    for (int j = count - 1; j >= 0; j--) {
      while (i >= 0 && !(recorded[i] <= j + 1e-6)) {
        i--;
      }
      double slope = i < 0 || i == last ? 1 : recorded[i + 1] - recorded[i];
      flat[j] = i < 0 ? Double.NaN : i + (j - recorded[i]) / slope;
    }
    return new SincInterpolator(flat);
  }

  /** dt₀/dt, by which flattening lengthens a wavelet; infinite where hyperbolas cross. */
  public double stretch(int index) {
    int before = Math.max(0, index - 1);
    int after = Math.min(recorded.length - 1, index + 1);
    double span = recorded[after] - recorded[before];
    return after == before ? 1 : span > 0 ? (after - before) / span : Double.POSITIVE_INFINITY;
  }
}
