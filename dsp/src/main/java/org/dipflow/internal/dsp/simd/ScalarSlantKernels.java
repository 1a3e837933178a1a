package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorSlantKernels}. */
final class ScalarSlantKernels implements SlantKernels {
  @Override
  public void stack(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction) {
    for (int i = 0; i < n; i++) {
      float x = rows[early + i];
      y[from + i] += (weight + i * step) * (x + fraction * (rows[late + i] - x));
    }
  }

  @Override
  public void spread(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction) {
    for (int i = 0; i < n; i++) {
      float value = (weight + i * step) * y[from + i];
      float share = fraction * value;
      rows[early + i] += value - share;
      rows[late + i] += share;
    }
  }

  @Override
  public void sum(float[] y, int from, int to, float[] rows, int[] starts, float[] weights) {
    for (int k = 0; k < starts.length; k++) {
      int start = starts[k];
      float weight = weights[k];
      for (int i = from; i < to; i++) {
        y[i] += weight * rows[start + i];
      }
    }
  }
}
