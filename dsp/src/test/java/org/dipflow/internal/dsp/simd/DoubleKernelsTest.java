package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DoubleKernelsTest {
  @Property(tries = 40, seed = "1")
  void bothImplementationsGiveThePlainSum(
      @ForAll @IntRange(max = 150) int n, @ForAll @IntRange(max = 9) int count) {
    var random = new Random(n);
    double[] weights = random.doubles(count).toArray();
    int[] from = random.ints(count, 0, 5).toArray();
    double[][] rows = new double[count][];
    Arrays.setAll(rows, k -> random.doubles(n + 5).toArray());
    double[] start = random.doubles(n + 3).toArray();
    double[] expected = start.clone();
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < n; i++) {
        expected[2 + i] += weights[k] * rows[k][from[k] + i];
      }
    }
    for (DoubleKernels kernels : List.of(DoubleKernels.BEST, new ScalarDoubleKernels())) {
      double[] y = start.clone();
      kernels.addRows(y, 2, n, weights, rows, from, count);
      assertThat(y).isEqualTo(expected);
    }
  }
}
