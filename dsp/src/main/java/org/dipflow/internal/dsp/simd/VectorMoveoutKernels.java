package org.dipflow.internal.dsp.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link MoveoutKernels} with a segment in one vector, or two. It agrees with its scalar twin bit
 * for bit.
 */
final class VectorMoveoutKernels implements MoveoutKernels {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() >= SEGMENT
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;
  private static final int LANES = FLOATS.length();

  // Adding this leaves a float's rounded value in its low bits: Java 17 has no fast conversion.
  private static final float ROUND = 1 << 23;

  /** Returns the interface, so that verifying the caller does not load this class. */
  static MoveoutKernels create() {
    return new VectorMoveoutKernels();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  @Override
  public void place(
      float[] a, float[] b, float[] c, float x, float shift, float last, int stride, int[] places) {
    int k = 0;
    for (int whole = FLOATS.loopBound(places.length); k < whole; k += LANES) {
      // The bits of floats from 0 up are in their order, and integers are compared much faster.
      FloatVector square =
          load(b, k).mul(x).add(load(a, k)).reinterpretAsInts().max(0).reinterpretAsFloats();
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
          .intoArray(places, k);
    }
    for (; k < places.length; k++) {
      places[k] = ScalarMoveoutKernels.place(a[k] + b[k] * x, c[k] + shift, last, stride);
    }
  }

  @Override
  public void spread(float[] model, int[] places, float[] trace) {
    for (int k = 0; k < places.length; k++) {
      int at = places[k];
      load(trace, at).add(load(model, SEGMENT * k)).intoArray(trace, at);
      if (LANES < SEGMENT) {
        load(trace, at + LANES).add(load(model, SEGMENT * k + LANES)).intoArray(trace, at + LANES);
      }
    }
  }

  @Override
  public void stack(float[] trace, int[] places, float[] model) {
    for (int k = 0; k < places.length; k++) {
      int at = SEGMENT * k;
      load(model, at).add(load(trace, places[k])).intoArray(model, at);
      if (LANES < SEGMENT) {
        load(model, at + LANES).add(load(trace, places[k] + LANES)).intoArray(model, at + LANES);
      }
    }
  }
}
