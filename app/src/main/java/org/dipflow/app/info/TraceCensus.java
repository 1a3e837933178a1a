package org.dipflow.app.info;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.SampleScreen;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;

/** One pass over a dataset's traces, in bounded memory. A huge dataset is sampled. */
final class TraceCensus {
  private static final int BLOCK_SAMPLES = 1 << 20;
  private static final int BLOCK_TRACES = 1024;
  private static final int MOST_BLOCKS = 512;

  // A trace stands out if its RMS differs by this factor from that of all but one of its
  // neighbours.
  private static final int CONTRAST = 10;
  private static final int NEIGHBOURS = 3;

  // So many samples at one extreme are no accident.
  private static final int CLIPPED_SAMPLES = 10;

  private static final int FIRST_COMPONENT = 11;
  private static final int LAST_COMPONENT = 17;

  final HeaderRanges ranges;
  final TraceTally dead = new TraceTally();
  final TraceTally auxiliary = new TraceTally();
  final TraceTally zero = new TraceTally();
  final TraceTally nonFinite = new TraceTally();
  long traces;
  long live;
  double min;
  double max;

  private final TraceTally padded = new TraceTally();
  private final TraceTally loud = new TraceTally();
  private final TraceTally weak = new TraceTally();
  private final TraceTally clipped = new TraceTally();
  private final TraceTally biased = new TraceTally();
  private final Set<Integer> components = new TreeSet<>();
  private final Set<Integer> codes = new TreeSet<>();
  private final boolean auxiliaryIsLive;
  private double meanSquares;

  TraceCensus(IndexedInput input, boolean everyTrace) throws IOException {
    Dataset data = input.dataset();
    ranges = new HeaderRanges(data.customKeys());
    int block =
        Math.max(1, Math.min(BLOCK_TRACES, BLOCK_SAMPLES / Math.max(1, data.time().count())));
    auxiliaryIsLive =
        input.read(0, (int) Math.min(data.size(), Math.min(block, 16))).traces().stream()
            .anyMatch(
                trace ->
                    trace.isLive()
                        && Trace.Kind.of((int) trace.header().get(HeaderKey.TRID))
                            == Trace.Kind.AUXILIARY);
    long blocks = (data.size() + block - 1) / block;
    long read = everyTrace ? blocks : Math.min(blocks, MOST_BLOCKS);
    for (long i = 0; i < read; i++) {
      long first = block * (read == blocks ? i : i * (blocks - 1) / (read - 1));
      add(first, data.traces(first, (int) Math.min(block, data.size() - first)));
    }
  }

  /** The RMS of the live traces. */
  double rms() {
    return Math.sqrt(meanSquares / Math.max(1, live));
  }

  private void add(long first, List<Trace> block) {
    var levels = new double[block.size()];
    for (int i = 0; i < levels.length; i++) {
      Trace trace = block.get(i);
      traces++;
      ranges.add(trace.header());
      if (trace.kind() == Trace.Kind.DEAD) {
        dead.add(first + i);
      } else if (trace.kind() == Trace.Kind.AUXILIARY && !auxiliaryIsLive) {
        auxiliary.add(first + i);
      } else {
        levels[i] = measure(first + i, trace.samples());
        int code = (int) trace.header().get(HeaderKey.TRID);
        codes.add(code);
        if (code >= FIRST_COMPONENT && code <= LAST_COMPONENT) {
          components.add(code);
        }
      }
    }
    for (int i = 0; i < levels.length; i++) {
      double level = levels[i];
      if (standsOut(levels, i, other -> level > CONTRAST * other)) {
        loud.add(first + i);
      } else if (level > 0 && standsOut(levels, i, other -> other > CONTRAST * level)) {
        weak.add(first + i);
      }
    }
  }

  private static boolean standsOut(double[] levels, int at, DoublePredicate differs) {
    int differing = 0;
    int others = 0;
    for (int i = Math.max(0, at - NEIGHBOURS);
        i <= Math.min(levels.length - 1, at + NEIGHBOURS);
        i++) {
      if (i != at && levels[i] > 0) {
        others++;
        differing += differs.test(levels[i]) ? 1 : 0;
      }
    }
    return differing > NEIGHBOURS && differing >= others - 1;
  }

  /** Sorts a trace that is marked live, and gives its RMS; 0 if it holds no data. */
  private double measure(long index, float[] samples) {
    double sum = 0;
    double squares = 0;
    float low = samples.length == 0 ? 0 : samples[0];
    float high = low;
    for (float sample : samples) {
      sum += sample;
      squares += (double) sample * sample;
      low = sample < low ? sample : low;
      high = sample > high ? sample : high;
    }
    float[] muted = Double.isNaN(squares) ? SampleScreen.withoutPadding(samples) : null;
    if (muted != null) {
      padded.add(index);
      return measure(index, muted);
    }
    if (squares == 0 || !Double.isFinite(squares)) {
      (squares == 0 ? zero : nonFinite).add(index);
      return 0;
    }
    min = live == 0 ? low : Math.min(min, low);
    max = live == 0 ? high : Math.max(max, high);
    live++;
    meanSquares += squares / samples.length;
    if (samples.length >= 2 * CLIPPED_SAMPLES) {
      if (sum * sum > 0.5 * squares * samples.length) {
        biased.add(index);
      } else if (count(samples, high > -low ? high : low) >= CLIPPED_SAMPLES) {
        clipped.add(index);
      }
    }
    return Math.sqrt(squares / samples.length);
  }

  private static int count(float[] samples, float value) {
    int count = 0;
    for (float sample : samples) {
      count += sample == value ? 1 : 0;
    }
    return count;
  }

  void report(Log log) {
    nonFinite.report(log, "NaN or infinite samples, so treated as dead");
    padded.report(log, "padded with NaNs, which steps take as a mute");
    codes.forEach(code -> SampleScreen.warnOfOtherDomain(code, log));
    zero.report(log, "marked live, but all zero");
    loud.report(
        log, "over " + CONTRAST + " times stronger than the neighbours (see the kill step)");
    weak.report(log, "over " + CONTRAST + " times weaker than the neighbours (see the kill step)");
    clipped.report(log, "clipped, with many samples at the peak value");
    biased.report(log, "mostly a constant (see the bandpass step)");
    if (live == 0) {
      log.warn(traces == 0 ? "there are no traces" : "no trace holds live data");
    }
    if (components.size() > 1) {
      log.note("there are several components, which filters keep apart: trid " + components);
    }
  }
}
