package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.GROUP;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.PHASES;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.SEGMENT;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MoveoutKernelsTest {
  private static float[] uniform(Random random, int count, float from, float to) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(from, to);
    }
    return values;
  }

  @Property(tries = 50, seed = "1")
  void theVectorKernelsAgreeWithTheirScalarTwins(
      @ForAll long seed, @ForAll @IntRange(max = 70) int curves) {
    assertThat(MoveoutKernels.BEST).isInstanceOf(VectorMoveoutKernels.class);
    var random = new Random(seed);
    int stride = 100;
    // Roots of negative numbers, and places before and after the trace, are among these.
    float[] a = uniform(random, curves, 0, 500_000);
    float[] b = uniform(random, curves, -3, 3);
    float[] c = uniform(random, curves, -300, 300);
    float[] e = uniform(random, curves, -100, 100);
    float[] model = uniform(random, SEGMENT * curves, -1, 1);
    float[] trace = uniform(random, GROUP * PHASES * stride + 2 * SEGMENT, -1, 1);
    MoveoutKernels[] twins = {MoveoutKernels.BEST, MoveoutKernels.scalar()};
    int[][][] places = new int[2][GROUP][curves];
    float[][] traces = {trace.clone(), trace.clone()};
    float[][] models = {model.clone(), model.clone()};
    for (int k = 0; k < 2; k++) {
      for (int i = 0; i < GROUP; i++) {
        twins[k].place(
            a,
            b,
            c,
            e,
            100 * i,
            12.3f,
            PHASES * (stride - SEGMENT),
            SEGMENT + i * PHASES * stride,
            stride,
            places[k][i]);
      }
      twins[k].spread(model, places[k], traces[k]);
      twins[k].stack(trace, places[k], models[k]);
    }
    assertThat(places[0]).isDeepEqualTo(places[1]);
    assertThat(traces[0]).isEqualTo(traces[1]);
    assertThat(models[0]).isEqualTo(models[1]);
  }
}
