package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.dipflow.app.audit.Planting.PlantedGather;
import org.dipflow.app.sample.SampleSpectrum;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Range;

/**
 * What has become of the planted events at one point of a flow. For data d, an event e and the
 * steps F so far,
 *
 * <pre>
 *   kept = ⟨F(d + e) − F(d), e⟩ / ⟨e, e⟩
 * </pre>
 *
 * Every event counts the same, however weak. The share is one of amplitude.
 */
public final class KeptShares {
  private static final int ZONES = 6;
  private static final int SPECTRUM_TRACES = 96;

  /** The gain that evens out the times reaches so far each way: too far to even out noise too. */
  private static final double GAIN_PERIODS = 12;

  // A Ricker wavelet is at a third of its peak amplitude at these multiples of its frequency.
  private static final double LOWEST = 0.4;
  private static final double HIGHEST = 1.9;

  /** The share that is kept between two times, offsets or frequencies. */
  public record Zone(double from, double to, double kept) {}

  /**
   * The change that the reflections make to the output.
   *
   * @param inPlace its projection on them
   * @param energy against theirs
   */
  record Response(double inPlace, double energy) {
    /** A step that only takes away, in any band or window, loses energy faster than projection. */
    boolean isMovedFrom(Response before) {
      return energy / before.energy > inPlace / before.inPlace + 0.1;
    }
  }

  /** A weighted mean. */
  private static final class Mean {
    double sum;
    double weight;

    void add(double more, double moreWeight) {
      sum += more;
      weight += moreWeight;
    }

    double value() {
      return sum / weight;
    }
  }

  /** Means in equal zones of some coordinate. */
  private record Profile(double from, double to, List<Mean> means) {
    Profile(double from, double to) {
      this(from, to, IntStream.range(0, ZONES).mapToObj(i -> new Mean()).toList());
    }

    Mean at(double value) {
      return means.get(
          (int) Math.max(0, Math.min(ZONES - 1, ZONES * (value - from) / (to - from))));
    }

    /** The zones into which enough was planted to measure. */
    List<Zone> zones() {
      double all = means.stream().mapToDouble(mean -> mean.weight).sum();
      double width = (to - from) / ZONES;
      return IntStream.range(0, ZONES)
          .filter(i -> means.get(i).weight > 0.01 * all)
          .mapToObj(i -> new Zone(from + i * width, from + (i + 1) * width, means.get(i).value()))
          .toList();
    }
  }

  private final Range<Double> times;
  private final double frequency;
  private final Mean overall = new Mean();
  private final Mean response = new Mean();
  private final Mean left = new Mean();
  private final Mean removed = new Mean();
  private final Profile byTime;
  private final Profile byOffset;
  private final SampleSpectrum passed;
  private final SampleSpectrum planted;
  private final Map<Planting.Noise, Mean> noise = new EnumMap<>(Planting.Noise.class);
  private double least = Double.POSITIVE_INFINITY;

  KeptShares(Planting planting) {
    times = planting.times();
    frequency = planting.frequency();
    byTime = new Profile(times.from(), times.to());
    var places =
        planting.planted().stream()
            .map(PlantedGather::gather)
            .flatMapToDouble(each -> IntStream.of(each.live()).mapToDouble(i -> place(each, i)))
            .summaryStatistics();
    byOffset = new Profile(places.getMin(), places.getMax());
    TimeAxis time = planting.planted().get(0).gather().gather().time();
    passed = new SampleSpectrum(time);
    planted = new SampleSpectrum(time);
  }

  /** A trace's offset; without offsets, its number in the gather. */
  private static double place(SampledGather gather, int trace) {
    return gather.hasOffsets() ? gather.distance(trace) : trace + 1;
  }

