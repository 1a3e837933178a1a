package org.dipflow.plugin.steepdip;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.Spectra;

/**
 * Undoes what the stencils of {@link DipReject} do to events that they do not cancel.
 *
 * <p>At each frequency they filter along the line, by G = Π (2·cos(2πfT) − 2·cos(2πk)). The signal
 * is the s that minimises |y − G·s|² + ε²·(|s(x + 1) − s(x)|² + δ·|s|²), over the traces whose y
 * came from centred stencils. That leaves zero-phase notches whose gain never exceeds 1, and
 * favours flat events. Undoing the effect on flat events alone, trace by trace, would amplify
 * random noise.
 *
 * @param cascade the stencils
 * @param damping ε² over the greatest G² of flat events
 */
record FlatEventRestoration(List<DipReject> cascade, double damping) {
  private static final double DELTA = 0.01;

  private double epsilonSquared() {
    double product = damping;
    for (DipReject filter : cascade) {
      // Far below a sample a trace, the stencil's output is lost in rounding anyway.
      product *=
          Math.pow(Math.max(0.1, 2 - 2 * Math.cos(Math.PI * Math.min(1, filter.delay()))), 2);
    }
    return product;
  }

  /** The gain at a frequency in cycles a sample, and a wavenumber in cycles a trace. */
  double gain(double frequency, double wavenumber) {
    double lateral = 2 * Math.cos(2 * Math.PI * wavenumber);
    double g = 1;
    for (DipReject filter : cascade) {
      g *= filter.ownGain(frequency) - lateral;
    }
    return g / (g * g + epsilonSquared() * (2 - lateral + DELTA));
  }

  /** Restores the output of centred stencils in place. */
  void apply(GriddedTraces filtered, PanelFft fft, Loop parallel) {
    Spectra spectra = fft.forward(filtered.samples(), fft.bins(), parallel);
    parallel.run(
        fft.bins(),
        f -> {
          double[] row = row((double) f / fft.length());
          double[] factors = factorise(row, filtered.live());
          solve(row, factors, spectra.re()[f]);
          solve(row, factors, spectra.im()[f]);
        });
    fft.inverse(spectra, filtered.samples(), parallel);
  }

  /** A row of G: the stencils (−1, 2·cos(2πfT), −1), convolved. */
  private double[] row(double frequency) {
    double[] row = {1};
    for (DipReject filter : cascade) {
      row = MathArrays.convolve(row, new double[] {-1, filter.ownGain(frequency), -1});
    }
    return row;
  }

  /** The banded normal matrix as Uᵀ·D⁻¹·U, with U(i, i + j) at i·width + j and D its diagonal. */
  private double[] factorise(double[] row, SampleSpan[] live) {
    int n = live.length;
    int width = row.length;
    double epsilon = epsilonSquared();
    double[] band = new double[n * width];
    for (int i = 0; i < n; i++) {
      band[i * width] += epsilon * (DELTA + (i > 0 ? 1 : 0) + (i < n - 1 ? 1 : 0));
      band[i * width + 1] -= epsilon;
      for (int a = 0; a < width && !live[i].isEmpty(); a++) {
        for (int b = a; b < width; b++) {
          band[(i - width / 2 + a) * width + b - a] += row[a] * row[b];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int a = 1; a < width && i + a < n; a++) {
        double factor = band[i * width + a] / band[i * width];
        for (int b = a; b < width; b++) {
          band[(i + a) * width + b - a] -= factor * band[i * width + b];
        }
      }
    }
    return band;
  }

  /** Replaces y, which is 0 on the traces that have none, by s. */
  private static void solve(double[] row, double[] band, float[] y) {
    int n = y.length;
    int width = row.length;
    double[] s = new double[n];
    for (int i = width / 2; i < n - width / 2; i++) {
      for (int a = 0; a < width; a++) {
        s[i - width / 2 + a] += row[a] * y[i];
      }
    }
    for (int i = 0; i < n; i++) {
      double scaled = s[i] / band[i * width];
      for (int a = 1; a < width && i + a < n; a++) {
        s[i + a] -= band[i * width + a] * scaled;
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int a = 1; a < width && i + a < n; a++) {
        s[i] -= band[i * width + a] * s[i + a];
      }
      s[i] /= band[i * width];
      y[i] = (float) s[i];
    }
  }
}
