package org.dipflow.flows.internal.geometry;

import java.util.List;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/** What the headers of one gather say of its sources and receivers, and how far they agree. */
final class Stations {
  final List<Header> headers;
  final Points sources;
  final Points receivers;
  final double[] stated;

  /** From source to receiver. */
  final Points vectors;

  /** Whether distances between the coordinates can serve as offsets. */
  final boolean coordinatesGiveOffsets;

  /** Whether both are there, and contradict each other. */
  final boolean conflict;

  Stations(List<Header> headers) {
    this.headers = headers;
    sources = Points.of(headers, HeaderKey.SX, HeaderKey.SY);
    receivers = Points.of(headers, HeaderKey.GX, HeaderKey.GY);
    stated = Points.values(headers, HeaderKey.OFFSET);
    vectors = receivers.mix(1, sources, -1);
    double[] distances = vectors.lengths();
    if (Points.isSet(stated)) {
      int agreeing = 0;
      for (int i = 0; i < stated.length; i++) {
        agreeing +=
            Math.abs(distances[i] - Math.abs(stated[i])) <= Math.max(1.5, 0.02 * distances[i])
                ? 1
                : 0;
      }
      coordinatesGiveOffsets = agreeing >= 0.9 * stated.length && vectors.isSet();
      conflict = !coordinatesGiveOffsets && receivers.isSet() && Points.range(stated) > 0;
    } else {
      // A source at (0, 0) may be real or unset; believe it if it lies by the spread.
      boolean sourceKnown = sources.isSet() || Points.min(distances) <= receivers.extent();
      coordinatesGiveOffsets = receivers.isSet() && sourceKnown && vectors.isSet();
      conflict = false;
    }
  }

  /** Whether the offset changes from trace to trace, as it does before stack. */
  boolean offsetsVary() {
    if (!coordinatesGiveOffsets) {
      return Points.range(stated) > 0;
    }
    return vectors.extent() > 0.05 * Math.max(sources.extent(), receivers.extent())
        && vectors.extent() > 0;
  }

  /**
   * Offsets with the header's sign; or, where that does not tell the two sides of a line apart,
   * with the side's.
   */
  double @Nullable [] offsets() {
    if (!coordinatesGiveOffsets) {
      return Points.isSet(stated) ? Steps.unround(stated) : null;
    }
    double[] distances = vectors.lengths();
    double[] side = vectors.project(vectors.spread().angle());
    boolean bySide =
        !Points.hasBothSigns(stated)
            && (Points.hasBothSigns(side) || Points.range(stated) == 0)
            && !vectors.isArea();
    double[] sign = bySide ? side : stated;
    return Steps.unround(
        Points.each(distances.length, i -> sign[i] < 0 ? -distances[i] : distances[i]));
  }

  /**
   * The bin centres if they vary; else halfway between whichever of source and receiver are set.
   */
  Points midpoints() {
    Points bins = Points.of(headers, HeaderKey.CDPX, HeaderKey.CDPY);
    if (bins.extent() > 0) {
      return bins;
    }
    return !receivers.isSet()
        ? sources
        : !sources.isSet() && !coordinatesGiveOffsets
            ? receivers
            : sources.mix(0.5, receivers, 0.5);
  }

  Points grid() {
    return Points.of(headers, HeaderKey.XLINE, HeaderKey.ILINE);
  }

  /**
   * The first of these keys that numbers the traces without repeats or wide gaps, in steps of about
   * 1; else their order.
   */
  double[] numbers(HeaderKey... keys) {
    for (HeaderKey key : keys) {
      double[] values = Points.values(headers, key);
      double[] steps = Steps.between(values, List.of(Points.order(values)));
      double step = Points.median(steps);
      if (step > 0
          && Points.min(steps) >= step
          && Points.range(values) <= 3 * step * values.length) {
        double first = Points.min(values);
        return Points.each(values.length, i -> (values[i] - first) / step);
      }
    }
    return Points.each(headers.size(), i -> i);
  }
}
