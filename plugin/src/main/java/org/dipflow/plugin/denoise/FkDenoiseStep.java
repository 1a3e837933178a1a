package org.dipflow.plugin.denoise;

import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Correlations;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The {@code fk-denoise} step. */
final class FkDenoiseStep implements Filter {
  private static final int FEWEST_TRACES = 12;
  private static final int FEWEST_SAMPLES = 8;
  private static final double WINDOW_IN_PERIODS = 3;

  private static final Parameter<Slowness> MAX_DIP =
      Parameter.optional(
          "max-dip",
          Types.apparentVelocity()
              .where("a dip above 0", dip -> dip.value() > 0 && Double.isFinite(dip.value())),
          "The geology's steepest dip. What dips 1.5 times as much is removed. Default: all dips stay.");
  private static final Parameter<Double> STRENGTH =
      Parameter.withDefault(
          "strength",
          Types.number(0, 10),
          1,
          "Multiplies the measured power of the random noise. Less is gentler; 0 leaves it in.");
  private static final Parameter<Double> WINDOW =
      Parameter.optional(
          "window", Types.duration(), "The length of a window. Default: three or four periods.");
  private static final Parameter<Integer> WINDOW_TRACES =
      Parameter.withDefault(
          "window-traces",
          Types.integer(FEWEST_TRACES, 256),
          48,
          "The width of a window. Fewer traces follow tighter folds, and leave more noise.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "fk-denoise",
              StepInfo.Kind.FILTER,
              "Removes random noise and steep streaks from a stacked section",
              """
              Weights the f-k spectrum of each small window by S/(S+N). Reflections fill a few \
              wavenumbers there and random noise all of them, so the noise level N is measured from \
              the emptiest, at each place and frequency. A clean section passes nearly unchanged. \
              With max-dip, steeper events count as noise too.

              It is meant for stacked or migrated data. Before stack, statics and uneven coupling \
              look like random noise and are smoothed. A reflection far weaker than the noise is \
              dimmed with it.""",
              "fk-denoise: {max-dip: 4 ms/trace}"),
          List.of(MAX_DIP, STRENGTH, WINDOW, WINDOW_TRACES),
          FkDenoiseStep::new);

  private final Settings settings;

  private FkDenoiseStep(Settings settings) {
    this.settings = settings;
    if (settings.get(STRENGTH) == 0 && settings.find(MAX_DIP).isEmpty()) {
      throw new UsageException(STRENGTH, "of 0 removes nothing without max-dip; give one of them");
    }
  }

  @Override
  public Reach reach() {
    return Reach.line(3 * settings.get(WINDOW_TRACES));
  }

  @Override
  public void prepare(Layout input, Context context) {
    double shortest = FEWEST_SAMPLES * input.time().interval();
    if (input.time().count() < FEWEST_SAMPLES) {
      throw new UsageException(
          "a spectrum needs traces of at least "
              + FEWEST_SAMPLES
              + " samples, not "
              + input.time().count());
    }
    if (settings.find(WINDOW).orElse(shortest) < 0.999 * shortest) {
      throw new UsageException(
          WINDOW, "is too short for a spectrum; give at least " + Dimension.TIME.format(shortest));
    }
  }

  @Override
  public float[][] apply(Panel panel, Context context) {
    TimeAxis time = panel.time();
    double maxSlope =
        settings
            .find(MAX_DIP)
            .map(dip -> dip.perTrace(panel.geometry()) / time.interval())
            .orElse(Double.POSITIVE_INFINITY);
    int live = (int) IntStream.range(0, panel.size()).filter(panel::isLive).count();
    if (live < FEWEST_TRACES) {
      context.warn(
          "a line of fewer than "
              + FEWEST_TRACES
              + " live traces passes unchanged; check how the traces are gathered");
      return panel.samples();
    }
    double samples =
        settings
            .find(WINDOW)
            .map(window -> window / time.interval())
            .orElseGet(() -> usualWindow(panel));
    int width = Math.min(live, settings.get(WINDOW_TRACES));
    int length = (int) Math.rint(Math.min(time.count(), samples));
    return new LocalFkWiener(
            windows(panel, width, length), maxSlope, settings.get(STRENGTH), context::parallel)
        .signal(panel, windows(panel, width / 2, length / 2));
  }

  private static WindowedFk windows(Panel panel, int traces, int samples) {
    return new WindowedFk(
        RealFft.fastLength(Math.max(FEWEST_TRACES, traces)),
        RealFft.fastLength(Math.max(FEWEST_SAMPLES, samples)),
        panel.size(),
        panel.time().count());
  }

  /** A power of two, so that the tiles of a long section nearly always agree on it. */
  private static double usualWindow(Panel panel) {
    double samples = WINDOW_IN_PERIODS * Correlations.period(panel.samples());
    return Math.pow(2, Math.max(4, Math.ceil(Math.log(samples) / Math.log(2) - 0.25)));
  }

  @Override
  public List<Slowness> limits(Panel panel) {
    return settings.find(MAX_DIP).map(Slowness::bothWays).orElse(List.of());
  }
}
