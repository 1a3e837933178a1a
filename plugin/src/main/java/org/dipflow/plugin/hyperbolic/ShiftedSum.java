package org.dipflow.plugin.hyperbolic;

import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.SlantKernels;

/**
 * out[o](i) = Σ in[k](i + shift(k, o)): a slant stack or its adjoint, with no cut-offs.
 *
 * <p>A few inputs at a time are summed in registers, over blocks of time so short that their rows
 * stay in the first-level cache from one output to the next.
 */
final class ShiftedSum {
  private static final int GROUP = 12;
  private static final int BLOCK = 128;
  private static final int OUTPUTS = 256;

  /** Most samples by which the shifts in a group may differ. */
  private static final int SPREAD = 256;

  /** A shift in samples. */
  interface Shift {
    double of(int input, int output);
  }

  private final float[][] in;
  private final float[][] out;
  private final Shift shift;
  private final int first;
  private final PolyphaseTraces phases;
  private final int[][] starts;
  private final float[][] weights;
  private final int[] from;
  private final int[] to;

  private ShiftedSum(float[][] in, float[][] out, Shift shift, int first, int last) {
    this.in = in;
    this.out = out;
    this.shift = shift;
    this.first = first;
    phases = new PolyphaseTraces(GROUP, in[0].length, SPREAD + BLOCK + PolyphaseTraces.REACH);
    starts = new int[last - first][2 * GROUP];
    weights = new float[last - first][2 * GROUP];
    from = new int[last - first];
    to = new int[last - first];
  }

  /** Returns outputs of a number of samples. */
  static float[][] of(float[][] in, int outputs, int samples, Shift shift, Loop loop) {
    float[][] out = new float[outputs][samples];
    loop.inPieces(
        outputs, OUTPUTS, (first, last) -> new ShiftedSum(in, out, shift, first, last).run());
    return out;
  }

  private void run() {
    for (int input = 0; input < in.length; ) {
      int size = 0;
      do {
        phases.load(size, in[input + size]);
        size++;
      } while (size < GROUP && input + size < in.length && isNear(input, input + size));
      for (int o = 0; o < from.length; o++) {
        plan(input, size, o);
      }
      for (int block = 0; block < out[first].length; block += BLOCK) {
        add(block);
      }
      input += size;
    }
  }

  private boolean isNear(int input, int other) {
    for (int o = first; o < first + from.length; o++) {
      if (Math.abs(shift.of(input, o) - shift.of(other, o)) > SPREAD) {
        return false;
      }
    }
    return true;
  }

  /** Finds the rows that a group gives to an output, and the samples that they reach. */
  private void plan(int input, int size, int o) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < GROUP; k++) {
      int trace = Math.min(k, size - 1);
      double samples = shift.of(input + trace, first + o);
      least = samples < least ? samples : least;
      most = samples > most ? samples : most;
      double position = Math.floor(samples * PolyphaseTraces.PHASES);
      float fraction = (float) (samples * PolyphaseTraces.PHASES - position);
      starts[o][2 * k] = phases.index(trace, (int) position);
      starts[o][2 * k + 1] = phases.index(trace, (int) position + 1);
      weights[o][2 * k] = k < size ? 1 - fraction : 0;
      weights[o][2 * k + 1] = k < size ? fraction : 0;
    }
    int count = out[first].length;
    from[o] = (int) Math.max(0, Math.min(count, -most - PolyphaseTraces.REACH)) / BLOCK * BLOCK;
    int end = (int) Math.max(0, Math.min(count, in[0].length + PolyphaseTraces.REACH - least));
    to[o] =
        -most - PolyphaseTraces.REACH >= count
            ? 0
            : Math.min(count, (end + BLOCK - 1) / BLOCK * BLOCK);
  }

  private void add(int block) {
    for (int o = 0; o < from.length; o++) {
      if (from[o] <= block && block < to[o]) {
        int end = Math.min(block + BLOCK, to[o]);
        SlantKernels.BEST.sum(out[first + o], block, end, phases.rows(), starts[o], weights[o]);
      }
    }
  }
}