  /** Adds a gather's reflections e, and the change F(d + e) − F(d) that they made. */
  void addReflections(PlantedGather site, float[][] events, float[][] change) {
    SampledGather gather = site.gather();
    for (PlantedEvent event : site.reflections()) {
      // Taking the sum of all events here keeps those that cross from counting each other.
      double whole = event.dot(events);
      if (whole > 0) {
        double kept = event.dot(change) / whole;
        overall.add(kept, 1);
        least = Math.min(least, kept);
        byTime.at(event.time()).add(kept, 1);
        for (int i : gather.live()) {
          byOffset
              .at(place(gather, i))
              .add(event.dot(i, change[i]) / whole, event.dot(i, events[i]) / whole);
        }
      }
    }
    for (int i : gather.someLive(SPECTRUM_TRACES)) {
      float[] event = RmsEnvelope.balance(events[i], site.heights());
      float[] result = RmsEnvelope.balance(change[i], site.heights());
      passed.add(result, event);
      planted.add(event, event);
      for (int t = 0; t < event.length; t++) {
        response.add(result[t] * (double) result[t], event[t] * (double) event[t]);
      }
    }
  }

  /** Adds a gather's planted noise, and the change that it made. */
  void addNoise(PlantedGather site, float[][] events, float[][] change) {
    site.noise()
        .forEach(
            (kind, list) -> {
              for (PlantedEvent event : list) {
                double whole = event.dot(events);
                if (whole > 0) {
                  noise
                      .computeIfAbsent(kind, unused -> new Mean())
                      .add(event.dot(change) / whole, 1);
                }
              }
            });
  }

  /** Adds a gather's own samples and what became of them, with all times counting the same. */
  void addData(SampledGather gather, float[][] output, double factor) {
    TimeAxis time = gather.gather().time();
    float[] level = new float[time.count()];
    for (int t = 0; t < level.length; t++) {
      double power = 0;
      for (int i : gather.live()) {
        power += gather.samples(i)[t] * (double) gather.samples(i)[t];
      }
      level[t] = (float) Math.sqrt(power / gather.live().length);
    }
    level = RmsEnvelope.rms(level, (int) Math.ceil(GAIN_PERIODS / (frequency * time.interval())));
    for (int i : gather.live()) {
      for (int t = (int) Math.max(0, time.indexOf(times.from())); t < level.length; t++) {
        double before = gather.samples(i)[t] / (double) level[t];
        double after = output[i][t] / (double) level[t];
        left.add(after * after, before * before);
        removed.add(Math.pow(before - after / factor, 2), before * before);
      }
    }
  }

  /** The share of the reflections that is kept; NaN if none could be planted. */
  public double kept() {
    return overall.value();
  }

  /** The share of the reflection that fared worst. */
  public double least() {
    return least;
  }

  /** The response to the reflections, without a factor by which all samples were multiplied. */
  Response response(double factor) {
    double inPlace = passed.power(0, Double.MAX_VALUE) / planted.power(0, Double.MAX_VALUE);
    return new Response(inPlace / factor, response.value() / (factor * factor));
  }

  /** The share by zero-offset time, in seconds. */
  public List<Zone> byTime() {
    return byTime.zones();
  }

  /** The share by offset in metres, or by trace where there are no offsets. */
  public List<Zone> byOffset() {
    return byOffset.zones();
  }

  /** The share by frequency, in Hz. */
  public List<Zone> byFrequency() {
    DoubleFunction<Double> edge = i -> frequency * (LOWEST + (HIGHEST - LOWEST) * i / ZONES);
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; i < ZONES; i++) {
      double from = edge.apply(i);
      double to = edge.apply(i + 1);
      if (planted.power(from, to) > 0) {
        zones.add(new Zone(from, to, passed.power(from, to) / planted.power(from, to)));
      }
    }
    return zones;
  }

  /** The share that is left of each kind of noise that was planted. */
  public Map<Planting.Noise, Double> noiseLeft() {
    Map<Planting.Noise, Double> shares = new EnumMap<>(Planting.Noise.class);
    noise.forEach((kind, mean) -> shares.put(kind, mean.value()));
    return shares;
  }

  /** The energy of what was taken out of the data, as a part of the data's. */
  public double removed() {
    return removed.value();
  }

  /**
   * By how many decibels the reflections' part of the energy has risen: 10·log₁₀(kept² · E_in /
   * E_out). Doing nothing scores 0, and so does scaling. It needs no knowledge of the true signal.
   */
  public double gain() {
    return 10 * Math.log10(kept() * kept() / left.value());
  }
}
