package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlantKernelsTest {
  private static final SlantKernels SCALAR = SlantKernels.scalar();
  private static final SlantKernels VECTOR = VectorSlantKernels.create();

  private static float[] noise(Random random, int n) {
    float[] x = new float[n];
    for (int i = 0; i < n; i++) {
      x[i] = (float) random.nextGaussian();
    }
    return x;
  }

  @Property(tries = 200, seed = "1")
  void runsAgreeBitForBit(
      @ForAll @IntRange(max = 90) int n, @ForAll @IntRange(max = 20) int room, @ForAll long seed) {
    var random = new Random(seed);
    float[] y = noise(random, 3 + n + room);
    float[] rows = noise(random, 200 + n + random.nextInt(20));
    float fraction = random.nextFloat();
    float[] stacked = y.clone();
    VECTOR.stack(stacked, 3, n, 0.9f, -0.01f, rows, 5, 200, fraction);
    SCALAR.stack(y, 3, n, 0.9f, -0.01f, rows, 5, 200, fraction);
    assertThat(stacked).isEqualTo(y);

    float[] spread = rows.clone();
    VECTOR.spread(y, 3, n, 0.1f, 0.01f, spread, 200, 5, fraction);
    SCALAR.spread(y, 3, n, 0.1f, 0.01f, rows, 200, 5, fraction);
    assertThat(spread).isEqualTo(rows);
  }

  @Property(tries = 100, seed = "2")
  void sumsAgreeBitForBit(
      @ForAll @IntRange(max = 300) int n, @ForAll @IntRange(max = 9) int terms, @ForAll long seed) {
    var random = new Random(seed);
    float[] y = noise(random, n + 4);
    float[] rows = noise(random, n + 50);
    float[] weights = noise(random, terms);
    int[] starts = random.ints(terms, -2, 48).toArray();
    float[] sum = y.clone();
    VECTOR.sum(sum, 2, 2 + n, rows, starts, weights);
    SCALAR.sum(y, 2, 2 + n, rows, starts, weights);
    assertThat(sum).isEqualTo(y);
  }
}
