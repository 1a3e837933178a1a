package org.dipflow.spi.design;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Analyses a filter without running it. */
public interface Designer {
  /**
   * Its parameters, the step's own included. The command adds {@code interval}, {@code spacing} and
   * {@code dataset}.
   */
  List<Parameter<?>> parameters();

  /** Designs the filter. */
  Design design(Settings settings, Sampling sampling, Context context);

  /** What the filter is designed for. */
  interface Sampling {
    /**
     * The sample interval in seconds: given, the dataset's, or a default that the user is told of.
     */
    double interval();

    /** The trace spacing in metres, likewise. */
    double spacing();

    /** The first gather of the dataset, if one was given. */
    Optional<Panel> panel();
  }
}
