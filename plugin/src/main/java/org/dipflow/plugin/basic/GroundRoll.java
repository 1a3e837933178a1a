package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.basic.Roughness.Station;
import org.dipflow.spi.data.TimeAxis;

/**
 * Two dispersive surface waves, U(f, x) = R(f)·exp(−2πi·f·x/c(f)) / √(1 + x/x₀). R is a Ricker
 * spectrum, and the phase velocity c falls with frequency. An obstacle is a second source of the
 * waves that reach it.
 */
final class GroundRoll {
  private static final double SPREADING_DISTANCE = 200;
  private static final int OBSTACLES = 6;
  private static final List<SurfaceMode> MODES =
      List.of(new SurfaceMode(750, 480, 1), new SurfaceMode(1150, 850, 0.5));

  private record SurfaceMode(double fastest, double slowest, double amplitude) {
    /** In cycles a metre, at a frequency and the wavelet's peak frequency. */
    double wavenumber(double frequency, double peak) {
      return frequency / (slowest + (fastest - slowest) * Math.exp(-frequency / peak));
    }
  }

  private record Wave(int bin, double amplitude, double wavenumber, double groupSlowness) {}

  /** A scatterer at x and y from the source, and the signed share of the height that it returns. */
  record Obstacle(double x, double y, double share) {}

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
    for (SurfaceMode mode : MODES) {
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

  /** Places in a shot that throw the waves back, anywhere within a rectangle of offsets. */
  static List<Obstacle> obstacles(
      double share, double fromX, double toX, double halfWidth, SplittableRandom random) {
    List<Obstacle> obstacles = new ArrayList<>();
    while (share > 0 && obstacles.size() < OBSTACLES) {
      double x = fromX + (toX - fromX) * random.nextDouble();
      double y = (halfWidth + SPREADING_DISTANCE) * random.nextDouble(-1, 1);
      obstacles.add(new Obstacle(x, y, random.nextBoolean() ? share : -share));
    }
    return obstacles;
  }

  /** Adds the waves at a station that lies at x and y from the source, in metres. */
  void addTo(
      float[] trace,
      double amplitude,
      double x,
      double y,
      Station station,
      List<Obstacle> obstacles) {
    if (amplitude == 0) {
      return;
    }
    float[] spectrum = new float[2 * fft.bins()];
    double distance = Math.hypot(x, y);
    double size = amplitude * station.gain();
    addPath(spectrum, size / spreading(distance), distance, station.delay());
    for (Obstacle obstacle : obstacles) {
      double there = Math.hypot(obstacle.x(), obstacle.y());
      double back = Math.hypot(x - obstacle.x(), y - obstacle.y());
      double echo = size * obstacle.share() / (spreading(there) * spreading(back));
      addPath(spectrum, echo, there + back, station.delay());
    }
    Kernels.BEST.addScaled(trace, 0, trace.length, 1, fft.inverse(spectrum, trace.length), 0);
  }

  private static double spreading(double distance) {
    return Math.sqrt(1 + distance / SPREADING_DISTANCE);
  }

  private void addPath(float[] spectrum, double size, double distance, double delay) {
    double turn = 2 * Math.PI * delay / (fft.length() * axis.interval());
    for (Wave wave : waves) {
      // What arrives long after the record would wrap round to its start.
      double weight =
          CosineRamp.down(
              distance * wave.groupSlowness(), axis.end() + 4 * period, axis.end() + 16 * period);
      if (weight > 0) {
        double phase = -2 * Math.PI * wave.wavenumber() * distance - turn * wave.bin();
        spectrum[2 * wave.bin()] += (float) (size * weight * wave.amplitude() * Math.cos(phase));
        spectrum[2 * wave.bin() + 1] +=
            (float) (size * weight * wave.amplitude() * Math.sin(phase));
      }
    }
  }
}
