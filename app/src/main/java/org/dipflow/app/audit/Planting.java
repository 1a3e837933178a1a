package org.dipflow.app.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Events like the data's own, to be added to some gathers. Reflections follow hyperbolas where a
 * velocity is known, and otherwise follow the data's signal. The same data always gets the same
 * events.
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

  /** The relative error of a trace against its neighbours, in phase and height, that is slight. */
  private static final double SMOOTH = 0.15;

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
    velocity = given.or(() -> picked).or(() -> assumed(found));
    source =
        given.isPresent()
            ? "on hyperbolas of the given velocity"
            : picked.isPresent()
                ? "on hyperbolas of the picked velocity"
                : velocity.isPresent()
                    ? (found.kind() == Diagnosis.Kind.OBSCURE
                        ? "on hyperbolas of an assumed velocity"
                        : "nearly flat")
                    : GatherEvents.tracks(found)
                        ? "along the data's own"
                        : "with the dips of the data's signal";
    character = ReflectionCharacter.of(gathers, velocity, found.isShortSpread());
    frequency = peak.orElseGet(this::measuredFrequency);
    times = times(gathers.get(0));
    for (int g = 0; g < gathers.size(); g++) {
      planted.add(
          new GatherEvents(found, velocity, character, frequency, times, gathers, g).plant());
    }
  }

  /**
   * Close receivers share slow noise as well as signal, so on an area the dips tell the two apart.
   */
  private double measuredFrequency() {
    List<PlaneWavePick> signal = found.signal();
    boolean mixed =
        velocity.isEmpty() && found.waves().sample().isArea() && !found.noise().isEmpty();
    return mixed && !signal.isEmpty()
        ? Math.min(
            found.waves().sample().time().nyquist() / 2.5,
            PlaneWavePick.quantile(signal, PlaneWavePick::frequency, 0.5))
        : character.frequency();
  }

  private static Optional<VelocityField> assumed(Diagnosis found) {
    return switch (found.kind()) {
      case OBSCURE -> found.hiddenVelocity().map(Planting::constant);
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

  /** Whether the reflections run from trace to trace with next to no statics or coupling errors. */
  public boolean isSmooth() {
    return Math.hypot(2 * Math.PI * frequency * character.statics(), character.coupling()) < SMOOTH;
  }

  /** What was planted, in a sentence. */
  public String describe() {
    return "%d reflections of %s in %s, %s, with statics of %s and amplitude errors of %s"
        .formatted(
            planted.stream().mapToInt(each -> each.reflections.size()).sum(),
            Rounding.quantity(Dimension.FREQUENCY, frequency),
            planted.size() == 1 ? "1 gather" : planted.size() + " gathers",
            source,
            Dimension.TIME.format(Rounding.digits(character.statics(), 2)),
            Rounding.percent(character.coupling()));
  }
}
