package org.dipflow.plugin.basic;

import java.util.List;
import java.util.SplittableRandom;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/**
 * What the field adds to a synthetic record. The components are its parameters, in SI units.
 *
 * @param reflectors their number, or 0 for a few that lie well apart
 */
record Roughness(
    int seed,
    double statics,
    double coupling,
    double decay,
    int reflectors,
    double avo,
    double eta,
    double scattering) {
  private static final int MAX_REFLECTORS = 2000;

  private static final Parameter<Boolean> ROUGH =
      Parameter.optional(
          "rough",
          Types.bool(),
          "Gives the next seven parameters the values of a field record, named as 'rough' below. Default: false.");
  private static final Parameter<Double> STATICS =
      Parameter.optional(
          "statics",
          Types.quantity(Dimension.TIME).where("from 0 to 100 ms", t -> t >= 0 && t <= 0.1),
          "RMS delay of a station. Rough: a tenth of a period, and a quarter of that at sea or in a well.");
  private static final Parameter<Double> COUPLING =
      Parameter.optional(
          "coupling",
          Types.number(0, 1),
          "RMS error of a station's gain, as a share. Rough: 0.2, and 0.05 at sea or in a well.");
  private static final Parameter<Double> DECAY =
      Parameter.optional(
          "decay", Types.number(0, 3), "Reflections fall as time to this power. Rough: 1.");
  private static final Parameter<Integer> REFLECTORS =
      Parameter.optional(
          "reflectors",
          Types.integer(1, MAX_REFLECTORS),
          "So many layers, which interfere. Default: a few, well apart. Rough: one in two periods.");
  private static final Parameter<Double> AVO =
      Parameter.optional(
          "avo",
          Types.number(0, 10),
          "RMS gradient of a reflection's height over sin² of its angle. Rough: 0.5.");
  private static final Parameter<Double> ETA =
      Parameter.optional(
          "eta",
          Types.number(0, 0.5),
          "Anellipticity, which bends reflections off their hyperbolas. Rough: 0.02.");
  private static final Parameter<Double> SCATTERING =
      Parameter.optional(
          "scattering",
          Types.number(0, 1),
          "Share of the ground roll's height that each of six obstacles throws back. Rough: 0.3.");

  static final List<Parameter<?>> PARAMETERS =
      List.of(ROUGH, STATICS, COUPLING, DECAY, REFLECTORS, AVO, ETA, SCATTERING);

  /** What a station does to all that it records: a delay in s, and a gain. */
  record Station(double delay, double gain) {}

  /**
   * For a wavelet's peak frequency in Hz, and a record's length in s. Quiet receivers, in water or
   * in a well, escape most of the weathering.
   */
  static Roughness of(Settings settings, int seed, double frequency, double length, boolean quiet) {
    double rough = settings.find(ROUGH).orElse(false) ? 1 : 0;
    double surface = quiet ? rough / 4 : rough;
    int dense = (int) Math.min(MAX_REFLECTORS, Math.ceil(rough * length * frequency / 2));
    return new Roughness(
        seed,
        settings.find(STATICS).orElse(0.1 * surface / frequency),
        settings.find(COUPLING).orElse(0.2 * surface),
        settings.find(DECAY).orElse(rough),
        settings.find(REFLECTORS).orElse(dense),
        settings.find(AVO).orElse(0.5 * rough),
        settings.find(ETA).orElse(0.02 * rough),
        settings.find(SCATTERING).orElse(0.3 * rough));
  }

  /** A station is the same in every shot that it records. */
  Station station(long number) {
    var random = new SplittableRandom(new SplittableRandom(~seed).nextLong() + number);
    return new Station(statics * random.nextGaussian(), Math.exp(coupling * random.nextGaussian()));
  }
}
