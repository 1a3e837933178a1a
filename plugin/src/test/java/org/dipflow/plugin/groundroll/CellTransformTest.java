package org.dipflow.plugin.groundroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.plugin.internal.Rig;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;

/** The way of a trace into cells, and back. */
class CellTransformTest {
  private static final double INTERVAL = 0.004;

  @Property(tries = 12, seed = "1")
  void aCellIsAWindowedFourierSum(
      @ForAll @IntRange(min = 1, max = 200) int samples,
      @ForAll @IntRange(min = 1, max = 90) int wanted) {
    var grid = new CellTransform(new TimeAxis(samples, INTERVAL, 0), wanted * INTERVAL);
    float[] trace = Rig.noise(1, samples, wanted)[0];
    var cells = new CellSpectra(1, grid.cells());
    grid.workspace().forward(trace, cells, 0);
    for (int bin = 0; bin < grid.bins(); bin++) {
      for (int w = 0; w < grid.windows(); w++) {
        double re = 0;
        double im = 0;
        for (int t = 0; t < samples; t++) {
          double lag = (t - grid.centre(w)) * INTERVAL;
          double taper =
              Math.cos(Math.PI * Math.min(0.5, Math.abs(lag + INTERVAL / 2) / grid.duration()));
          re += taper * trace[t] * Math.cos(2 * Math.PI * grid.frequency(bin) * lag);
          im -= taper * trace[t] * Math.sin(2 * Math.PI * grid.frequency(bin) * lag);
        }
        assertThat((double) cells.re()[0][bin * grid.stride() + w]).isCloseTo(re, within(1e-4));
        assertThat((double) cells.im()[0][bin * grid.stride() + w]).isCloseTo(im, within(1e-4));
      }
    }
  }

  @Property(tries = 12, seed = "1")
  void aWaveletInsideTheBandComesBack(@ForAll @IntRange(min = 1, max = 90) int wanted) {
    var grid = new CellTransform(new TimeAxis(300, INTERVAL, 0), wanted * INTERVAL);
    float[][] wavelet = Rig.event(1, 300, 0);
    var cells = new CellSpectra(1, grid.cells());
    CellTransform.Workspace work = grid.workspace();
    work.forward(wavelet[0], cells, 0);
    assertThat(work.inverse(cells, 0)).containsExactly(wavelet[0], within(2e-3f));
  }

  @Test
  void theWarpFlattensAHyperbolaAndUndoesThat() {
    var time = new TimeAxis(300, INTERVAL, 0);
    double[] slownesses = new double[300];
    Arrays.fill(slownesses, 1 / 2000.0);
    // The wavelet peaks at 0.6 s, and 0.6² = 0.48² + (720 / 2000)².
    float[] trace = Rig.event(1, 300, 0)[0];
    float[] wavelet = trace.clone();
    var warp = new MoveoutWarp(time, 720, slownesses);
    float[] flat = warp.flatten(trace, 0, 300);
    assertThat(flat[120]).isCloseTo(1, within(0.01f));
    assertThat(warp.flatIndex(150)).isCloseTo(120, within(1e-6));
    assertThat(warp.restore(flat)).containsExactly(wavelet, within(0.01f));
  }

  @Test
  void aCutOffWaveIsContinuedAndFades() {
    float[] trace = new float[200];
    for (int t = 0; t < trace.length; t++) {
      trace[t] = (float) Math.cos(0.3 * t);
    }
    float[] longer = TraceExtension.of(trace, 0, 200, 40);
    for (int t = 0; t < 40; t++) {
      double fade = 1 - 3 * Math.pow(t / 40.0, 2) + 2 * Math.pow(t / 40.0, 3);
      assertThat((double) longer[200 + t]).isCloseTo(fade * Math.cos(0.3 * (200 + t)), within(0.1));
    }
  }
}
