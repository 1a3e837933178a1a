package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KernelsTest {
  private static final int SIZE = 300;
  private final Kernels scalar = new ScalarKernels();
  private final Kernels vector = VectorKernels.create();

  private static float[] noise(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  @Property(seed = "1", tries = 200)
  void sumsOfRowsAreTheSameBits(
      @ForAll long seed, @ForAll @IntRange(max = 250) int n, @ForAll @IntRange(max = 9) int count) {
    var random = new Random(seed);
    float[][] rows =
        Stream.generate(() -> noise(random, SIZE)).limit(count + 1).toArray(float[][]::new);
    int[] from = random.ints(count + 1, 0, SIZE - n + 1).toArray();
    float[] weights = noise(random, count + 1);
    float[] expected = noise(random, SIZE);
    float[] actual = expected.clone();
    int at = random.nextInt(SIZE - n + 1);
    scalar.addRows(expected, at, n, weights, rows, from, count);
    vector.addRows(actual, at, n, weights, rows, from, count);
    assertThat(actual).isEqualTo(expected);
    scalar.addScaled(expected, at, n, weights[0], rows[0], from[0]);
    vector.addScaled(actual, at, n, weights[0], rows[0], from[0]);
    assertThat(actual).isEqualTo(expected);
  }

  @Property(seed = "2", tries = 200)
  void dotProductsMatchDoublePrecision(@ForAll long seed, @ForAll @IntRange(max = 250) int n) {
    var random = new Random(seed);
    float[] x = noise(random, SIZE);
    float[] y = noise(random, SIZE);
    int at = SIZE - n;
    double exact = IntStream.range(0, n).mapToDouble(i -> (double) x[3 + i] * y[at + i]).sum();
    assertThat((double) scalar.dot(x, 3, y, at, n)).isCloseTo(exact, within(1e-4));
    assertThat((double) vector.dot(x, 3, y, at, n)).isCloseTo(exact, within(1e-4));
  }
}
