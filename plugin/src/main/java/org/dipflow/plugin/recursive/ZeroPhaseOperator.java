package org.dipflow.plugin.recursive;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.dipflow.internal.dsp.Loop;

/** A zero-phase filter made of recursive designs. */
interface ZeroPhaseOperator {
  /** Filters {@code [trace][time]} into new arrays. */
  float[][] apply(float[][] traces, Loop loop);

  /** The gain at each frequency and wavenumber, {@code [f][k]}, all from 0 to 0.5. */
  double[][] response(double[] f, double[] k);

  /** A design as it stands. */
  record Plain(RecursiveFilter filter) implements ZeroPhaseOperator {
    @Override
    public float[][] apply(float[][] traces, Loop loop) {
      return filter.apply(traces, loop);
    }

    @Override
    public double[][] response(double[] f, double[] k) {
      return Arrays.stream(f)
          .mapToObj(each -> Arrays.stream(k).map(filter.response(each)).toArray())
          .toArray(double[][]::new);
    }
  }

  /** What another operator removes. */
  record Complement(ZeroPhaseOperator other) implements ZeroPhaseOperator {
    static ZeroPhaseOperator of(ZeroPhaseOperator other) {
      return other instanceof Complement complement ? complement.other : new Complement(other);
    }

    @Override
    public float[][] apply(float[][] traces, Loop loop) {
      float[][] result = other.apply(traces, loop);
      for (int x = 0; x < result.length; x++) {
        subtractFrom(traces[x], result[x]);
      }
      return result;
    }

    private static void subtractFrom(float[] whole, float[] part) {
      for (int t = 0; t < part.length; t++) {
        part[t] = whole[t] - part[t];
      }
    }

    @Override
    public double[][] response(double[] f, double[] k) {
      return Arrays.stream(other.response(f, k))
          .map(row -> Arrays.stream(row).map(gain -> 1 - gain).toArray())
          .toArray(double[][]::new);
    }
  }

  /** Another operator with time and space exchanged. */
  record Transposed(ZeroPhaseOperator other) implements ZeroPhaseOperator {
    // The side of a square that stays in the first-level cache.
    private static final int TILE = 64;

    @Override
    public float[][] apply(float[][] traces, Loop loop) {
      return transpose(other.apply(transpose(traces, loop), loop), loop);
    }

    private static float[][] transpose(float[][] rows, Loop loop) {
      float[][] columns = new float[rows[0].length][rows.length];
      loop.run(
          (columns.length + TILE - 1) / TILE,
          tile -> {
            int end = Math.min(columns.length, (tile + 1) * TILE);
            for (int i = 0; i < rows.length; i++) {
              for (int j = tile * TILE; j < end; j++) {
                columns[j][i] = rows[i][j];
              }
            }
          });
      return columns;
    }

    @Override
    public double[][] response(double[] f, double[] k) {
      return MatrixUtils.createRealMatrix(other.response(k, f)).transpose().getData();
    }
  }

  /** One operator, and then another. */
  record Cascade(ZeroPhaseOperator first, ZeroPhaseOperator second) implements ZeroPhaseOperator {
    @Override
    public float[][] apply(float[][] traces, Loop loop) {
      return second.apply(first.apply(traces, loop), loop);
    }

    @Override
    public double[][] response(double[] f, double[] k) {
      double[][] gains = first.response(f, k);
      double[][] others = second.response(f, k);
      Arrays.setAll(gains, i -> MathArrays.ebeMultiply(gains[i], others[i]));
      return gains;
    }
  }
}
