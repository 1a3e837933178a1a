package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Slowness;

/** {@code produce: traces}: the signal at every live receiver. */
final class TracesStep implements Filter {
  // Half the side of a default tile on an area, and as much again for the operator's tail.
  private static final int STEPOUT = 24;

  private final Options options;
  private final Filters filters;

  TracesStep(Options options) {
    this.options = options;
    filters = new Filters(options);
  }

  @Override
  public Reach reach() {
    return Reach.area(STEPOUT);
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    int[] live = IntStream.range(0, panel.size()).filter(panel::isLive).toArray();
    Receivers receivers =
        Placement.of(panel.geometry(), panel.headers(), live, options.noiseOrigin());
    float[][] traces =
        Arrays.stream(live).mapToObj(i -> panel.samples()[i]).toArray(float[][]::new);
    double interval = panel.time().interval();
    filters
        .get(panel.geometry(), interval, context)
        .apply(traces, interval, receivers, context::parallel);
    return panel.samples();
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return options.ends().filter(end -> end.value() > 0).toList();
  }
}
