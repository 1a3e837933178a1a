package org.dipflow.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BlendedWindowsTest {
  @Property(tries = 200, seed = "1")
  void weightsSumToOneAndDepthPartsWindows(
      @ForAll @IntRange(min = 1, max = 300) int length,
      @ForAll @IntRange(min = 1, max = 100) int size,
      @ForAll @IntRange(max = 9) int tenths) {
    var windows = new BlendedWindows(length, size, tenths / 10.0);
    float[] ones = new float[windows.size()];
    Arrays.fill(ones, 1);
    float[] sum = new float[length];
    for (int w = 0; w < windows.count(); w++) {
      windows.add(w, 1, ones, sum);
    }
    for (float value : sum) {
      assertThat(value).isCloseTo(1, within(1e-5f));
    }
    for (int w = windows.depth(); w < windows.count(); w++) {
      assertThat(windows.start(w) - windows.start(w - windows.depth()))
          .isGreaterThanOrEqualTo(windows.size());
    }
  }
}
