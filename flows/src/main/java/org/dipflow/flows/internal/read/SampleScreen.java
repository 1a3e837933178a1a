package org.dipflow.flows.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Stands before the first step that computes with samples, so that a mere copy keeps them all.
 *
 * <p>NaNs that pad the start or end of a trace become a mute. A trace with any other sample that is
 * not finite is killed. Traces that are marked as something other than time samples are refused.
 * Threads may share it.
 */
public final class SampleScreen {
  private final boolean filtering;
  private final Log log;
  private volatile boolean killed;
  private volatile boolean spared;

  /**
   * A screen for one run.
   *
   * @param filtering whether a filter follows, which also cannot take depths or attributes
   */
  public SampleScreen(boolean filtering, Log log) {
    this.filtering = filtering;
    this.log = log;
  }

  /** The gather with finite samples. Messages call a trace by its name. */
  public Gather apply(Gather gather, Function<Trace, String> names) {
    List<Trace> traces = new ArrayList<>(gather.size());
    for (Trace trace : gather.traces()) {
      refuseOtherDomains(trace, names);
      Trace finite = finite(trace, names, log);
      if (trace.isLive() && !finite.isLive()) {
        killed = true;
      } else if (!spared && finite.isLive() && hasData(finite.samples())) {
        spared = true;
      }
      traces.add(finite);
    }
    return gather.withTraces(traces);
  }

  /** Whether a live trace has been killed. */
  public boolean hasKilled() {
    return killed;
  }

  /** Whether a trace with data has passed. */
  public boolean hasSpared() {
    return spared;
  }

  /** Fails a run that has lost all its data here. */
  public static void requireSurvivors(boolean killed, boolean spared) {
    if (killed && !spared) {
      throw new DataException(
          "every trace with data has NaN or infinite samples, so nothing is left;"
              + " 'dipflow info' shows whether sample-format or byte-order is wrong");
    }
  }

  private void refuseOtherDomains(Trace trace, Function<Trace, String> names) {
    int code = (int) trace.header().get(HeaderKey.TRID);
    boolean waveform = code == 109 || (code >= 123 && code <= 125) || code == 130;
    Optional<String> content = otherDomain(code);
    if (content.isPresent() && (filtering || !waveform)) {
      throw new DataException(
          names.apply(trace)
              + " has trid "
              + code
              + ", which marks "
              + content.get()
              + ", and the flow needs ordinary time samples; turn the data back first, or if"
              + " the code is wrong, set trid to 1 with set-header");
    }
  }

  /** Warns if a code marks something other than time samples. */
  public static void warnOfOtherDomain(int trid, Log log) {
    otherDomain(trid)
        .ifPresent(
            content -> log.warn("trid " + trid + " marks " + content + ", which filters refuse"));
  }

  /** What a trace holds by Seismic Unix's codes, unless that is ordinary time samples. */
  private static Optional<String> otherDomain(int trid) {
    return Optional.ofNullable(
        switch (trid) {
          case 109 -> "an autocorrelation";
          case 110, 111, 112, 114, 116, 117, 118, 119, 126 -> "a spectrum";
          case 113, 115 -> "a complex trace";
          case 121 -> "wavenumber-time data";
          case 122 -> "f-k data";
          case 123, 124, 125 -> "an attribute";
          case 127 -> "a cepstrum";
          case 130 -> "depth samples";
          case 201, 202 -> "packed samples (see suunpack1 and suunpack2)";
          default -> null;
        });
  }

  /** The trace itself, one with its padding muted, or a dead one in its place. */
  static Trace finite(Trace trace, Function<Trace, String> names, Log log) {
    if (isFinite(trace.samples())) {
      return trace;
    }
    float[] muted = withoutPadding(trace.samples());
    if (muted == null) {
      log.warn(
          names.apply(trace)
              + " has a NaN or infinite sample; the trace is zeroed and marked dead");
      return trace.killed();
    }
    log.warn("NaNs pad the start or end of traces; they are taken as a mute, and become 0");
    return trace.withSamples(muted);
  }

  /** A copy with 0 for the NaNs at both ends; null unless finite samples fill the rest. */
  public static float @Nullable [] withoutPadding(float[] samples) {
    int from = 0;
    int to = samples.length;
    while (from < to && Float.isNaN(samples[from])) {
      from++;
    }
    while (from < to && Float.isNaN(samples[to - 1])) {
      to--;
    }
    var muted = new float[samples.length];
    System.arraycopy(samples, from, muted, from, to - from);
    return from < to && isFinite(muted) ? muted : null;
  }

  private static boolean isFinite(float[] samples) {
    return Float.isFinite(Kernels.BEST.peak(samples));
  }

  private static boolean hasData(float[] samples) {
    for (float sample : samples) {
      if (sample != 0) {
        return true;
      }
    }
    return false;
  }
}
