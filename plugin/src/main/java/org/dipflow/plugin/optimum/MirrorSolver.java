package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.internal.dsp.simd.MatrixKernels;

/**
 * The reduced system of a centre-symmetric array, such as an even line or a full grid. The sums of
 * opposite receivers, and their differences, obey separate equations of half the size. That makes
 * the whole operator cheap enough to form, and applying it is then one pass through memory.
 */
final class MirrorSolver implements FixedSolver {
  private static final int BLOCK = MatrixKernels.BLOCK;

  private final WaveModel model;
  private final WaveFamily signal;
  private final Optional<WaveFamily> noise;
  private final int size;
  private final int half;
  private final int width;
  private final WorkspacePool<MirrorScratch> spaces;

  /** Φpass, and Φpass + η·Φreject, of the sums and of the differences. */
  private record MirrorScratch(NormalMatrix matrix, double[][][] pass, double[][][] both) {}

  MirrorSolver(WaveModel model, WaveFamily signal, Optional<WaveFamily> noise, int size) {
    this.model = model;
    this.signal = signal;
    this.noise = noise;
    this.size = size;
    half = (size + 1) / 2;
    width = ReceiverField.padded(half);
    spaces =
        new WorkspacePool<>(
            () ->
                new MirrorScratch(
                    new NormalMatrix(half),
                    new double[2][width][width],
                    new double[2][half][width]));
  }

  /** Whether the last receiver lies opposite the first, and so on inwards. */
  static boolean suits(Receivers at) {
    int last = at.size() - 1;
    double tolerance = 1e-8 * at.aperture();
    return Stream.of(at.x(), at.y())
        .allMatch(
            u ->
                IntStream.range(0, u.length)
                    .allMatch(i -> Math.abs(u[i] + u[last - i] - u[0] - u[last]) <= tolerance));
  }

  @Override
  public int floats() {
    return 2 * half * width;
  }

  @Override
  public void design(double frequency, float[] design) {
    MirrorScratch space = spaces.borrow();
    Covariance pass = signal.at(frequency);
    Optional<Covariance> reject = noise.map(waves -> waves.at(frequency));
    double[] row = new double[ReceiverField.padded(size)];
    for (int i = 0; i < half; i++) {
      foldRows(i, pass, reject, row, space);
    }
    for (int part = 0; part < 2; part++) {
      double[][] operator = space.pass()[part];
      fillLowerTriangle(operator);
      space.matrix().reset(true, i -> model.randomWeight());
      space.matrix().addUpperTriangle(space.both()[part]);
      space.matrix().solve(operator);
      pack(operator, design, part * half * width);
    }
    spaces.release(space);
  }

  private void foldRows(
      int i, Covariance pass, Optional<Covariance> reject, double[] row, MirrorScratch space) {
    Arrays.fill(row, 0);
    pass.addRow(i, 1, row, row);
    fold(row, i, space.pass()[0][i], space.pass()[1][i]);
    if (reject.isPresent()) {
      reject.get().addRow(i, model.coherentWeight(), row, row);
    }
    fold(row, i, space.both()[0][i], space.both()[1][i]);
  }

  /** A middle receiver is its own opposite, and would count twice. */
  private double scale(int i) {
    return 2 * i + 1 == size ? Math.sqrt(0.5) : 1;
  }

  /** Row i for the sums and for the differences, from the diagonal on. */
  private void fold(double[] row, int i, double[] sums, double[] differences) {
    for (int j = i; j < half; j++) {
      double scale = scale(i) * scale(j);
      sums[j] = scale * (row[j] + row[size - 1 - j]);
      differences[j] = scale * (row[j] - row[size - 1 - j]);
    }
  }

  private void fillLowerTriangle(double[][] matrix) {
    for (int i = 0; i < half; i++) {
      double[] row = matrix[i];
      for (int j = 0; j < i; j++) {
        row[j] = matrix[j][i];
      }
    }
  }

  /** Stores strips of columns one after the other, in the order in which they are used. */
  private void pack(double[][] operator, float[] design, int start) {
    for (int i = 0; i < half; i++) {
      for (int from = 0; from < width; from += BLOCK) {
        ReceiverField.round(operator[i], from, design, start + from * half + i * BLOCK, BLOCK);
      }
    }
  }

  @Override
  public ReceiverField estimate(double frequency, float[] design, ReceiverField data) {
    ReceiverField estimate = ReceiverField.zeros(size);
    float[] folded = new float[2 * half];
    float[] re = new float[width];
    float[] im = new float[width];
    for (int part = 0; part < 2; part++) {
      int sign = 1 - 2 * part;
      foldData(data, sign, folded);
      for (int from = 0; from < width; from += BLOCK) {
        MatrixKernels.BEST.multiplyStrip(
            design, (part * width + from) * half, folded, re, im, from);
      }
      unfold(re, sign, estimate.re());
      unfold(im, sign, estimate.im());
    }
    return estimate;
  }

  private void foldData(ReceiverField data, int sign, float[] folded) {
    for (int i = 0, j = size - 1; i < half; i++, j--) {
      folded[2 * i] = (float) (scale(i) * (data.re()[i] + sign * data.re()[j]));
      folded[2 * i + 1] = (float) (scale(i) * (data.im()[i] + sign * data.im()[j]));
    }
  }

  private void unfold(float[] folded, int sign, double[] values) {
    for (int i = 0; i < half; i++) {
      double value = scale(i) / 2 * folded[i];
      values[i] += value;
      values[size - 1 - i] += sign * value;
    }
  }
}
