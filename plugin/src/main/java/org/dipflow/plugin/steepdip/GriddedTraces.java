package org.dipflow.plugin.steepdip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;

/**
 * Traces on a grid, line after line.
 *
 * @param live the samples of each trace that hold data; empty for a dead one
 */
record GriddedTraces(float[][] samples, SampleSpan[] live, int perLine) {
  private static final SampleSpan NONE = new SampleSpan(0, 0);

  /** One line with no mutes, on which traces of zeros are dead. */
  static GriddedTraces of(float[][] samples) {
    var time = new TimeAxis(samples[0].length, 1, 0);
    return of(Panel.of(time, samples, Geometry.line(new double[samples.length], 1)));
  }

  /** An evenly spaced line. */
  static GriddedTraces of(Panel panel) {
    SampleSpan[] live = new SampleSpan[panel.size()];
    Arrays.setAll(live, i -> new SampleSpan(panel.liveFrom(i), panel.liveTo(i)));
    return new GriddedTraces(panel.samples(), live, panel.size());
  }

  int lines() {
    return samples.length / perLine;
  }

  int count() {
    return samples[0].length;
  }

  /** Whether there is a live trace so many lines and traces from trace {@code i}. */
  boolean isLive(int i, int line, int trace) {
    int x = i % perLine + trace;
    int j = i + line * perLine + trace;
    return x >= 0 && x < perLine && j >= 0 && j < live.length && !live[j].isEmpty();
  }

  /** The number of live traces that have so many live ones to each side. */
  long withNeighbours(int half) {
    return IntStream.range(0, live.length)
        .filter(i -> IntStream.rangeClosed(-half, half).allMatch(x -> isLive(i, 0, x)))
        .count();
  }

  /** The trace that a strip reads for the output on trace {@code i}. */
  float[] under(TapStrip strip, int i) {
    return samples[i + strip.line() * perLine + strip.trace()];
  }

  /** The live samples of trace {@code i} for which every tap reads a live sample too. */
  SampleSpan reached(List<TapStrip> strips, int i) {
    int from = live[i].from();
    int to = live[i].to();
    for (TapStrip strip : strips) {
      if (!isLive(i, strip.line(), strip.trace())) {
        return NONE;
      }
      SampleSpan other = live[i + strip.line() * perLine + strip.trace()];
      from = Math.max(from, other.from() + strip.lag());
      to = Math.min(to, other.to() + strip.lastLag());
    }
    return new SampleSpan(from, to);
  }
}
