package org.dipflow.plugin.optimum;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;

/** The parameters of {@code optimum-velocity}, and what they mean for a geometry. */
final class OptimumOptions {
  /** The most receivers that are solved for together. */
  static final int MAX_TILE = 2048;

  enum Product {
    TRACES,
    BEAM
  }

  enum Direction {
    ANY,
    SOURCE
  }

  private static final Type<Range<Slowness>> VELOCITIES =
      Types.pair(
          Types.apparentVelocity().where("faster than 0", each -> Double.isFinite(each.value())));

  static final Parameter<Range<Slowness>> PASS =
      Parameter.required(
          "pass", VELOCITIES, "The signal's apparent velocities, such as [3500 m/s, inf].");
  static final Parameter<Range<Slowness>> REJECT =
      Parameter.optional(
          "reject",
          VELOCITIES,
          "The coherent noise's apparent velocities. Default: none, so that all noise counts as uncorrelated.");
  static final Parameter<Double> COHERENT_WEIGHT =
      Parameter.withDefault(
          "coherent-weight",
          Types.number(0, 1e6),
          1,
          "The power of the noise in the reject range, over the signal's.");
  static final Parameter<Double> RANDOM_WEIGHT =
      Parameter.withDefault(
          "random-weight",
          Types.number(0, 1e6),
          0.08,
          "The power of the uncorrelated noise, over the signal's.");
  static final Parameter<Product> PRODUCE =
      Parameter.withDefault(
          "produce",
          Types.choice(Product.class),
          "traces",
          "The signal at every receiver, or one trace for each gather.");
  static final Parameter<List<Double>> ORIGIN =
      Parameter.optional(
          "origin",
          Types.list(Types.quantity(Dimension.LENGTH))
              .where("x, or [x, y]", values -> values.size() <= 2),
          "Where a beam estimates the signal. Default: the centre of the smallest circle round the array.");
  static final Parameter<Direction> NOISE_FROM =
      Parameter.withDefault(
          "noise-from",
          Types.choice(Direction.class),
          "any",
          "Whether coherent noise is plane waves from any direction, or spreads from the source.");
  static final Parameter<Range<Double>> AZIMUTH =
      Parameter.optional(
          "azimuth",
          Types.pair(Types.quantity(Dimension.ANGLE)),
          "The sector that coherent noise comes from, clockwise from north (+y). Default: all round.");
  static final Parameter<Boolean> ADAPTIVE =
      Parameter.withDefault(
          "adaptive",
          Types.bool(),
          false,
          "Learn the weights and the slowness spectra from each gather, at each frequency.");
  static final Parameter<Integer> ITERATIONS =
      Parameter.withDefault(
          "iterations", Types.integer(1, 20), 3, "How often an adaptive filter is redesigned.");
  static final Parameter<Integer> WINDOW_TRACES =
      Parameter.optional(
          "window-traces",
          Types.integer(8, MAX_TILE),
          "The most live traces in a tile or a beam. Default: up to "
              + SpreadTiling.DEFAULT.whole()
              + " go together, and more in tiles of "
              + SpreadTiling.DEFAULT.most()
              + ".");
  static final Parameter<Double> OVERLAP =
      Parameter.withDefault(
          "overlap",
          Types.number(0, 0.75),
          SpreadTiling.DEFAULT.overlap(),
          "The share of a tile's side that overlaps its neighbour.");

  static final List<Parameter<?>> ALL =
      List.of(
          PASS,
          REJECT,
          COHERENT_WEIGHT,
          RANDOM_WEIGHT,
          NOISE_FROM,
          AZIMUTH,
          ADAPTIVE,
          ITERATIONS,
          PRODUCE,
          ORIGIN,
          WINDOW_TRACES,
          OVERLAP);

  private final Settings settings;

