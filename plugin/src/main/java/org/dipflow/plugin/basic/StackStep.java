package org.dipflow.plugin.basic;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;

/** The {@code stack} step. */
record StackStep(double foldPower) implements Transform {
  private static final Parameter<Double> FOLD_POWER =
      Parameter.withDefault(
          "fold-power",
          Types.number(0, 1),
          1,
          "Divide by the live fold to this power: 1 is the mean, 0.5 evens out noise, 0 is the sum.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "stack",
              StepInfo.Kind.TRANSFORM,
              "Sums each gather into one trace",
              """
              Sums the live traces of each gather, and divides each sample by the number of them that \
              are not muted at that time. Traces with different delays are aligned on the earliest. \
              Auxiliary traces are left out, and a gather of dead traces gives a dead trace.

              The result has the header of the nearest trace, with the fold in nhs, an offset of 0, \
              and the midpoint as its source, receiver and CDP coordinates. Later steps see a section, \
              or a cube if the gathers were keyed by iline and xline.

              For a CMP stack, sort by cdp and apply nmo first.""",
              "stack: {fold-power: 1}"),
          List.of(FOLD_POWER),
          settings -> new StackStep(settings.get(FOLD_POWER)));

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    if (input.grouping() != Layout.Grouping.GATHERS) {
      throw new UsageException(
          "the data is a stacked section or cube, with no gathers to stack; give read a gather key, or sort first");
    }
    List<HeaderKey> keys = input.keys();
    Layout output = input.derivedFrom(null).withLargestGather(0);
    if (Set.copyOf(keys).equals(Set.of(HeaderKey.ILINE, HeaderKey.XLINE))) {
      return output.withGrouping(Layout.Grouping.CUBE, keys.subList(0, 1));
    }
    if (!keys.isEmpty() && !keys.contains(HeaderKey.CDP)) {
      context.note(
          "one trace for each "
              + keys
              + "; for a CMP stack, first sort by [cdp, offset] or [iline, xline, offset]");
    }
    return output.withGrouping(Layout.Grouping.SECTION, List.of());
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    List<Trace> live =
        gather.traces().stream()
            .filter(trace -> trace.isLive() && hasData(trace.samples()))
            .toList();
    List<Trace> members =
        live.isEmpty()
            ? gather.traces().stream()
                .filter(trace -> trace.kind() != Trace.Kind.AUXILIARY)
                .toList()
            : live;
    if (members.isEmpty()) {
      return Gather.of(gather.time(), List.of());
    }
    TimeAxis time = gather.time().startingAt(values(members, HeaderKey.DELRT).min().orElseThrow());
    Trace nearest =
        Collections.min(
            members,
            Comparator.comparingDouble(
                    (Trace trace) -> Math.abs(trace.header().get(HeaderKey.OFFSET)))
                .thenComparingDouble(trace -> trace.header().get(HeaderKey.TRACL)));
    Trace stacked =
        nearest.withHeader(nearest.header().with(header(members, live.size(), time.start())));
    return Gather.of(
        time, List.of(LiveTraceMapper.withFinite(stacked, stack(live, time, context))));
  }

  private float[] stack(List<Trace> live, TimeAxis time, Log log) {
    int n = time.count();
    double[] sums = new double[n];
    int[] folds = new int[n];
    for (Trace trace : live) {
      double delay = Math.min(n, time.indexOf(trace.header().get(HeaderKey.DELRT)));
      int whole = (int) Math.rint(delay);
      float[] samples = trace.samples();
      BitSet muted = Mutes.of(samples);
      if (whole > 0) {
        log.warn(
            "traces of one gather have different delays; what lies past the end of the earliest is not stacked");
      }
      if (Math.abs(delay - whole) > 1e-4) {
        samples = SincInterpolator.delay(samples, 0, n, delay - whole, n);
      }
      for (int t = whole; t < n; t++) {
        if (!muted.get(t - whole)) {
          sums[t] += samples[t - whole];
          folds[t]++;
        }
      }
    }
    float[] stacked = new float[n];
    for (int t = 0; t < n; t++) {
      stacked[t] = folds[t] == 0 ? 0 : (float) (sums[t] / Math.pow(folds[t], foldPower));
    }
    return stacked;
  }

  private static boolean hasData(float[] samples) {
    return IntStream.range(0, samples.length).anyMatch(t -> samples[t] != 0);
  }

  private static Map<HeaderKey, Double> header(List<Trace> members, int fold, double start) {
    boolean binned =
        values(members, HeaderKey.CDPX).anyMatch(x -> x != 0)
            || values(members, HeaderKey.CDPY).anyMatch(y -> y != 0);
    double x =
        binned
            ? mean(members, HeaderKey.CDPX)
            : (mean(members, HeaderKey.SX) + mean(members, HeaderKey.GX)) / 2;
    double y =
        binned
            ? mean(members, HeaderKey.CDPY)
            : (mean(members, HeaderKey.SY) + mean(members, HeaderKey.GY)) / 2;
    Map<HeaderKey, Double> values = new HashMap<>();
    Stream.of(HeaderKey.SX, HeaderKey.GX, HeaderKey.CDPX).forEach(key -> values.put(key, x));
    Stream.of(HeaderKey.SY, HeaderKey.GY, HeaderKey.CDPY).forEach(key -> values.put(key, y));
    // One trace's mute times say nothing of the stack.
    Stream.of(HeaderKey.OFFSET, HeaderKey.MUTS, HeaderKey.MUTE)
        .forEach(key -> values.put(key, 0.0));
    values.put(HeaderKey.NHS, (double) Math.min(fold, Short.MAX_VALUE));
    values.put(HeaderKey.DELRT, start);
    return values;
  }

  private static DoubleStream values(List<Trace> traces, HeaderKey key) {
    return traces.stream().mapToDouble(trace -> trace.header().get(key));
  }

  /** To the millimetre, so that a writer finds a scalar that holds it. */
  private static double mean(List<Trace> traces, HeaderKey key) {
    return Math.rint(values(traces, key).average().orElseThrow() * 1000) / 1000;
  }
}
