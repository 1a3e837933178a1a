package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link MoveoutKernels} with half a segment, one or two in a vector. It agrees with its scalar
 * twin bit for bit.
 *
 * <p>Vectors of exactly one segment would be simpler, but in a process that uses two widths, Java
 * 17 boxes both.
 */
final class VectorMoveoutKernels implements MoveoutKernels {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 2 * SEGMENT
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  // Products with these keep one segment of two.
  private static final float[] FIRST = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0};
  private static final float[] SECOND = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};

  // Adding this leaves a float's rounded value in its low bits: Java 17 has no fast conversion.
  private static final float ROUND = 1 << 23;

  /** Returns the interface, so that verifying the caller does not load this class. */
  static MoveoutKernels create() {
    return new VectorMoveoutKernels();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  private static FloatVector load(float[] x, int a, int b, int c, int d) {
    return load(x, a).add(load(x, b)).add(load(x, c)).add(load(x, d));
  }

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
    int k = 0;
    for (int whole = FLOATS.loopBound(places.length); k < whole; k += LANES) {
      // The bits of floats from 0 up are in their order, and integers are compared much faster.
      FloatVector square =
          load(b, k)
              .mul(x)
              .add(load(e, k))
              .mul(x)
              .add(load(a, k))
              .reinterpretAsInts()
              .max(0)
              .reinterpretAsFloats();
      IntVector n =
          square
              .lanewise(VectorOperators.SQRT)
              .add(load(c, k).add(shift))
              .add(ROUND)
              .reinterpretAsInts()
              .max(Float.floatToRawIntBits(ROUND))
              .sub(Float.floatToRawIntBits(ROUND))
              .min((int) last);
      n.and(PHASES - 1)
          .mul(stride)
          .add(n.lanewise(VectorOperators.ASHR, PHASE_BITS))
          .add(first)
          .intoArray(places, k);
    }
    for (; k < places.length; k++) {
      places[k] =
          first
              + ScalarMoveoutKernels.place(
                  a[k] + (b[k] * x + e[k]) * x, c[k] + shift, last, stride);
    }
  }

  @Override
  public void spread(float[] model, int[][] places, float[] traces) {
    if (LANES > SEGMENT) {
      spreadPairs(model, places, traces);
      return;
    }
    int[] a = places[0];
    int[] b = places[1];
    int[] c = places[2];
    int[] d = places[3];
    for (int k = 0; k < a.length; k++) {
      for (int i = 0; i < SEGMENT; i += LANES) {
        FloatVector part = load(model, SEGMENT * k + i);
        part.add(load(traces, a[k] + i)).intoArray(traces, a[k] + i);
        part.add(load(traces, b[k] + i)).intoArray(traces, b[k] + i);
        part.add(load(traces, c[k] + i)).intoArray(traces, c[k] + i);
        part.add(load(traces, d[k] + i)).intoArray(traces, d[k] + i);
      }
    }
  }

  private static void spreadPairs(float[] model, int[][] places, float[] traces) {
    FloatVector first = load(FIRST, 0);
    FloatVector second = load(SECOND, 0);
    int[] a = places[0];
    int[] b = places[1];
    int[] c = places[2];
    int[] d = places[3];
    int k = 0;
    for (; k < a.length - 1; k += 2) {
      FloatVector one = load(model, SEGMENT * k).mul(first);
      FloatVector next = load(model, SEGMENT * k).mul(second);
      one.add(load(traces, a[k])).intoArray(traces, a[k]);
      one.add(load(traces, b[k])).intoArray(traces, b[k]);
      one.add(load(traces, c[k])).intoArray(traces, c[k]);
      one.add(load(traces, d[k])).intoArray(traces, d[k]);
      next.add(load(traces, a[k + 1] - SEGMENT)).intoArray(traces, a[k + 1] - SEGMENT);
      next.add(load(traces, b[k + 1] - SEGMENT)).intoArray(traces, b[k + 1] - SEGMENT);
      next.add(load(traces, c[k + 1] - SEGMENT)).intoArray(traces, c[k + 1] - SEGMENT);
      next.add(load(traces, d[k + 1] - SEGMENT)).intoArray(traces, d[k + 1] - SEGMENT);
    }
    if (k < a.length) {
      ScalarMoveoutKernels.spread(model, places, k, traces);
    }
  }

  @Override
  public void stack(float[] traces, int[][] places, float[] model) {
    if (LANES > SEGMENT) {
      stackPairs(traces, places, model);
      return;
    }
    int[] a = places[0];
    int[] b = places[1];
    int[] c = places[2];
    int[] d = places[3];
    for (int k = 0; k < a.length; k++) {
      for (int i = 0; i < SEGMENT; i += LANES) {
        load(traces, a[k] + i, b[k] + i, c[k] + i, d[k] + i)
            .add(load(model, SEGMENT * k + i))
            .intoArray(model, SEGMENT * k + i);
      }
    }
  }

  private static void stackPairs(float[] traces, int[][] places, float[] model) {
    FloatVector first = load(FIRST, 0);
    FloatVector second = load(SECOND, 0);
    int[] a = places[0];
    int[] b = places[1];
    int[] c = places[2];
    int[] d = places[3];
    int k = 0;
    for (; k < a.length - 1; k += 2) {
      FloatVector next =
          load(
              traces,
              a[k + 1] - SEGMENT,
              b[k + 1] - SEGMENT,
              c[k + 1] - SEGMENT,
              d[k + 1] - SEGMENT);
      load(traces, a[k], b[k], c[k], d[k])
          .mul(first)
          .add(next.mul(second))
          .add(load(model, SEGMENT * k))
          .intoArray(model, SEGMENT * k);
    }
    if (k < a.length) {
      ScalarMoveoutKernels.stack(traces, places, k, model);
    }
  }
}
