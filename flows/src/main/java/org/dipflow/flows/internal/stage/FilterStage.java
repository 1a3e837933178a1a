package org.dipflow.flows.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Filter}: places the traces ({@code geometry}, {@code spacing}), filters their
 * panels, and hands on signal or noise ({@code output}). The other common options are wrapped round
 * the filter itself, by {@link org.dipflow.flows.internal.options.CommonOptions}.
 */
public final class FilterStage implements Stage {
  private final Filter filter;
  private final GeometryFinder survey;
  private final boolean keepNoise;
  private final Context context;
  private final @Nullable Consumer<FilterResult> watcher;

  /** A stage for a prepared filter. A watcher sees every result. */
  public FilterStage(
      Filter filter,
      Settings settings,
      Layout layout,
      Context context,
      @Nullable Consumer<FilterResult> watcher) {
    this.filter = filter;
    this.survey = FilterOptions.survey(settings, layout);
    this.keepNoise = settings.get(FilterOptions.OUTPUT) == FilterOptions.Keep.NOISE;
    this.context = context;
    this.watcher = watcher;
  }

  @Override
  public Tile apply(Tile tile, WorkUnit work) {
    Gather input = tile.gather();
    // geometry, spacing
    List<ComponentSpread> spreads = place(input, work);
    // agc, nmo, lmo, first-breaks, subtract, band, time
    List<Trace> signal = filter(spreads, tile, work);
    // output
    List<Trace> kept = keepNoise ? noise(input.traces(), signal) : signal;
    return new Tile(input.withTraces(kept), tile.before(), tile.after());
  }

  /** The spreads of a gather that the filter can work on. */
  private List<ComponentSpread> place(Gather gather, WorkUnit work) {
    boolean byTrace = reach().kind() == Reach.Kind.TRACE;
    Log log = byTrace ? Log.SILENT : context;
    if (gather.traces().stream().noneMatch(Trace::isLive)) {
      log.note(
          "gathers whose traces are all dead or auxiliary, such as "
              + work.label()
              + ", pass unfiltered");
    }
    List<ComponentSpread> spreads = new ArrayList<>();
    for (ComponentSpread spread : ComponentSpread.components(gather, survey, log)) {
      if (!byTrace && spread.isOnePlace()) {
        context.note(
            "gathers whose traces all lie at one place, such as "
                + work.label()
                + ", pass unfiltered");
      } else {
        spreads.add(spread);
      }
    }
    return spreads;
  }

  private List<Trace> filter(List<ComponentSpread> spreads, Tile tile, WorkUnit work) {
    Trace[] result = tile.gather().traces().toArray(Trace[]::new);
    for (ComponentSpread spread : spreads) {
      List<Slowness> limits = filter(spread, result, AliasedLeak.isSampled(work));
      if (watcher != null) {
        watcher.accept(spread.compare(List.of(result), tile, work, limits));
      }
    }
    return List.of(result);
  }

  /**
   * Filters a spread's panels into the result, and returns the middle one's limits for a watcher.
   */
  private List<Slowness> filter(ComponentSpread spread, Trace[] result, boolean sampled) {
    List<PanelFrame> frames =
        reach().kind() == Reach.Kind.LINE ? spread.evenLines() : List.of(spread.whole());
    List<Slowness> limits = new ArrayList<>();
    context.parallel(
        frames.size(),
        i -> {
          PanelFrame frame = frames.get(i);
          Panel panel = frame.panel(context).orElse(null);
          if (panel == null) {
            return;
          }
          boolean middle = i == frames.size() / 2;
          if (watcher != null && middle) {
            limits.addAll(filter.limits(panel));
          }
          frame.restore(
              filter(panel, middle && sampled),
              (place, samples) -> result[place] = result[place].withSamples(samples));
        });
    return limits;
  }

  private float[][] filter(Panel panel, boolean examined) {
    Optional<AliasedLeak> leak =
        examined && reach().kind() == Reach.Kind.LINE
            ? AliasedLeak.before(panel, filter.limits(panel))
            : Optional.empty();
    float[][] signal = filter.apply(panel, context);
    // A filter that changes the shape is refused when its result is put back.
    leak.filter(unused -> signal.length == panel.size())
        .flatMap(each -> each.warning(signal))
        .ifPresent(context::warn);
    return signal;
  }

  private static List<Trace> noise(List<Trace> input, List<Trace> signal) {
    return IntStream.range(0, input.size())
        .mapToObj(i -> difference(input.get(i), signal.get(i)))
        .toList();
  }

  private static Trace difference(Trace input, Trace signal) {
    float[] noise = input.samples().clone();
    float[] kept = signal.samples();
    for (int t = 0; t < noise.length; t++) {
      noise[t] -= kept[t];
    }
    return signal.withSamples(noise);
  }

  @Override
  public Reach reach() {
    return filter.reach();
  }

  @Override
  public void close() {
    filter.close();
  }
}
