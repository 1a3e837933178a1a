package org.dipflow.plugin.hyperbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The step {@code inverse-tau-p}. */
final class InverseTauPStep implements Transform {
  private static final Parameter<Integer> SAMPLES =
      Parameter.optional(
          "samples",
          Types.integer(1, 1 << 24),
          "Samples in an output trace. Needed only for a file that tau-p wrote with min-tau or max-tau.");

  private final Cache<SlantLines, SlantStack> stacks = new Cache<>(48 << 20, SlantStack::bytes);
  private final Optional<Integer> given;
  private int samples;

  private InverseTauPStep(Settings settings) {
    given = settings.find(SAMPLES);
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    TimeAxis tau = input.time();
    if (input.origin().isEmpty()) {
      samples = given.orElse(TauMargins.recordLength(tau.count()));
      var time = new TimeAxis(samples, tau.interval(), 0);
      return input
          .withTime(
              time.startingAt(
                  TauMargins.tidy(tau.at(TauMargins.usual(time).before()), tau.interval())))
          .withLargestGather(0)
          .withChange(Layout.Change.RESIZED);
    }
    Layout origin = input.origin().get();
    samples = origin.time().count();
    if (origin.time().interval() != tau.interval()) {
      throw new UsageException(
          "the sample interval has changed since tau-p; resample before tau-p or after this step");
    }
    if (given.orElse(samples) != samples) {
      throw new UsageException(
          SAMPLES, "the traces before tau-p have " + samples + " samples; leave this out");
    }
    return input
        .withTime(origin.time())
        .withLargestGather(origin.largestGather())
        .derivedFrom(origin.origin().orElse(null));
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    List<Trace> slopes =
        gather.traces().stream()
            .filter(trace -> trace.kind() != Trace.Kind.AUXILIARY)
            .sorted(Comparator.comparingDouble(trace -> trace.header().get(TauPHeaders.SLOWNESS)))
            .toList();
    double[] p =
        slopes.stream().mapToDouble(trace -> trace.header().get(TauPHeaders.SLOWNESS)).toArray();
    check(slopes, p, gather.time());
    Gather target = gather.origin().orElseGet(() -> rebuild(slopes, gather.time(), context));
    if (target.traces().stream().noneMatch(Trace::isLive)) {
      return target;
    }
    OrderedTraces live = OrderedTraces.of(target, context.geometry(target));
    float[][] model =
        slopes.stream()
            .map(
                trace ->
                    trace.isLive()
                        ? OrderedTraces.finite(trace.samples())
                        : new float[gather.time().count()])
            .toArray(float[][]::new);
    SlantLines lines = live.lines(p, gather.time());
    float[][] data =
        stacks
            .get(
                lines,
                () -> new SlantStack(lines, OffsetSampling.of(live.positions()), context::parallel))
            .inverse(model);
    List<Trace> traces = new ArrayList<>(target.traces());
    for (int k = 0; k < data.length; k++) {
      traces.set(live.indices()[k], traces.get(live.indices()[k]).withSamples(data[k]));
    }
    return target.withTraces(traces);
  }

  private static void check(List<Trace> slopes, double[] p, TimeAxis tau) {
    if (!slopes.stream().map(Trace::header).allMatch(TauPHeaders::isMarked)
        || !Arrays.stream(p).allMatch(Double::isFinite)) {
      throw new DataException(
          "these traces did not come from tau-p, as their header key domain shows; put tau-p before this step, or read a file that it wrote");
    }
    if (p.length < 2 || IntStream.range(1, p.length).anyMatch(j -> p[j] == p[j - 1])) {
      throw new DataException(
          "a gather must hold each of its slopes once, and at least two; read the file with the gather key that tau-p had, as in 'gather: fldr'");
    }
    if (slopes.stream()
        .anyMatch(trace -> trace.isLive() && trace.header().get(HeaderKey.DELRT) != tau.start())) {
      throw new DataException(
          "the slopes of a gather start at different times; leave delrt as tau-p set it");
    }
  }

  private Gather rebuild(List<Trace> slopes, TimeAxis tau, Log log) {
    List<Header> headers = slopes.stream().map(Trace::header).toList();
    int stacked = TauPHeaders.samples(headers).orElse(samples);
    if (given.isEmpty() && stacked != samples) {
      throw new UsageException(
          SAMPLES,
          "this file has no usual tau axis, and came from traces of "
              + stacked
              + " samples; add 'samples: "
              + stacked
              + "'");
    }
    return TauPHeaders.rebuild(headers, tau, samples, log);
  }

  /** Declares the step. */
  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "inverse-tau-p",
          StepInfo.Kind.TRANSFORM,
          "Turns tau-p gathers back into offset and time, at true amplitude",
          """
          Filters each slope by |f|, guards against slopes that the trace spacing cannot tell apart, and \
          spreads them back along their lines.

          After tau-p in the same flow, the gather gets back its headers, its time axis, and its dead and \
          auxiliary traces. From a file that tau-p wrote, the headers come back exactly if there are at least \
          as many slopes as traces, and are interpolated otherwise; auxiliary traces are not in such a file. \
          Where tau-p needed the option spacing or geometry, give the same here.""",
          "inverse-tau-p: {}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SAMPLES);
    }

    @Override
    public Step configure(Settings settings) {
      return new InverseTauPStep(settings);
    }
  }
}
