package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.app.audit.Planting.Noise;
import org.dipflow.app.audit.Planting.PlantedGather;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.app.waves.WaveVector;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/** Makes the events of one gather. */
final class GatherEvents {
  private static final int MOST_REFLECTIONS = 8;
  private static final int NOISE_EVENTS = 3;
  private static final double PERIODS_APART = 4;

  /** The RMS error of a reflection's velocity, since no table fits each one. */
  private static final double VELOCITY_ERROR = 0.01;

  /** The same after NMO, as periods of moveout at the far trace. */
  private static final double RESIDUAL = 0.5;

  /** Later than this multiple of its zero-offset time, a reflection is lost in the first breaks. */
  private static final double LATEST = 2.5;

  /** A reflection that is tracked has at most this part of the noise's dip. */
  private static final double STEEPEST = 0.75;

  private final Diagnosis found;
  private final Optional<VelocityField> velocity;
  private final double frequency;
  private final Range<Double> times;
  private final SampledGather gather;
  private final float[] heights;
  private final Random random;
  private final double stagger;
  private final double[] statics;
  private final double[] coupling;

  /**
   * Prepares for the gather at an index.
   *
   * @param frequency the reflections' peak, in Hz
   * @param times the zero-offset times between which they lie
   */
  GatherEvents(
      Diagnosis found,
      Optional<VelocityField> velocity,
      ReflectionCharacter character,
      double frequency,
      Range<Double> times,
      List<SampledGather> gathers,
      int index) {
    this.found = found;
    this.velocity = velocity;
    this.frequency = frequency;
    this.times = times;
    gather = gathers.get(index);
    heights = character.heights().get(index);
    random = new Random(7919L * (index + 1));
    stagger = (index + 0.5) / gathers.size();
    // A station delays all reflections alike, and a filter may rightly learn that from the others.
    double[] own = character.delays().get(index);
    statics =
        each(i -> Double.isNaN(own[i]) ? character.statics() * random.nextGaussian() : own[i]);
    coupling = each(i -> Math.exp(character.coupling() * random.nextGaussian()));
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, gather.gather().size()).mapToDouble(value).toArray();
  }

  /** The time of one of so many events, which differs from gather to gather. */
  private double time(int event, int count) {
    double jitter = 0.3 * (random.nextDouble() - 0.5);
    double place = Math.max(0, Math.min(1, (event + stagger + jitter) / count));
    return times.from() + place * (times.to() - times.from());
  }

  /** The reflections' height at a time, with either sign. */
  private double height(double time) {
    return (random.nextBoolean() ? 1 : -1) * level(time);
  }

  private double level(double time) {
    double index = gather.gather().time().indexOf(time);
    return heights[(int) Math.max(0, Math.min(heights.length - 1, index))];
  }

  PlantedGather plant() {
    double periods = (times.to() - times.from()) * frequency;
    int count = (int) Math.max(1, Math.min(MOST_REFLECTIONS, periods / PERIODS_APART));
    List<PlantedEvent> reflections =
        IntStream.range(0, count).mapToObj(reflections(count)).toList();
    Map<Noise, List<PlantedEvent>> noise = new EnumMap<>(Noise.class);
    noise.put(Noise.LINEAR, linear());
    noise.put(Noise.MULTIPLES, multiples());
    noise.put(Noise.RANDOM, scattered());
    return new PlantedGather(gather, heights, reflections, noise);
  }

  /** Whether reflections are planted along the data's own, for want of offsets. */
  static boolean tracks(Diagnosis found) {
    return found.kind() == Diagnosis.Kind.NO_OFFSETS
        && !found.waves().sample().isArea()
        && !found.noise().isEmpty();
  }

  private IntFunction<PlantedEvent> reflections(int count) {
    if (velocity.isPresent()) {
      VelocityFunction function = velocity.get().at(gather.headers());
      return k -> {
        double time = time(k, count);
        return hyperbola(time, function.at(time), tilt());
      };
    } else if (tracks(found)) {
      double noise =
          found.noise().stream().mapToDouble(CoherentWave::leastSlowness).min().orElseThrow();
      var tracker = new HorizonTracker(gather, STEEPEST * noise);
      return k -> {
        double time = time(k, count);
        return reflection(time, tracker.arrivals(time));
      };
    }
    List<WaveVector> dips = dips(count);
    return k -> {
      double time = time(k, count);
      double[] delays = delays(dips.get(k));
      return reflection(time, each(i -> time + delays[i]));
    };
  }

  private double tilt() {
    return found.velocities().map(VelocityAnalysis::tilt).orElse(0.0) * random.nextGaussian();
  }

  /** What NMO leaves of a primary's moveout at the far trace, in seconds. */
  private double residual() {
    return RESIDUAL * random.nextGaussian() / frequency;
  }

  private PlantedEvent hyperbola(double t0, double nominal, double tilt) {
    double slowness = (1 + VELOCITY_ERROR * random.nextGaussian()) / nominal;
    double[] side = gather.sides();
    double bend = found.kind() == Diagnosis.Kind.FLATTENED ? residual() : 0;
    double[] arrivals =
        each(
            i ->
                Math.hypot(t0, gather.distance(i) * slowness)
                    + (tilt + bend * side[i]) * side[i]
                    + statics[i]);
    double height = height(t0);
    return new PlantedEvent(
        gather,
        t0,
        frequency,
        arrivals,
        each(i -> arrivals[i] <= LATEST * t0 ? height * coupling[i] : 0));
  }

  /** Dips that divide the signal's energy evenly, in no order of time. */
  private List<WaveVector> dips(int count) {
    List<PlaneWavePick> signal = found.signal();
    List<WaveVector> dips = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      dips.add(
          signal.isEmpty()
              ? new WaveVector(0, 0)
              : PlaneWavePick.atQuantile(signal, PlaneWavePick::slowness, (k + stagger) / count)
                  .vector());
    }
    Collections.shuffle(dips, random);
    return dips;
  }

  /** How much later than at the gather's middle a plane wave reaches each trace. */
  private double[] delays(WaveVector dip) {
    Geometry at = gather.geometry();
    double[] delays =
        each(
            i ->
                found.waves().radial()
                    ? dip.x() * gather.distance(i)
                    : at.isArea()
                        ? dip.x() * at.x()[i] + dip.y() * at.y()[i]
                        : dip.x() * at.along()[i]);
    double middle = IntStream.of(gather.live()).mapToDouble(i -> delays[i]).average().orElse(0);
    return each(i -> delays[i] - middle);
  }

  /** With no velocity the heights were measured without moveout, so they go by arrival time. */
  private PlantedEvent reflection(double time, double[] arrivals) {
    double sign = random.nextBoolean() ? 1 : -1;
    return new PlantedEvent(
        gather,
        time,
        frequency,
        each(i -> arrivals[i] + statics[i]),
        each(i -> sign * level(arrivals[i]) * coupling[i]));
  }

  /** Waves like the measured noise, each twice as high as the RMS of the data that it crosses. */
  private List<PlantedEvent> linear() {
    List<PlantedEvent> events = new ArrayList<>();
    boolean source = found.waves().radial() && found.kind() != Diagnosis.Kind.WELL;
    for (int k = 0; k < NOISE_EVENTS; k++) {
      double place = (k + stagger) / NOISE_EVENTS;
      double time = time(k, NOISE_EVENTS);
      if (!found.noise().isEmpty()) {
        CoherentWave wave = found.noise().get(k % found.noise().size());
        double slowness =
            wave.leastSlowness() + place * (wave.greatestSlowness() - wave.leastSlowness());
        WaveVector way =
            found.waves().radial() || wave.directions().isEmpty()
                ? new WaveVector(place < wave.forward() ? 1 : -1, 0)
                : wave.directions().get(k % wave.directions().size());
        double[] delays = delays(way.times(slowness / way.length()));
        events.add(
            source && wave.goesForward()
                ? outgoing(1 / slowness, wave.frequency())
                : loud(time, wave.frequency(), i -> time + delays[i]));
      } else {
        found
            .cone()
            .ifPresent(
                cone ->
                    events.add(
                        outgoing(
                            cone.slowest()
                                * Math.pow(cone.fastest() / cone.slowest(), 0.5 + place / 2),
                            cone.frequency() / 1.5)));
      }
    }
    return events;
  }

  private PlantedEvent outgoing(double speed, double peak) {
    return loud(0, peak, i -> 1 / peak + gather.distance(i) / speed);
  }

  private PlantedEvent loud(double time, double peak, IntToDoubleFunction arrival) {
    double[] arrivals = each(arrival);
    double[] loudness = new double[arrivals.length];
    for (int i : gather.live()) {
      TimeAxis axis = gather.time(i);
      float[] rms = RmsEnvelope.rms(gather.samples(i), (int) (2 / (peak * axis.interval())));
      loudness[i] = 2 * rms[(int) Math.max(0, Math.min(rms.length - 1, axis.indexOf(arrivals[i])))];
    }
    return new PlantedEvent(gather, time, peak, arrivals, loudness);
  }

  /** Hyperbolas beside the strongest multiples that were picked. */
  private List<PlantedEvent> multiples() {
    List<Pick> strongest =
        found.velocities().filter(VelocityAnalysis::hasMultiples).stream()
            .flatMap(each -> each.multiples().stream())
            .sorted(Comparator.comparingDouble(pick -> -pick.semblance()))
            .limit(3L * NOISE_EVENTS)
            .sorted(Comparator.comparingDouble(Pick::time))
            .toList();
    return GatherSample.spread(strongest, NOISE_EVENTS).stream()
        .map(pick -> hyperbola(pick.time() + (2 + stagger) / frequency, pick.velocity(), 0))
        .toList();
  }

  /** Random noise in the reflections' band: wavelets at unrelated times on each trace. */
  private List<PlantedEvent> scattered() {
    List<PlantedEvent> events = new ArrayList<>();
    for (int k = 0; k < NOISE_EVENTS; k++) {
      double[] arrivals =
          each(i -> times.from() + random.nextDouble() * (times.to() - times.from()));
      events.add(new PlantedEvent(gather, 0, frequency, arrivals, each(i -> height(arrivals[i]))));
    }
    return events;
  }
}
