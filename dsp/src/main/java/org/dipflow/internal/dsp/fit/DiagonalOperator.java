package org.dipflow.internal.dsp.fit;

/** Weights on the samples. */
record DiagonalOperator(float[][] weights) implements LinearOperator {
  @Override
  public float[][] newModel() {
    return RowArithmetic.zeros(weights);
  }

  @Override
  public float[][] newData() {
    return newModel();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    RowArithmetic.multiply(data, weights, model);
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    forward(/* model= */ data, /* data= */ model);
  }
}
