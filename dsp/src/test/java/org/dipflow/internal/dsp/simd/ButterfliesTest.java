package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ButterfliesTest {
  @Property(tries = 20, seed = "1")
  void vectorAndScalarGiveTheSameBits(
      @ForAll @IntRange(min = 1, max = 5) int rows, @ForAll long seed) {
    assertThat(everyPass(Butterflies.BEST, rows, seed))
        .isDeepEqualTo(everyPass(new ScalarButterflies(), rows, seed));
  }

  private static float[][] everyPass(Butterflies passes, int rows, long seed) {
    var random = new Random(seed);
    int run = rows * Butterflies.ROW;
    float[] re = noise(15 * run, random);
    float[] im = noise(15 * run, random);
    float[] toRe = noise(15 * run, random);
    float[] toIm = noise(15 * run, random);
    for (int radix = 2; radix <= 5; radix++) {
      var single = new Butterflies.Pass(radix, run, run, noise(8, random));
      var several = new Butterflies.Pass(radix, run, 3 * run, noise(24, random));
      passes.butterflies(single, re, im, re, im);
      passes.butterflies(several, re, im, toRe, toIm);
      passes.butterflies(several, toRe, toIm, re, im);
    }
    var pair = new Butterflies.Pair(4 * rows + 1, rows + 1, run, 3 * run);
    passes.separate(pair, re, im, toRe, toIm);
    passes.combine(pair, 0.3f, toRe, toIm, re, im);
    passes.multiply(rows, re, im, toRe, toIm);
    passes.weigh(re, im, toIm, new int[] {run, 0, 2 * run});
    var factors =
        new Butterflies.Factors(
            noise(rows, random), noise(rows, random), noise(run, random), noise(run, random));
    passes.multiply(factors, re, im, toRe, toIm);
    return new float[][] {re, im, toRe, toIm};
  }

  private static float[] noise(int count, Random random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat() - 0.5f;
    }
    return values;
  }
}
