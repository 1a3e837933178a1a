package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Slowness;

/** {@code produce: traces}: the signal at every live receiver. */
final class TracesStep implements Filter {
  // As far as tiles overlap by default: in traces along a section, and in lines across a cube.
  private static final int SECTION_STEPOUT = 200;
  private static final int CUBE_STEPOUT = 12;

  private final OptimumOptions options;
  private final FilterCache filters;
  private volatile int stepout = CUBE_STEPOUT;

  TracesStep(OptimumOptions options) {
    this.options = options;
    filters = new FilterCache(options);
  }

  @Override
  public void prepare(Layout input, Context context) {
    stepout = input.grouping() == Layout.Grouping.SECTION ? SECTION_STEPOUT : CUBE_STEPOUT;
  }

  @Override
  public Reach reach() {
    return Reach.area(stepout);
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    int[] live = IntStream.range(0, panel.size()).filter(panel::isLive).toArray();
    Receivers receivers =
        ReceiverPlacement.of(panel.geometry(), panel.headers(), live, options.noiseOrigin());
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
    return options
        .ends()
        .filter(end -> end.value() > 0)
        .flatMap(end -> end.bothWays().stream())
        .toList();
  }
}
