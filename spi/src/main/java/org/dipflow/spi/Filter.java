package org.dipflow.spi;

import java.util.List;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Slowness;

/**
 * A step that separates signal from noise and keeps the gather's shape. The executor adds the
 * common options, and takes care of trace order, dead and auxiliary traces, mutes and scale.
 */
public non-sealed interface Filter extends Step {
  /** Which traces the filter needs together. Asked after {@link #prepare}. */
  Reach reach();

  /**
   * Checks the input, before any data moves.
   *
   * @throws UsageException if the filter cannot work on such input
   */
  default void prepare(Layout input, Context context) {}

  /**
   * Returns the signal, in the shape of {@link Panel#samples}. The filter may overwrite those
   * arrays and return them. What it leaves in dead traces and mutes is discarded.
   */
  float[][] apply(Panel panel, Context context);

  /**
   * The signed apparent velocities at which the filter cuts, for drawing into an f-k spectrum. See
   * {@link Slowness#bothWays}.
   */
  default List<Slowness> limits(Panel panel) {
    return List.of();
  }
}
