package org.dipflow.flows.internal.options;

import java.util.Arrays;
import org.dipflow.internal.dsp.Cholesky;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;

/**
 * Matches a noise estimate n to the data d, in overlapping windows of time and traces.
 *
 * <p>The matched noise is n + c₀·n + c₁·n′ + c₂·n″, which mends errors of amplitude, timing and
 * spectral tilt. With b = (n, n′, n″) and r = d − n, the c minimise |r − Σ cₖ·bₖ|² + λ·Σ
 * cₖ²·|bₖ|²·(ε + |r|²/|n|²). The last factor keeps a faint leak of signal from being scaled up into
 * the signal itself.
 */
final class AdaptiveSubtraction {
  private static final double LAMBDA = 0.06;
  private static final double EPSILON = 0.02;
  // Windows are triangles that reach this many periods, and traces, to each side.
  private static final double PERIODS = 4;
  private static final int TRACES = 5;
  private static final int BASIS = 3;
  // The products of n, n′, n″ and r with each other.
  private static final int TERMS = BASIS + 1;

  private final Panel data;
  private final float[][] noise;
  private final int block;
  private final int blocks;

  private AdaptiveSubtraction(Panel data, float[][] noise) {
    this.data = data;
    this.noise = noise;
    block = blockLength(noise);
    blocks = (data.time().count() + block - 1) / block;
  }

  /** Corrects the noise in place. */
  static void match(Panel data, float[][] noise, Context context) {
    var matcher = new AdaptiveSubtraction(data, noise);
    float[][] products = new float[data.size()][];
    LiveTraceLoop.forEach(data, context, i -> products[i] = matcher.products(i));
    int[][] lineOf = new int[data.size()][];
    int[] place = new int[data.size()];
    for (int[] line : data.geometry().lines()) {
      for (int k = 0; k < line.length; k++) {
        lineOf[line[k]] = line;
        place[line[k]] = k;
      }
    }
    LiveTraceLoop.forEach(
        data, context, i -> matcher.correct(i, matcher.sumAcross(products, lineOf[i], place[i])));
  }

  /** Half a window's reach in samples, from the noise's mean period 2π·|n|/|n′|. */
  private static int blockLength(float[][] noise) {
    double energy = 0;
    double slope = 0;
    for (float[] trace : noise) {
      for (int t = 1; t < trace.length; t++) {
        double step = trace[t] - trace[t - 1];
        energy += (double) trace[t] * trace[t];
        slope += step * step;
      }
    }
    double period = slope > 0 ? 2 * Math.PI * Math.sqrt(energy / slope) : 0;
    return 16 * (int) Math.max(2, Math.min(4096, Math.rint(PERIODS * period / 32)));
  }

  private float[][] basis(int trace) {
    float[] n = noise[trace];
    float[] first = new float[n.length];
    float[] second = new float[n.length];
    for (int t = data.liveFrom(trace) + 1; t < data.liveTo(trace) - 1; t++) {
      first[t] = (n[t + 1] - n[t - 1]) / 2;
      second[t] = n[t + 1] - 2 * n[t] + n[t - 1];
    }
    return new float[][] {n.clone(), first, second};
  }

  /** For each block of a trace, the upper triangle of the products. */
  private float[] products(int trace) {
    float[][] terms = Arrays.copyOf(basis(trace), TERMS);
    terms[BASIS] = data.samples()[trace].clone();
    Kernels.BEST.addScaled(terms[BASIS], 0, noise[trace].length, -1, noise[trace], 0);
    float[] products = new float[blocks * TERMS * TERMS];
    for (int b = 0; b < blocks; b++) {
      int from = Math.max(b * block, data.liveFrom(trace));
      int count = Math.min((b + 1) * block, data.liveTo(trace)) - from;
      for (int j = 0; j < TERMS && count > 0; j++) {
        for (int k = j; k < TERMS; k++) {
          products[(b * TERMS + j) * TERMS + k] =
              Kernels.BEST.dot(terms[j], from, terms[k], from, count);
        }
      }
    }
    return products;
  }

  private float[] sumAcross(float[][] products, int[] line, int place) {
    float[] sum = new float[blocks * TERMS * TERMS];
    for (int k = Math.max(0, place - TRACES); k <= Math.min(line.length - 1, place + TRACES); k++) {
      if (data.isLive(line[k])) {
        Kernels.BEST.addScaled(
            sum, 0, sum.length, TRACES + 1f - Math.abs(k - place), products[line[k]], 0);
      }
    }
    return sum;
  }

  /** Solves at each border between blocks, and blends linearly between the borders. */
  private void correct(int trace, float[] products) {
    float[][] basis = basis(trace);
    float[] above = coefficients(products, 0);
    for (int b = 0; b < blocks; b++) {
      float[] below = coefficients(products, b + 1);
      int count = Math.min(block, noise[trace].length - b * block);
      for (int k = 0; k < BASIS; k++) {
        float start = above[k];
        float step = (below[k] - above[k]) / block;
        for (int t = 0; t < count; t++) {
          noise[trace][b * block + t] += (start + t * step) * basis[k][b * block + t];
        }
      }
      above = below;
    }
  }

  private float[] coefficients(float[] products, int border) {
    double[][] sums = new double[TERMS][TERMS];
    for (int b = Math.max(0, border - 2); b < Math.min(blocks, border + 2); b++) {
      double weight = 2 - Math.abs(b + 0.5 - border);
      for (int j = 0; j < TERMS; j++) {
        for (int k = j; k < TERMS; k++) {
          sums[j][k] += weight * products[(b * TERMS + j) * TERMS + k];
        }
      }
    }
    // Products this small have lost their digits in single precision.
    if (!(sums[0][0] > 1e-25)) {
      return new float[BASIS];
    }
    double damping = LAMBDA * (EPSILON + sums[BASIS][BASIS] / sums[0][0]);
    double least = 1e-10 * sums[0][0];
    for (int k = 0; k < BASIS; k++) {
      sums[k][k] += damping * sums[k][k] + least;
    }
    return solve(sums);
  }

  /** Solves an upper triangle whose last column is the right-hand side. */
  private static float[] solve(double[][] sums) {
    float[][] matrix = new float[BASIS][TERMS + Cholesky.BLOCK];
    float[] right = new float[BASIS];
    for (int j = 0; j < BASIS; j++) {
      for (int k = j; k < BASIS; k++) {
        matrix[j][k] = (float) (sums[j][k] / sums[0][0]);
      }
      right[j] = (float) (sums[j][BASIS] / sums[0][0]);
    }
    return Cholesky.solve(matrix, right).orElseGet(() -> new float[BASIS]);
  }
}
