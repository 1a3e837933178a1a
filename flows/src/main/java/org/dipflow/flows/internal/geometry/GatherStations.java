package org.dipflow.flows.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/** What the headers of one gather say of its sources and receivers, and how far they agree. */
final class GatherStations {
  // Fewer shuffled offsets may fall and rise by chance.
  private static final int LEAST_SPLIT = 11;

  final List<Header> headers;
  final MapPositions sources;
  final MapPositions receivers;
  final double[] stated;

  /** From source to receiver. */
  final MapPositions vectors;

  /** Whether distances between the coordinates can serve as offsets. */
  final boolean coordinatesGiveOffsets;

  /** Whether both are there, and contradict each other. */
  final boolean conflict;

  private final boolean receiversUnrounded;

  GatherStations(List<Header> headers) {
    this.headers = headers;
    sources = MapPositions.of(headers, HeaderKey.SX, HeaderKey.SY);
    MapPositions written = MapPositions.of(headers, HeaderKey.GX, HeaderKey.GY);
    Optional<MapPositions> finer =
        RoundedPositions.areDense(written.extent(), written.size()) && sources.extent() == 0
            ? RoundedPositions.points(written, channels())
            : Optional.empty();
    receivers = finer.orElse(written);
    receiversUnrounded = finer.isPresent();
    stated = MapPositions.values(headers, HeaderKey.OFFSET);
    vectors = receivers.mix(1, sources, -1);
    double[] distances = vectors.lengths();
    if (MapPositions.isSet(stated)) {
      int agreeing = 0;
      for (int i = 0; i < stated.length; i++) {
        agreeing +=
            Math.abs(distances[i] - Math.abs(stated[i])) <= Math.max(1.5, 0.02 * distances[i])
                ? 1
                : 0;
      }
      coordinatesGiveOffsets = agreeing >= 0.9 * stated.length && vectors.isSet();
      conflict = !coordinatesGiveOffsets && receivers.isSet() && MapPositions.range(stated) > 0;
    } else {
      // A source at (0, 0) may be real or unset; believe it if it lies by the spread.
      boolean sourceKnown = sources.isSet() || MapPositions.min(distances) <= receivers.extent();
      coordinatesGiveOffsets = receivers.isSet() && sourceKnown && vectors.isSet();
      conflict = false;
    }
  }

  /** Whether the offset changes from trace to trace, as it does before stack. */
  boolean offsetsVary() {
    if (!coordinatesGiveOffsets) {
      return MapPositions.range(stated) > 0;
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
      return MapPositions.isSet(stated)
          ? finerOffsets().orElseGet(() -> EvenSpacing.unround(stated))
          : null;
    }
    double[] distances = vectors.lengths();
    double[] side = vectors.project(vectors.spread().angle());
    boolean bySide =
        !MapPositions.hasBothSigns(stated)
            && (MapPositions.hasBothSigns(side) || MapPositions.range(stated) == 0)
            && !vectors.isArea();
    double[] sign = bySide ? side : withSidesAtZero(side);
    return EvenSpacing.unround(
        MapPositions.each(distances.length, i -> sign[i] < 0 ? -distances[i] : distances[i]));
  }

  /** The stated offsets, where one that was rounded to 0 has lost its side. */
  private double[] withSidesAtZero(double[] side) {
    double agreement = 0;
    for (int i = 0; i < side.length; i++) {
      agreement += side[i] * stated[i];
    }
    double way = Math.signum(agreement);
    return MapPositions.each(
        side.length, i -> stated[i] == 0 && side[i] != 0 ? way * side[i] : stated[i]);
  }

  private Optional<double[]> finerOffsets() {
    return RoundedPositions.areDense(MapPositions.range(stated), stated.length)
        ? RoundedPositions.offsets(stated, channels())
        : Optional.empty();
  }

