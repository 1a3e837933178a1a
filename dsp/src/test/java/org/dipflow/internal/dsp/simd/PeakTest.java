package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PeakTest {
  private static final float[] ODD = {
    0.5f, -7, Float.MAX_VALUE, Float.NEGATIVE_INFINITY, Float.NaN
  };

  @Property(tries = 200, seed = "1")
  void scalingGivesThePeakWhereverItLies(
      @ForAll @IntRange(min = 1, max = 70) int length, @ForAll long seed) {
    var random = new Random(seed);
    float[] x = new float[length];
    for (int i = 0; i < length; i++) {
      x[i] = random.nextFloat() - 0.5f;
    }
    x[random.nextInt(length)] = ODD[random.nextInt(ODD.length)];
    float[] expected = new float[length];
    float peak = 0;
    for (int i = 0; i < length; i++) {
      expected[i] = -4 * x[i];
      peak = Math.max(peak, Math.abs(expected[i]));
    }

    for (Kernels kernels : List.of(Kernels.BEST, new ScalarKernels())) {
      float[] y = x.clone();
      assertThat(Float.compare(kernels.scale(y, -4, y), peak)).isZero();
      assertThat(y).isEqualTo(expected);
      assertThat(Float.compare(kernels.peak(y), peak)).isZero();
    }
  }
}
