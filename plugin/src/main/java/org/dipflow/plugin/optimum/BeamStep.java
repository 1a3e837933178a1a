package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;

/** {@code produce: beam}: the paper's one trace for each array, at an origin. */
final class BeamStep implements Transform {
  private static final long WEIGHT_BYTES = 32L << 20;

  private record BeamKey(
      WaveModel model, Receivers receiversAndOrigin, int length, double interval) {}

  private final OptimumOptions options;
  private final FilterCache filters;
  private final Cache<BeamKey, double[][]> weights =
      new Cache<>(WEIGHT_BYTES, table -> 8L * table.length * (table[0].length + 2));

  BeamStep(OptimumOptions options) {
    this.options = options;
    filters = new FilterCache(options);
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    return input.withLargestGather(1);
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    List<Trace> seismic =
        gather.traces().stream().filter(trace -> trace.kind() != Trace.Kind.AUXILIARY).toList();
    if (seismic.stream().noneMatch(BeamStep::hasData)) {
      return gather.withTraces(seismic.stream().limit(1).map(Trace::killed).toList());
    }
    Geometry geometry = context.geometry(gather.withTraces(seismic));
    // In order of position, so that the order in the file changes no rounding.
    int[] live =
        IntStream.range(0, seismic.size())
            .filter(i -> hasData(seismic.get(i)))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> geometry.x()[i])
                    .thenComparingDouble(i -> geometry.y()[i]))
            .mapToInt(i -> i)
            .toArray();
    List<Header> headers = seismic.stream().map(Trace::header).toList();
    Receivers all = ReceiverPlacement.of(geometry, headers, live, options.noiseOrigin());
    Point origin = ReceiverPlacement.origin(options.origin(), geometry, all);
    int[] used = ReceiverPlacement.nearest(all, origin, options.tiling().whole(), context);
    List<Trace> traces = Arrays.stream(used).mapToObj(k -> seismic.get(live[k])).toList();
    double interval = gather.time().interval();
    requireOneStart(traces, interval);

    float peak = peak(traces);
    float[][] samples =
        traces.stream().map(trace -> scaled(trace.samples(), 1.0 / peak)).toArray(float[][]::new);
    OptimumFilter filter = filters.get(geometry, interval, context);
    float[] beam = beam(filter, samples, interval, all.pick(used), origin, context);

    Point place = ReceiverPlacement.onMap(origin, geometry);
    context.note("the beam's origin is at " + place);
    Header nearest = headers.get(live[ReceiverPlacement.closest(all, origin)]);
    return gather.withTraces(
        List.of(Trace.of(header(nearest, place, geometry, used.length), scaled(beam, peak))));
  }

  private static boolean hasData(Trace trace) {
    return trace.isLive() && peak(List.of(trace)) > 0;
  }

  private static float peak(List<Trace> traces) {
    float peak = 0;
    for (Trace trace : traces) {
      for (float sample : trace.samples()) {
        peak = Float.isFinite(sample) ? Math.max(peak, Math.abs(sample)) : peak;
      }
    }
    return peak;
  }

  private static float[] scaled(float[] samples, double scale) {
    float[] scaled = new float[samples.length];
    for (int t = 0; t < samples.length; t++) {
      double value = Float.isFinite(samples[t]) ? samples[t] * scale : 0;
      scaled[t] = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
    }
    return scaled;
  }

  private static void requireOneStart(List<Trace> traces, double interval) {
    double spread =
        Receivers.extent(
            traces.stream().mapToDouble(trace -> trace.header().get(HeaderKey.DELRT)).toArray());
    if (spread > interval / 2) {
      throw new DataException(
          "a beam needs traces that start together, and the delrt of these differs by "
              + Dimension.TIME.format(spread)
              + "; bring them to one time axis first");
    }
  }

  /** The nearest receiver's header, moved to the origin. */
  private static Header header(Header nearest, Point place, Geometry geometry, int fold) {
    Header header =
        nearest.with(
            Map.of(HeaderKey.NHS, (double) fold, HeaderKey.MUTS, 0.0, HeaderKey.MUTE, 0.0));
    return geometry.isMetric()
        ? header.with(Map.of(HeaderKey.GX, place.x(), HeaderKey.GY, place.y()))
        : header;
  }

  private float[] beam(
      OptimumFilter filter,
      float[][] traces,
      double interval,
      Receivers at,
      Point origin,
      Context context) {
    Receivers both = at.and(origin).relative();
    int count = at.size();
    var design =
        new ArrayDesign(
            filter.model(),
            both.pick(IntStream.range(0, count).toArray()),
            new Point(both.x()[count], both.y()[count]));
    // Without much symmetry, the full system on the vector kernels is the faster.
    if (!options.isPaper() || 3 * design.unknowns() > 2 * count) {
      return filter.estimateAt(origin, traces, interval, at, context::parallel);
    }
    PanelFft fft = filter.fft(traces[0].length, interval, both.aperture());
    double[][] table =
        weights.get(
            new BeamKey(filter.model(), both, fft.length(), interval),
            () -> {
              double[][] rows = new double[fft.bins()][];
              Arrays.setAll(rows, bin -> design.weights(bin / (fft.length() * interval)));
              return rows;
            });
    Spectra data = fft.forward(traces, fft.bins(), context::parallel);
    Spectra sum = Spectra.zeros(fft.bins(), 1);
    for (int bin = 0; bin < fft.bins(); bin++) {
      for (int i = 0; i < count; i++) {
        sum.re()[bin][0] += (float) (table[bin][i] * data.re()[bin][i]);
        sum.im()[bin][0] += (float) (table[bin][i] * data.im()[bin][i]);
      }
    }
    float[][] beam = new float[1][traces[0].length];
    fft.inverse(sum, beam, context::parallel);
    return beam[0];
  }
}
