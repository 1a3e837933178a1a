package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dipflow.spi.data.TimeAxis;

/** Ricker wavelets on hyperbolas, t² = t₀² + x²/v². Times are in s and lengths in m. */
final class Reflectors {
  private static final double WATER_VELOCITY = 1500;
  // A gentle fold along the line: its height as a share of t₀, and its wavelength.
  private static final double FOLD = 0.01;
  private static final double FOLD_LENGTH = 2500;
  // Beyond this many periods from its centre a Ricker wavelet is below 1e-7.
  private static final double HALF_WIDTH = 1.5;

  private record Event(double time, double velocity, double amplitude) {}

  private final TimeAxis axis;
  private final double frequency;
  private final double fold;
  private final List<Event> events = new ArrayList<>();

  private Reflectors(TimeAxis axis, double frequency, double fold) {
    this.axis = axis;
    this.frequency = frequency;
    this.fold = fold;
  }

  /** Layers at random times, with v = 1800 m/s + 400 m/s² · t₀, up to 4200 m/s. */
  static Reflectors primaries(TimeAxis axis, double frequency, SplittableRandom random) {
    var layers = new Reflectors(axis, frequency, FOLD);
    for (double time = 7 / frequency;
        time < axis.end();
        time += random.nextDouble(4, 9) / frequency) {
      double amplitude = random.nextDouble(0.6, 1) * (random.nextBoolean() ? 1 : -1);
      layers.events.add(
          new Event(time, 1800 + 400 * Math.min(time, 6), amplitude / (1 + time / 6)));
    }
    return layers;
  }

  /** A wave that bounces in a flat layer of water, changing sign each time. */
  static Reflectors multiples(TimeAxis axis, double frequency) {
    var bounces = new Reflectors(axis, frequency, 0);
    double period = 9 / frequency;
    for (int order = 2; order * period < axis.end(); order++) {
      bounces.events.add(new Event(order * period, WATER_VELOCITY, Math.pow(-0.88, order - 2.0)));
    }
    return bounces;
  }

  /** Adds the events at a distance from the source and a midpoint along the line. */
  void addTo(float[] trace, double amplitude, double distance, double midpoint) {
    double relief = 1 + fold * Math.sin(2 * Math.PI * midpoint / FOLD_LENGTH);
    for (Event event : events) {
      double arrival = Math.hypot(event.time() * relief, distance / event.velocity());
      int from = (int) Math.max(0, Math.ceil(axis.indexOf(arrival - HALF_WIDTH / frequency)));
      int last = (int) Math.min(trace.length - 1, axis.indexOf(arrival + HALF_WIDTH / frequency));
      for (int i = from; i <= last; i++) {
        trace[i] += (float) (amplitude * event.amplitude() * ricker(axis.at(i) - arrival));
      }
    }
  }

  private double ricker(double time) {
    double phase = Math.PI * frequency * time;
    return (1 - 2 * phase * phase) * Math.exp(-phase * phase);
  }
}
