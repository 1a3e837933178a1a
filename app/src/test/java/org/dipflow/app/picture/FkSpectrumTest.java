package org.dipflow.app.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Slowness;
import org.junit.jupiter.api.Test;

class FkSpectrumTest {
  private static final TimeAxis TIME = new TimeAxis(1000, 0.004, 0);

  /** The wavenumber and the frequency of the peak, for a 30 Hz plane wave at uneven stations. */
  private static double[] peak(double velocity) {
    var random = new Random(3);
    double[] x =
        IntStream.range(0, 90)
            .filter(i -> i % 7 != 3)
            .mapToDouble(i -> 10 * i + 3 * random.nextDouble())
            .toArray();
    float[][] traces = new float[x.length][TIME.count()];
    for (int i = 0; i < x.length; i++) {
      for (int t = 0; t < TIME.count(); t++) {
        traces[i][t] = (float) (1e30 * Math.cos(2 * Math.PI * 30 * (TIME.at(t) - x[i] / velocity)));
      }
    }
    Geometry geometry = Geometry.line(x, 10);
    var spectrum = new FkSpectrum(TIME, new Range<>(10.0, 60.0), geometry);
    spectrum.add(traces, geometry);
    float[][] decibels = spectrum.raster(spectrum.peak()).values();
    for (int k = 0; k < decibels.length; k++) {
      for (int f = 0; f < decibels[k].length; f++) {
        if (decibels[k][f] == 0) {
          return new double[] {
            at(spectrum.wavenumbers(), k, decibels.length),
            at(spectrum.frequencies(), f, decibels[k].length)
          };
        }
      }
    }
    throw new AssertionError("no peak");
  }

  private static double at(AxisScale scale, int cell, int cells) {
    return scale.from() + (scale.to() - scale.from()) * (cell + 0.5) / cells;
  }

  @Test
  void aPlaneWaveLiesAtItsFrequencyOverItsVelocity() {
    assertThat(peak(1500)).containsExactly(new double[] {20, 30}, within(0.3));
    assertThat(peak(-1000)).containsExactly(new double[] {-30, 30}, within(0.3));
  }

  @Test
  void aLimitWrapsWhereItAliases() {
    var spectrum =
        new FkSpectrum(TIME, new Range<>(0.0, 100.0), Geometry.line(new double[] {0, 25}, 25));
    List<Chart.Series> lines = spectrum.lines(List.of(Slowness.ofSecondsPerMetre(-1 / 2000.0)));
    // At 25 m, 2000 m/s aliases from 40 Hz, at 20 cycles/km.
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).x()).containsExactly(new double[] {0, -20}, within(1e-9));
    assertThat(lines.get(0).y()).containsExactly(new double[] {0, 40}, within(1e-9));
    assertThat(lines.get(1).x()[0]).isCloseTo(20, within(1e-9));
    assertThat(lines.get(1).x()[1]).isCloseTo(40 - lines.get(1).y()[1] / 2, within(1e-9));
  }
}
