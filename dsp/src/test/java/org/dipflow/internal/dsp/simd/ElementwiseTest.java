package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ElementwiseTest {
  private static float[] row(int n, Random random) {
    float[] row = new float[n];
    for (int i = 0; i < n; i++) {
      row[i] = 0.5f + random.nextFloat();
    }
    return row;
  }

  private static void check(
      float[] start, BiConsumer<Elementwise, float[]> call, IntToDoubleFunction wanted) {
    for (Elementwise rows : List.of(Elementwise.BEST, new ScalarElementwise())) {
      float[] y = start.clone();
      call.accept(rows, y);
      for (int i = 0; i < y.length; i++) {
        assertThat((double) y[i]).isCloseTo(wanted.applyAsDouble(i), within(1e-5));
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void bothImplementationsFollowTheFormulas(
      @ForAll @IntRange(min = 1, max = 5) int blocks,
      @ForAll @IntRange(min = 1, max = 40) int step) {
    int n = blocks * BatchAlgebra.BLOCK;
    var random = new Random(step);
    float[] y = row(n, random);
    float[] u = row(n, random);
    float[] v = row(n, random);
    check(y, (rows, out) -> rows.mix(out, 2, u, -3, out, 5), i -> 2 * u[i] - 3 * y[i] + 5);
    check(y, (rows, out) -> rows.multiply(out, u, v), i -> u[i] * v[i]);
    check(y, (rows, out) -> rows.divide(out, u, v), i -> u[i] / v[i]);
    check(y, (rows, out) -> rows.addProduct(out, 3, u, v), i -> y[i] + 3 * u[i] * v[i]);
    check(y, Elementwise::root, i -> Math.sqrt(y[i]));
    check(y, (rows, out) -> rows.raise(out, 1), i -> Math.max(1, y[i]));
    check(y, (rows, out) -> rows.lower(out, u), i -> Math.min(u[i], y[i]));
    check(
        y,
        (rows, out) -> rows.smooth(out, u, step),
        i -> (u[i - step >= 0 ? i - step : i] + 2 * u[i] + u[i + step < n ? i + step : i]) / 4);
  }
}
