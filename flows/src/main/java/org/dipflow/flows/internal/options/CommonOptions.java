package org.dipflow.flows.internal.options;

import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.Filter;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.VelocityField;

/** Declares the options that change what a filter sees, and how its noise is taken out. */
public final class CommonOptions {
  enum Subtraction {
    DIRECT,
    ADAPTIVE
  }

  static final Parameter<Double> AGC =
      Parameter.optional(
          "agc",
          Types.duration(),
          "Balance amplitudes in a window of this length before the filter, and undo it after.");
  static final Parameter<VelocityField> NMO =
      Parameter.optional(
          "nmo",
          Types.velocityField(),
          "Flatten hyperbolas of this velocity before the filter, and undo it after.");
  static final Parameter<Slowness> LMO =
      Parameter.optional(
          "lmo",
          Types.signedApparentVelocity()
              .where("other than 0 m/s", slowness -> Double.isFinite(slowness.value())),
          "Flatten straight events of this velocity before the filter, and undo it after.");
  static final Parameter<FirstBreaks> FIRST_BREAKS =
      Parameter.optional(
          "first-breaks",
          FirstBreaks.TYPE,
          "Flatten the first arrivals before the filter, and undo it after. They are picked, or read from a header in ms.");
  static final Parameter<Range<Double>> TIME =
      Parameter.optional(
          "time", Types.range(Types.time()), "Remove noise only between these times.");
  static final Parameter<Range<Double>> BAND =
      Parameter.optional(
          "band", Types.range(Types.frequency()), "Remove noise only between these frequencies.");
  static final Parameter<Subtraction> SUBTRACT =
      Parameter.withDefault(
          "subtract",
          Types.choice(Subtraction.class),
          "direct",
          "Take the noise out as estimated, or first match it to the data in windows.");

  /** The options, in the order of the manual. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(AGC, NMO, LMO, FIRST_BREAKS, TIME, BAND, SUBTRACT);

  /** The options that are newer than the SPI, whose names a plugin may have used for its own. */
  public static final List<Parameter<?>> LATER = List.of(FIRST_BREAKS);

  private CommonOptions() {}

  /**
   * A filter under the options in the settings; the filter itself if there are none.
   *
   * @throws UsageException if the options contradict each other
   */
  public static Filter wrap(Filter inner, Settings settings) {
    boolean plain =
        Stream.of(AGC, NMO, LMO, FIRST_BREAKS, TIME, BAND)
                .allMatch(option -> settings.find(option).isEmpty())
            && settings.get(SUBTRACT) == Subtraction.DIRECT;
    return plain ? inner : new WrappedFilter(inner, settings);
  }
}
