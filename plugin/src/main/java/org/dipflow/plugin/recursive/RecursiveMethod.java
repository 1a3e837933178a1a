package org.dipflow.plugin.recursive;

import java.util.List;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.spi.Filter;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** What sets one recursive step apart from the other. */
interface RecursiveMethod {
  Parameter<RecursiveFilter.Fit> NUMERATOR =
      Parameter.withDefault(
          "numerator",
          Types.choice(RecursiveFilter.Fit.class),
          "refit",
          "refit fits the numerator to the ideal response by least squares; cut truncates it, as the paper does.");

  StepInfo info();

  List<Parameter<?>> parameters();

  /** Checks the settings for a step, as far as that can be done without a trace spacing. */
  void check(Settings settings, TimeAxis time);

  /** Designs the filter, or takes it from a cache of designs. */
  GridScheme scheme(Settings settings, FkGrid grid, RecursiveDesigns designs);

  /** As {@link Filter#limits}. */
  List<Slowness> limits(Settings settings);

  /** The odd number of coefficients that span about this many steps. */
  static int spanning(double steps) {
    return 2 * (int) Math.min(1_000_000, Math.round(steps / 2)) + 1;
  }
}
