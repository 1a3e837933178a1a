package org.dipflow.internal.dsp.simd;

/** The twin of {@link VectorLaneFft}. */
final class ScalarLaneFft implements LaneFft {
  @Override
  public void forward(Turns turns, int count, Rows from, Rows to) {
    copy(count, from, to);
    for (int stage = 0; stage < STAGES; stage++) {
      stage(turns, stage, count, to, false);
    }
  }

  @Override
  public void transposed(Turns turns, int count, Rows from, Rows to) {
    for (int stage = STAGES - 1; stage >= 0; stage--) {
      stage(turns, stage, count, from, true);
    }
    copy(count, from, to);
  }

  private static void copy(int count, Rows from, Rows to) {
    for (int row = 0; row < count; row++) {
      int source = from.first() + row * from.step();
      int target = to.first() + row * to.step();
      System.arraycopy(from.re(), source, to.re(), target, ROW);
      System.arraycopy(from.im(), source, to.im(), target, ROW);
    }
  }

  private static void stage(Turns turns, int stage, int count, Rows rows, boolean transposed) {
    int distance = (ROW / 2) >> stage;
    for (int lane = distance; lane < ROW; lane = (lane + 1) | distance) {
      float cos = turns.cos()[stage * ROW + lane];
      float sin = turns.sin()[stage * ROW + lane];
      if (transposed) {
        joinAndTurn(rows, count, lane, distance, cos, sin);
      } else {
        turnAndJoin(rows, count, lane, distance, cos, sin);
      }
    }
  }

  private static void turnAndJoin(
      Rows rows, int count, int lane, int distance, float cos, float sin) {
    float[] re = rows.re();
    float[] im = rows.im();
    for (int row = 0, upper = rows.first() + lane; row < count; row++, upper += rows.step()) {
      float x = re[upper] * cos - im[upper] * sin;
      float y = re[upper] * sin + im[upper] * cos;
      float lowerRe = re[upper - distance];
      float lowerIm = im[upper - distance];
      re[upper] = lowerRe - x;
      im[upper] = lowerIm - y;
      re[upper - distance] = lowerRe + x;
      im[upper - distance] = lowerIm + y;
    }
  }

  private static void joinAndTurn(
      Rows rows, int count, int lane, int distance, float cos, float sin) {
    float[] re = rows.re();
    float[] im = rows.im();
    for (int row = 0, upper = rows.first() + lane; row < count; row++, upper += rows.step()) {
      float x = re[upper - distance] - re[upper];
      float y = im[upper - distance] - im[upper];
      re[upper - distance] += re[upper];
      im[upper - distance] += im[upper];
      re[upper] = x * cos - y * sin;
      im[upper] = x * sin + y * cos;
    }
  }
}
