package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.plugin.internal.SpreadSide;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/**
 * A gather's live traces by rising position, as a slant stack needs them.
 *
 * @param indices their places in the gather
 * @param positions their offsets; or, without offsets that differ, their distances along the line
 *     from the gather's first trace on it
 * @param starts their delays
 */
record OrderedTraces(int[] indices, double[] positions, double[] starts, float[][] samples) {
  static OrderedTraces of(Gather gather, Geometry geometry) {
    List<Trace> traces = gather.traces();
    double[] all = positions(traces, geometry);
    int[] live = IntStream.range(0, traces.size()).filter(i -> traces.get(i).isLive()).toArray();
    double[] positions = new double[live.length];
    float[][] finite = new float[live.length][];
    for (int k = 0; k < live.length; k++) {
      positions[k] = all[live[k]];
      finite[k] = finite(traces.get(live[k]).samples());
    }
    int[] order = SpreadSide.order(positions, finite);
    var ordered =
        new OrderedTraces(
            new int[live.length], new double[live.length], new double[live.length], finite.clone());
    for (int i = 0; i < order.length; i++) {
      ordered.indices[i] = live[order[i]];
      ordered.positions[i] = positions[order[i]];
      ordered.starts[i] = traces.get(live[order[i]]).header().get(HeaderKey.DELRT);
      ordered.samples[i] = finite[order[i]];
    }
    return ordered;
  }

  /** The positions of all traces, in the gather's order. */
  static double[] positions(List<Trace> traces, Geometry geometry) {
    int[] seismic =
        IntStream.range(0, traces.size())
            .filter(i -> traces.get(i).kind() != Trace.Kind.AUXILIARY)
            .toArray();
    if (geometry.hasOffsets()
        && Arrays.stream(seismic)
            .anyMatch(i -> geometry.offsets()[i] != geometry.offsets()[seismic[0]])) {
      return geometry.offsets();
    }
    if (geometry.isArea()) {
      throw new DataException(
          "a slant stack needs offsets or a line, and these traces cover an area; take one line at a time, as in 'gather: iline'");
    }
    double first = Arrays.stream(seismic).mapToDouble(i -> geometry.along()[i]).min().orElse(0);
    return Arrays.stream(geometry.along()).map(x -> x - first).toArray();
  }

  /** The samples, with zeros for any that are not finite. One such would spread over all slopes. */
  static float[] finite(float[] samples) {
    if (Float.isFinite(Kernels.BEST.peak(samples))) {
      return samples;
    }
    float[] clean = samples.clone();
    for (int t = 0; t < clean.length; t++) {
      clean[t] = Float.isFinite(clean[t]) ? clean[t] : 0;
    }
    return clean;
  }

  boolean isEmpty() {
    return indices.length == 0;
  }

  /** The lines through these traces. */
  SlantLines lines(double[] slopes, TimeAxis tau) {
    return new SlantLines(positions, starts, samples[0].length, slopes, tau);
  }
}
