package org.dipflow.plugin.flat;

import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;

/** The {@code flat-reject} step. */
final class FlatRejectStep implements Filter {
  private static final int FEWEST_TRACES = 5;

  private static final Parameter<Integer> WINDOW_TRACES =
      Parameter.withDefault(
          "window-traces",
          Types.integer(FEWEST_TRACES, 1001),
          31,
          "Traces that share an estimate of the wave. Fewer follow a wave that changes faster.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "flat-reject",
              StepInfo.Kind.FILTER,
              "Subtracts a flattened wave: the downgoing field of a VSP, or a tube wave",
              """
              Estimates the wave train that neighbouring traces share at the same time, fits it to \
              each trace's own gain and timing, and subtracts it. All else stays.

              Flatten the unwanted wave with a common option. With first-breaks, the downgoing waves \
              of a VSP go and the upgoing ones stay; 'output: noise' gives the downgoing ones. With \
              lmo, a tube wave or a direct wave goes. With neither, flat reflections would go.

              The strongest waves that cross the flat one are modelled too, so that they do not bias \
              the fit where they meet it. Leave agc off: it would distort the wave train.""",
              "flat-reject: {first-breaks: auto}"),
          List.of(WINDOW_TRACES),
          settings -> new FlatRejectStep(settings.get(WINDOW_TRACES) / 2));

  private final int neighbours;

  private FlatRejectStep(int neighbours) {
    this.neighbours = neighbours;
  }

  @Override
  public Reach reach() {
    return Reach.line(2 * neighbours);
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    if (IntStream.range(0, panel.size()).filter(panel::isLive).count() < FEWEST_TRACES) {
      context.warn(
          "a line of fewer than "
              + FEWEST_TRACES
              + " live traces passes unchanged; check how the traces are gathered");
    } else if (!new FlatWaveFit(panel, neighbours, context::parallel).subtract()) {
      context.warn(
          "hardly anything is flat in a gather, which passes unchanged; flatten the unwanted wave with 'first-breaks: auto'"
              + " or with lmo, and check its velocity");
    }
    return panel.samples();
  }
}