  /** Whether the positions were too close for the headers, and come from the channel numbers. */
  boolean isUnrounded() {
    return receiversUnrounded || (!coordinatesGiveOffsets && finerOffsets().isPresent());
  }

  /** Whether offsets alone vary, and too many are equal for them to be positions. */
  boolean offsetsRepeat() {
    return !coordinatesGiveOffsets
        && MapPositions.range(stated) > 0
        && Arrays.stream(stated).distinct().count() < 0.67 * stated.length
        && Arrays.equals(unfold(stated), stated);
  }

  /** The traces' places along the cable. */
  double[] channels() {
    return numbers(HeaderKey.TRACF, HeaderKey.TRACL);
  }

  /**
   * The bin centres if they vary; else halfway between whichever of source and receiver are set.
   */
  MapPositions midpoints() {
    MapPositions bins = MapPositions.of(headers, HeaderKey.CDPX, HeaderKey.CDPY);
    if (bins.extent() > 0) {
      return bins;
    }
    return !receivers.isSet()
        ? sources
        : !sources.isSet() && !coordinatesGiveOffsets
            ? receivers
            : sources.mix(0.5, receivers, 0.5);
  }

  MapPositions grid() {
    return MapPositions.of(headers, HeaderKey.XLINE, HeaderKey.ILINE);
  }

  /**
   * The first of these keys that numbers the traces without repeats or wide gaps, in steps of about
   * 1; else their order.
   */
  double[] numbers(HeaderKey... keys) {
    for (HeaderKey key : keys) {
      Optional<double[]> numbers = numbering(key);
      if (numbers.isPresent()) {
        return numbers.get();
      }
    }
    return MapPositions.each(headers.size(), i -> i);
  }

  /** The traces' numbers by one key, if it serves. */
  Optional<double[]> numbering(HeaderKey key) {
    double[] values = MapPositions.values(headers, key);
    double[] steps = EvenSpacing.between(values, List.of(MapPositions.order(values)));
    double step = MapPositions.median(steps);
    double first = MapPositions.min(values);
    return step > 0
            && MapPositions.min(steps) >= step
            && MapPositions.range(values) <= 3 * step * values.length
        ? Optional.of(MapPositions.each(values.length, i -> (values[i] - first) / step))
        : Optional.empty();
  }

  /**
   * Positions from offsets. Unsigned ones that fall and rise again along the channels are a split
   * spread, whose first side becomes negative; but a midpoint gather's two sides belong together.
   */
  double[] unfold(double[] offsets) {
    if (MapPositions.min(offsets) < 0 || isOneMidpoint()) {
      return offsets;
    }
    int[] order = MapPositions.order(channels());
    double[] steps = EvenSpacing.between(offsets, List.of(order));
    int nearest = 0;
    while (nearest < steps.length && steps[nearest] < 0) {
      nearest++;
    }
    if (nearest < 2 || nearest + 2 > steps.length || steps.length < LEAST_SPLIT) {
      return offsets;
    }
    for (int i = nearest + 1; i < steps.length; i++) {
      if (steps[i] <= 0) {
        return offsets;
      }
    }
    // The nearest trace is on the side whose spacing it continues.
    boolean onFirst =
        Math.abs(steps[nearest - 1] - steps[nearest - 2])
            <= Math.abs(steps[nearest] - steps[nearest + 1]);
    double[] signed = offsets.clone();
    for (int i = 0; i < nearest + (onFirst ? 1 : 0); i++) {
      signed[order[i]] = 0 - offsets[order[i]];
    }
    return EvenSpacing.unround(signed);
  }

  boolean isOneMidpoint() {
    double[] bins = MapPositions.values(headers, HeaderKey.CDP);
    return bins[0] != 0
        && MapPositions.range(bins) == 0
        && (MapPositions.range(MapPositions.values(headers, HeaderKey.FLDR)) > 0
            || headers.get(0).get(HeaderKey.FLDR) == 0);
  }
}
