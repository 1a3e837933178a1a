package org.dipflow.plugin.recursive;

import java.util.List;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;

/** Runs a method's design for each line's own spacing. */
final class RecursiveStep implements Filter {
  // Covers the response of every fan down to a quarter of a sample a trace, and of every boxcar
  // down to 0.03 cycles a trace.
  private static final int STEPOUT = 512;

  private final RecursiveMethod method;
  private final Settings settings;
  private final RecursiveDesigns designs = new RecursiveDesigns();

  RecursiveStep(RecursiveMethod method, Settings settings) {
    this.method = method;
    this.settings = settings;
  }

  @Override
  public Reach reach() {
    return Reach.line(STEPOUT);
  }

  @Override
  public void prepare(Layout input, Context context) {
    method.check(settings, input.time());
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    return method
        .scheme(settings, FkGrid.of(panel, context), designs)
        .operator()
        .apply(panel.samples(), context::parallel);
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return method.limits(settings);
  }
}
