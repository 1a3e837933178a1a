package org.dipflow.app.opendtect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Runs a flow on the window around a position. The host asks for one trace at a time, so the
 * results near the window's middle are kept, and answer the next requests.
 */
final class WindowFilter implements AutoCloseable {
  // A depth survey has no times; with this, dips in ms/trace mean metres or feet a trace.
  private static final double SECONDS_FOR_DEPTH = 1e-3;
  private static final int LEAST_SPARE = 8;

  // Steps state a reach that hides the seams of tiles altogether. But the host sends each
  // neighbour anew for every trace, and those past this one hardly change a fan's result.
  private static final int USEFUL_REACH = 128;

  private final AttributeFlow flow;
  private final AttributeDialog.Choices choices;
  private final MessageLog warnings;
  private final double interval;
  private final int down;
  private final int right;
  private final int spareLines;
  private final int spareTraces;
  private final double lineSpacing;
  private final double traceSpacing;
  private @Nullable InMemoryRun run;

  /** A filter for a flow of some reach. */
  WindowFilter(
      AttributeFlow flow,
      Pipeline.Stepout reach,
      HostStream.Survey survey,
      AttributeDialog.Choices choices,
      Log log) {
    this.flow = flow;
    this.choices = choices;
    warnings = new MessageLog(MessageLog.warningsOf(log));
    down = survey.lines() / 2;
    right = survey.width() / 2;
    if (reach.traces() > 0 && down + right == 0) {
      throw new UsageException(
          "the flow compares neighbouring traces, but the step-out is 0; raise it to "
              + stepoutFor(reach.traces())
              + " in the attribute's dialog");
    }
    if (survey.depth()) {
      warnings.warn("the survey is in depth, so each unit of depth is taken as 1 ms");
    }
    interval = survey.interval() * (survey.depth() ? SECONDS_FOR_DEPTH : 1);
    spareLines = right > 0 ? 0 : spare(down, reach.traces());
    spareTraces = spare(right, reach.traces());
    double stated = right > 0 ? survey.traceSpacing() : survey.lineSpacing();
    double scale = choices.spacing() > 0 && stated > 0 ? choices.spacing() / stated : 1;
    lineSpacing = stated > 0 ? scale * survey.lineSpacing() : choices.spacing();
    traceSpacing = stated > 0 ? scale * survey.traceSpacing() : choices.spacing();
  }

  /** The step-out to ask for, given the steps' reach in traces. */
  static int stepoutFor(int reach) {
    int useful = Math.min(reach, USEFUL_REACH);
    return reach == 0 ? 0 : useful + Math.max(LEAST_SPARE, useful / 4);
  }

  /** How far from the middle a result is kept. */
  private static int spare(int stepout, int reach) {
    return Math.max(stepout - reach, stepout / 5);
  }

  /** The signal and the noise at the window's centre. */
  float[][] answer(TraceWindow window) {
    TraceWindow.Slot centre = window.at(0, 0);
    if (centre.signal == null) {
      filter(window);
    }
    float[] input = centre.samples();
    float[] signal = Objects.requireNonNull(centre.signal).clone();
    var noise = new float[input.length];
    for (int t = 0; t < input.length; t++) {
      boolean defined = HostStream.isDefined(input[t]) && HostStream.isDefined(signal[t]);
      noise[t] = defined ? input[t] - signal[t] : HostStream.UNDEFINED;
      signal[t] = defined ? signal[t] : HostStream.UNDEFINED;
    }
    return new float[][] {signal, noise};
  }

  private record Neighbour(int down, int right, float[] samples) {}

  private void filter(TraceWindow window) {
    List<Neighbour> present = new ArrayList<>();
    for (int i = -down; i <= down; i++) {
      for (int j = -right; j <= right; j++) {
        if (window.has(i, j)) {
          present.add(new Neighbour(i, j, zeroUndefined(window.at(i, j).samples())));
        }
      }
    }
    // Past the ends of the traces, the margins are zeros. Without them a whole trace is as in a
    // file.
    int count = window.request().count();
    int from = 0;
    while (from < Math.min(choices.before(), count - 1) && isBlank(present, from)) {
      from++;
    }
    int to = count;
    while (to > Math.max(from + 1, count - choices.after()) && isBlank(present, to - 1)) {
      to--;
    }
    double start = ((double) window.request().first() - choices.before() + from) * interval;
    var time = new TimeAxis(to - from, interval, start);
    List<Trace> traces = new ArrayList<>();
    for (Neighbour each : present) {
      traces.add(
          Trace.of(header(window, each, start), Arrays.copyOfRange(each.samples(), from, to)));
    }
    keep(window, present, traces, prepared(time).run(Gather.of(time, traces)), from);
  }

  private static float[] zeroUndefined(float[] samples) {
    for (int t = 0; t < samples.length; t++) {
      samples[t] = HostStream.isDefined(samples[t]) ? samples[t] : 0;
    }
    return samples;
  }

  private static boolean isBlank(List<Neighbour> traces, int sample) {
    return traces.stream().allMatch(trace -> trace.samples()[sample] == 0);
  }

  /** A header whose own array tells the trace again after the steps. */
  private Header header(TraceWindow window, Neighbour trace, double start) {
    double inline = window.request().inline() + (double) trace.down() * window.inlineStep();
    double crossline =
        window.request().crossline() + (double) trace.right() * window.crosslineStep();
    Map<HeaderKey, Double> values =
        Map.of(
            HeaderKey.ILINE,
            inline,
            HeaderKey.XLINE,
            crossline,
            HeaderKey.CDP,
            right == 0 && down > 0 ? inline : crossline,
            HeaderKey.CDPX,
            (right + 1 + trace.right()) * traceSpacing,
            HeaderKey.CDPY,
            (down + 1 + trace.down()) * lineSpacing,
            HeaderKey.DELRT,
            start,
            HeaderKey.TRID,
            1.0);
    return Header.of((stored, key) -> values.getOrDefault(key, 0.0), new byte[0]);
  }

  private InMemoryRun prepared(TimeAxis time) {
    InMemoryRun ready = run;
    if (ready == null || !ready.output().time().equals(time)) {
      close();
      ready = flow.prepare(time, down > 0 && right > 0, warnings);
      run = ready;
    }
    return ready;
  }

  /** Keeps the results near the middle. A trace that a step has dropped is undefined. */
  private void keep(
      TraceWindow window, List<Neighbour> present, List<Trace> traces, Gather result, int from) {
    var results = new IdentityHashMap<byte[], Trace>();
    result.traces().forEach(trace -> results.put(trace.header().stored(), trace));
    for (int i = 0; i < present.size(); i++) {
      Neighbour each = present.get(i);
      if (Math.abs(each.down()) <= spareLines && Math.abs(each.right()) <= spareTraces) {
        var signal = new float[each.samples().length];
        Trace trace = results.get(traces.get(i).header().stored());
        if (trace == null) {
          Arrays.fill(signal, HostStream.UNDEFINED);
        } else {
          System.arraycopy(trace.samples(), 0, signal, from, trace.samples().length);
        }
        window.at(each.down(), each.right()).signal = signal;
      }
    }
  }

  @Override
  public void close() {
    if (run != null) {
      run.close();
      run = null;
    }
  }
}
