package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorLaneMixer}. */
final class ScalarLaneMixer implements LaneMixer {
  @Override
  public void mix(Matrix matrix, int count, Rows from, Rows to) {
    for (int row = 0; row < count; row++) {
      mix(matrix, from, from.first() + row * from.step(), to, to.first() + row * to.step());
    }
  }

  private static void mix(Matrix matrix, Rows from, int source, Rows to, int target) {
    float[] re = from.re();
    float[] im = from.im();
    float[] cos = matrix.cos();
    float[] sin = matrix.sin();
    for (int j = 0; j < ROW; j++) {
      float sumRe = re[source + j] * cos[j] - im[source + j] * sin[j];
      float sumIm = re[source + j] * sin[j] + im[source + j] * cos[j];
      for (int m = 1; m < TERMS; m++) {
        int at = source + (j ^ (m * matrix.distance()));
        sumRe += re[at] * cos[m * ROW + j] - im[at] * sin[m * ROW + j];
        sumIm += re[at] * sin[m * ROW + j] + im[at] * cos[m * ROW + j];
      }
      to.re()[target + j] = sumRe;
      to.im()[target + j] = sumIm;
    }
  }
}
