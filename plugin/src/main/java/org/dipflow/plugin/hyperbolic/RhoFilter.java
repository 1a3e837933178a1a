package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.RealFft;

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
  private static final double EDGE = 0.1;

  private final double[] slopes;
  private final float[] widths;
  private final double interval;
  private final double spacing;
  private final RealFft fft;

  RhoFilter(Lines lines, double spacing) {
    slopes = lines.slopes();
    interval = lines.tau().interval();
    this.spacing = spacing;
    Aperture range = Aperture.of(slopes);
    widths = range.weights();
    for (int j = 0; j < widths.length; j++) {
      widths[j] *= (float) range.spacing();
    }
    fft = new RealFft(RealFft.fastLength(lines.tau().count() * 9 / 8 + 16));
  }

  /** Returns the filtered model. */
  float[][] apply(float[][] model, Loop loop) {
    var range = Arrays.stream(slopes).summaryStatistics();
    double centre = (range.getMin() + range.getMax()) / 2;
    double df = 1 / (fft.length() * interval);
    float[][] filtered = new float[model.length][];
    loop.inPieces(
        model.length,
        32,
        (from, to) -> {
          for (int j = from; j < to; j++) {
            float[] spectrum = fft.forward(model[j]);
            shape(spectrum, df * spacing * widths[j], df * spacing * Math.abs(slopes[j] - centre));
            filtered[j] = fft.inverse(spectrum, model[j].length);
          }
        });
    return filtered;
  }

  private static void shape(float[] spectrum, double gainPerBin, double periodsPerBin) {
    for (int k = 0; k < spectrum.length / 2; k++) {
      double guard = (0.5 + EDGE - k * periodsPerBin) * (0.5 / EDGE);
      float gain = (float) (k * gainPerBin * (guard > 1 ? 1 : guard < 0 ? 0 : guard));
      spectrum[2 * k] *= gain;
      spectrum[2 * k + 1] *= gain;
    }
  }
}
