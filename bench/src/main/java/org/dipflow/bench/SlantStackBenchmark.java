package org.dipflow.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.dipflow.internal.dsp.simd.SlantKernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The slant stack's inner loops, vector beside scalar: 240 traces, 241 slopes, 2048 samples. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class SlantStackBenchmark {
  private static final int TRACES = 240;
  private static final int SLOPES = 241;
  private static final int SAMPLES = 2048;
  private static final int GROUP = 12;

  /** The distance between rows, with room for a shift by one sample for each slope. */
  private static final int ROW = SAMPLES + 272;

  @Param({"vector", "scalar"})
  public String path = "vector";

  private SlantKernels kernels = SlantKernels.BEST;
  private final float[] rows = new float[2 * GROUP * ROW];
  private final float[][] model = new float[SLOPES][SAMPLES];
  private final int[][] starts = new int[SLOPES][2 * GROUP];
  private final float[] weights = new float[2 * GROUP];

  /** Chooses the kernels, and fills the arrays. */
  @Setup
  public void fill() {
    kernels = path.equals("scalar") ? SlantKernels.scalar() : SlantKernels.BEST;
    var random = new Random(1);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = random.nextFloat() - 0.5f;
      model[i % SLOPES][i % SAMPLES] = rows[i];
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] = random.nextFloat();
      for (int j = 0; j < SLOPES; j++) {
        starts[j][k] = k * ROW + j;
      }
    }
  }

  /** With no cut-offs, as in {@code tau-p}: groups of traces, summed in registers. */
  @Benchmark
  public float[][] plain() {
    for (int i = 0; i < TRACES; i += GROUP) {
      for (int block = 0; block < SAMPLES; block += 128) {
        for (int j = 0; j < SLOPES; j++) {
          kernels.sum(model[j], block, block + 128, rows, starts[j], weights);
        }
      }
    }
    return model;
  }

  /** Truncate, shift, add: one tapered run for each trace and slope. */
  @Benchmark
  public float[][] stack() {
    for (int i = 0; i < TRACES; i++) {
      for (int j = 0; j < SLOPES; j++) {
        kernels.stack(model[j], 0, SAMPLES, 1, -1f / SAMPLES, rows, j, ROW + j, 0.3f);
      }
    }
    return model;
  }

  /** The adjoint of {@link #stack}. */
  @Benchmark
  public float[] spread() {
    for (int i = 0; i < TRACES; i++) {
      for (int j = 0; j < SLOPES; j++) {
        kernels.spread(model[j], 0, SAMPLES, 1, -1f / SAMPLES, rows, j, ROW + j, 0.3f);
      }
    }
    return rows;
  }
}
