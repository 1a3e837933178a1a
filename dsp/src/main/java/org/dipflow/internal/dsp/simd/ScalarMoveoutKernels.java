package org.dipflow.internal.dsp.simd;

/** {@link MoveoutKernels} in plain loops. */
final class ScalarMoveoutKernels implements MoveoutKernels {
  @Override
  public void place(
      float[] a,
      float[] b,
      float[] c,
      float[] e,
      float x,
      float shift,
      float last,
      int first,
      int stride,
      int[] places) {
    for (int k = 0; k < places.length; k++) {
      places[k] = first + place(a[k] + (b[k] * x + e[k]) * x, c[k] + shift, last, stride);
    }
  }

  static int place(float square, float delay, float last, int stride) {
    float time = (float) Math.sqrt(Math.max(0, square)) + delay;
    int n = (int) Math.rint(Math.min(last, Math.max(0, time)));
    return (n & (PHASES - 1)) * stride + (n >> PHASE_BITS);
  }

  @Override
  public void spread(float[] model, int[][] places, float[] traces) {
    for (int k = 0; k < places[0].length; k++) {
      spread(model, places, k, traces);
    }
  }

  static void spread(float[] model, int[][] places, int k, float[] traces) {
    for (int[] trace : places) {
      for (int i = 0; i < SEGMENT; i++) {
        traces[trace[k] + i] += model[SEGMENT * k + i];
      }
    }
  }

  @Override
  public void stack(float[] traces, int[][] places, float[] model) {
    for (int k = 0; k < places[0].length; k++) {
      stack(traces, places, k, model);
    }
  }

  static void stack(float[] traces, int[][] places, int k, float[] model) {
    for (int i = 0; i < SEGMENT; i++) {
      model[SEGMENT * k + i] +=
          traces[places[0][k] + i]
              + traces[places[1][k] + i]
              + traces[places[2][k] + i]
              + traces[places[3][k] + i];
    }
  }
}
