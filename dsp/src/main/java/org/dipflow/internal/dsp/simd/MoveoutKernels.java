package org.dipflow.internal.dsp.simd;

/**
 * The inner loops of stacking along curves. A model is a row of segments of {@link #SEGMENT}
 * samples, and each segment goes to its own place in a trace.
 *
 * <p>The trace is held as {@link #PHASES} rows in one array. Row p holds the times i + p/PHASES, so
 * a segment at any fractional delay is one run of the array. The kernels may touch, but not change,
 * one segment before and after any run.
 */
public interface MoveoutKernels {
  /** The fastest implementation that this JVM can run. */
  MoveoutKernels BEST = Simd.isAvailable() ? VectorMoveoutKernels.create() : scalar();

  /** The samples in a segment. */
  int SEGMENT = 8;

  /** log₂ of {@link #PHASES}. */
  int PHASE_BITS = 3;

  /** The places between two samples. */
  int PHASES = 1 << PHASE_BITS;

  /** The traces that are taken at once, in one array. */
  int GROUP = 4;

  /** The implementation that needs no vector module. */
  static MoveoutKernels scalar() {
    return new ScalarMoveoutKernels();
  }

  /**
   * For each k, rounds √max(0, a[k] + e[k]·x + b[k]·x²) + c[k] + shift to a whole n from 0 to last,
   * which is below 2²², and sets places[k] = first + (n mod PHASES)·stride + n div PHASES.
   */
  void place(
      float[] a,
      float[] b,
      float[] c,
      float[] e,
      float x,
      float shift,
      float last,
      int first,
      int stride,
      int[] places);

  /**
   * traces[places[j][k] + i] += model[SEGMENT·k + i], for each j below GROUP, each k, and each i
   * below SEGMENT.
   */
  void spread(float[] model, int[][] places, float[] traces);

  /** The adjoint of {@link #spread}: adds to the model. */
  void stack(float[] traces, int[][] places, float[] model);
}
