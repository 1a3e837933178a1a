package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import org.dipflow.internal.dsp.simd.MatrixKernels;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.jspecify.annotations.Nullable;

/**
 * Waves g·exp(−2πi·f·r·u) that travel along one coordinate u, with slowness r from a to b:
 *
 * <pre>C(i, j) = Σ g(i)·g(j) · exp(−πi·f·R·(a + b)) · sinc(f·R·(b − a)),  R = u(i) − u(j)</pre>
 *
 * Each gain pattern g has waves of its own. If they travel both ways, a cosine takes the place of
 * the exponential, which gives the paper's Φ for a line.
 */
final class LineWaves implements WaveFamily {
  private final double[] u;
  private final Band band;
  private final List<double[]> gains;
  private final boolean bothWays;
  private volatile @Nullable LineProduct product;

  private LineWaves(double[] u, Band band, List<double[]> gains, boolean bothWays) {
    this.u = u;
    this.band = band;
    this.gains = gains;
    this.bothWays = bothWays;
  }

  /** Plane waves that cross a line in either direction. */
  static LineWaves bothWays(double[] u, Band band) {
    return new LineWaves(u, band, List.of(ones(u.length)), true);
  }

  /** Plane waves that arrive later at larger u. */
  static LineWaves oneWay(double[] u, Band band) {
    return oneWay(u, band, List.of(ones(u.length)));
  }

  /** Waves that arrive later at larger u, with these gain patterns. */
  static LineWaves oneWay(double[] u, Band band, List<double[]> gains) {
    return new LineWaves(u, band, gains, false);
  }

  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public Covariance at(double frequency) {
    var sincs = new SincRows(Math.PI * frequency * band.width(), u);
    ReceiverField carrier = ReceiverField.phasors(-2 * Math.PI * frequency * band.centre(), u);
    List<ReceiverField> carriers = gains.stream().map(carrier::times).toList();
    return new Covariance() {
      @Override
      public void addRow(int i, double weight, double[] re, double[] im) {
        double[] envelope = sincs.row(i);
        for (ReceiverField wave : carriers) {
          if (wave.power(i) > 0) {
            modulate(envelope, wave, i, weight, re, bothWays ? null : im);
          }
        }
      }

      @Override
      public int size() {
        return u.length;
      }

      @Override
      public boolean isReal() {
        return bothWays;
      }
    };
  }

  /** Adds weight · envelope(j) · wave(i) · conj wave(j) to row i of a covariance. */
  static void modulate(
      double[] envelope,
      ReceiverField wave,
      int i,
      double weight,
      double[] re,
      double @Nullable [] im) {
    double c = weight * wave.re()[i];
    double s = weight * wave.im()[i];
    int from = ReceiverField.blockOf(i);
    MatrixKernels.BEST.addProducts(re, envelope, c, wave.re(), s, wave.im(), from, re.length);
    if (im != null) {
      MatrixKernels.BEST.addProducts(im, envelope, s, wave.re(), -c, wave.im(), from, im.length);
    }
  }

  @Override
  public ReceiverField times(double frequency, ReceiverField x) {
    if (bothWays) {
      // Threads that race here only make it twice.
      LineProduct fast = product;
      if (fast == null) {
        fast = new LineProduct(u);
        product = fast;
      }
      double low = 2 * Math.PI * frequency * band.min();
      double high = 2 * Math.PI * frequency * band.max();
      if (fast.serves(low, high)) {
        return fast.times(low, high, x);
      }
    }
    return WaveFamily.super.times(frequency, x);
  }

  @Override
  public WavenumberLattice lattice(double frequency) {
    double low = frequency * band.min();
    double high = frequency * band.max();
    double[] starts = bothWays ? new double[] {low, -high} : new double[] {low};
    return WavenumberLattice.along(u, gains, starts, high - low);
  }
}
