package org.dipflow.flows.internal.stage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.options.CommonOptions;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The common options of every filter: those that the stage applies itself, and the rest. */
public final class FilterOptions {
  /** What a filter hands on. */
  public enum Keep {
    SIGNAL,
    NOISE
  }

  static final Parameter<Keep> OUTPUT =
      Parameter.withDefault(
          "output",
          Types.choice(Keep.class),
          "signal",
          "Keep the filtered data, or what was taken out; the two sum to the input.");
  private static final Parameter<Double> SPACING =
      Parameter.optional(
          "spacing", Types.length(), "Trace spacing, where the headers have none or a wrong one.");
  private static final Parameter<PositionSource> GEOMETRY =
      Parameter.withDefault(
          "geometry",
          Types.choice(PositionSource.class),
          "auto",
          "The headers that give the traces' positions.");

  /** Every common option. */
  public static final List<Parameter<?>> ALL =
      Stream.<List<Parameter<?>>>of(
              List.of(OUTPUT), CommonOptions.PARAMETERS, List.of(SPACING, GEOMETRY))
          .flatMap(List::stream)
          .toList();

  private FilterOptions() {}

  /**
   * The common options of a filter with these parameters, which keep a name that they had first.
   */
  public static List<Parameter<?>> beside(List<Parameter<?>> own) {
    List<String> names = own.stream().map(Parameter::name).toList();
    return ALL.stream()
        .filter(option -> !(CommonOptions.LATER.contains(option) && names.contains(option.name())))
        .toList();
  }

  /** The survey that a step's options ask for. */
  public static GeometryFinder survey(Settings settings, Layout layout) {
    return new GeometryFinder(
        GeometryFinder.of(layout).stacked(),
        settings.find(GEOMETRY).orElse(PositionSource.AUTO),
        settings.find(SPACING).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  /** Refuses the options that make no sense once a filter's settings change the gather's shape. */
  public static void refuseForTransform(Settings settings) {
    for (Parameter<?> option : ALL) {
      boolean given = settings.isGiven(option) && settings.find(option).isPresent();
      if (given && !option.equals(SPACING) && !option.equals(GEOMETRY)) {
        throw new UsageException(
            option, "does not apply, since these settings change the gather's shape");
      }
    }
  }
}
