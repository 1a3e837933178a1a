package org.dipflow.internal.dsp.fit;

import java.util.Arrays;
import java.util.List;

/** Operators side by side, whose data add up. */
final class StackedOperator implements LinearOperator {
  private final List<LinearOperator> parts;
  private final int[] firstRows;
  private final float[][] term;

  StackedOperator(List<LinearOperator> parts) {
    this.parts = parts;
    firstRows = new int[parts.size() + 1];
    for (int k = 0; k < parts.size(); k++) {
      firstRows[k + 1] = firstRows[k] + parts.get(k).newModel().length;
    }
    term = newData();
  }

  private float[][] rowsOf(int part, float[][] model) {
    return Arrays.copyOfRange(model, firstRows[part], firstRows[part + 1]);
  }

  @Override
  public float[][] newModel() {
    return parts.stream().flatMap(part -> Arrays.stream(part.newModel())).toArray(float[][]::new);
  }

  @Override
  public float[][] newData() {
    return parts.get(0).newData();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    parts.get(0).forward(rowsOf(0, model), data);
    for (int k = 1; k < parts.size(); k++) {
      parts.get(k).forward(rowsOf(k, model), term);
      RowArithmetic.add(data, 1, term);
    }
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    for (int k = 0; k < parts.size(); k++) {
      float[][] rows = rowsOf(k, model);
      parts.get(k).adjoint(data, rows);
      System.arraycopy(rows, 0, model, firstRows[k], rows.length);
    }
  }
}
