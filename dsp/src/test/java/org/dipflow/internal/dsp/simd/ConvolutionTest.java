package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  private static float[] noise(Random random, int n) {
    float[] values = new float[n];
    for (int i = 0; i < n; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  @Property(tries = 60, seed = "1")
  void vectorsAgreeWithScalars(
      @ForAll @IntRange(max = 200) int n, @ForAll @IntRange(min = 1, max = 11) int taps) {
    var random = new Random(n * 31L + taps);
    float[] x = noise(random, n + taps - 1);
    float[] wide = noise(random, n + 2 * taps);
    float[] taper = noise(random, n);
    float[] weights = noise(random, taps);
    float[][] rows = new float[taps][];
    Arrays.fill(rows, x);
    List<Convolution> both = List.of(new ScalarConvolution(), Convolution.BEST);
    double[][] sums = new double[2][taps + 1];
    float[][] out = new float[2][n + 3];
    for (int k = 0; k < 2; k++) {
      both.get(k).correlate(taper, x, n, sums[k], 1, taps);
      both.get(k).combine(out[k], 2, n, weights, rows, IntStream.range(0, taps).toArray(), taps);
      both.get(k).addTapered(out[k], 1, n, 0.5f, taper, x);
      both.get(k).addZeroPhase(out[k], 3, taper, weights, taps, wide, taps);
    }
    assertThat(sums[1]).containsExactly(sums[0], within(1e-4));
    assertThat(out[1]).containsExactly(out[0], within(1e-5f));
  }

  @Test
  void neighbourProductsAgreeWithScalars() {
    var random = new Random(1);
    int row = NeighbourProducts.ROW;
    float[] block = noise(random, 6 * row);
    float[] im = noise(random, 4 * row + 1);
    float[] taper = noise(random, 4);
    float[][] sums = new float[2][NeighbourProducts.SUMS + 5];
    var both = List.of(new ScalarNeighbourProducts(), NeighbourProducts.BEST);
    for (int k = 0; k < 2; k++) {
      float[] re = new float[im.length];
      both.get(k).taper(block, 2, taper, re);
      both.get(k).sum(re, im, new int[] {0, 0, row, 3 * row}, sums[k], 5);
    }
    assertThat(sums[1]).containsExactly(sums[0]);
  }
}
