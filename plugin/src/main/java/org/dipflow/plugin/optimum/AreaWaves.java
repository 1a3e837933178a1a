package org.dipflow.plugin.optimum;

import java.util.Arrays;

/**
 * The paper's plane waves from all azimuths: C(i, j) = Φ(f, R(i, j)). See {@link
 * PlaneWaveCorrelation}.
 */
final class AreaWaves implements WaveFamily {
  private final Receivers receivers;
  private final PlaneWaveCorrelation correlation;
  private final double[][] distances;
  private final double reach;

  AreaWaves(Receivers receivers, PlaneWaveCorrelation correlation) {
    this.receivers = receivers;
    this.correlation = correlation;
    distances = receivers.distances();
    reach = Arrays.stream(distances).flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  @Override
  public Covariance at(double frequency) {
    PlaneWaveCorrelation.Curve phi = correlation.at(frequency, reach);
    return new Covariance() {
      @Override
      public void addRow(int i, double weight, double[] re, double[] im) {
        double[] row = distances[i];
        for (int j = ReceiverField.blockOf(i); j < row.length; j++) {
          re[j] += weight * phi.at(row[j]);
        }
      }

      @Override
      public int size() {
        return distances.length;
      }

      @Override
      public boolean isReal() {
        return true;
      }
    };
  }

  @Override
  public WavenumberLattice lattice(double frequency) {
    return WavenumberLattice.over(
        receivers, frequency, correlation.band(), new NoiseOrigin.Sector(0, 2 * Math.PI));
  }
}
