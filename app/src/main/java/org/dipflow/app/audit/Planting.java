package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.app.waves.WaveVector;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Events like the data's own, to be added to some gathers. Reflections follow hyperbolas where a
 * velocity is known, and otherwise take the dips of the data's signal. The same data always gets
 * the same events.
 */
public final class Planting {
  /** The kinds of noise that are planted, where the data has them. */
  public enum Noise {
    LINEAR,
    MULTIPLES,
    RANDOM
  }

  /** The events of one gather. */
  record PlantedGather(
      SampledGather gather,
      float[] heights,
      List<PlantedEvent> reflections,
      Map<Noise, List<PlantedEvent>> noise) {}

  private static final int MOST_REFLECTIONS = 8;
  private static final int NOISE_EVENTS = 3;
  private static final double PERIODS_APART = 4;

  /** The RMS error of a reflection's velocity, since no table fits each one. */
  private static final double VELOCITY_ERROR = 0.01;

  /** Later than this multiple of its zero-offset time, a reflection is lost in the first breaks. */
  private static final double LATEST = 2.5;

  private final Diagnosis found;
  private final Optional<VelocityField> velocity;
  private final String source;
  private final ReflectionCharacter character;
  private final double frequency;
  private final Range<Double> times;
  private final List<PlantedGather> planted = new ArrayList<>();

  /**
   * Makes the events for some gathers of a sample.
   *
   * @param given the reflections' velocity, in place of what was picked; it needs offsets
   * @param peak the reflections' frequency in Hz, in place of what is measured
   */
  public Planting(
      Diagnosis found,
      List<SampledGather> gathers,
      Optional<VelocityField> given,
      OptionalDouble peak) {
    this.found = found;
    Optional<VelocityField> picked = found.velocities().map(each -> each.table().field());
    velocity = given.or(() -> picked).or(() -> assumed(found.kind()));
    source =
        given.isPresent()
            ? "on hyperbolas of the given velocity"
            : picked.isPresent()
                ? "on hyperbolas of the picked velocity"
                : velocity.isPresent() ? "nearly flat" : "with the dips of the data's signal";
    character = ReflectionCharacter.of(gathers, velocity);
    frequency = peak.orElse(character.frequency());
    times = times(gathers.get(0));
    for (int g = 0; g < gathers.size(); g++) {
      planted.add(new GatherEvents(gathers.get(g), g, gathers.size()).plant());
    }
  }

  private static Optional<VelocityField> assumed(Diagnosis.Kind kind) {
    return switch (kind) {
      case FLATTENED -> Optional.of(constant(Double.MAX_VALUE));
      case SHORT_SPREAD -> Optional.of(constant(VelocityAnalysis.SLOWEST_WATER));
      default -> Optional.empty();
    };
  }

  private static VelocityField constant(double velocity) {
    return VelocityField.of(VelocityFunction.constant(velocity));
  }

  /** From the first picked reflection to the last; or else all but the ends of the live record. */
  private Range<Double> times(SampledGather gather) {
    TimeAxis time = gather.gather().time();
    int top = IntStream.of(gather.live()).map(i -> Mutes.top(gather.samples(i))).min().orElse(0);
    int end = IntStream.of(gather.live()).map(i -> Mutes.bottom(gather.samples(i))).max().orElse(0);
    double from = velocity.isPresent() ? Math.max(0, time.at(top)) : time.at(top);
    double length = time.at(end) - from;
    var picks =
        found.velocities().stream()
            .flatMap(each -> each.primaries().stream())
            .mapToDouble(Pick::time)
            .summaryStatistics();
    return picks.getMax() - picks.getMin() > length / 4
        ? new Range<>(picks.getMin(), Math.min(picks.getMax(), from + 0.95 * length))
        : new Range<>(from + 0.1 * length, from + 0.9 * length);
  }

  List<PlantedGather> planted() {
    return planted;
  }

  /** The zero-offset times between which the reflections lie. */
  Range<Double> times() {
    return times;
  }

  /** The reflections' peak frequency, in Hz. */
  public double frequency() {
    return frequency;
  }

  /** The reflections' statics, in seconds RMS. */
  double statics() {
    return character.statics();
  }

  /** What was planted, in a sentence. */
  String describe() {
    return "%d reflections of %s in %s, %s, with statics of %s and amplitude errors of %s"
        .formatted(
            planted.stream().mapToInt(each -> each.reflections.size()).sum(),
            Rounding.quantity(Dimension.FREQUENCY, frequency),
            planted.size() == 1 ? "1 gather" : planted.size() + " gathers",
            source,
            Dimension.TIME.format(Rounding.digits(character.statics(), 2)),
            Rounding.percent(character.coupling()));
  }

  /** Makes the events of one gather. */
  private final class GatherEvents {
    private final SampledGather gather;
    private final float[] heights;
    private final Random random;
    private final double stagger;
    private final double[] statics;
    private final double[] coupling;

    GatherEvents(SampledGather gather, int index, int gathers) {
      this.gather = gather;
      heights = character.heights().get(index);
      random = new Random(7919L * (index + 1));
      stagger = (index + 0.5) / gathers;
      statics = each(i -> character.statics() * random.nextGaussian());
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
      double index = gather.gather().time().indexOf(time);
      return (random.nextBoolean() ? 1 : -1)
          * heights[(int) Math.max(0, Math.min(heights.length - 1, index))];
    }

    PlantedGather plant() {
      double periods = (times.to() - times.from()) * frequency;
      int count = (int) Math.max(1, Math.min(MOST_REFLECTIONS, periods / PERIODS_APART));
      List<WaveVector> dips = velocity.isPresent() ? List.of() : dips(count);
      List<PlantedEvent> reflections = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        double time = time(k, count);
        reflections.add(
            velocity.isPresent()
                ? hyperbola(time, velocity.get().at(gather.headers()).at(time), tilt())
                : plane(time, dips.get(k)));
      }
      Map<Noise, List<PlantedEvent>> noise = new EnumMap<>(Noise.class);
      noise.put(Noise.LINEAR, linear());
      noise.put(Noise.MULTIPLES, multiples());
      noise.put(Noise.RANDOM, scattered());
      return new PlantedGather(gather, heights, reflections, noise);
    }

    private double tilt() {
      return found.velocities().map(VelocityAnalysis::tilt).orElse(0.0) * random.nextGaussian();
    }

    private PlantedEvent hyperbola(double t0, double nominal, double tilt) {
      double slowness = (1 + VELOCITY_ERROR * random.nextGaussian()) / nominal;
      double[] side = gather.sides();
      double[] arrivals =
          each(i -> Math.hypot(t0, gather.distance(i) * slowness) + tilt * side[i] + statics[i]);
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

    private PlantedEvent plane(double time, WaveVector dip) {
      double[] delays = delays(dip);
      double height = height(time);
      return new PlantedEvent(
          gather,
          time,
          frequency,
          each(i -> time + delays[i] + statics[i]),
          each(i -> height * coupling[i]));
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
        loudness[i] =
            2 * rms[(int) Math.max(0, Math.min(rms.length - 1, axis.indexOf(arrivals[i])))];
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
        events.add(
            new PlantedEvent(gather, 0, frequency, arrivals, each(i -> height(arrivals[i]))));
      }
      return events;
    }
  }
}
