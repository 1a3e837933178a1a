package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.broadcast;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Elementwise} on the widest vectors of the machine. */
final class VectorElementwise implements Elementwise {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BatchAlgebra.BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static Elementwise create() {
    return new VectorElementwise();
  }

  private static FloatVector load(float[] x, int at) {
    return FloatVector.fromArray(FLOATS, x, at);
  }

  @Override
  public void mix(float[] y, float a, float[] u, float b, float[] v, float c) {
    for (int i = 0; i < y.length; i += LANES) {
      load(u, i)
          .mul(broadcast(FLOATS, a))
          .add(load(v, i).mul(broadcast(FLOATS, b)))
          .add(broadcast(FLOATS, c))
          .intoArray(y, i);
    }
  }

  @Override
  public void multiply(float[] y, float[] u, float[] v) {
    for (int i = 0; i < y.length; i += LANES) {
      load(u, i).mul(load(v, i)).intoArray(y, i);
    }
  }

  @Override
  public void divide(float[] y, float[] u, float[] v) {
    for (int i = 0; i < y.length; i += LANES) {
      load(u, i).div(load(v, i)).intoArray(y, i);
    }
  }

  @Override
  public void addProduct(float[] y, float a, float[] u, float[] v) {
    for (int i = 0; i < y.length; i += LANES) {
      load(u, i).mul(broadcast(FLOATS, a)).mul(load(v, i)).add(load(y, i)).intoArray(y, i);
    }
  }

  @Override
  public void root(float[] y) {
    for (int i = 0; i < y.length; i += LANES) {
      load(y, i).sqrt().intoArray(y, i);
    }
  }

  @Override
  public void raise(float[] y, float least) {
    for (int i = 0; i < y.length; i += LANES) {
      load(y, i).max(broadcast(FLOATS, least)).intoArray(y, i);
    }
  }

  @Override
  public void lower(float[] y, float[] u) {
    for (int i = 0; i < y.length; i += LANES) {
      load(y, i).min(load(u, i)).intoArray(y, i);
    }
  }

  @Override
  public void smooth(float[] y, float[] u, int step) {
    int last = y.length - LANES;
    for (int i = 0; i <= last; i += LANES) {
      FloatVector sides =
          load(u, i < step ? i : i - step).add(load(u, i + step > last ? i : i + step));
      FloatVector here = load(u, i);
      sides.add(here).add(here).mul(broadcast(FLOATS, 0.25f)).intoArray(y, i);
    }
    // In the vector at each end, only some lanes lack a neighbour.
    int whole = Math.min(y.length, (step + LANES - 1) / LANES * LANES);
    ScalarElementwise.smooth(y, u, step, step, whole);
    ScalarElementwise.smooth(y, u, step, y.length - whole, y.length - step);
  }
}
