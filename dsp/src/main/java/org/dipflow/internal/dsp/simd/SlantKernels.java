package org.dipflow.internal.dsp.simd;

/**
 * The inner loops of a slant stack: truncate, shift, add.
 *
 * <p>A trace is held as several rows in one array, each delayed by a fraction of a sample. Two
 * neighbouring rows, at {@code early} and {@code late}, give the trace at any shift:
 *
 * <pre>x(i) = (1 − fraction)·rows[early + i] + fraction·rows[late + i]</pre>
 *
 * <p>All samples must be finite.
 */
public interface SlantKernels {
  /** The fastest implementation that this JVM can run. */
  SlantKernels BEST = Simd.isAvailable() ? VectorSlantKernels.create() : scalar();

  /** The least length, from n, that {@link #sum} works through at full speed. */
  static int fastLength(int n) {
    return (n + 127) / 128 * 128;
  }

  /** The implementation that needs no vector module. */
  static SlantKernels scalar() {
    return new ScalarSlantKernels();
  }

  /** y[from + i] += (weight + i·step)·x(i), for i below n. */
  void stack(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction);

  /** The adjoint of {@link #stack}: reads y and adds to the two rows, which must not overlap. */
  void spread(
      float[] y,
      int from,
      int n,
      float weight,
      float step,
      float[] rows,
      int early,
      int late,
      float fraction);

  /**
   * y[i] += Σ weights[k]·rows[starts[k] + i], for i in [from, to) and all k, with the sums kept in
   * registers. See {@link #fastLength}.
   */
  void sum(float[] y, int from, int to, float[] rows, int[] starts, float[] weights);
}
