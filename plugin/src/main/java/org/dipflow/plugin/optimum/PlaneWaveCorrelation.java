package org.dipflow.plugin.optimum;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.complex.Complex;
import org.dipflow.plugin.optimum.WaveModel.Band;

/**
 * The paper's Φ: the correlation, at distance R and frequency f, of plane waves from all azimuths
 * with slownesses r from a to b.
 *
 * <pre>Φ = 1/(b − a) ∫ J0(2π·f·r·R) dr</pre>
 *
 * An instance tabulates it over z = 2π·f·R·b as far as it is asked to. Threads may share it.
 */
final class PlaneWaveCorrelation {
  // From here on the asymptotic series is exact in double precision; below, the quadrature is.
  private static final double LARGE = 36;
  private static final int AZIMUTHS = 20;
  private static final int TERMS = 6;
  private static final int PIECES_PER_RADIAN = 4;
  private static final int MAX_PIECES = 1 << 17;

  private final Band band;
  private double[] table = new double[0];

  PlaneWaveCorrelation(Band band) {
    this.band = band;
  }

  Band band() {
    return band;
  }

  /** The mean of cos z from {@code low} to {@code high}, which is Φ on a line. */
  static double meanCosine(double low, double high) {
    double half = (high - low) / 2;
    return StrictMath.cos(low + half) * (half == 0 ? 1 : StrictMath.sin(half) / half);
  }

  /** The mean of J0(z) from {@code low} to {@code high}, which is Φ on an area. */
  static double meanJ0(double low, double high) {
    if (high <= LARGE) {
      // A wave from azimuth θ crosses the line between two receivers with slowness r·cos θ.
      double sum = 0;
      for (int k = 0; k < AZIMUTHS; k++) {
        double cosine = StrictMath.cos(Math.PI / 2 * (k + 0.5) / AZIMUTHS);
        sum += meanCosine(low * cosine, high * cosine);
      }
      return sum / AZIMUTHS;
    }
    double margin = Math.max(0, 1e-4 - (high - low)) / 2;
    return (integralOfJ0(high + margin) - integralOfJ0(low - margin))
        / ((high + margin) - (low - margin));
  }

  /** ∫ J0 from 0 to z: Hankel's series for J0, integrated by parts. */
  private static double integralOfJ0(double z) {
    if (z <= LARGE) {
      return z * meanJ0(0, z);
    }
    Complex power = Complex.I;
    Complex sum = power;
    double hankel = 1;
    double coefficient = 1;
    for (int k = 1; k < LARGE && coefficient * power.abs() > 1e-17; k++) {
      hankel *= (k - 0.5) * (k - 0.5) / (2 * k);
      coefficient = hankel + (k - 0.5) * coefficient;
      power = power.multiply(new Complex(0, -1 / z));
      sum = sum.add(power.multiply(coefficient));
    }
    double phase = z - Math.PI / 4;
    double tail =
        sum.getReal() * StrictMath.cos(phase) - sum.getImaginary() * StrictMath.sin(phase);
    return 1 - Math.sqrt(2 / (Math.PI * z)) * tail;
  }

  /** Φ at a frequency in Hz, for distances up to {@code reach}; good to about 1e-9. */
  Curve at(double frequency, double reach) {
    double scale = 2 * Math.PI * frequency * band.max() * PIECES_PER_RADIAN;
    return new Curve(grow((int) Math.min(MAX_PIECES, scale * reach + 2)), scale);
  }

  /** Φ against distance. */
  final class Curve {
    private final double[] pieces;
    private final double scale;

    private Curve(double[] pieces, double scale) {
      this.pieces = pieces;
      this.scale = scale;
    }

    double at(double distance) {
      double place = scale * distance;
      if (place >= MAX_PIECES) {
        return exact(place);
      }
      int piece = (int) place;
      double t = place - piece;
      double[] c = pieces;
      int k = TERMS * piece;
      return c[k]
          + t * (c[k + 1] + t * (c[k + 2] + t * (c[k + 3] + t * (c[k + 4] + t * c[k + 5]))));
    }
  }

  private double exact(double place) {
    double z = place / PIECES_PER_RADIAN;
    return meanJ0(band.max() == 0 ? 0 : z * (band.min() / band.max()), z);
  }

  /** Extends the table of polynomials, each through the Chebyshev points of its piece. */
  private synchronized double[] grow(int pieces) {
    int held = table.length / TERMS;
    if (held < pieces) {
      int wanted = Math.min(MAX_PIECES, Math.max(pieces, held + held / 4));
      double[] nodes = new double[TERMS];
      Arrays.setAll(nodes, k -> (1 - StrictMath.cos(Math.PI * k / (TERMS - 1))) / 2);
      table = Arrays.copyOf(table, TERMS * wanted);
      for (int piece = held; piece < wanted; piece++) {
        int start = piece;
        double[] values = Arrays.stream(nodes).map(t -> exact(start + t)).toArray();
        double[] terms = new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
        System.arraycopy(terms, 0, table, TERMS * piece, TERMS);
      }
    }
    return table;
  }
}
