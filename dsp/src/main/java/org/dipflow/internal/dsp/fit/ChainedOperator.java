package org.dipflow.internal.dsp.fit;

/** The product second·first. */
final class ChainedOperator implements LinearOperator {
  private final LinearOperator first;
  private final LinearOperator second;
  private final float[][] between;

  ChainedOperator(LinearOperator first, LinearOperator second) {
    this.first = first;
    this.second = second;
    between = first.newData();
  }

  @Override
  public float[][] newModel() {
    return first.newModel();
  }

  @Override
  public float[][] newData() {
    return second.newData();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    first.forward(model, between);
    second.forward(between, data);
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    second.adjoint(data, between);
    first.adjoint(between, model);
  }
}
