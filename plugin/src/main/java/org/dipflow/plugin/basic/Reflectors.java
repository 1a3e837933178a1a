package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dipflow.plugin.basic.Roughness.Station;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Ricker wavelets on the moveout of Alkhalifah and Tsvankin, a hyperbola where η = 0:
 *
 * <pre>
 * t² = t₀² + u² − 2η·u⁴/(t₀² + (1 + 2η)·u²),   u = x/v
 * height = (A + B·sin²θ)·(t / 1 s)^−decay,     sin²θ = u²/(t₀² + u²)
 * </pre>
 *
 * <p>Times are in s and lengths in m.
 */
final class Reflectors {
  static final double WATER_VELOCITY = 1500;
  // The sea floor stands out among the layers, and sends back this share of what falls on it.
  private static final double SEA_FLOOR_HEIGHT = 2.5;
  private static final double SEA_FLOOR_REFLECTIVITY = 1 / SEA_FLOOR_HEIGHT;
  private static final int MAX_BOUNCES = 12;
  // A gentle fold along the line: its height as a share of t₀, and its wavelength.
  private static final double FOLD = 0.01;
  private static final double FOLD_LENGTH = 2500;
  // Beyond this many periods from its centre a Ricker wavelet is below 1e-7.
  private static final double HALF_WIDTH = 1.5;

  private record Event(
      double time, double velocity, double amplitude, double gradient, double eta) {}

  private final TimeAxis axis;
  private final double frequency;
  private final Roughness roughness;
  private final double fold;
  private final List<Event> events = new ArrayList<>();

  private Reflectors(TimeAxis axis, double frequency, Roughness roughness, double fold) {
    this.axis = axis;
    this.frequency = frequency;
    this.roughness = roughness;
    this.fold = fold;
  }

  /** Gently folded layers at random times. */
  static Reflectors onLand(
      TimeAxis axis, double frequency, Roughness roughness, VelocityFunction velocity) {
    var layers = new Reflectors(axis, frequency, roughness, FOLD);
    layers.addLayers(7 / frequency, velocity);
    return layers;
  }

  /** A flat sea floor at a two-way time, and flat layers below it. */
  static Reflectors atSea(
      TimeAxis axis,
      double frequency,
      Roughness roughness,
      VelocityFunction velocity,
      double seaFloor) {
    var layers = new Reflectors(axis, frequency, roughness, 0);
    layers.events.add(new Event(seaFloor, WATER_VELOCITY, SEA_FLOOR_HEIGHT, 0, 0));
    layers.addLayers(seaFloor + 2 / frequency, velocity);
    return layers;
  }

  private void addLayers(double top, VelocityFunction velocity) {
    var random = new SplittableRandom(roughness.seed());
    var gradients = new SplittableRandom(roughness.seed()).split();
    List<double[]> layers = new ArrayList<>();
    if (roughness.reflectors() == 0) {
      for (double time = top; time < axis.end(); time += random.nextDouble(4, 9) / frequency) {
        double amplitude = random.nextDouble(0.6, 1) * (random.nextBoolean() ? 1 : -1);
        layers.add(new double[] {time, amplitude / (1 + time / 6)});
      }
    }
    while (layers.size() < roughness.reflectors() && top < axis.end()) {
      // As in a well log, most contrasts are weak and a few are strong.
      double amplitude = 0.5 * random.nextExponential() * (random.nextBoolean() ? 1 : -1);
      layers.add(new double[] {random.nextDouble(top, axis.end()), amplitude});
    }
    for (double[] layer : layers) {
      double gradient = layer[1] * roughness.avo() * gradients.nextGaussian();
      events.add(new Event(layer[0], velocity.at(layer[0]), layer[1], gradient, roughness.eta()));
    }
  }

  /** A wave that bounces in a flat layer of water, changing sign each time. */
  Reflectors reverberation() {
    var bounces = new Reflectors(axis, frequency, roughness, 0);
    double period = 9 / frequency;
    for (int order = 2; order * period < axis.end(); order++) {
      bounces.events.add(
          new Event(order * period, WATER_VELOCITY, Math.pow(-0.88, order - 2.0), 0, 0));
    }
    return bounces;
  }

  /**
   * The multiples of layers {@link #atSea}: the sea floor's own, the first of height 1, and every
   * layer's peg-legs. The n bounces of a peg-leg fall to source and receiver in n + 1 ways.
   */
  Reflectors pegLegs() {
    var bounces = new Reflectors(axis, frequency, roughness, 0);
    double period = events.get(0).time();
    for (Event event : events) {
      for (int n = 1; n <= MAX_BOUNCES && event.time() + n * period < axis.end(); n++) {
        double time = event.time() + n * period;
        double inWater = n * period / time;
        double rms =
            Math.hypot(
                event.velocity() * Math.sqrt(1 - inWater), WATER_VELOCITY * Math.sqrt(inWater));
        double share = Math.pow(-SEA_FLOOR_REFLECTIVITY, n) * (event.time() > period ? n + 1 : 1);
        bounces.events.add(
            new Event(
                time,
                rms,
                share * event.amplitude(),
                share * event.gradient(),
                event.eta() * (1 - inWater)));
      }
    }
    return bounces;
  }

  /** Adds the events at a distance from the source and a midpoint along the line. */
  void addTo(float[] trace, double amplitude, double distance, double midpoint, Station station) {
    if (amplitude == 0) {
      return;
    }
    double relief = 1 + fold * Math.sin(2 * Math.PI * midpoint / FOLD_LENGTH);
    for (Event event : events) {
      double u = distance / event.velocity();
      double hyperbola = Math.hypot(event.time() * relief, u);
      double sin2 = u * u / (hyperbola * hyperbola);
      double bend = 2 * event.eta() * sin2;
      double arrival = hyperbola * Math.sqrt(1 - bend * sin2 / (1 + bend));
      double height =
          (event.amplitude() + event.gradient() * sin2) * Math.pow(arrival, -roughness.decay());
      addWavelet(trace, arrival + station.delay(), amplitude * station.gain() * height);
    }
  }

  /** Adds the direct wave and the layers' upgoing waves, at a level with a one-way time. */
  void addInWell(float[] trace, double up, double down, double oneWay, Station station) {
    addSpreading(trace, oneWay, down, station);
    for (Event event : events) {
      if (event.time() > 2 * oneWay) {
        addSpreading(trace, event.time() - oneWay, up * event.amplitude(), station);
      }
    }
  }

  private void addSpreading(float[] trace, double arrival, double height, Station station) {
    // Spreading has no meaning within a wavelength of the source.
    double left = Math.pow(Math.max(arrival, 1 / frequency), -roughness.decay());
    addWavelet(trace, arrival + station.delay(), height * left * station.gain());
  }

  private void addWavelet(float[] trace, double arrival, double height) {
    int from = (int) Math.max(0, Math.ceil(axis.indexOf(arrival - HALF_WIDTH / frequency)));
    int last = (int) Math.min(trace.length - 1, axis.indexOf(arrival + HALF_WIDTH / frequency));
    for (int i = from; i <= last; i++) {
      trace[i] += (float) (height * ricker(axis.at(i) - arrival));
    }
  }

  private double ricker(double time) {
    double phase = Math.PI * frequency * time;
    return (1 - 2 * phase * phase) * Math.exp(-phase * phase);
  }
}
