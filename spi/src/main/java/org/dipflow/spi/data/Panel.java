package org.dipflow.spi.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A gather as a filter sees it: seismic traces on one time axis, in order of position, with dead
 * traces zero, every sample finite, and the largest near 1. At least one trace is live.
 */
public final class Panel {
  private final TimeAxis time;
  private final float[][] samples;
  private final Geometry geometry;
  private final List<Header> headers;
  private final int[] liveFrom;
  private final int[] liveTo;

  /** A panel that keeps these arrays. See {@link #liveFrom} and {@link #liveTo}. */
  public Panel(
      TimeAxis time,
      float[][] samples,
      Geometry geometry,
      List<Header> headers,
      int[] liveFrom,
      int[] liveTo) {
    int size = samples.length;
    if (geometry.size() != size
        || headers.size() != size
        || liveFrom.length != size
        || liveTo.length != size) {
      throw new IllegalArgumentException("a panel's parts differ in their number of traces");
    }
    this.time = time;
    this.samples = samples;
    this.geometry = geometry;
    this.headers = List.copyOf(headers);
    this.liveFrom = liveFrom;
    this.liveTo = liveTo;
  }

  /** A panel with empty headers and no mutes, in which traces of zeros are dead. */
  public static Panel of(TimeAxis time, float[][] samples, Geometry geometry) {
    int[] to = new int[samples.length];
    Arrays.setAll(
        to,
        i -> IntStream.range(0, time.count()).anyMatch(t -> samples[i][t] != 0) ? time.count() : 0);
    return new Panel(
        time,
        samples,
        geometry,
        Collections.nCopies(samples.length, Header.EMPTY),
        new int[samples.length],
        to);
  }

  /** The time axis of every trace. */
  public TimeAxis time() {
    return time;
  }

  /** The number of traces. */
  public int size() {
    return samples.length;
  }

  /** The samples, {@code [trace][time]}; not a copy. */
  public float[][] samples() {
    return samples;
  }

  /** Where the traces lie. */
  public Geometry geometry() {
    return geometry;
  }

  /** Each trace's header. A dead trace put into a gap has a neighbour's. */
  public List<Header> headers() {
    return headers;
  }

  /** Whether a trace holds data. */
  public boolean isLive(int trace) {
    return liveFrom[trace] < liveTo[trace];
  }

  /** A trace's first sample after its top mute. */
  public int liveFrom(int trace) {
    return liveFrom[trace];
  }

  /** The first sample of a trace's bottom mute, or the sample count. */
  public int liveTo(int trace) {
    return liveTo[trace];
  }

  /** The same traces with other samples. */
  public Panel withSamples(float[][] others) {
    return new Panel(time, others, geometry, headers, liveFrom, liveTo);
  }
}
