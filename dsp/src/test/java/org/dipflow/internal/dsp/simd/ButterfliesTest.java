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
    int span = rows * Butterflies.ROW;
    float[] re = new float[11 * span];
    float[] im = new float[11 * span];
    for (int i = 0; i < re.length; i++) {
      re[i] = random.nextFloat() - 0.5f;
      im[i] = random.nextFloat() - 0.5f;
    }
    for (int radix = 2; radix <= 5; radix++) {
      passes.butterflies(radix, re, im, span, (1 + 2 * radix) * span, span);
    }
    passes.rotate(re, im, span, 10 * span, span, 3 * span, 0.6f, -0.8f);
    passes.sumAndDifference(0.3f, re, 1, re, span, im, 3, im, 2 * span);
    var from = new Butterflies.Rows(re, im, new int[] {span, 0, 2 * span});
    var to = new Butterflies.Rows(im, re, new int[] {5 * span, 3 * span, 4 * span});
    passes.multiplyRows(3, from, re.clone(), im.clone(), im.clone(), re.clone(), to);
    return new float[][] {re, im};
  }
}
