package org.dipflow.plugin.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Slowness;

/**
 * The even sampling on which an f-k response is laid out. In its own units, frequency is in cycles
 * a sample and wavenumber in cycles a trace, and an event's wavenumber is frequency times slope.
 *
 * @param interval in seconds
 */
public record FkGrid(double interval, Geometry geometry) {
  // An RMS position error of a tenth of a spacing turns 10 % of the energy at Nyquist into noise.
  private static final double UNEVEN = 0.1;
  private static final int PIXELS = 257;

  /** The grid of a panel, with a warning if its traces are far from lying on it. */
  public static FkGrid of(Panel panel, Log log) {
    double unevenness = panel.geometry().unevenness();
    if (unevenness > UNEVEN) {
      log.warn(
          String.format(
              Locale.ROOT,
              "the trace spacing is uneven (by %.0f %% RMS), and this filter takes it as even, so"
                  + " steep noise will leak; optimum-velocity works at the true positions",
              100 * unevenness));
    }
    return new FkGrid(panel.time().interval(), panel.geometry());
  }

  /** The grid that a design is asked for. */
  public static FkGrid of(Designer.Sampling sampling) {
    return new FkGrid(sampling.interval(), Geometry.line(new double[1], sampling.spacing()));
  }

  /** A slope in samples a trace. */
  public double slope(Slowness slowness) {
    return slowness.perTrace(geometry) / interval;
  }

  /** A picture of a function of frequency and wavenumber, both in the grid's own units. */
  public Chart chart(String title, Chart.Axis colour, DoubleBinaryOperator function) {
    float[][] values = new float[PIXELS][PIXELS];
    for (int k = 0; k < PIXELS; k++) {
      for (int f = 0; f < PIXELS; f++) {
        values[k][f] =
            (float) function.applyAsDouble(0.5 * f / (PIXELS - 1), k / (PIXELS - 1.0) - 0.5);
      }
    }
    double nyquist = 0.5 / geometry.spacing();
    return new Chart.Image(
        title,
        Chart.Axis.of("Wavenumber (cycles/m)", -nyquist, nyquist),
        Chart.Axis.of("Frequency (Hz)", 0, 0.5 / interval),
        colour,
        values,
        List.of());
  }

  /** A picture of an operator {@code [trace][time]} about its centre, clipped to show its tails. */
  public Chart chart(String title, float[][] operator) {
    double peak = Float.MIN_NORMAL;
    for (float[] trace : operator) {
      for (float sample : trace) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    double traces = (operator.length - 1) / 2.0;
    double lag = (operator[0].length - 1) / 2.0 * interval;
    return new Chart.Image(
        title,
        Chart.Axis.of("Trace", -traces, traces),
        Chart.Axis.of("Lag (s)", -lag, lag).reverse(),
        Chart.Axis.of("Amplitude (clipped)", -peak / 50, peak / 50),
        operator,
        List.of());
  }
}
