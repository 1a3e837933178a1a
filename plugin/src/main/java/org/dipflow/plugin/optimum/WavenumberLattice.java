package org.dipflow.plugin.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.MatrixKernels;
import org.dipflow.plugin.optimum.WaveModel.Band;

/**
 * Single waves on a lattice of wavenumbers. Wave (p, q) is the product of row p and column q at
 * each receiver, so that correlating a field with all of them is one matrix product.
 */
final class WavenumberLattice {
  // Waves to each resolution cell, which is 1/aperture wide.
  private static final double OVERSAMPLING = 1.4;
  private static final int LINE_COLUMNS = 32;
  // A family that needs more waves than this to a receiver is white noise to the array.
  private static final int MOST_WAVES = 128;
  private static final WavenumberLattice EMPTY =
      new WavenumberLattice(0, List.of(), List.of(), new int[0]);

  private final int receivers;
  private final List<ReceiverField> rows;
  private final List<ReceiverField> columns;
  private final int[] cells;
  private final double[] rowPowers;

  /** Holds the waves with these values of p · columns + q. */
  private WavenumberLattice(
      int receivers, List<ReceiverField> rows, List<ReceiverField> columns, int[] cells) {
    this.receivers = receivers;
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    rowPowers = rows.stream().mapToDouble(row -> row.energy() / receivers).toArray();
  }

  /**
   * Waves along u for each gain pattern, in bands of wavenumber with one width and these starts.
   */
  static WavenumberLattice along(double[] u, List<double[]> gains, double[] starts, double width) {
    double needed = OVERSAMPLING * width * Receivers.extent(u) + 2;
    if (needed > MOST_WAVES * u.length) {
      return EMPTY;
    }
    int count = (int) needed;
    int side = Math.min(count, LINE_COLUMNS);
    double step = width / count;
    List<ReceiverField> rows = new ArrayList<>();
    IntStream.Builder cells = IntStream.builder();
    for (double start : starts) {
      for (int first = 0; first < count; first += side) {
        ReceiverField carrier = wave(start + (first + 0.5) * step, u);
        for (double[] gain : gains) {
          IntStream.range(0, Math.min(side, count - first))
              .forEach(q -> cells.add(rows.size() * side + q));
          rows.add(carrier.times(gain));
        }
      }
    }
    List<ReceiverField> columns =
        IntStream.range(0, side).mapToObj(q -> wave(q * step, u)).toList();
    return new WavenumberLattice(u.length, rows, columns, cells.build().toArray());
  }

  /** Plane waves across an area, from a band of slownesses and a sector of azimuths. */
  static WavenumberLattice over(
      Receivers at, double frequency, Band band, NoiseOrigin.Sector sector) {
    double low = frequency * band.min();
    double high = frequency * band.max();
    double aperture = Math.max(Receivers.extent(at.x()), Receivers.extent(at.y()));
    // At low frequencies the band is narrower than a resolution cell, and sets the step.
    double step = Math.min(1 / (OVERSAMPLING * aperture), Math.max((high - low) / 2, high / 16));
    if (!(step > 0) || 2 * high / step > Math.sqrt(MOST_WAVES * at.size())) {
      return EMPTY;
    }
    int half = (int) Math.round(high / step);
    int side = 2 * half + 1;
    IntPredicate inside =
        cell -> {
          double kx = step * (cell / side - half);
          double ky = step * (cell % side - half);
          double k = Math.sqrt(kx * kx + ky * ky);
          return k >= low - step / 2
              && k <= high + step / 2
              && (sector.width() >= 2 * Math.PI
                  || k * sector.miss(StrictMath.atan2(-kx, -ky)) <= step / 2);
        };
    return new WavenumberLattice(
        at.size(),
        IntStream.rangeClosed(-half, half).mapToObj(p -> wave(p * step, at.x())).toList(),
        IntStream.rangeClosed(-half, half).mapToObj(q -> wave(q * step, at.y())).toList(),
        IntStream.range(0, side * side).filter(inside).toArray());
  }

  private static ReceiverField wave(double wavenumber, double[] u) {
    return ReceiverField.phasors(-2 * Math.PI * wavenumber, u);
  }

  /** The number of waves. */
  int size() {
    return cells.length;
  }

  /** A wave's mean power over the receivers. */
  double power(int index) {
    return rowPowers[cells[index] / columns.size()];
  }

  /** One wave. */
  ReceiverField wave(int index, double amplitude) {
    ReceiverField row = rows.get(cells[index] / columns.size());
    ReceiverField column = columns.get(cells[index] % columns.size());
    ReceiverField wave = ReceiverField.zeros(receivers);
    for (int j = 0; j < receivers; j++) {
      wave.re()[j] = amplitude * (row.re()[j] * column.re()[j] - row.im()[j] * column.im()[j]);
      wave.im()[j] = amplitude * (row.re()[j] * column.im()[j] + row.im()[j] * column.re()[j]);
    }
    return wave;
  }

  /** |Σ conj wave(j) · x(j)|² for each wave. */
  double[] periodogram(ReceiverField x) {
    int side = columns.size();
    int width = ReceiverField.padded(side);
    double[][] byReceiver = new double[2 * receivers][width];
    for (int q = 0; q < side; q++) {
      ReceiverField column = columns.get(q);
      for (int j = 0; j < receivers; j++) {
        byReceiver[2 * j][q] = column.re()[j];
        byReceiver[2 * j + 1][q] = column.im()[j];
      }
    }
    double[][] sums = new double[2 * rows.size() + 2][width];
    double[] weights = new double[8 * receivers];
    for (int top = 0; top < rows.size(); top += 2) {
      for (int p = top; p < Math.min(top + 2, rows.size()); p++) {
        ReceiverField row = rows.get(p);
        for (int j = 0, at = 2 * (p - top); j < receivers; j++, at += 8) {
          double re = row.re()[j] * x.re()[j] + row.im()[j] * x.im()[j];
          double im = row.re()[j] * x.im()[j] - row.im()[j] * x.re()[j];
          weights[at] = re;
          weights[at + 1] = im;
          weights[at + 4] = im;
          weights[at + 5] = -re;
        }
      }
      MatrixKernels.BEST.addFourRows(
          sums, 2 * top, weights, byReceiver, 0, 2 * receivers, 0, width);
    }
    double[] powers = new double[cells.length];
    for (int k = 0; k < cells.length; k++) {
      double re = sums[2 * (cells[k] / side)][cells[k] % side];
      double im = sums[2 * (cells[k] / side) + 1][cells[k] % side];
      powers[k] = re * re + im * im;
    }
    return powers;
  }
}
