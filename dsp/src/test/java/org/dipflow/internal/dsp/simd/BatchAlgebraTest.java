package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.internal.dsp.simd.BatchAlgebra.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BatchAlgebraTest {
  private static final List<BatchAlgebra> BOTH =
      List.of(BatchAlgebra.BEST, new ScalarBatchAlgebra());

  private static float[][] rows(int count, int length, float mean, Random random) {
    float[][] rows = new float[count][length];
    for (float[] row : rows) {
      for (int j = 0; j < length; j++) {
        row[j] = mean + random.nextFloat() - 0.5f;
      }
    }
    return rows;
  }

  private static float[][] copy(float[][] rows) {
    return Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new);
  }

  @Property(tries = 15, seed = "1")
  void aProductIsThePlainSumInsideItsRange(
      @ForAll @IntRange(min = 1, max = 20) int inner,
      @ForAll @IntRange(min = 1, max = 3) int blocks) {
    var random = new Random(inner);
    int count = blocks * BatchAlgebra.ROWS;
    int end = (1 + blocks) * BLOCK;
    float[] matrix = rows(1, inner * count, 0, random)[0];
    float[][] x = rows(inner, end + BLOCK, 0, random);
    float[][] before = rows(count, end + BLOCK, 0, random);
    float[][] wanted = copy(before);
    for (int r = 0; r < count; r++) {
      for (int j = BLOCK; j < end; j++) {
        wanted[r][j] = 0;
        for (int k = 0; k < inner; k++) {
          wanted[r][j] += matrix[k * count + r] * x[k][j];
        }
      }
    }
    for (BatchAlgebra algebra : BOTH) {
      float[][] y = copy(before);
      algebra.multiply(matrix, x, y, BLOCK, end);
      assertThat(y).isDeepEqualTo(wanted);
    }
  }

  @Property(tries = 12, seed = "1")
  void aSolutionSatisfiesItsEquations(@ForAll @IntRange(min = 1, max = 12) int n) {
    var random = new Random(n);
    float[][] tRe = rows(n, BLOCK, 0, random);
    float[][] tIm = rows(n, BLOCK, 0, random);
    Arrays.fill(tIm[0], 0);
    float[][] load = rows(n, BLOCK, n + 1, random);
    float[][] bRe = rows(n, BLOCK, 0, random);
    float[][] bIm = rows(n, BLOCK, 0, random);
    for (BatchAlgebra algebra : BOTH) {
      float[][] re = copy(bRe);
      float[][] im = copy(bIm);
      algebra.solveToeplitz(tRe, tIm, load, re, im, 0, BLOCK);
      for (int j = 0; j < BLOCK; j++) {
        for (int r = 0; r < n; r++) {
          float real = load[r][j] * re[r][j];
          float imaginary = load[r][j] * im[r][j];
          for (int c = 0; c < n; c++) {
            float a = tRe[Math.abs(r - c)][j];
            float b = Integer.signum(r - c) * tIm[Math.abs(r - c)][j];
            real += a * re[c][j] - b * im[c][j];
            imaginary += a * im[c][j] + b * re[c][j];
          }
          assertThat(real).isCloseTo(bRe[r][j], within(1e-5f));
          assertThat(imaginary).isCloseTo(bIm[r][j], within(1e-5f));
        }
      }
    }
  }
}
