package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.MatrixKernels;
import org.dipflow.plugin.optimum.WaveModel.Band;

/**
 * Plane waves from a sector of azimuths. The sector is covered by narrow rectangles in the plane of
 * slowness, because a rectangle has a closed form: {@link LineWaves} along it, times a sinc across.
 */
final class SectorWaves implements WaveFamily {
  private static final double WIDEST_RECTANGLE = Math.toRadians(10);

  private final Receivers receivers;
  private final Band band;
  private final NoiseOrigin.Sector sector;
  private final int count;

  SectorWaves(Receivers receivers, Band band, NoiseOrigin.Sector sector) {
    this.receivers = receivers;
    this.band = band;
    this.sector = sector;
    count = Math.max(1, (int) Math.ceil(sector.width() / WIDEST_RECTANGLE - 1e-9));
  }

  private record Rectangle(SincRows along, SincRows across, ReceiverField carrier) {}

  private Rectangle rectangle(int index, double frequency) {
    double step = sector.width() / count;
    double azimuth = sector.centre() + (index + 0.5) * step - sector.width() / 2;
    double[] u = receivers.towards(azimuth + Math.PI);
    double[] v = receivers.towards(azimuth + Math.PI / 2);
    return new Rectangle(
        new SincRows(Math.PI * frequency * band.width(), u),
        new SincRows(Math.PI * frequency * band.max() * step, v),
        ReceiverField.phasors(-2 * Math.PI * frequency * band.centre(), u));
  }

  @Override
  public Covariance at(double frequency) {
    List<Rectangle> rectangles =
        IntStream.range(0, count).mapToObj(index -> rectangle(index, frequency)).toList();
    double[] envelope = new double[ReceiverField.padded(receivers.size())];
    return new Covariance() {
      @Override
      public void addRow(int i, double weight, double[] re, double[] im) {
        int from = ReceiverField.blockOf(i);
        for (Rectangle each : rectangles) {
          double[] across = each.across().row(i);
          Arrays.fill(envelope, from, envelope.length, 0);
          MatrixKernels.BEST.addProducts(
              envelope, each.along().row(i), 1, across, 0, across, from, envelope.length);
          LineWaves.modulate(envelope, each.carrier(), i, weight / count, re, im);
        }
      }

      @Override
      public int size() {
        return receivers.size();
      }

      @Override
      public boolean isReal() {
        return false;
      }
    };
  }

  @Override
  public WavenumberLattice lattice(double frequency) {
    return WavenumberLattice.over(receivers, frequency, band, sector);
  }
}
