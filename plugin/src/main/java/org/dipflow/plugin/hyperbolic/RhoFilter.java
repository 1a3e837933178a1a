package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;

/**
 * The filter |f|·Δh·Δp that turns the adjoint of a slant stack into its inverse, with a guard
 * against aliasing.
 *
 * <p>Traces Δh apart cannot tell slopes 1/(f·Δh) apart, so at high frequencies a wide range of
 * slopes holds each wave more than once. The guard keeps one period, |p − centre|·f·Δh ≤ ½, with
 * edges whose aliases sum to 1.
 */
final class RhoFilter {
  /** Half the width of the guard's edge, in periods. */
  private static final float EDGE = 0.1f;

  private final double[] slopes;
  private final float[] widths;
  private final double interval;
  private final double spacing;
  private final PanelFft fft;

  RhoFilter(SlantLines lines, double spacing) {
    slopes = lines.slopes();
    interval = lines.tau().interval();
    this.spacing = spacing;
    OffsetSampling range = OffsetSampling.of(slopes);
    widths = range.weights();
    for (int j = 0; j < widths.length; j++) {
      widths[j] *= (float) range.spacing();
    }
    fft = new PanelFft(RealFft.fastLength(lines.tau().count() * 9 / 8 + 16));
  }

  /** Returns the filtered model. */
  float[][] apply(float[][] model, Loop loop) {
    var range = Arrays.stream(slopes).summaryStatistics();
    double centre = (range.getMin() + range.getMax()) / 2;
    double df = 1 / (fft.length() * interval);

    float[][] filtered = new float[model.length][];
    loop.inPieces(
        model.length,
        2 * BatchFft.LANES,
        (from, to) -> {
          Spectra spectra =
              fft.forward(Arrays.copyOfRange(model, from, to), fft.bins(), Loop.SERIAL);
          float[] gainPerBin = new float[to - from];
          float[] periodsPerBin = new float[to - from];
          for (int j = from; j < to; j++) {
            gainPerBin[j - from] = (float) (df * spacing * widths[j]);
            periodsPerBin[j - from] = (float) (df * spacing * Math.abs(slopes[j] - centre));
            filtered[j] = new float[model[j].length];
          }
          for (int k = 0; k < spectra.bins(); k++) {
            shape(k, gainPerBin, periodsPerBin, spectra.re()[k], spectra.im()[k]);
          }
          fft.addInverse(spectra, Arrays.copyOfRange(filtered, from, to), Loop.SERIAL);
        });
    return filtered;
  }

  /** Filters one frequency of several slopes. */
  private static void shape(
      int k, float[] gainPerBin, float[] periodsPerBin, float[] re, float[] im) {
    for (int j = 0; j < re.length; j++) {
      float guard = (0.5f + EDGE - k * periodsPerBin[j]) * (0.5f / EDGE);
      float gain = k * gainPerBin[j] * (guard > 1 ? 1 : guard < 0 ? 0 : guard);
      re[j] *= gain;
      im[j] *= gain;
    }
  }
}