  /** Refuses settings that contradict each other. */
  OptimumOptions(Settings settings) {
    this.settings = settings;
    boolean fromSource = settings.get(NOISE_FROM) == Direction.SOURCE;
    if (settings.find(REJECT).isEmpty()) {
      String remedy =
          "describes the coherent noise; give its velocities too, as in 'reject: [300 m/s, 900 m/s]'";
      refuse(fromSource, NOISE_FROM, remedy);
      refuse(settings.find(AZIMUTH).isPresent(), AZIMUTH, remedy);
      refuse(
          settings.isGiven(COHERENT_WEIGHT) && settings.get(COHERENT_WEIGHT) > 0,
          COHERENT_WEIGHT,
          remedy);
    }
    refuse(
        fromSource && settings.find(AZIMUTH).isPresent(),
        AZIMUTH,
        "noise from the source has no sector; leave out azimuth or noise-from");
    refuse(
        settings.isGiven(ITERATIONS) && !settings.get(ADAPTIVE),
        ITERATIONS,
        "only an adaptive filter iterates; add 'adaptive: true'");
    // A dip and a velocity can be compared only once the spacing is known.
    if (ends().filter(end -> end.value() > 0).map(Slowness::isPerTrace).distinct().count() <= 1) {
      model(Slowness::value);
    }
  }

  private static void refuse(boolean wrong, Parameter<?> parameter, String message) {
    if (wrong) {
      throw new UsageException(parameter, message);
    }
  }

  /** The ends of both ranges. */
  Stream<Slowness> ends() {
    return Stream.concat(Stream.of(settings.get(PASS)), settings.find(REJECT).stream())
        .flatMap(range -> Stream.of(range.from(), range.to()));
  }

  /** The model, with slownesses in the unit that a function gives them. */
  WaveModel model(ToDoubleFunction<Slowness> unit) {
    Band pass = band(settings.get(PASS), unit);
    Optional<Band> reject = settings.find(REJECT).map(range -> band(range, unit));
    if (reject.isPresent() && reject.get().overlaps(pass)) {
      throw new UsageException(
          REJECT,
          text(settings.get(REJECT))
              + " overlaps the pass range "
              + text(settings.get(PASS))
              + "; a wave cannot be both signal and noise, so narrow one of them");
    }
    return new WaveModel(pass, reject, settings.get(COHERENT_WEIGHT), settings.get(RANDOM_WEIGHT));
  }

  private static Band band(Range<Slowness> range, ToDoubleFunction<Slowness> unit) {
    double a = unit.applyAsDouble(range.from());
    double b = unit.applyAsDouble(range.to());
    return new Band(Math.min(a, b), Math.max(a, b));
  }

  private static String text(Range<Slowness> range) {
    return "[" + range.from() + ", " + range.to() + "]";
  }

  NoiseOrigin noiseOrigin() {
    if (settings.get(NOISE_FROM) == Direction.SOURCE) {
      return new NoiseOrigin.FromSource();
    }
    return settings
        .find(AZIMUTH)
        .<NoiseOrigin>map(range -> NoiseOrigin.Sector.clockwise(range.from(), range.to()))
        .orElseGet(NoiseOrigin.Anywhere::new);
  }

  /** 0 for a fixed design. */
  int iterations() {
    return settings.get(ADAPTIVE) ? settings.get(ITERATIONS) : 0;
  }

  /** Whether the weights are those of {@link ArrayDesign}. */
  boolean isPaper() {
    return iterations() == 0 && noiseOrigin() instanceof NoiseOrigin.Anywhere;
  }

  SpreadTiling tiling() {
    Optional<Integer> most = settings.find(WINDOW_TRACES);
    return new SpreadTiling(
        most.orElse(SpreadTiling.DEFAULT.whole()),
        most.orElse(SpreadTiling.DEFAULT.most()),
        settings.get(OVERLAP));
  }

  Optional<List<Double>> origin() {
    return settings.find(ORIGIN);
  }

  /** Warns if the slowest wave has under two receivers to a wavelength below Nyquist. */
  void warnOfAliasing(WaveModel model, double spacing, double interval, Log log) {
    if (model.maxSlowness() * spacing > interval * (1 + 1e-9)) {
      boolean signal = model.pass().max() == model.maxSlowness();
      log.warn(
          "the design is aliased above "
              + Dimension.FREQUENCY.format(model.aliasFrequency(spacing))
              + ", where the slowest "
              + (signal ? "signal" : "noise")
              + " has fewer than two receivers to a wavelength; "
              + (signal
                  ? "more noise passes there, unless the pass range is narrowed"
                  : isPaper()
                      ? "'adaptive: true' rejects more there, as does 'noise-from: source' on a shot"
                      : "check the result at higher frequencies"));
    }
  }
}
