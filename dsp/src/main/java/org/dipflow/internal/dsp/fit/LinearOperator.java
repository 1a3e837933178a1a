package org.dipflow.internal.dsp.fit;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A linear map d = L·m from a model to data, and its adjoint, for which ⟨L·m, d⟩ = ⟨m, Lᵀ·d⟩.
 *
 * <p>Models and data are arrays of rows. A product leaves its input alone, and either overwrites
 * the rows of its output or puts new rows in their place. An operator may keep work space, so only
 * one thread may call it at a time.
 */
public interface LinearOperator {
  /** A model of zeros. */
  float[][] newModel();

  /** Data of zeros. */
  float[][] newData();

  /** Sets the data to L·m. */
  void forward(float[][] model, float[][] data);

  /** Sets the model to Lᵀ·d. */
  void adjoint(float[][] data, float[][] model);

  /** L·m, in a new array. */
  default float[][] forward(float[][] model) {
    float[][] data = newData();
    forward(model, data);
    return data;
  }

  /** Lᵀ·d, in a new array. */
  default float[][] adjoint(float[][] data) {
    float[][] model = newModel();
    adjoint(data, model);
    return model;
  }

  /** The chain that applies this operator, and then another to its data. */
  default LinearOperator then(LinearOperator next) {
    return new ChainedOperator(this, next);
  }

  /** The sum A·a + B·b + …, whose model holds the rows of a, then those of b, and so on. */
  static LinearOperator stacked(LinearOperator... parts) {
    return parts.length == 1 ? parts[0] : new StackedOperator(List.of(parts));
  }

  /** Multiplies each sample by a weight. It sees later changes to the weights. */
  static LinearOperator diagonal(float[][] weights) {
    return new DiagonalOperator(weights);
  }

  /** An operator from two functions that return new rows. */
  static LinearOperator of(
      Shape models,
      Shape data,
      UnaryOperator<float[][]> forward,
      UnaryOperator<float[][]> adjoint) {
    return new FunctionOperator(models, data, forward, adjoint);
  }

  /** So many rows of one length. */
  record Shape(int rows, int samples) {
    /** Zeros of this shape. */
    public float[][] zeros() {
      return new float[rows][samples];
    }
  }
}
