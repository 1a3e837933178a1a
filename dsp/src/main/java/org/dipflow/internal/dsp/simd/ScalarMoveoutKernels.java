package org.dipflow.internal.dsp.simd;

/** {@link MoveoutKernels} in plain loops. */
final class ScalarMoveoutKernels implements MoveoutKernels {
  @Override
  public void place(
      float[] a, float[] b, float[] c, float x, float shift, float last, int stride, int[] places) {
    for (int k = 0; k < places.length; k++) {
      places[k] = place(a[k] + b[k] * x, c[k] + shift, last, stride);
    }
  }

  static int place(float square, float delay, float last, int stride) {
    float time = (float) Math.sqrt(Math.max(0, square)) + delay;
    int n = (int) Math.rint(Math.min(last, Math.max(0, time)));
    return (n & (PHASES - 1)) * stride + (n >> PHASE_BITS);
  }

  @Override
  public void spread(float[] model, int[] places, float[] trace) {
    for (int k = 0; k < places.length; k++) {
      for (int i = 0; i < SEGMENT; i++) {
        trace[places[k] + i] += model[SEGMENT * k + i];
      }
    }
  }

  @Override
  public void stack(float[] trace, int[] places, float[] model) {
    for (int k = 0; k < places.length; k++) {
      for (int i = 0; i < SEGMENT; i++) {
        model[SEGMENT * k + i] += trace[places[k] + i];
      }
    }
  }
}
