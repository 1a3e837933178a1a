package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * The real symmetric or Hermitian matrix of the Wiener equations at one frequency, and its Cholesky
 * factorisation UᴴU in double precision. One thread fills and factors it again and again.
 */
final class NormalMatrix {
  private static final MatrixKernels KERNELS = MatrixKernels.BEST;
  // Rows that update the rest together: few enough to stay in the cache.
  private static final int PANEL = 64;

  private final int size;
  private final int width;
  private final double[][] rows;
  private final double[] weights = new double[4 * PANEL];
  private final double[] random;
  private final double[] inversePivots;
  // Arrays to a row: its real part, and its imaginary part if the matrix has one.
  private int parts = 1;

  NormalMatrix(int size) {
    this.size = size;
    width = ReceiverField.padded(size);
    rows = new double[2 * width][];
    random = new double[size];
    inversePivots = new double[size];
  }

  /** Starts again from a diagonal matrix: the power of the uncorrelated noise at each receiver. */
  void reset(boolean real, IntToDoubleFunction diagonal) {
    parts = real ? 1 : 2;
    for (int r = 0; r < parts * width; r++) {
      if (rows[r] == null) {
        rows[r] = new double[width];
      }
      Arrays.fill(rows[r], ReceiverField.blockOf(r / parts), width, 0);
    }
    for (int i = 0; i < size; i++) {
      random[i] = diagonal.applyAsDouble(i);
      rows[parts * i][i] = random[i];
    }
  }

  /** Adds a multiple of a covariance. */
  void add(double weight, Covariance covariance) {
    for (int i = 0; i < size; i++) {
      covariance.addRow(i, weight, rows[parts * i], rows[parts * i + parts - 1]);
    }
  }

  /** Adds a real matrix, of which what lies below the diagonal is ignored. */
  void addUpperTriangle(double[][] matrix) {
    for (int i = 0; i < size; i++) {
      KERNELS.combine(1, rows[i], 1, matrix[i], ReceiverField.blockOf(i), width);
    }
  }

  /** Adds w·wᴴ for each wave w, to a matrix that is not real. */
  void add(List<ReceiverField> waves) {
    double[][] conjugates = new double[2 * waves.size()][];
    for (int k = 0; k < waves.size(); k++) {
      // i·conj w serves as well as conj w, and needs no copy.
      conjugates[2 * k] = waves.get(k).im();
      conjugates[2 * k + 1] = waves.get(k).re();
    }
    for (int first = 0; first < conjugates.length; first += PANEL) {
      for (int top = 0; top < parts * size; top += 4) {
        update(top, 1, conjugates, first, Math.min(PANEL, conjugates.length - first));
      }
    }
  }

  /** Adds sign · Σ conj v(i) · v(j) to four arrays, for the vectors v in a range of arrays. */
  private void update(int top, double sign, double[][] vectors, int first, int count) {
    int i = top / parts;
    if (parts == 1) {
      for (int k = 0; k < count; k++) {
        double[] v = vectors[first + k];
        for (int r = 0; r < 4; r++) {
          weights[4 * k + r] = sign * v[i + r];
        }
      }
    } else {
      for (int k = 0; k < count; k += 2) {
        for (int r = 0; r < 2; r++) {
          double re = sign * vectors[first + k][i + r];
          double im = sign * vectors[first + k + 1][i + r];
          int at = 4 * k + 2 * r;
          weights[at] = re;
          weights[at + 1] = -im;
          weights[at + 4] = im;
          weights[at + 5] = re;
        }
      }
    }
    KERNELS.addFourRows(rows, top, weights, vectors, first, count, ReceiverField.blockOf(i), width);
  }

  /** Factors the matrix into an array, and spoils it. */
  PackedFactor factor(float[] packed) {
    decompose();
    var factor = new PackedFactor(size, parts == 1, packed);
    for (int i = 0; i < size; i++) {
      factor.setRow(i, inversePivots[i], rows[parts * i], rows[parts * i + parts - 1]);
    }
    return factor;
  }

  /**
   * Overwrites b with the solution X of K·X = b, for a real matrix K, which is spoilt.
   *
   * @param b square, and padded with zeros as a {@link ReceiverField} is
   */
  void solve(double[][] b) {
    decompose();
    double[] terms = new double[4 * width];
    for (int top = 0; top < size; top += 4) {
      forward(top, b, terms);
    }
    for (int top = (size - 1) / 4 * 4; top >= 0; top -= 4) {
      backward(top, b, terms);
    }
  }

  /** Four rows of the substitution with Uᵀ. */
  private void forward(int top, double[][] b, double[] terms) {
    for (int k = 0; k < 4 * top; k++) {
      terms[k] = -rows[k >> 2][top + (k & 3)];
    }
    KERNELS.addFourRows(b, top, terms, b, 0, top, 0, width);
    int end = Math.min(top + 4, size);
    for (int i = top; i < end; i++) {
      KERNELS.combine(inversePivots[i], b[i], 0, b[i], 0, width);
      for (int k = i + 1; k < end; k++) {
        KERNELS.combine(1, b[k], -rows[i][k], b[i], 0, width);
      }
    }
  }

  /** Four rows of the substitution with U. */
  private void backward(int top, double[][] b, double[] terms) {
    int end = Math.min(top + 4, size);
    for (int k = 0; k < 4 * (size - end); k++) {
      terms[k] = -rows[top + (k & 3)][end + (k >> 2)];
    }
    KERNELS.addFourRows(b, top, terms, b, end, size - end, 0, width);
    for (int i = end - 1; i >= top; i--) {
      KERNELS.combine(inversePivots[i], b[i], 0, b[i], 0, width);
      for (int k = top; k < i; k++) {
        KERNELS.combine(1, b[k], -rows[k][i], b[i], 0, width);
      }
    }
  }

  /** Leaves U above the diagonal. */
  private void decompose() {
    int end = parts * size;
    for (int first = 0; first < end; first += PANEL) {
      for (int top = first; top < Math.min(first + PANEL, end); top += 4) {
        update(top, -1, rows, first, top - first);
        for (int i = top / parts; i < Math.min((top + 4) / parts, size); i++) {
          finishRow(i, top / parts);
        }
      }
      for (int top = first + PANEL; top < end; top += 4) {
        update(top, -1, rows, first, PANEL);
      }
    }
  }

  /** Takes out the rows from {@code first}, which no update has yet, and divides by the pivot. */
  private void finishRow(int i, int first) {
    int from = ReceiverField.blockOf(i);
    double[] re = rows[parts * i];
    double[] im = rows[parts * i + parts - 1];
    for (int k = first; k < i; k++) {
      double[] above = rows[parts * k];
      KERNELS.combine(1, re, -above[i], above, from, width);
      if (parts == 2) {
        double[] aboveIm = rows[2 * k + 1];
        KERNELS.combine(1, re, -aboveIm[i], aboveIm, from, width);
        KERNELS.combine(1, im, -above[i], aboveIm, from, width);
        KERNELS.combine(1, im, aboveIm[i], above, from, width);
      }
    }
    // Only rounding can take a pivot below the uncorrelated noise.
    double inverse = 1 / Math.sqrt(Math.max(re[i], random[i]));
    for (int part = 0; part < parts; part++) {
      double[] row = rows[parts * i + part];
      KERNELS.combine(inverse, row, 0, row, from, width);
      Arrays.fill(row, from, i + 1, 0);
      Arrays.fill(row, size, width, 0);
    }
    inversePivots[i] = inverse;
  }
}
