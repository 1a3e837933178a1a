package org.dipflow.plugin.hyperbolic;

import java.util.List;
import java.util.Optional;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Method;
import org.dipflow.plugin.hyperbolic.HyperbolicFilter.Options;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The methods of {@code hyperbolic-velocity} that work by slant stacks, and their parameters. */
final class SlantFilterStep extends HyperbolicVelocityStep {
  private static final Parameter<Integer> ITERATIONS =
      Parameter.optional(
          "iterations",
          Types.integer(1, 1000),
          "Iterations of a slant fit. Default: "
              + Options.of(Method.SPARSE).iterations()
              + " for sparse and "
              + Options.of(Method.LEAST_SQUARES).iterations()
              + " for least-squares.");
  private static final Parameter<Double> DAMPING =
      Parameter.withDefault(
          "damping",
          Types.number(0, 100),
          Options.of(Method.LEAST_SQUARES).damping(),
          "Damping of the method least-squares, relative to the operator's gain.");
  private static final Parameter<Double> MAX_FREQUENCY =
      Parameter.optional(
          "max-frequency",
          Types.frequency().where("above 0", f -> f > 0),
          "For the slant methods, the end of the band that holds signal; it sets the number of slopes. Default: measured in each gather.");

  /** Those that no other method takes. */
  static final List<Parameter<?>> PARAMETERS =
      List.of(VelocityBounds.TAPER, ITERATIONS, DAMPING, MAX_FREQUENCY);

  private final Options options;
  private final Optional<String> chosenBy;
  private final Cache<Options, HyperbolicFilter> filters = new Cache<>(1, unused -> 1);

  /**
   * @param chosenBy the parameter that chose the method, if none was named
   */
  SlantFilterStep(Settings settings, Method method, Optional<String> chosenBy) {
    super(settings);
    requireBounds("");
    this.chosenBy = chosenBy;
    options =
        new Options(
            method,
            settings.get(VelocityBounds.TAPER),
            settings.find(ITERATIONS).orElse(Options.of(method).iterations()),
            settings.get(DAMPING),
            settings.find(MAX_FREQUENCY).orElse(0.0),
            0);
  }

  @Override
  float[][] separate(Panel panel, VelocityZone zone, double steepest, Context context) {
    chosenBy.ifPresent(
        name ->
            context.note(
                name
                    + " selects the method sparse; without it the method is velocity-stack, which"
                    + " keeps more of the reflections on field data"));
    var chosen =
        new Options(
            options.method(),
            options.taper(),
            options.iterations(),
            options.damping(),
            options.maxFrequency(),
            steepest);
    return filters
        .get(chosen, () -> new HyperbolicFilter(chosen))
        .apply(panel, zone.min(), zone.max(), context::parallel);
  }
}
