package org.dipflow.plugin.groundroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;

class PlaneWavesTest {
  private static final double STEP = 2e-5;
  private static final CellTransform GRID = new CellTransform(new TimeAxis(100, 0.004, 0), 0.25);

  private static float[][] positive(int rows, Random random) {
    float[][] values = new float[rows][GRID.cells()];
    for (float[] row : values) {
      for (int c = 0; c < row.length; c++) {
        row[c] = (float) Math.exp(1.5 * random.nextGaussian());
      }
    }
    return values;
  }

  /** The signal's covariance E Λ Eᴴ in one cell, as a real matrix of twice the size. */
  private static RealMatrix covariance(double[] x, float[][] weights, float[][] load, int cell) {
    int n = x.length;
    double ridge = PlaneWaves.RIDGE * Arrays.stream(weights).mapToDouble(row -> row[cell]).sum();
    double frequency = GRID.frequency(cell / GRID.stride());
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * n, 2 * n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int k = 0; k < PlaneWaves.DIPS; k++) {
          double angle = -2 * Math.PI * frequency * PlaneWaves.dip(k) * STEP * (x[i] - x[j]);
          matrix.addToEntry(i, j, Math.cos(angle) / (load[k][cell] + ridge));
          matrix.addToEntry(n + i, n + j, Math.cos(angle) / (load[k][cell] + ridge));
          matrix.addToEntry(n + i, j, Math.sin(angle) / (load[k][cell] + ridge));
          matrix.addToEntry(i, n + j, -Math.sin(angle) / (load[k][cell] + ridge));
        }
      }
    }
    return matrix;
  }

  /** Hubral's form is s = C (C + W⁻¹)⁻¹ z, with a row and a column for each trace. */
  @Property(tries = 6, seed = "1")
  void theFitIsTheWienerFilterOfTheTraces(@ForAll @IntRange(min = 2, max = 21) int n) {
    var random = new Random(n);
    double[] x = random.doubles(n, -400, 400).sorted().toArray();
    float[][] weights = positive(n, random);
    float[][] load = positive(PlaneWaves.DIPS, random);
    float[][] z = Rig.noise(2 * n, GRID.cells(), n);
    float[][] s = Rig.noise(2 * n, GRID.cells(), n);
    new PlaneWaves(GRID, x, STEP, new PlaneWaves.Workspace(GRID))
        .fit(weights, load, new CellSpectra(Arrays.copyOf(s, n), Arrays.copyOfRange(s, n, 2 * n)));
    for (int cell = 0; cell < GRID.cells(); cell += 37) {
      RealMatrix signal = covariance(x, weights, load, cell);
      RealMatrix all = signal.copy();
      var data = new ArrayRealVector(2 * n);
      for (int i = 0; i < 2 * n; i++) {
        all.addToEntry(i, i, 1 / weights[i % n][cell]);
        data.setEntry(i, z[i][cell]);
      }
      double[] wanted = signal.operate(new LUDecomposition(all).getSolver().solve(data)).toArray();
      for (int i = 0; i < 2 * n; i++) {
        assertThat((double) s[i][cell]).isCloseTo(wanted[i], within(2e-3));
      }
    }
  }

  @Test
  void aThousandTracesWithNoNoiseAreStillFitted() {
    var random = new Random(1);
    double[] x = random.doubles(1000, -200, 200).sorted().toArray();
    float[][] load = positive(PlaneWaves.DIPS, random);
    Arrays.stream(load).forEach(row -> Cells.into(row).times(1e-9f));
    var flat = new CellSpectra(x.length, GRID.cells());
    Arrays.stream(flat.re()).forEach(row -> Arrays.fill(row, 1));
    new PlaneWaves(GRID, x, STEP, new PlaneWaves.Workspace(GRID))
        .fit(positive(x.length, random), load, flat);
    assertThat(flat.re()[500]).containsExactly(GRID.ones(), within(0.02f));
  }
}
