package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;

/**
 * Two dispersive surface waves, U(f, x) = R(f)·exp(−2πi·f·x/c(f)) / √(1 + x/x₀). R is a Ricker
 * spectrum, and the phase velocity c falls with frequency.
 */
final class GroundRoll {
  private static final double SPREADING_DISTANCE = 200;
  private static final List<Mode> MODES = List.of(new Mode(750, 480, 1), new Mode(1150, 850, 0.5));

  private record Mode(double fastest, double slowest, double amplitude) {
    /** In cycles a metre, at a frequency and the wavelet's peak frequency. */
    double wavenumber(double frequency, double peak) {
      return frequency / (slowest + (fastest - slowest) * Math.exp(-frequency / peak));
    }
  }

  private record Wave(int bin, double amplitude, double wavenumber, double groupSlowness) {}

  private final TimeAxis axis;
  private final double period;
  private final RealFft fft;
  private final List<Wave> waves = new ArrayList<>();

  /** Waves whose source wavelet peaks at a frequency in Hz, with a height of 1. */
  GroundRoll(TimeAxis axis, double peak) {
    this.axis = axis;
    period = 1 / peak;
    fft = new RealFft(RealFft.fastLength(axis.count() + (int) (24 * period / axis.interval())));
    double step = 1 / (fft.length() * axis.interval());
    for (Mode mode : MODES) {
      for (int bin = 1; bin < fft.bins() - 1 && bin * step < 3.5 * peak; bin++) {
        double f = bin * step;
        double ratio = f * f / (peak * peak);
        double ricker =
            2 / Math.sqrt(Math.PI) * ratio * Math.exp(-ratio) / (peak * axis.interval());
        double k = mode.wavenumber(f, peak);
        waves.add(
            new Wave(
                bin, mode.amplitude() * ricker, k, (mode.wavenumber(f + step, peak) - k) / step));
      }
    }
  }

  /** Adds the waves at a distance from the source, in metres. */
  void addTo(float[] trace, double amplitude, double distance) {
    float[] spectrum = new float[2 * fft.bins()];
    double size = amplitude / Math.sqrt(1 + distance / SPREADING_DISTANCE);
    for (Wave wave : waves) {
      // What arrives long after the record would wrap round to its start.
      double weight =
          CosineRamp.down(
              distance * wave.groupSlowness(), axis.end() + 4 * period, axis.end() + 16 * period);
      if (weight > 0) {
        double phase = -2 * Math.PI * wave.wavenumber() * distance;
        spectrum[2 * wave.bin()] += (float) (size * weight * wave.amplitude() * Math.cos(phase));
        spectrum[2 * wave.bin() + 1] +=
            (float) (size * weight * wave.amplitude() * Math.sin(phase));
      }
    }
    Kernels.BEST.addScaled(trace, 0, trace.length, 1, fft.inverse(spectrum, trace.length), 0);
  }
}
