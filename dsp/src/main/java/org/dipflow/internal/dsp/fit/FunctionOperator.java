package org.dipflow.internal.dsp.fit;

import java.util.function.UnaryOperator;

/** An operator whose products make their own rows. */
record FunctionOperator(
    Shape modelShape,
    Shape dataShape,
    UnaryOperator<float[][]> toData,
    UnaryOperator<float[][]> toModel)
    implements LinearOperator {
  @Override
  public float[][] newModel() {
    return modelShape.zeros();
  }

  @Override
  public float[][] newData() {
    return dataShape.zeros();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    System.arraycopy(toData.apply(model), 0, data, 0, data.length);
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    System.arraycopy(toModel.apply(data), 0, model, 0, model.length);
  }
}
