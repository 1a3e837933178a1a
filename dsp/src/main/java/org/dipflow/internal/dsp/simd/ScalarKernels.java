package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorKernels}. */
final class ScalarKernels implements Kernels {
  @Override
  public void addScaled(float[] y, int yFrom, int n, float weight, float[] x, int xFrom) {
    for (int i = 0; i < n; i++) {
      y[yFrom + i] += weight * x[xFrom + i];
    }
  }

  @Override
  public void addRows(
      float[] y, int yFrom, int n, float[] weights, float[][] rows, int[] from, int count) {
    for (int k = 0; k < count; k++) {
      addScaled(y, yFrom, n, weights[k], rows[k], from[k]);
    }
  }

  @Override
  public float dot(float[] x, int xFrom, float[] y, int yFrom, int n) {
    float sum = 0;
    for (int i = 0; i < n; i++) {
      sum += x[xFrom + i] * y[yFrom + i];
    }
    return sum;
  }

  @Override
  public float peak(float[] x) {
    // Magnitudes order as their bits do, with NaN above infinity.
    int peak = 0;
    for (float value : x) {
      peak = Math.max(peak, Float.floatToRawIntBits(value) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(peak);
  }

  @Override
  public float scale(float[] y, float factor, float[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] = factor * x[i];
    }
    return peak(y);
  }

  @Override
  public String name() {
    return "scalar code";
  }
}
