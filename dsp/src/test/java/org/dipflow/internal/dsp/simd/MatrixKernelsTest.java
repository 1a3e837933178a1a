package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixKernelsTest {
  private static final int WIDTH = 80;

  @Property(tries = 30, seed = "7")
  void vectorsAgreeWithTheirScalarTwin(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int first,
      @ForAll @IntRange(max = 3) int blocks,
      @ForAll @IntRange(max = 5) int count) {
    int from = first * MatrixKernels.BLOCK;
    int to = from + blocks * MatrixKernels.BLOCK;
    MatrixKernels vector = VectorMatrixKernels.create();
    MatrixKernels scalar = new ScalarMatrixKernels();
    assertThat(doubles(vector, seed, from, to, count))
        .containsExactly(doubles(scalar, seed, from, to, count), within(1e-12));
    assertThat(floats(vector, seed, from, to, count))
        .containsExactly(floats(scalar, seed, from, to, count), within(1e-5));
  }

  private static double[] doubles(MatrixKernels kernels, long seed, int from, int to, int count) {
    var random = new Random(seed);
    double[][] rows = new double[12][];
    Arrays.setAll(rows, i -> random.doubles(WIDTH, -1, 1).toArray());
    kernels.addFourRows(rows, 1, rows[0], rows, 6, count, from, to);
    kernels.combine(0.3, rows[5], -2, rows[6], from, to);
    kernels.addProducts(rows[7], rows[8], 0.5, rows[9], 3, rows[10], from, to);
    double[] cos = Arrays.stream(rows[0]).map(Math::cos).toArray();
    double[] sin = Arrays.stream(rows[0]).map(Math::sin).toArray();
    kernels.sincs(rows[11], rows[0], cos, sin, from + 3, from, to);
    rows[0][0] = kernels.dot(rows[8], rows[9], from, to);
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] floats(MatrixKernels kernels, long seed, int from, int to, int count) {
    var random = new Random(seed);
    float[][] rows = new float[6][2 * WIDTH];
    for (float[] row : rows) {
      IntStream.range(0, row.length).forEach(j -> row[j] = random.nextFloat() - 0.5f);
    }
    kernels.addToPair(rows[0], 5, 0.5f, rows[1], -2, rows[2], from, to);
    kernels.multiplyStrip(rows[0], 3, Arrays.copyOf(rows[3], 2 * count), rows[4], rows[5], from);
    float[] sums = new float[2 * MatrixKernels.BLOCK];
    kernels.dotPair(rows[0], 7, rows[1], rows[2], from, to, sums);
    System.arraycopy(sums, 0, rows[0], 0, 2);
    return Arrays.stream(rows)
        .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(j -> row[j]))
        .toArray();
  }
}
